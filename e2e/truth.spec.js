// Labels, scales and colours that could look fine and be false.
import { BLACK, BLUE, expect, FONTS, LIME, RED, test, WHITE } from './support/chart.js';
import { middleOf, overlapping } from './support/picture.js';

const GREYS = 'palette="black, white"';
const texts = async (chart, selector) => (await chart.boxes(selector)).map(({ text }) => text);

async function tooltipAt(chart, x, y) {
  const place = await chart.toClient(x, y);
  await chart.page.mouse.move(place.x, place.y);
  return (await texts(chart, '[part=tooltip]'))[0].trim();
}

/** Each label of the x axis, and the value of the cell that it stands under. */
async function labelsWithValues(chart) {
  const { y } = middleOf(await chart.plot());
  const labels = await chart.boxes('[part=x-axis] text');
  return Promise.all(labels.map(async (box) => [box.text, (await chart.cellAt({ x: middleOf(box).x, y })).value]));
}

test('months and quarters are named under their own cells', async ({ chart }) => {
  await chart.show('', { x: ['2024-01-31', '2024-02-29', '2024-03-31'], z: [[1, 2, 3]] });
  expect(await labelsWithValues(chart)).toEqual([
    ['Jan2024', 1],
    ['Feb', 2],
    ['Mar', 3],
  ]);
  await chart.set({ data: 'month,kind,n\n2025-11,a,11\n2025-12,a,12\n2026-01,a,1\n2026-02,a,2' });
  expect(await labelsWithValues(chart)).toEqual([
    ['Nov2025', 11],
    ['Dec', 12],
    ['Jan2026', 1],
    ['Feb', 2],
  ]);
  await chart.set({
    data: 'month,kind,n\n2024-02-01,a,1\n2024-05-01,a,2\n2024-09-01,a,3',
    xBins: 'quarter',
    xFormat: 'quarter',
  });
  expect(await labelsWithValues(chart)).toEqual([
    ['Q1 2024', 1],
    ['Q2 2024', 2],
    ['Q3 2024', 3],
  ]);
});

test('a calendar has square cells, and each tells its own date', async ({ chart }) => {
  await chart.show(
    'src="seattle-weather.csv" filter="=date < DATE(2012, 4, 1)" x="date" x-bins="week" y="date" y-bins="day-of-week" value="wind" aspect="equal"',
  );
  const { width, height } = await chart.plot();
  expect(width / (await chart.run(() => el.grid.width))).toBeNear(height / 7, 0.2);
  expect(await tooltipAt(chart, '2012-01-05', 'Wed')).toMatch(/^date Jan 4, 2012 y Wed/);
});

test('weeks that start on Sunday have the number of the week that they mostly are', async ({ chart }) => {
  await chart.show(
    'x="day" x-bins="week" y="kind" week-start="sunday" x-format="week"',
    'day,kind\n2024-01-03,a\n2024-01-10,a',
  );
  expect(await chart.labels('x-axis')).toEqual(['2024-W01', '2024-W02']);
});

test("a table's edges have as many digits as the cells' labels", async ({ chart }) => {
  await chart.show('palette-steps="3" legend="table"', [[0, 3.31, 10]]);
  expect(await chart.labels('legend')).toEqual(['≥ 6.67', '3.33 – 6.67', '< 3.33']);
});

test('an open bucket is labelled as such', async ({ chart }) => {
  await chart.show('x="t" y="le" value="n"', 't,le,n\na,1,5\na,2,6\na,3,7\na,+Inf,8');
  expect([(await chart.labels('y-axis')).at(-1), await tooltipAt(chart, 'a', 4)]).toEqual(['> 3', 't a le > 3 n 8']);
  await chart.set({ yBins: '0 2 4 Infinity' });
  expect([(await chart.labels('y-axis')).at(-1), await tooltipAt(chart, 'a', 5)]).toEqual(['≥ 4', 't a le ≥ 4 n 8']);
});

test('longitudes past the date line are written as they were given', async ({ chart }) => {
  await chart.show('x-ticks="170, 180, -170"', { x: [170, 180, -170], z: [[1, 2, 3]] });
  expect([await chart.labels('x-axis'), await tooltipAt(chart, -170, 0.5)]).toEqual([
    ['170', '180', '−170'],
    'x −170 y 0 value 3',
  ]);
});

test('close values get the digits that tell them apart', async ({ chart }) => {
  await chart.show('cell-labels', [[2460000.51, 2460000.62, 2460000.73, 2460000.84]]);
  expect(await texts(chart, '[part=cell-label]')).toEqual(['51', '62', '73', '84'].map((end) => `2,460,000.${end}`));
  expect(await tooltipAt(chart, 0.5, 0.5)).toMatch(/2,460,000\.51$/);
});

