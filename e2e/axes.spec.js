import { BLUE, expect, FONTS, RED, test } from './support/chart.js';
import { middleOf, outside, overlapping } from './support/picture.js';

const LABELS = '[part=tick-label]';
const names = (count, make) => Array.from({ length: count }, (_, index) => make(index));
const matrix = (x, y) => ({ x, y, z: y.map((_, row) => x.map((__, col) => row * 1234.5 + col)) });
const host = (chart) => chart.run(() => el.getBoundingClientRect().toJSON());
const angles = (chart) =>
  chart.run(() => [
    ...new Set(
      [...el.shadowRoot.querySelectorAll('[part=x-axis] text')].map(
        (text) => Math.round((Math.asin(-text.getCTM().b) * 180) / Math.PI) + 0,
      ),
    ),
  ]);

const CHARTS = {
  numbers: [
    'x-origin="-1234567" x-step="1000.5" y-step="1e-7" heading="A heading that is long enough to wrap when the chart is narrow" x-title="x" y-title="y" legend-title="value"',
    matrix(
      names(9, (at) => at),
      names(9, (at) => at),
    ),
  ],
  times: [
    'legend-position="bottom" time-zone="Asia/Kolkata"',
    matrix(
      names(40, (at) => new Date(1.7e12 + at * 3.6e6)),
      names(30, (at) => new Date(1.7e12 + at * 8.64e8)),
    ),
  ],
  'far sides': [
    'x-axis="top" y-axis="right" legend-position="left" x-type="log" x-title="x" y-title="y" legend="table" palette-steps="12"',
    matrix(
      names(20, (at) => 3 ** at),
      names(50, (at) => `Row with a very long name indeed, number ${at}`),
    ),
  ],
  'upright names': [
    'x-label-fit="stagger, rotate90, skip" legend-position="top" legend-format="currency"',
    matrix(
      names(60, (at) => `Category ${at}`),
      names(3, (at) => `${at}`),
    ),
  ],
};

for (const [name, [attributes, data], font] of Object.entries(CHARTS).flatMap((each) =>
  FONTS.map((font) => [...each, font]),
)) {
  test(`${name}, in ${font}: nothing overlaps or is cut off, at any width and in any language`, async ({ chart }) => {
    await chart.show(attributes, data);
    await chart.useFont(font);
    for (const [width, lang, dir] of [
      [300, 'en', 'ltr'],
      [360, 'de', 'ltr'],
      [520, 'ar-EG', 'rtl'],
      [860, 'ja', 'ltr'],
    ]) {
      await chart.set({ style: `width: ${width}px; height: ${width * 0.75}px`, lang, dir });
      const boxes = await chart.boxes(`${LABELS}, .title:not([hidden]), [part=plot]`);
      expect(boxes.length).toBeGreaterThan(6);
      expect([overlapping(boxes), outside(boxes, await host(chart)), await chart.get('warnings')]).toEqual([
        [],
        [],
        [],
      ]);
    }
  });
}

test('cells, contours and pointer agree on reversed log and time axes', async ({ chart }) => {
  await chart.show('x-type="log" x-reverse y-reverse palette="red, blue" contours contour-levels="0.5"', {
    x: [1, 100],
    y: ['2024-01-01', '2024-01-03'],
    z: [
      [0, 1],
      [0, 1],
    ],
  });
  const plot = await chart.plot();
  expect(await chart.toClient(10, '2024-01-02')).toEqual({
    x: expect.closeTo(middleOf(plot).x),
    y: expect.closeTo(middleOf(plot).y),
  });
  expect((await chart.toClient(1000, '2023-12-31')).x).toBeNear(plot.left, 0.01);
  expect(await chart.cellAt({ x: plot.left + 5, y: plot.top + 5 })).toMatchObject({
    x: 100,
    y: Date.UTC(2024, 0, 1),
    value: 1,
  });
  expect(await chart.colorsAt([9, '2024-01-01'], [11, '2024-01-01'])).toEqual([RED, BLUE]);
  expect((await chart.lines())[0].points[0].x).toBeNear(middleOf(plot).x, 0.05);
});

test('aspect fixes the length of a unit, and a domain the range', async ({ chart }) => {
  await chart.show('src="volcano.json" aspect="equal" x-domain="10 30"');
  const shape = async () => (await chart.plot()).height / (await chart.plot()).width;
  expect(await shape()).toBeNear(61 / 20, 0.04);
  await chart.set({ aspect: 0.2 });
  expect(await shape()).toBeNear((0.2 * 61) / 20, 0.01);
});

test('sorted categories: colour, label and tooltip agree', async ({ chart, page }) => {
  await chart.show('y-order="label" cell-labels palette="1 red, 2 blue"', { y: ['b', 'a'], z: [[2], [1]] });
  expect(await chart.labels('y-axis')).toEqual(['a', 'b']);
  const { x, y } = await chart.toClient(0.5, 'a');
  expect((await chart.boxes('[part=cell-label]')).find((box) => Math.abs(middleOf(box).y - y) < 2).text).toBe('1');
  expect(await chart.colorsAt([0.1, 'a'])).toEqual([RED]);
  await page.mouse.move(x, y);
  await expect(page.locator('[part=tooltip]')).toHaveText('x 0 y a value 1');
});

