import { readFileSync } from 'node:fs';
import { BLUE, expect, RED, test, WHITE } from './support/chart.js';
import { outside } from './support/picture.js';

const LASSOS = JSON.parse(readFileSync(new URL('support/lassos.json', import.meta.url)));
const TEN = Array.from({ length: 10 }, (_, row) => Array.from({ length: 10 }, (_, col) => row * 10 + col));
const shape = (attributes, content = '') => `<heat-map-shape ${attributes}>${content}</heat-map-shape>`;
const show = (chart, attributes, children = '', data = TEN) =>
  chart.show(`palette="white, white" ${attributes}`, data, { children, parts: ['shapes'] });
const written = (chart, names) =>
  chart.run(
    (wanted) => [...el.children].map((child) => wanted.split(' ').map((name) => child.getAttribute(name))),
    names,
  );
const covered = (chart) =>
  chart.run(() => [...el.children].map((child) => child.stats()).map(({ count, sum }) => ({ count, sum })));

async function press(chart, ...keys) {
  for (const key of keys) {
    await chart.page.keyboard.press(key);
    await chart.run(() => {});
  }
}

/** Through places in data units. `midway` is called before the button is let go. */
async function drag(chart, places, midway) {
  const { mouse } = chart.page;
  for (const [index, place] of places.entries()) {
    await mouse.move(...Object.values(await chart.toClient(...place)), { steps: 2 });
    if (index === 0) await mouse.down();
  }
  await midway?.();
  await mouse.up();
  await chart.run(() => {});
}

/** Opens the chart's markup anew, at another size. */
async function reopen(chart, data = TEN) {
  const markup = await chart.run(() =>
    el.outerHTML.replace('<heat-map', '<heat-map style="width: 330px; height: 500px"'),
  );
  await chart.open(markup);
  await chart.set({ data });
}

test('a lasso covers the cells that matplotlib finds in it, also when reopened at another size', async ({ chart }) => {
  for (const { corners, count, sum } of LASSOS) {
    await show(chart, 'draw-shape="lasso" y-reverse');
    await drag(chart, corners);
    expect(await covered(chart)).toEqual([{ count, sum }]);
    await reopen(chart);
    expect(await covered(chart)).toEqual([{ count, sum }]);
  }
});

for (const [kind, count] of [
  ['rect', 24],
  ['ellipse', 20],
]) {
  test(`a drawn ${kind} is markup that covers the same cells at any size, also once turned`, async ({ chart }) => {
    await show(chart, `draw-shape="${kind}"`);
    const added = await chart.record('heat-map-shape-add');
    await drag(chart, [
      [8, 7],
      [2, 3],
    ]);
    expect(await added()).toHaveLength(1);
    expect(await covered(chart)).toEqual([{ count, sum: count * 49.5 }]);
    expect(await chart.get('view')).toBeNull();
    await chart.run(() => el.firstElementChild.setAttribute('angle', 37));
    const turned = await covered(chart);
    await reopen(chart);
    expect(await covered(chart)).toEqual(turned);
  });
}

test('the keyboard draws from cell to cell, and Escape gives up', async ({ chart }) => {
  for (const kind of ['rect', 'ellipse', 'line']) {
    await show(chart, `draw-shape="${kind}"`);
    await chart.run(() => el.focus());
    await press(chart, 'ArrowRight', 'Enter', 'ArrowRight', 'Escape');
    expect(await written(chart, 'type')).toEqual([]);
    await press(chart, 'ArrowLeft', 'Enter', 'ArrowRight', 'ArrowRight', 'Enter');
    const [[type, x, x2, width, height]] = await written(chart, 'type x x2 width height');
    expect(type).toBe(kind);
    if (kind === 'line') expect([x % 1, x2 - x]).toEqual([0.5, 2]);
    else expect([width, height]).toEqual(['3', '1']);
  }
});

test.describe('on a touch screen', () => {
  test.use({ hasTouch: true });
  test('a finger draws', async ({ chart, page }) => {
    await show(chart, 'draw-shape="rect"');
    const session = await page.context().newCDPSession(page);
    for (const [type, ...places] of [
      ['touchStart', [2, 8]],
      ['touchMove', [2.5, 5]],
      ['touchMove', [4, 3]],
      ['touchEnd'],
    ]) {
      const touchPoints = await Promise.all(places.map((place) => chart.toClient(...place)));
      await session.send('Input.dispatchTouchEvent', { type, touchPoints });
    }
    await expect.poll(() => covered(chart)).toEqual([{ count: 10, sum: 525 }]);
  });
});

