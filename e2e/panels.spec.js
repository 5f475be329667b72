import { BLUE, expect, LIME, RED, test, WHITE } from './support/chart.js';
import { middleOf, outside, overlapping } from './support/picture.js';

const SALES = 'shop,kind,a,b,c\nnorth,big,1,2,9\nsouth,small,20,30,10\neast,big,1,3,9\nwest,small,21,30,12\n';
const panel = (attributes, content = '') => `<heat-map-panel ${attributes}>${content}</heat-map-panel>`;
const show = (chart, attributes, children, data = SALES) =>
  chart.show(`label-columns="2" ${attributes}`, data, { children });
/** The client box of each panel's own room. */
const marks = (chart) =>
  chart.run(() =>
    [...el.shadowRoot.querySelectorAll('.stage ~ [role=application]')].map((node) =>
      node.getBoundingClientRect().toJSON(),
    ),
  );
const tooltip = async (chart) => (await chart.boxes('[part=tooltip]'))[0].text.replace(/\s+/g, ' ').trim();
const announced = async (chart) => (await chart.boxes('.announcer'))[0].text;

/** The names of the selected rows. */
const selectedRows = (chart) => chart.run(() => el.selection && el.grid.y.labels.slice(...el.selection.y).sort());

/** How many pixels of a colour stand over each of some columns. */
async function barHeights(chart, names, color) {
  const [picture, [box]] = [await chart.picture(), await marks(chart)];
  const heightAt = ({ x }) =>
    picture.census({ x: Math.floor(x), y: box.y, width: 1, height: box.height })[color.join()] ?? 0;
  return Promise.all(names.map(async (name) => heightAt(await chart.toClient(name, 'north'))));
}

test('bars stand over their columns in proportion to the sums, through reordering, zoom and export', async ({
  chart,
}) => {
  await show(chart, '', panel('size="70" color="red"'));
  expect(await barHeights(chart, ['a', 'b', 'c'], RED)).toBeNear([43, 65, 40].map((sum) => (sum * 70) / 80));
  await chart.set({ xOrder: 'value', xReverse: true, view: { x: [0.2, 2], y: [0, 4] } });
  expect(await barHeights(chart, ['a', 'c'], RED)).toBeNear([43, 40].map((sum) => (sum * 70) / 80));
  const [host, [box], { x }] = [
    await chart.run(() => el.getBoundingClientRect().toJSON()),
    await marks(chart),
    await chart.toClient('a', 'north'),
  ];
  expect((await chart.exportedPng()).at({ x: x - host.x, y: box.bottom - host.y - 10 })).toEqual(RED);
  expect(await chart.run(() => el.toSVG())).toContain('class="panel-mark"');
});

test('the pointer and the keyboard read a bar', async ({ chart, page }) => {
  await show(chart, '', panel('side="right" aggregate="max" heading="Best" format="0.0"'));
  await page.mouse.move(middleOf((await marks(chart))[0]).x, (await chart.toClient('a', 'south')).y);
  expect(await tooltip(chart)).toBe('y south Best 30.0');
  await chart.run(() => el.focus());
  for (const key of ['Tab', 'ArrowDown', 'ArrowDown']) await page.keyboard.press(key);
  expect(await announced(chart)).toBe('y east, Best 9.0');
});

test('the marginal of a density is a density', async ({ chart, page }) => {
  await chart.show('x="x" y="y" gridding="density" bandwidth="1 5"', [{ x: 0, y: 0 }], {
    children: panel('type="line" format="0.00"'),
  });
  await page.mouse.move((await chart.toClient(0, 0)).x, middleOf((await marks(chart))[0]).y);
  expect(await tooltip(chart)).toMatch(/density 0\.40$/);
});

