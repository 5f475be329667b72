// What a chart shows follows from its properties as they are now, whatever else the page is doing.
import { BLUE, expect, RED, test } from './support/chart.js';

const cellsOf = (chart) => chart.run(() => el.grid && [...el.grid.values]);

test('a parameter that is replaced by another Set is followed', async ({ chart }) => {
  await chart.show('value="picked"');
  await chart.run(() => {
    el.fields = { picked: (row, params) => +params.picked.has(row.value) };
    el.params = { picked: new Set([1]) };
    el.data = [[1, 2]];
  });
  expect(await cellsOf(chart)).toEqual([1, 0]);
  await chart.run(() => void (el.params = { picked: new Set([2]) }));
  expect(await cellsOf(chart)).toEqual([0, 1]);
});

test('query() follows the attributes that place the cells', async ({ chart }) => {
  await chart.show('', [[1, 2]]);
  const query = () => chart.run(async () => (await el.query('x')).distinct);
  expect(await query()).toEqual([0.5, 1.5]);
  await chart.set({ xStep: 10 });
  expect(await query()).toEqual([5, 15]);
});

test('rows that are spoilt in place leave the last good grid whole', async ({ chart }) => {
  await chart.show('', [
    [1, 2],
    [3, 4],
  ]);
  await chart.run(() => {
    el.data[0][0] = 9;
    el.data[1][1] = 'text';
    el.changed();
  });
  expect((await chart.error()).message).toContain('text');
  expect(await cellsOf(chart)).toEqual([1, 2, 3, 4]);
});

test('a small chart is drawn while another is still reading a large file', async ({ chart }) => {
  await chart.open('<heat-map></heat-map><heat-map id="large" x="x" y="y"></heat-map>');
  const largeGridMeanwhile = await chart.run(async () => {
    const large = document.getElementById('large');
    large.data = `x,y\n${'1,1\n2,2\n'.repeat(1_500_000)}`;
    await new Promise((resolve) => large.addEventListener('heat-map-progress', resolve));
    el.data = [[1, 2]];
    await el.updateComplete;
    const { grid } = large;
    await large.updateComplete;
    return grid;
  });
  expect([largeGridMeanwhile, await cellsOf(chart)]).toEqual([null, [1, 2]]);
});

for (const tag of ['heat-map', 'heat-map-surface']) {
  test(`no value of any property wedges a <${tag}>`, async ({ chart }) => {
    test.setTimeout(120_000);
    await chart.open(`<${tag} style="width: 200px; height: 120px"></${tag}>`, { parts: ['surface'] });
    const wedged = await chart.run(async () => {
      const cycle = {};
      cycle.self = cycle;
      const refuse = () => {
        throw new Error('refused');
      };
      const values = [
        [0n, 2n],
        Symbol('odd'),
        cycle,
        Object.create(null),
        new Proxy({}, { get: refuse, ownKeys: refuse }),
        refuse,
      ];
      const faults = [];
      for (const name of [...el.constructor.elementProperties.keys()].filter((each) => each !== 'lang')) {
        const usual = el[name];
        const last = faults.length + name.length;
        try {
          for (const value of values) {
            el[name] = value;
            await el.updateComplete;
          }
          el[name] = usual;
          el.data = [
            [0, 1],
            [2, last],
          ];
          await el.updateComplete;
          if (el.error || el.grid.get(1, 1) !== last) faults.push(`${name}: ${el.error?.message}`);
        } catch (thrown) {
          faults.push(`${name} threw ${thrown.message}`);
        }
      }
      return faults;
    });
    expect(wedged).toEqual([]);
  });
}

test('a legend counts a large grid once, not at every zoom', async ({ chart }) => {
  await chart.show('legend="table" palette-steps="2" legend-format="{percent}"', () => ({
    width: 1000,
    height: 1000,
    values: new Uint8Array(1e6).fill(1, 0, 250_000),
  }));
  const shares = async () => (await chart.labels('legend')).sort();
  expect(await shares()).toEqual(['25%', '75%']);
  // Only a new count could see this.
  await chart.run(() => void el.data.values.fill(0));
  await chart.set({ view: { x: [0, 10] } });
  expect(await shares()).toEqual(['25%', '75%']);
});

test('a shape with a formula can be measured in a hidden chart', async ({ chart }) => {
  const children = '<heat-map-shape x="0" y="0" width="=width/2" height="1"></heat-map-shape>';
  await chart.show('hidden', [[1, 3, 5, 7]], { children, parts: ['shapes'] });
  expect(await chart.run(() => el.firstElementChild.stats())).toMatchObject({ count: 2, mean: 2 });
});

