import { readFileSync } from 'node:fs';
import { BLUE, expect, RED, test } from './support/chart.js';
import { Picture } from './support/picture.js';

/** Exports in the page and decodes here. Other types go through the browser's decoder first. */
async function exported(chart, options) {
  const { type, base64 } = await chart.run(async (wanted) => {
    const blob = await el.toBlob(wanted);
    const image = await createImageBitmap(blob);
    const canvas = Object.assign(document.createElement('canvas'), { width: image.width, height: image.height });
    canvas.getContext('2d').drawImage(image, 0, 0);
    return { type: blob.type, base64: canvas.toDataURL().split(',')[1] };
  }, options);
  return Object.assign(new Picture(Buffer.from(base64, 'base64')), { type });
}

/** The share of pixels that clearly differ. Text is smoothed a little differently on a canvas. */
function difference(a, b) {
  let count = 0;
  for (let at = 0; at < a.data.length; at += 4)
    count += [0, 1, 2].some((channel) => Math.abs(a.data[at + channel] - b.data[at + channel]) > 110);
  return count / (a.width * a.height);
}

const FULL =
  'src="volcano.json" contour-labels x-title="East" y-title="North" legend-title="Metres" color-max="180" style="color: #eee; background: #123"';
const HEADING = {
  children: '<span slot="heading">CO<sub>2</sub> <u style="color: red; background: lime">up</u></span>',
};

test('a PNG looks as the chart does', async ({ chart, page }) => {
  await chart.show(FULL, undefined, HEADING);
  const [image, screen] = [await exported(chart), new Picture(await page.locator('heat-map').screenshot())];
  expect([image.type, image.width, image.height, image.device(1, 1)]).toEqual(['image/png', 600, 400, [17, 34, 51]]);
  expect(difference(image, screen)).toBeLessThan(0.003);
  expect(image.colors({ x: 0, y: 0, width: 600, height: 25 })).toContain('0,255,0');
});

test('an SVG stands alone, with vector text and lines', async ({ chart, page }) => {
  await chart.show(FULL, undefined, HEADING);
  const [svg, screen] = [await chart.run(() => el.toSVG()), new Picture(await page.locator('heat-map').screenshot())];
  await chart.serve('chart.svg', svg, { contentType: 'image/svg+xml' });
  await page.goto(`${chart.origin}/chart.svg`);
  expect(await page.locator('text').allTextContents()).toEqual(expect.arrayContaining(['East', 'Metres', '150', 'up']));
  expect(await page.locator('path.contour').count()).toBeGreaterThan(5);
  expect(
    difference(new Picture(await page.screenshot({ clip: { x: 0, y: 0, width: 600, height: 400 } })), screen),
  ).toBeLessThan(0.01);
});

test('smeared export: cells stay sharp at 800%', async ({ chart, page }) => {
  await chart.show('palette="red, blue" heading="</text><script>\u0001" style="width: 200px; height: 150px"', [
    [0, 1, 0],
    [1, 0, 1],
    [0, 1, 0],
  ]);
  const [svg, corner] = [await chart.run(() => el.toSVG()), await chart.toClient(1, 2)];
  expect([svg.includes('<script'), svg.includes('class="legend"'), svg.includes('class="x-axis"')]).toEqual([
    false,
    true,
    true,
  ]);
  await page.setContent(
    `<body style="margin: 0"><img width="1600" src="data:image/svg+xml,${encodeURIComponent(svg)}">`,
  );
  expect(
    new Picture(await page.screenshot()).colors({
      x: (corner.x - 20) * 8 - 40,
      y: (corner.y - 20) * 8 - 40,
      width: 80,
      height: 80,
    }),
  ).toEqual([BLUE.join(), RED.join()]);
});

test('any size is laid out afresh, at any scale and in any type, even when hidden', async ({ chart }) => {
  await chart.show('palette="red" hidden', [[1]]);
  const wide = await exported(chart, { width: 1500, height: 200, scale: 2, type: 'image/webp' });
  const jpeg = await exported(chart, { width: 300, type: 'image/jpeg' });
  expect([wide.type, wide.width, wide.height, jpeg.type, jpeg.width, jpeg.height]).toEqual([
    'image/webp',
    3000,
    400,
    'image/jpeg',
    300,
    200,
  ]);
  expect([wide.device(110, 200), wide.device(2850, 200), jpeg.device(150, 100), jpeg.device(1, 1)]).toBeNear(
    [RED, RED, RED, [255, 255, 255]],
    6,
  );
});

test('translucent bands have no seams', async ({ chart }) => {
  await chart.show('src="volcano.json" contour-fill palette="#ff000080, #ff000080"');
  const colors = (await exported(chart))
    .colors({ x: 100, y: 50, width: 350, height: 250 })
    .map((color) => +color.split(',')[1]);
  expect(colors).toBeNear(
    colors.map(() => 127),
    16,
  );
});

test('cells alone are a pixel each, or enlarged without blur', async ({ chart }) => {
  await chart.show('palette="red, blue" interpolation="linear"', {
    x: [0, 1, 9],
    z: [
      [0, 1, null],
      [1, 0, 0],
    ],
  });
  expect([...(await exported(chart, { cellsOnly: true })).data]).toEqual(
    [BLUE, RED, RED, RED, BLUE].flatMap((color) => [...color, 255]).concat(0, 0, 0, 0),
  );
  await chart.set({ data: { width: 1, height: 2, colors: ['red', 'blue'] } });
  const large = await exported(chart, { cellsOnly: true, width: 50 });
  expect([
    large.census({ x: 0, y: 0, width: 50, height: 50 }),
    large.census({ x: 0, y: 50, width: 50, height: 50 }),
  ]).toEqual([{ [RED]: 2500 }, { [BLUE]: 2500 }]);
});

test('an impossible export is a clear error', async ({ chart }) => {
  await chart.show('', [[1]]);
  const failure = (options) =>
    chart.run((wanted) => el.toBlob(wanted).catch(({ code, message }) => `${code}: ${message}`), options);
  expect([await failure({ scale: 100 }), await failure({ type: 'image/gif' }), await failure({ width: -1 })]).toEqual(
    [/^limit: .*60,000 × 40,000/, /^unsupported/, /^data: width/].map((text) => expect.stringMatching(text)),
  );
});

test('download goes by the name, and the CSV reads back', async ({ chart, page }) => {
  await chart.show('', { x: ['Zürich', '=1+1'], z: [[1.5, null]] });
  const saved = async (name) => {
    const [download] = await Promise.all([page.waitForEvent('download'), chart.run((file) => el.download(file), name)]);
    expect(download.suggestedFilename()).toBe(name);
    return readFileSync(await download.path());
  };
  expect([new Picture(await saved('a.png')).width, String(await saved('a.svg')).slice(0, 4)]).toEqual([600, '<svg']);
  await chart.serve('saved.csv', await saved('a.csv'));
  await chart.set({ data: null, src: 'saved.csv' });
  expect(await chart.run(() => [el.grid.x.labels, [...el.grid.values]])).toEqual([
    ['Zürich', '=1+1'],
    [1.5, NaN],
  ]);
});