test('a profile follows the pointer and the keyboard, on a scale that keeps still', async ({ chart, page }) => {
  await chart.show(
    '',
    [
      [0, 0, 0],
      [10, 5, 0],
      [10, 10, 10],
    ],
    { children: panel('type="profile" size="50"') },
  );
  const line = async () => {
    const [[mark], [box], [caption]] = [
      await chart.boxes('[part=panel-mark]'),
      await marks(chart),
      await chart.boxes('[part=panel-heading]'),
    ];
    return [caption.text, ...[mark.top, mark.bottom].map((y) => Math.round((box.bottom - y) / 5) + 0)];
  };
  expect(await line()).toEqual(['y: 1', 10, 0]);
  const { x, y } = await chart.toClient(1.5, 0.5);
  await page.mouse.move(x, y);
  expect(await line()).toEqual(['y: 0', 0, 0]);
  await chart.run(() => el.focus());
  await page.keyboard.press('ArrowRight');
  expect(await line()).toEqual(['y: 2', 10, 10]);
});

test.describe('a dendrogram', () => {
  const CLUSTERED = ['y-order="cluster" y-axis="right"', panel('type="dendrogram" side="left" size="100"')];

  test('selects the rows of a branch that is clicked', async ({ chart, page }) => {
    await show(chart, ...CLUSTERED);
    const selections = await chart.record('heat-map-select');
    expect((await chart.get('yClusters')).map(([first, second]) => [first, second])).toEqual([
      [0, 2],
      [1, 3],
      [4, 5],
    ]);
    const [south, west] = [await chart.toClient('a', 'south'), await chart.toClient('a', 'west')];
    await page.mouse.click(middleOf((await marks(chart))[0]).x, (south.y + west.y) / 2);
    expect(await selectedRows(chart)).toEqual(['south', 'west']);
    expect(await selections()).toEqual([{ selection: { x: [0, 3], y: [2, 4] } }]);
    expect(await tooltip(chart)).toBe('2 from south to west height 2.23607');
  });

  test('is walked and chosen from by the keyboard', async ({ chart, page }) => {
    await show(chart, ...CLUSTERED);
    await chart.run(() => el.focus());
    for (const key of ['Tab', 'ArrowRight', 'Enter']) await page.keyboard.press(key);
    expect(await selectedRows(chart)).toEqual(['east', 'north']);
    for (const key of ['ArrowDown', 'ArrowRight', 'ArrowDown', 'Enter']) await page.keyboard.press(key);
    expect(await announced(chart)).toBe('Selected: west');
    await page.keyboard.press('Escape');
    expect(await selectedRows(chart)).toBeNull();
  });
});

test('a selection stays on its cell when the rows are reordered, and goes if its cells come apart', async ({
  chart,
  page,
}) => {
  await show(chart, 'selectable', '');
  const [north, south] = [await chart.toClient('b', 'north'), await chart.toClient('b', 'south')];
  await page.mouse.click(south.x, south.y);
  await chart.set({ yOrder: 'cluster' });
  expect(await selectedRows(chart)).toEqual(['south']);
  expect((await chart.run(() => el.toCSV())).split('\r\n')[3]).toBe('"south",20,30,10');
  await chart.set({ yOrder: null });
  await page.mouse.move(north.x, north.y);
  await page.mouse.down();
  await page.mouse.move(south.x, south.y);
  await page.mouse.up();
  await chart.set({ yOrder: 'north east west south' });
  expect(await selectedRows(chart)).toBeNull();
});