test('a surface takes its columns before or after their names', async ({ chart }) => {
  await chart.open('<heat-map-surface></heat-map-surface>', { parts: ['surface'] });
  await chart.set({ data: { x: [0, 1, 0, 1], y: [0, 0, 1, 1], z: [1, 2, 3, 4], w: [5, 6, 7, 8] } });
  await chart.set({ x: 'x', y: 'y', value: 'w' });
  expect([await chart.error(), await cellsOf(chart)]).toEqual([null, [5, 6, 7, 8]]);
});

test('data that is taken away is released', async ({ chart, page }) => {
  await chart.show('contours', () => {
    const values = new Float32Array(4e6).map((_, cell) => cell);
    window.held = new WeakRef(values.buffer);
    return { width: 2000, height: 2000, values };
  });
  await chart.set({ data: null });
  await expect.poll(() => page.requestGC().then(() => page.evaluate(() => !window.held.deref()))).toBe(true);
});

test('cells are drawn, with a warning, when the code for their borders cannot be fetched', async ({ chart, page }) => {
  await page.route('**/chunks/cell-marks-*', (route) => route.abort());
  await chart.show('cell-border palette="red, blue"', [[0, 1]]);
  expect(await chart.colorsAt([0.5, 0.5], [1.5, 0.5])).toEqual([RED, BLUE]);
  expect([await chart.error(), await chart.get('warnings')]).toEqual([null, [expect.stringContaining('borders')]]);
});

test('the first updateComplete waits for the controls that are about to answer', async ({ chart, page }) => {
  await chart.open('', { parts: ['controls'] });
  const cars = await page.evaluate(async () => {
    document.body.innerHTML = `<heat-map-control param="origin" field="Origin"></heat-map-control>
      <heat-map src="cars.json" x="Cylinders" y="Origin" filter="=Origin = $origin"></heat-map>`;
    const target = document.querySelector('heat-map');
    await target.updateComplete;
    return target.grid.values.reduce((sum, count) => sum + (count || 0), 0);
  });
  expect(cars).toBe(254);
});

test('six charts of one uncacheable file fetch and parse it once, and do not share their cells', async ({
  chart,
  page,
}) => {
  let fetches = 0;
  await page.route('**/live.json', (route) => {
    fetches++;
    return route.fulfill({ body: '[[1, 2]]', headers: { 'cache-control': 'no-store' } });
  });
  await chart.open('');
  const result = await page.evaluate(async () => {
    const { parse } = JSON;
    let parses = 0;
    JSON.parse = (text) => ((parses += text === '[[1, 2]]'), parse(text));
    document.body.innerHTML = '<heat-map src="live.json"></heat-map>'.repeat(6);
    const charts = [...document.querySelectorAll('heat-map')];
    await Promise.all(charts.map((each) => each.updateComplete));
    charts[0].grid.set(0, 0, 9);
    return { parses, corners: charts.map(({ grid }) => grid.get(0, 0)) };
  });
  expect({ fetches, ...result }).toEqual({ fetches: 1, parses: 1, corners: [9, 1, 1, 1, 1, 1] });
});

test('a field that a bare matrix does not have is named', async ({ chart }) => {
  await chart.show('value="height"', [[1, 2]]);
  expect(await chart.error()).toEqual({ code: 'field', message: expect.stringMatching(/"height" is not a field/) });
});

test('a chart whose memory has gone to another still draws its own cells', async ({ chart }) => {
  await chart.open('<heat-map palette="black, white"></heat-map><heat-map id="other"></heat-map>');
  await chart.run(async () => {
    const halves = (low, high) => ({
      width: 900,
      height: 900,
      values: new Uint8Array(810_000).fill(low).fill(high, 405_000),
    });
    const other = document.getElementById('other');
    el.data = halves(0, 1);
    await el.updateComplete;
    other.data = halves(1, 0);
    await other.updateComplete;
    el.palette = 'red, blue';
  });
  expect(await chart.colorsAt([450, 100], [450, 800])).toEqual([RED, BLUE]);
});

test('a chart that replaces one that is still loading asks the server anew', async ({ chart, page }) => {
  let version = 0;
  // The first request is never answered.
  await page.route('**/saved.json', (route) => ++version > 1 && route.fulfill({ body: `[[${version}]]` }));
  const asked = page.waitForRequest('**/saved.json');
  await chart.open('<heat-map src="saved.json"></heat-map>');
  await asked;
  await chart.run(() => el.replaceWith((window.el = el.cloneNode())));
  expect(await cellsOf(chart)).toEqual([2]);
});

test("the warning about children's code goes with the children", async ({ chart, page }) => {
  await page.route('**/chunks/heat-map-shapes-*', (route) => route.abort());
  await chart.show('', [[0, 1]], { children: '<heat-map-shape></heat-map-shape>' });
  expect([await chart.error(), await chart.get('warnings')]).toEqual([null, [expect.stringContaining('shapes')]]);
  await chart.run(() => el.replaceChildren());
  expect(await chart.get('warnings')).toEqual([]);
});
