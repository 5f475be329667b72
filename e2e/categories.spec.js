import { BLUE, expect, LIME, RED, test } from './support/chart.js';
import { outside, overlapping } from './support/picture.js';

const BOARD = 'host,Mon,Tue,Wed\napi,ok,warn,ok\ndb,failed,,ok';
const PAIRS = 'palette="failed red, ok lime, warn blue"';

test('categories have their colours, a legend of names, and names wherever a cell is spoken of', async ({
  chart,
  page,
}) => {
  await chart.show(`${PAIRS} cell-labels`, BOARD);
  expect([await chart.labels('legend'), await chart.get('warnings')]).toEqual([['ok', 'warn', 'failed'], []]);
  expect(await chart.colorsAt([0.1, 'api'], [1.1, 'api'], [0.1, 'db'])).toEqual([LIME, BLUE, RED]);
  const picture = await chart.picture();
  expect((await chart.boxes('.swatch')).map(({ x, y }) => picture.at({ x: x + 5, y: y + 5 }))).toEqual([
    LIME,
    BLUE,
    RED,
  ]);
  expect((await chart.boxes('[part=cell-label]')).map(({ text }) => text)).toEqual([
    'ok',
    'warn',
    'ok',
    'failed',
    'ok',
  ]);
  await chart.run(() => el.focus());
  await page.keyboard.press('ArrowRight');
  await expect(page.locator('.announcer')).toHaveText('x Tue, y api, value warn');
  await expect(page.getByRole('application')).toHaveAccessibleDescription(
    /^3 columns by 2 rows. Its categories are ok, warn, failed. Arrow/,
  );
  await chart.set({ tooltipFormat: '{value:.1f} on {x}', legendFormat: '{label}: {count}' });
  await expect(page.locator('[part=tooltip]')).toHaveText('warn on Tue');
  expect(await chart.labels('legend')).toEqual(['ok: 3', 'warn: 1', 'failed: 1']);
  expect(await chart.run(() => el.toSVG())).toContain('failed: 1');
});

test('legend-labels names codes, and warns where their order is in doubt', async ({ chart }) => {
  await chart.show('value-type="category" legend-labels="Water, Forest" cell-labels', [[41, 11]]);
  expect(await chart.get('warnings')).toEqual([expect.stringContaining('in the order "41", "11"')]);
  await chart.set({ valueOrder: 'label' });
  expect([(await chart.boxes('[part=cell-label]')).map(({ text }) => text), await chart.get('warnings')]).toEqual([
    ['Forest', 'Water'],
    [],
  ]);
  expect(await chart.cellAt(await chart.toClient(0.5, 0.5))).toMatchObject({ value: 1, category: '41' });
});

test('where cells outnumber pixels, a pixel shows the commonest, or with max the last, and never one between', async ({
  chart,
}) => {
  await chart.show(`${PAIRS} legend="none"`, () => ({
    width: 3000,
    height: 2000,
    categories: ['ok', 'warn', 'failed'],
    values: new Uint8Array(6e6).map((_, cell) => (cell % 4 === 0 ? 2 : 0)),
  }));
  const colors = async () => (await chart.picture()).colors(await chart.plot(), 2);
  expect(await colors()).toEqual([String(LIME)]);
  await chart.set({ downsample: 'max' });
  expect(await colors()).toEqual([String(RED)]);
});

test('contours and interpolation warn that they do not apply, and a surface refuses', async ({ chart }) => {
  await chart.show(`${PAIRS} contours contour-fill interpolation="linear" legend="none"`, {
    z: [
      ['ok', 'failed'],
      ['ok', 'failed'],
    ],
  });
  expect(await chart.get('warnings')).toEqual([
    'Contours do not apply to categories.',
    'interpolation does not apply to categories.',
  ]);
  expect((await chart.picture()).colors(await chart.plot(), 2)).toEqual([String(LIME), String(RED)]);
  await chart.open('<heat-map-surface></heat-map-surface>', { parts: ['surface'] });
  await chart.set({ data: BOARD });
  expect((await chart.error()).message).toMatch(/needs numbers/);
});

test('a formula keeps the colours of its categories through a zoom', async ({ chart }) => {
  await chart.show(`value='=IF(x < 0, "west", "east")' palette="red, blue"`);
  await chart.set({ view: { x: [1, 5], y: [1, 5] } });
  expect([await chart.colorsAt([3, 3]), await chart.labels('legend')]).toEqual([[BLUE], ['west', 'east']]);
});

test('a legend with no room for all says how many more there are', async ({ chart }) => {
  await chart.show('', { z: [Array.from({ length: 200 }, (_, at) => `kind ${at}`)] });
  const labels = await chart.labels('legend');
  expect(labels.at(-1)).toBe(`${200 - labels.length + 1} more`);
  const boxes = await chart.boxes('[part=tick-label]');
  expect([overlapping(boxes), outside(boxes, (await chart.boxes('.frame'))[0])]).toEqual([[], []]);
});

test('indices beyond the categories are an error', async ({ chart }) => {
  await chart.show('', { width: 2, height: 1, values: [0, 2], categories: ['a', 'b'] });
  expect((await chart.error()).message).toMatch(/must be indices into 2 categories/);
});