test('Shift with a click selects several, which move, go and come back together', async ({ chart, page }) => {
  await show(
    chart,
    '',
    [1, 4, 7].map((x) => shape(`x="${x}" y="1" width="2" height="2" fill="red" editable snap`)).join(''),
  );
  const removed = await chart.record('heat-map-shape-remove');
  await page.mouse.click(...Object.values(await chart.toClient(2, 2)));
  await page.keyboard.down('Shift');
  await page.mouse.click(...Object.values(await chart.toClient(8, 2)));
  await page.keyboard.up('Shift');
  await drag(chart, [
    [8, 2],
    [8, 6],
  ]);
  const moved = [
    ['1', '5'],
    ['4', '1'],
    ['7', '5'],
  ];
  expect(await written(chart, 'x y')).toEqual(moved);
  await press(chart, 'Delete');
  expect(await written(chart, 'x')).toEqual([['4']]);
  expect(await removed()).toHaveLength(2);
  await press(chart, 'Control+z');
  expect(await written(chart, 'x y')).toEqual(moved);
  await press(chart, 'Control+z');
  expect(await chart.colorsAt([2, 2], [2, 6], [8, 2])).toEqual([RED, WHITE, RED]);
  await press(chart, 'Control+Shift+z');
  expect(await written(chart, 'x y')).toEqual(moved);
});

test('Escape undoes a drag, and a shape cannot be dragged out of sight', async ({ chart }) => {
  await show(chart, '', shape('x="1" y="1" width="2" height="2" fill="red" editable'));
  await drag(
    chart,
    [
      [2, 2],
      [6, 6],
    ],
    () => press(chart, 'Escape'),
  );
  expect(await written(chart, 'x y')).toEqual([['1', '1']]);
  await drag(chart, [
    [2, 2],
    [14, -3],
  ]);
  expect(await chart.colorsAt([9.7, 0.4])).toEqual([RED]);
});

test('a box that snaps on a log axis keeps its length on screen', async ({ chart }) => {
  const edges = [1, 2, 4, 8, 16, 32];
  const data = { x: edges, y: [0, 1, 2, 3], z: Array(3).fill([1, 2, 3, 4, 5]) };
  await show(chart, 'x-type="log"', shape('x="2" y="1" width="6" height="1" fill="red" editable snap'), data);
  await drag(chart, [
    [4, 1.5],
    [8.3, 1.5],
  ]);
  expect(await written(chart, 'x width')).toEqual([['4', '12']]);
});

test('edits on dates and names are written as dates, lengths and names', async ({ chart, page }) => {
  const data = ['north', 'middle', 'south', 'abroad'].flatMap((y) =>
    [1, 2, 3, 4, 5, 6].map((day) => ({ x: `2024-01-0${day}`, y, value: day })),
  );
  await show(chart, '', shape('x="2024-01-02" y="north" width="2 days" y2="middle" fill="red" editable'), data);
  const day = (number) => Date.UTC(2024, 0, 1, (number - 1) * 24);
  await drag(chart, [
    [day(3), 1],
    [day(3), 2],
  ]);
  expect(await written(chart, 'y y2')).toEqual([['middle', 'south']]);
  await page.mouse.click(...Object.values(await chart.toClient(day(3), 2)));
  await chart.run(() => void (el.firstElementChild.snap = true));
  await drag(chart, [
    [day(4), 2],
    [day(5.45), 2],
  ]);
  expect(await written(chart, 'x width')).toEqual([['2024-01-02', '84 hours']]);
});

test('rules and bands span the plot at any zoom, over filled contours and in exports', async ({ chart }) => {
  await show(
    chart,
    'contour-fill',
    shape('type="rule" x="3" stroke="red" stroke-width="4"') + shape('y="6" height="1" fill="blue" stroke="none"'),
  );
  expect(await chart.colorsAt([3, 0.1], [3, 9.9], [0.1, 6.5], [9.9, 6.5])).toEqual([RED, RED, BLUE, BLUE]);
  await chart.set({ view: { x: [2, 4], y: [5, 8] } });
  expect(await chart.colorsAt([3, 5.1], [2.05, 6.5], [3.95, 6.5])).toEqual([RED, BLUE, BLUE]);
  const [host, { x, y }] = [await chart.run(() => el.getBoundingClientRect().toJSON()), await chart.toClient(2.5, 6.5)];
  expect((await chart.exportedPng()).at({ x: x - host.x, y: y - host.y })).toEqual(BLUE);
});