test('ticks suit whole numbers, hours and degrees, and zero has no sign', async ({ chart }) => {
  await chart.show('', [[0, 1, 2]]);
  expect(await chart.labels('legend')).toEqual(['0', '1', '2']);
  await chart.set({
    data: { z: [[-1, 1]], x: [-180, 0, 180], y: [0, 24] },
    yTitle: 'Hour',
    yTicks: 4,
    xTicks: 6,
    legendFormat: '+.1f',
  });
  expect(await chart.labels('x-axis')).toEqual(['−180', '−120', '−60', '0', '60', '120', '180']);
  expect([await chart.labels('y-axis'), await chart.labels('legend')]).toEqual([
    ['0', '6', '12', '18', '24'],
    ['−1.0', '0.0', '+1.0'],
  ]);
});

test('a legend has a point only for values truly beyond it, or a colour for them', async ({ chart }) => {
  await chart.show(`${GREYS} color-max="1"`, [
    [
      0,
      Array(9)
        .fill(1 / 9)
        .reduce((sum, ninth) => sum + ninth),
    ],
  ]);
  expect(await chart.boxes('.clamp')).toEqual([]);
  await chart.set({ data: [[-1, 0, 1, 2]], colorMin: 0, colorUnder: 'blue', colorOver: 'red' });
  expect(await chart.colorsAt(...[0.5, 1.5, 2.5, 3.5].map((x) => [x, 0.5]))).toEqual([BLUE, BLACK, WHITE, RED]);
  const picture = await chart.picture();
  expect((await chart.boxes('.clamp')).map((box) => picture.at(middleOf(box)))).toEqual([BLUE, RED]);
  await chart.set({ legend: 'table', paletteSteps: 2, legendFormat: '{label}: {count}' });
  expect(await chart.labels('legend')).toEqual(['> 1: 1', '0.5 – 1: 1', '0 – 0.5: 1', '< 0: 1']);
});

test('a log legend does not count what it does not draw, and legend-labels names bands', async ({ chart }) => {
  await chart.show('color-scale="log" legend="table" palette-steps="2" legend-format="{label}: {count}"', [
    [0, 0, 0, 0, 0, 0, 1, 100],
  ]);
  expect(await chart.labels('legend')).toEqual(['≥ 10: 1', '< 10: 1']);
  await chart.set({ legend: null, legendFormat: null, legendLabels: 'few, many' });
  expect(await chart.labels('legend')).toEqual(['many', 'few']);
});

test('a table of ranges that does not fit becomes a bar, and keeps every band', async ({ chart }) => {
  await chart.show('src="volcano.json" legend="table" palette-steps="20" style="width: 220px; height: 150px"');
  expect([(await chart.boxes('.band')).length, await chart.boxes('.entry')]).toEqual([20, []]);
});

test('the levels scale spaces colours evenly over uneven levels and stops', async ({ chart }) => {
  await chart.show('palette="red, lime, blue" color-scale="levels" contour-levels="1 10 1000"', [[1, 10, 1000]]);
  expect(await chart.colorsAt([0.5, 0.5], [1.5, 0.5], [2.5, 0.5])).toEqual([RED, LIME, BLUE]);
  for (const settings of [{}, { contourLevels: null, palette: '1 red, 10 lime, 1000 blue' }]) {
    await chart.set(settings);
    const [low, middle, high] = (await chart.boxes('[part=legend] text')).map((box) => middleOf(box).y);
    expect(middle).toBeNear((low + high) / 2);
  }
});

test('a growing range never narrows until the source changes', async ({ chart }) => {
  await chart.show(`${GREYS} color-range="grow"`, () => new Grid(2, 1, { values: [0, 10] }));
  await chart.run(() => el.data.set(1, 0, 2));
  expect(await chart.colorsAt([1.5, 0.5])).toEqual([[51, 51, 51]]);
  expect((await chart.exportedPng({ cellsOnly: true })).at({ x: 1, y: 0 })).toEqual([51, 51, 51]);
  await chart.set({ data: [[0, 2]] });
  expect(await chart.colorsAt([1.5, 0.5])).toEqual([WHITE]);
});

test('a range may follow the view', async ({ chart }) => {
  await chart.show(`${GREYS} color-range="view"`, [[0, 1, 2, 100]]);
  await chart.set({ view: { x: [1, 3], y: [0, 1] } });
  expect([await chart.colorsAt([1.5, 0.5], [2.5, 0.5]), await chart.labels('legend')]).toEqual([
    [BLACK, WHITE],
    ['1', '2'],
  ]);
  await chart.set({ view: null });
  expect(await chart.colorsAt([3.5, 0.5])).toEqual([WHITE]);
});

