import { BLUE, expect, RED, test } from './support/chart.js';

test('many updates in a frame draw once, unprompted', async ({ chart, page }) => {
  await chart.show('palette="0 red, 1 blue"', () => new Grid(50, 1, { values: new Float32Array(50) }));
  const renders = await chart.record('heat-map-render');
  await page.evaluate(async () => {
    for (let col = 0; col < 50; col++) await el.grid.set(col, 0, 1);
    for (let frame = 0; frame < 4; frame++) await new Promise(requestAnimationFrame);
  });
  expect([await renders(), await chart.colorsAt([49.5, 0.5])]).toEqual([[{ grid: 50 }], [BLUE]]);
});

test('a rolling grid scrolls its axis, keeps the zoom, and is right for contours and tooltip', async ({
  chart,
  page,
}) => {
  await chart.show(
    'palette="0 red, 1 blue" contours contour-levels="0.5" x-step="10"',
    () => new Grid(4, 2, { values: new Float32Array(8) }),
  );
  await chart.set({ view: { x: [20, 50], y: [0, 2] } });
  const { x, y } = await chart.toClient(45, 0.4);
  await page.mouse.move(x, y);
  await chart.run(() => el.data.pushColumn([1, 1]));
  expect([await chart.get('view'), await chart.colorsAt([32, 1.2], [42, 1.2])]).toEqual([
    { x: [20, 50], y: [0, 2] },
    [RED, BLUE],
  ]);
  expect((await chart.lines())[0].points[0].x).toBeNear((await chart.toClient(40, 0)).x, 0.05);
  await expect(page.locator('[part=tooltip]')).toHaveText('x 40 – 50 y 0 value 1');
  await chart.set({ view: null });
  expect((await chart.labels('x-axis'))[0]).toBe('10');
});

test('a stream that outruns the drawing does not starve it', async ({ chart, page }) => {
  await chart.show('contours', () => ({
    width: 4000,
    height: 4000,
    values: new Float32Array(16e6).map((_, cell) => cell % 4000),
  }));
  // This ends only if pictures get through while the changes keep coming.
  const changes = await page.evaluate(async () => {
    let [pictures, count] = [0, 0];
    el.addEventListener('heat-map-render', () => pictures++);
    for (; pictures < 3; count++) {
      el.data = { ...el.data };
      await new Promise((resolve) => setTimeout(resolve));
    }
    return count;
  });
  expect(changes).toBeGreaterThanOrEqual(3);
});