test('remedies for crowding are tried in the order given', async ({ chart }) => {
  await chart.show(
    '',
    matrix(
      names(12, (at) => `Name ${10 + at}`),
      ['a'],
    ),
  );
  const rows = async () => new Set((await chart.boxes('[part=x-axis] text')).map(({ top }) => top)).size;
  const state = async (xLabelFit) => {
    await chart.set({ xLabelFit });
    return [await angles(chart), (await chart.labels('x-axis')).length];
  };
  expect([await state('rotate90 stagger'), await state('rotate45 rotate90'), await state('skip rotate45')]).toEqual([
    [[90], 12],
    [[45], 12],
    [[0], 6],
  ]);
  expect([await state('stagger rotate90'), await rows()]).toEqual([[[0], 12], 2]);
  expect([await state('scale skip'), await rows(), overlapping(await chart.boxes(LABELS))]).toEqual([[[0], 12], 1, []]);
  await chart.set({ data: matrix(['a', 'b'], ['a']), xStagger: true });
  expect(await rows()).toBe(2);
});

test('ticks can be listed, and every nth labelled', async ({ chart }) => {
  await chart.show('src="volcano.json" x-ticks="9" x-ticks-per-label="3" y-ticks="5, 12.5" y-format="{value} m"');
  expect([
    await chart.labels('x-axis'),
    (await chart.boxes('[part=x-axis] line')).length,
    await chart.labels('y-axis'),
  ]).toEqual([['0', '30', '60'], 9, ['5 m', '12.5 m']]);
});

test('charts with the same labels each have their ticks in their own places', async ({ chart }) => {
  const tag = (style, more = '') =>
    `<heat-map src="volcano.json" x-ticks="10, 40" y-ticks="5, 20" style="${style}" ${more}></heat-map>`;
  await chart.open(
    tag('width: 300px; height: 200px') + tag('width: 500px; height: 300px', 'x-reverse y-domain="0, 30"'),
  );
  for (const index of [0, 1]) {
    await chart.run((at) => void (window.el = document.querySelectorAll('heat-map')[at]), index);
    const points = [await chart.toClient(10, 5), await chart.toClient(40, 20)];
    for (const [name, labels] of Object.entries({ x: ['10', '40'], y: ['5', '20'] })) {
      const ticks = await chart.boxes(`[part=${name}-axis] line`);
      expect(await chart.labels(`${name}-axis`)).toEqual(labels);
      expect(ticks.map((tick) => middleOf(tick)[name])).toBeNear(points.map((point) => point[name]));
    }
  }
});

test('a long name is shortened with its whole text at hand, and ten thousand cost only those shown', async ({
  chart,
}) => {
  await chart.show('', () => ({
    y: Array.from({ length: 10_000 }, (_, at) => `${at} has a name that goes on and on and on and on`),
    z: Array(10_000).fill([1]),
  }));
  const [labels, titles] = [await chart.labels('y-axis'), await chart.boxes('[part=y-axis] title')];
  expect([labels.length > 10, (await chart.boxes('[part=y-axis] *')).length < 150]).toEqual([true, true]);
  expect([labels[0], titles[0].text]).toEqual([
    expect.stringMatching(/^0 has.*…$/),
    '0 has a name that goes on and on and on and on',
  ]);
});

test('the plot stays put while the view or the values change', async ({ chart }) => {
  await chart.show('src="volcano.json"');
  const plot = await chart.plot();
  for (const view of [{ x: [0, 9], y: [0, 9] }, { x: [20, 22], y: [40, 42.5] }, null]) {
    await chart.set({ view });
    expect(await chart.plot()).toEqual(plot);
  }
  await chart.run(() => void (el.data = new Grid(2, 1, { values: [0, 900_000] })));
  const wide = await chart.plot();
  await chart.run(() => el.data.set(1, 0, 9));
  expect(await chart.plot()).toEqual(wide);
});

test('a matrix takes names and an order for its columns', async ({ chart }) => {
  await chart.show('x-labels="pear, apple, fig" x-order="label"', [[1, 3, 2]]);
  expect(await chart.labels('x-axis')).toEqual(['apple', 'fig', 'pear']);
  expect(await chart.run(() => [...el.grid.values])).toEqual([3, 2, 1]);
  await chart.set({ xOrder: 'value' });
  expect(await chart.labels('x-axis')).toEqual(['pear', 'fig', 'apple']);
});

test('time ticks keep to the units allowed, each in its own format', async ({ chart }) => {
  await chart.show('x-time-units="year"', { z: [[1]], x: ['2020-06-01', '2023-06-01'] });
  await chart.set({ xTimeFormats: { year: "'%y" } });
  expect(await chart.labels('x-axis')).toEqual(["'21", "'22", "'23"]);
});