test('cell-opacity fades cells of the palette and of their own colour', async ({ chart }) => {
  await chart.show('palette="red, red" cell-opacity="0.5"', { z: [[0, 1]], colors: [[null, 'blue']] });
  expect(await chart.colorsAt([0.5, 0.5], [1.5, 0.5])).toBeNear([
    [255, 127, 127],
    [127, 127, 255],
  ]);
});

for (const font of FONTS) {
  test(`in ${font}, long names are wrapped, or else cut so that they still differ`, async ({ chart }) => {
    const names = ['north', 'south', 'west'].map((end) => `Customer satisfaction in the ${end}`);
    await chart.show('', { x: names, z: [[1, 2, 3]] });
    await chart.useFont(font);
    expect([await chart.labels('x-axis'), overlapping(await chart.boxes('[part=tick-label], [part=plot]'))]).toEqual([
      names,
      [],
    ]);
    await chart.set({ style: 'width: 240px' });
    expect(new Set(await chart.labels('x-axis')).size).toBe(3);
  });
}

test('a formula or a hidden axis brings no title', async ({ chart }) => {
  await chart.show(`x="kind" y="=0" y-axis="none" value="=1/COUNTIF(kind, kind)"`, 'kind,n\na,1\nb,2');
  expect(await texts(chart, '.title:not([hidden])')).toEqual(['kind']);
});

test.describe('linked charts', () => {
  const DAYS = ['2024-01-01', '2024-01-02', '2024-01-03', '2024-01-04'];
  const ZOOM = { x: [Date.UTC(2024, 0, 2), Date.UTC(2024, 0, 3)], y: [22, 28] };
  async function zoomFirst(chart, second, attributes = '') {
    await chart.open(`<heat-map link="a"></heat-map><heat-map link="a" ${attributes}></heat-map>`);
    await chart.run((data) => void (el.nextSibling.data = data), { z: [[1, 2, 3, 4]], ...second });
    await chart.run(() => el.nextSibling.updateComplete);
    await chart.set({ data: { x: DAYS, y: [0, 30], z: [[1, 2, 3, 4]] } });
    await chart.set({ view: ZOOM });
    await chart.run(() => el.nextSibling.updateComplete);
    expect(await chart.get('view')).toEqual(ZOOM);
    return chart.run(() => el.nextSibling.view);
  }

  test('share what they can, and are never sent off their data', async ({ chart }) => {
    expect(await zoomFirst(chart, { x: DAYS, y: [0, 40] })).toEqual(ZOOM);
    expect(await zoomFirst(chart, { x: DAYS, y: [0, 12] })).toEqual({ x: ZOOM.x, y: [0, 12] });
    await chart.set({ view: null });
    expect(await chart.run(() => el.nextSibling.view)).toBeNull();
  });

  test('share an axis only with one of its type, and only if link-axes names it', async ({ chart }) => {
    expect(await zoomFirst(chart, { y: [0, 40] })).toEqual({ x: [0, 4], y: ZOOM.y });
    expect(await zoomFirst(chart, { x: DAYS, y: [0, 40] }, 'link-axes="x"')).toEqual({ x: ZOOM.x, y: [0, 40] });
  });

  test('do not match names by their position', async ({ chart }) => {
    await chart.open('<heat-map link="a" link-axes="x"></heat-map><heat-map link="a"></heat-map>');
    await chart.run(
      () => Object.assign(el.nextSibling, { data: { x: ['c', 'b', 'a'], z: [[1, 2, 3]] } }).updateComplete,
    );
    await chart.set({ data: { x: ['a', 'b', 'c'], z: [[1, 2, 3]] } });
    await chart.set({ view: { x: [0, 1], y: [0, 1] } });
    expect(await chart.run(() => el.nextSibling.view)).toBeNull();
  });

  test('fit a view to data that comes after it', async ({ chart }) => {
    await chart.open('<heat-map link="a"></heat-map><heat-map link="a"></heat-map>');
    await chart.set({ data: { x: DAYS, y: [0, 30], z: [[1, 2, 3, 4]] }, view: ZOOM });
    await chart.run(() => Object.assign(el.nextSibling, { data: [[1, 2]] }).updateComplete);
    expect([await chart.run(() => el.nextSibling.view), await chart.get('view')]).toEqual([null, ZOOM]);
  });
});
