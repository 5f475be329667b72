import { gzipSync } from 'node:zlib';
import { BLUE, expect, test } from './support/chart.js';

for (const [name, attributes] of [['a plain heat map', 'src="volcano.json"']]) {
  test(`a page with ${name} loads at most 80 kB of gzipped code`, async ({ chart, page }) => {
    const scripts = [];
    page.on('response', (response) => response.url().endsWith('.js') && scripts.push(response.body()));
    await chart.show(attributes);
    const size = (await Promise.all(scripts)).reduce((sum, body) => sum + gzipSync(body).length, 0);
    expect(await chart.error()).toBeNull();
    expect(size).toBeGreaterThan(10_000);
    expect(size).toBeLessThanOrEqual(80_000);
  });
}

test('a palette change or a hover does not read the grid again', async ({ chart, page }) => {
  await chart.show('palette="black, white"', () => ({ width: 2, height: 1, values: Float32Array.of(0, 1) }));
  const renders = await chart.record('heat-map-render');
  // Only a new scan could see this.
  await chart.run(() => void el.data.values.fill(0));
  await page.mouse.move(300, 200);
  await chart.set({ palette: 'red, blue' });
  expect(await chart.colorsAt([1.8, 0.9])).toEqual([BLUE]);
  expect(await renders()).toHaveLength(1);
});

test('a chart off screen does no work until it is awaited or seen', async ({ chart, page }) => {
  await chart.show('style="margin-top: 3000px"', [[0]]);
  const frames = () =>
    page.evaluate(async () => {
      for (let count = 0; count < 4; count++) await new Promise(requestAnimationFrame);
    });
  await frames();
  const renders = await chart.record('heat-map-render');
  for (const data of [[[1, 2]], [[1, 2, 3]]]) await page.evaluate((rows) => void (el.data = rows), data);
  await frames();
  expect(await renders()).toEqual([]);
  await chart.set({});
  expect(await renders()).toEqual([{ grid: 3 }]);
  await page.evaluate(() => void (el.data = [[1, 2, 3, 4]]));
  await page.evaluate(() => el.scrollIntoView());
  await expect.poll(renders).toEqual([{ grid: 3 }, { grid: 4 }]);
});