test('a picture below the cells shows through missing ones, zoomed and exported', async ({ chart }) => {
  const plan = '<svg xmlns="http://www.w3.org/2000/svg" width="2" height="2"><path d="M0 0H2V2H0Z" fill="blue"/></svg>';
  await chart.serve('plan.svg', plan, { contentType: 'image/svg+xml' });
  await show(chart, '', shape('type="image" src="plan.svg" x="0" y="0" width="1.5" height="2" below'), [
    [1, null],
    [2, 3],
  ]);
  await chart.set({ palette: 'red, red', view: { x: [0.5, 2], y: [0, 1] } });
  const places = [
    [0.9, 0.5],
    [1.4, 0.5],
    [1.6, 0.5],
  ];
  await expect.poll(() => chart.colorsAt(...places)).toEqual([RED, BLUE, WHITE]);
  const [host, exported] = [await chart.run(() => el.getBoundingClientRect().toJSON()), await chart.exportedPng()];
  const points = await Promise.all(places.map((place) => chart.toClient(...place)));
  expect(points.map(({ x, y }) => exported.at({ x: x - host.x, y: y - host.y }))).toEqual([RED, BLUE, WHITE]);
});

test('dragging a handle changes what the formulas give', async ({ chart }) => {
  const handle = '<heat-map-handle name="end" x="4" y="4"></heat-map-handle>';
  await show(chart, '', shape('x="0" y="0" width="=end_x" height="=end_y / 2" fill="red"', handle));
  expect((await covered(chart))[0].count).toBe(8);
  await drag(chart, [
    [4, 4],
    [7, 6],
  ]);
  expect((await covered(chart))[0].count).toBe(21);
  expect(await written(chart, 'width')).toEqual([['=end_x']]);
});

test('a long label is wrapped and kept inside the plot', async ({ chart }) => {
  const label =
    'A long remark about this corner of the plot, which goes on for rather longer than the plot is wide, and then on';
  await show(chart, '', shape('x="9" y="9" width="1" height="1"', label));
  const boxes = await chart.boxes('[part~=shape-label]');
  expect(
    boxes
      .map(({ text }) => text)
      .join('')
      .replaceAll(' ', ''),
  ).toContain(label.replaceAll(' ', ''));
  expect(outside(boxes, await chart.plot())).toEqual([]);
});

test('a title that is filled with a gradient is in the exported picture', async ({ chart }) => {
  const style = 'font-size: 40px; background: linear-gradient(red, red); background-clip: text; color: transparent';
  await show(chart, '', `<span slot="heading" style="${style}">HHHH</span>`);
  const picture = await chart.exportedPng();
  expect(picture.census({ x: 0, y: 0, width: picture.width, height: 70 })[RED.join()]).toBeGreaterThan(100);
});

test('a shape that is drawn in the hour that a clock repeats stays in that hour', async ({ chart }) => {
  const hour = (number) => Date.UTC(2024, 10, 3, 0, number * 60);
  const data = {
    x: Array.from({ length: 12 }, (_, at) => new Date(hour(at)).toJSON()),
    z: [Array(12).fill(1), Array(12).fill(2)],
  };
  await show(chart, 'time-zone="America/New_York" draw-shape="rect"', '', data);
  await drag(chart, [
    [hour(6.5), 0.1],
    [hour(9.5), 0.9],
  ]);
  expect(await covered(chart)).toEqual([{ count: 3, sum: 3 }]);
});

test('a drawn box keeps its size when it is turned on axes with unlike units', async ({ chart }) => {
  await show(chart, 'x-step="1000" y-step="0.1" draw-shape="rect"');
  await drag(chart, [
    [2000, 0.3],
    [8000, 0.7],
  ]);
  await chart.run(() => el.firstElementChild.setAttribute('angle', 90));
  expect(await covered(chart)).toEqual([{ count: 24, sum: 24 * 49.5 }]);
});

test('snapping does not push a shape out of sight', async ({ chart }) => {
  await show(chart, '', shape('x="1" y="1" width="3" height="3" fill="red" editable snap'));
  await drag(chart, [
    [1.3, 2.5],
    [14, 2.5],
  ]);
  expect(await chart.colorsAt([9.88, 2])).toEqual([RED]);
});
