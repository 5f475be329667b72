import { expect, test, WHITE } from './support/chart.js';

const texts = async (chart, selector) =>
  (await chart.boxes(selector)).map(({ text }) => text.replace(/\s+/g, ' ').trim());
const TABLE = 'a,b,c\n1,2,4\n2,4,1\n3,6,3\n4,8,2\n';

test('a correlation matrix diverges from −1 to 1, and its masked half is bare', async ({ chart }) => {
  await chart.show('correlate mask="upper" cell-labels', TABLE);
  expect(await texts(chart, '[part=cell-label]')).toEqual(['1.00', '1.00', '1.00', '−0.40', '−0.40', '1.00']);
  expect(await chart.labels('legend')).toEqual(expect.arrayContaining(['−1.0', '1.0']));
  const [[red, , blue], [lessRed, , moreBlue]] = await chart.colorsAt([0.2, 1.2], [0.2, 2.2]);
  expect([red > blue, moreBlue > lessRed]).toEqual([true, true]);
  const plot = await chart.plot();
  const corner = { x: plot.right - 40, y: plot.top - 2, width: 43, height: 40 };
  expect((await chart.picture()).colors(corner)).toEqual([WHITE.join()]);

  await chart.set({ colorMin: 0, mask: null, valueColumns: 'a, b' });
  expect((await chart.labels('legend'))[0]).toBe('0');
});

test('turning y over keeps the upper half masked', async ({ chart }) => {
  await chart.show('correlate mask="upper"', TABLE);
  await chart.set({ yReverse: true });
  const plot = await chart.plot();
  expect((await chart.cellAt({ x: plot.left + 5, y: plot.top + 5 })).value).toBeNaN();
  expect((await chart.cellAt({ x: plot.right - 5, y: plot.bottom - 5 })).value).toBeCloseTo(-0.4);
});

test('a confusion matrix is coloured by share and labelled with counts, zeros included', async ({ chart, page }) => {
  const attributes = 'x="said" y="was" empty="zero" normalization="row" cell-labels cell-label-format="{raw}"';
  await chart.show(attributes, 'was,said\ncat,cat\ncat,cat\ncat,cat\ncat,dog\ndog,dog\ndog,fox\n');
  expect(await texts(chart, '[part=cell-label]')).toEqual(['3', '1', '0', '0', '1', '1', '0', '0', '0']);
  const place = await chart.toClient('cat', 'cat');
  expect(await chart.cellAt(place)).toMatchObject({ value: 0.75, raw: 3 });
  await page.mouse.move(place.x, place.y);
  expect(await texts(chart, '[part=tooltip]')).toEqual(['said cat was cat share of row 0.75 count 3']);
});

test('label-field labels the cells, and cellStyle wins over it', async ({ chart }) => {
  await chart.show('x="x" y="y" value="v" label-field="note"', 'x,y,v,note\na,p,1,<b>low</b>\nb,p,2,high\n');
  await chart.run(() => void (el.cellStyle = ({ col }) => (col === 1 ? { label: 'mine' } : null)));
  expect(await texts(chart, '[part=cell-label]')).toEqual(['mine']);
  await chart.set({ cellLabels: true });
  expect(await texts(chart, '[part=cell-label]')).toEqual(['<b>low</b>', 'mine']);
});

test('contours of counts go round a lone bin once empty bins are zero', async ({ chart }) => {
  const bins = 'x="x" y="y" x-bins="5" y-bins="5" x-domain="0 5" y-domain="0 5" contours contour-levels="0.5"';
  await chart.show(bins, [{ x: 2.5, y: 2.5 }]);
  expect(await chart.lines()).toEqual([]);
  await chart.set({ empty: 'zero' });
  expect(await chart.lines()).toMatchObject([{ level: 0.5, closed: true }]);
});

test('clustering reports how far it has come', async ({ chart }) => {
  await chart.show('y-order="cluster"');
  const progress = await chart.record('heat-map-progress');
  await chart.run(
    () =>
      void (el.data = { width: 50, height: 3000, values: new Float32Array(150_000).map((_, at) => Math.sin(at * at)) }),
  );
  const fractions = (await progress())
    .filter(({ phase, fraction }) => phase === 'grid' && fraction !== null)
    .map(({ fraction }) => fraction);
  expect(fractions.length).toBeGreaterThan(0);
  expect(fractions).toEqual(fractions.toSorted((a, b) => a - b));
  expect([(await chart.get('yClusters')).length, await chart.get('xClusters')]).toEqual([2999, null]);
});

test('clustered numbers all keep their labels', async ({ chart }) => {
  const years = Array.from({ length: 20 }, (_, index) => 2000 + index);
  await chart.show('x-order="cluster"', { x: years, z: [years.map((year) => Math.sin(year))] });
  expect((await chart.labels('x-axis')).sort()).toEqual(years.map(String));
});

test('a page that uses none of this fetches none of it', async ({ chart, page }) => {
  const scripts = [];
  page.on('request', (request) => scripts.push(request.url()));
  await chart.show('x="a" y="b" value="c" palette="blues" cell-labels', TABLE);
  expect(scripts.filter((url) => /densit|correlat|cluster|panels|facets|cell-changes/.test(url))).toEqual([]);
  await chart.set({ yOrder: 'cluster' });
  expect(scripts.filter((url) => /cluster/.test(url))).toHaveLength(1);
});