test.describe('colours', () => {
  const PAIRS = 'type="colors" palette="big red, small blue"';
  const RECORDS = 'x,y,v,kind\na,north,1,big\nb,north,2,big\na,south,30,small\na,east,1,big\na,west,9,small\n';

  async function colorsBeside(chart, names) {
    const [picture, [box]] = [await chart.picture(), await marks(chart)];
    return Promise.all(
      names.map(async (name) => picture.at({ x: middleOf(box).x, y: (await chart.toClient('a', name)).y })),
    );
  }

  for (const [source, attributes, data, children] of [
    ['a label column', 'label-columns="2"', SALES, panel(`${PAIRS} side="left" field="kind"`)],
    ['the records', 'x="x" y="y" value="v"', RECORDS, panel(`${PAIRS} side="left" field="kind"`)],
    ['a formula', 'x="x" y="y" value="v"', RECORDS, panel(`${PAIRS} side="left" field='=IF(v > 5, "small", "big")'`)],
    ['its own table', 'label-columns="2"', SALES, panel(`${PAIRS} side="left" field="size" src="sizes.csv"`)],
  ])
    test(`from ${source} stay beside their rows`, async ({ chart }) => {
      await chart.serve('sizes.csv', 'size,name\nsmall,west\nbig,east\nsmall,south\nbig,north\n');
      await chart.show(`${attributes} y-order="cluster"`, data, { children });
      expect(await colorsBeside(chart, ['north', 'south', 'east', 'west'])).toEqual([RED, BLUE, RED, BLUE]);
      expect(await chart.labels('panel-legend')).toEqual(['big', 'small']);
      expect(await chart.get('warnings')).toEqual([]);
    });

  test('come from a row of headings', async ({ chart }) => {
    const data = 'batch,one,one,two\nsample,a,b,c\ngene,,,\nfirst,1,9,2\nsecond,2,8,1\n';
    await chart.show('x-order="cluster"', data, {
      children: panel('type="colors" field="batch" palette="one lime, two blue"'),
    });
    const [picture, [box]] = [await chart.picture(), await marks(chart)];
    const colorOver = async (name) => picture.at({ x: (await chart.toClient(name, 'first')).x, y: middleOf(box).y });
    expect(await Promise.all(['one / a', 'one / b', 'two / c'].map(colorOver))).toEqual([LIME, LIME, BLUE]);
  });

  test('are left out for a row whose records disagree', async ({ chart }) => {
    await chart.show('x="x" y="y" value="v"', `${RECORDS}b,east,1,small\n`, {
      children: panel(`${PAIRS} side="left" field="kind"`),
    });
    expect(await colorsBeside(chart, ['north', 'east'])).toEqual([RED, WHITE]);
    expect(await chart.get('warnings')).toEqual([expect.stringMatching(/1 row has no colour.*"east"/)]);
  });
});

for (const [attributes, message] of [
  [
    'type="colors" side="left" field="colour"',
    /field="colour" is not a field of the data. The fields are "shop", "kind"/,
  ],
  ['type="dendrogram"', /needs x-order="cluster" or xLinkage/],
  ['type="colors" field="size" src="absent.csv"', /absent\.csv.*404/],
])
  test(`a panel with ${attributes} says why it is not drawn, and leaves the chart`, async ({ chart }) => {
    await show(chart, '', panel(attributes));
    expect(await chart.get('warnings')).toEqual([expect.stringMatching(message)]);
    expect([await marks(chart), await chart.error()]).toEqual([[], null]);
  });

test('panels stack outwards on every side, keep their labels apart, and give their room back', async ({ chart }) => {
  await show(chart, '', '');
  const plain = await chart.plot();
  const sides = ['top', 'top', 'right', 'bottom', 'left'].map((side) =>
    panel(`side="${side}" size="40" heading="Sum"`),
  );
  await chart.run((children) => void (el.innerHTML = children), sides.join(''));
  const [plot, [first, second, right, bottom, left]] = [await chart.plot(), await marks(chart)];
  expect([
    second.bottom < first.top,
    first.bottom < plot.top,
    right.left > plot.right,
    bottom.top > plot.bottom,
    left.right < plot.left,
  ]).not.toContain(false);
  expect([first.left, first.right, right.top, right.bottom]).toBeNear(
    [plot.left, plot.right, plot.top, plot.bottom],
    0.01,
  );
  const texts = await chart.boxes('.overlay text');
  expect([overlapping(texts), outside(texts, (await chart.boxes('.frame'))[0])]).toEqual([[], []]);
  await chart.run(() =>
    el.querySelectorAll('*').forEach((each, index) => (index % 2 ? each.remove() : (each.hidden = true))),
  );
  expect(await chart.plot()).toEqual(plain);
});
