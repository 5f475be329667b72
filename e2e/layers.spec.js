import { BLUE, expect, LIME, RED, test, WHITE } from './support/chart.js';

const TEN = Array.from({ length: 10 }, (_, row) => Array.from({ length: 10 }, (_, col) => row * 10 + col));
const layer = (attributes) => `<heat-map-layer ${attributes}></heat-map-layer>`;
const tooltip = async (chart) => (await chart.boxes('[part=tooltip]'))[0].text.replace(/\s+/g, ' ').trim();
const pointAt = async (chart, x, y) => chart.page.mouse.move(...Object.values(await chart.toClient(x, y)));
const setLayer = (chart, properties) =>
  chart.run((values) => Object.assign(el.querySelector('heat-map-layer'), values).updateComplete, properties);

/** A white chart with one layer, which gets `own` as its data. */
async function show(chart, layerAttributes, own, attributes = '', data = TEN) {
  await chart.show(`palette="white, white" ${attributes}`, data, { children: layer(layerAttributes) });
  await setLayer(chart, own === undefined ? {} : { data: own });
}

/** The middle of the pixels of a colour, to a fraction of a pixel. */
function centroidOf({ data, width }, [red, green, blue]) {
  let [x, y, count] = [0, 0, 0];
  for (let pixel = 0, at = 0; at < data.length; pixel++, at += 4) {
    if (Math.abs(data[at] - red) + Math.abs(data[at + 1] - green) + Math.abs(data[at + 2] - blue) > 200) continue;
    x += (pixel % width) + 0.5;
    y += Math.floor(pixel / width) + 0.5;
    count++;
  }
  return [x / count, y / count];
}

/** The corners of each stroke of the layer, in client pixels. */
const strokes = (chart) =>
  chart.run(() =>
    [...el.shadowRoot.querySelectorAll('[part=layer] path[part=layer-mark][fill=none]')].flatMap((path) =>
      path
        .getAttribute('d')
        .split('M')
        .slice(1)
        .map((line) =>
          line
            .replace('Z', '')
            .split('L')
            .map((pair) => {
              const { x, y } = new DOMPoint(...pair.split(',').map(Number)).matrixTransform(path.getScreenCTM());
              return [x, y];
            }),
        ),
    ),
  );

const day = (number) => Date.UTC(2024, 0, number);
const AXES = {
  log: { attributes: 'x-type="log" y-reverse', xs: [1, 10, 100, 1000, 10000], view: [3, 2000] },
  time: { attributes: 'x-reverse', xs: [1, 2, 3, 4, 5].map((each) => `2024-01-0${each}`), view: [day(2), day(5)] },
  category: { attributes: 'x-order="descending"', xs: ['a', 'b', 'c', 'd', 'e'], view: [0.7, 4] },
};
for (const [kind, { attributes, xs, view }] of Object.entries(AXES)) {
  for (const count of [1, 1001]) {
    test(`${count} point(s) stay in the middle of their cell on a ${kind} axis, through zoom and export`, async ({
      chart,
    }) => {
      const cells = xs.flatMap((x) => [0, 1, 2].map((y) => ({ x, y, value: Number(x === xs[2] && y === 1) })));
      await show(
        chart,
        'color="red" size="12"',
        Array(count).fill({ x: xs[2], y: 1 }),
        `legend="none" ${attributes}`,
        cells,
      );
      for (const zoom of [null, { x: view, y: [0.2, 2.4] }]) {
        await chart.set({ view: zoom, palette: 'white, blue' });
        const picture = await chart.picture();
        const point = centroidOf(picture, RED);
        expect(point).toBeNear(centroidOf(picture, BLUE), 0.75);
        const host = await chart.run(() => el.getBoundingClientRect().toJSON());
        expect(centroidOf(await chart.exportedPng(), RED)).toBeNear([point[0] - host.x, point[1] - host.y], 0.5);
      }
    });
  }
}

test('layers lie in the order of the markup, over bands and under shapes, and obey hidden', async ({ chart }) => {
  await chart.serve('one.csv', 'x,y\n5,5\n');
  const children = `<heat-map-shape x="5" y="5" width="1" height="1" fill="lime" stroke="none"></heat-map-shape>${layer('src="one.csv" color="red" size="60"')}${layer('src="one.csv" color="blue" size="30"')}`;
  await chart.show('palette="white, white" contour-fill aspect="equal"', TEN, { children });
  await chart.run(() => Promise.all([...el.children].map((child) => child.updateComplete)));
  const places = [
    [4.8, 4.8],
    [4.5, 4.5],
    [5.2, 5.2],
  ];
  expect(await chart.colorsAt(...places)).toEqual([BLUE, RED, LIME]);
  await setLayer(chart, { hidden: true });
  expect(await chart.colorsAt(...places)).toEqual([BLUE, WHITE, LIME]);
  await chart.run(() => el.lastElementChild.remove());
  expect(await chart.colorsAt(...places)).toEqual([WHITE, WHITE, LIME]);
});

test('a layer with no source uses the chart’s records and filter, from one request', async ({ chart, page }) => {
  let requests = 0;
  await page.route('**/rows.csv', (route) => route.fulfill({ body: `a,b,c\n1,1,0\n3,3,10\n2,1,${++requests * 99}\n` }));
  await chart.show('src="rows.csv" x="a" y="b" value="c" filter="=c < 50" palette="red, blue" no-cells', undefined, {
    children: layer('color="palette" size="12"'),
  });
  expect(await chart.colorsAt([1, 1], [3, 3], [2, 1])).toEqual([RED, BLUE, WHITE]);
  expect(requests).toBe(1);
});

test('a mark’s tooltip wins near it, stays text, and can be reached by keyboard', async ({ chart, page }) => {
  await show(chart, 'label-field="who" tooltip-format="{label} at {x}"', 'x,y,who\n2.5,2.5,<b>One</b>\n7.25,7.5,Two\n');
  await pointAt(chart, 2.53, 2.5);
  expect(await tooltip(chart)).toBe('<b>One</b> at 2.5');
  await pointAt(chart, 2.9, 2.5);
  expect(await tooltip(chart)).toMatch(/22$/);
  await chart.run(() => el.focus());
  for (const key of ['Tab', 'ArrowRight']) await page.keyboard.press(key);
  expect((await chart.boxes('.announcer'))[0].text).toBe('Two at 7.25');
  await setLayer(chart, { noTooltip: true });
  await pointAt(chart, 2.53, 2.5);
  expect(await tooltip(chart)).toMatch(/22$/);
});

test('a layer’s failure shows in the chart and leaves the rest drawn', async ({ chart }) => {
  await chart.serve('one.csv', 'x,y\n5,5\n');
  const children = layer('src="absent.csv" name="Stations"') + layer('src="one.csv" color="blue" size="12"');
  await chart.show('palette="red, red"', TEN, { children });
  await chart.run(() => Promise.all([...el.children].map((child) => child.updateComplete)));
  expect(await chart.run(() => [el.error, el.firstElementChild.error.code])).toEqual([null, 'fetch']);
  const message = chart.page.locator('[part~=message]').filter({ hasText: 'absent.csv' });
  await expect(message).toContainText('Stations');
  expect(await chart.colorsAt([5, 5], [9, 5])).toEqual([BLUE, RED]);
  await setLayer(chart, { src: 'one.csv', x: 'nope' });
  expect(await chart.run(() => el.firstElementChild.error.message)).toContain('nope');
  await setLayer(chart, { x: 'x' });
  expect(await chart.run(() => el.firstElementChild.error)).toBeNull();
  await expect(chart.page.locator('[part~=message]:visible')).toHaveCount(0);
});

test('a line keeps its records’ order, parts its series, and breaks at an empty place', async ({ chart }) => {
  await show(chart, 'type="line" series="s" color="red"', 'x,y,s\n8,1,a\n1,9,b\n2,2,a\n3,9,b\n4,,a\n5,5,a\n6,3,a\n');
  const wanted = await Promise.all(
    [
      [8, 1],
      [2, 2],
      [1, 9],
      [3, 9],
      [5, 5],
      [6, 3],
    ].map(async (place) => Object.values(await chart.toClient(...place))),
  );
  const found = await strokes(chart);
  expect(found.map(({ length }) => length)).toEqual([2, 2, 2]);
  expect(found.flat()).toBeNear(wanted, 0.1);
});

test('contours of a field on another grid lie where its own values say', async ({ chart }) => {
  const field = {
    x: [0, 4, 8, 12],
    y: [-5, 15],
    z: [
      [0, 40, 80, 120],
      [0, 40, 80, 120],
    ],
  };
  await show(chart, 'type="contours" contour-levels="30" contour-labels', field);
  for (const view of [null, { x: [2, 5], y: [1, 3] }]) {
    await chart.set({ view });
    const xs = (await chart.lines()).flatMap(({ points }) => points.map(({ x }) => x));
    expect([Math.min(...xs), Math.max(...xs)]).toBeNear(Array(2).fill((await chart.toClient(3, 2)).x), 0.1);
  }
  expect((await chart.boxes('[part~=contour-label]')).map(({ text }) => text)).toContain('30');
});

for (const attributes of ['', 'x-reverse', 'y-reverse aspect="0.3"', 'x-origin="1" x-type="log"']) {
  test(`an arrow points where its vector leads, with ${attributes || 'plain axes'}`, async ({ chart }) => {
    await show(chart, 'type="arrows" u="u" v="v" scale="8"', 'x,y,u,v\n5,5,3,-4\n', attributes);
    const [[tail, tip]] = await strokes(chart);
    const [from, to] = [await chart.toClient(5, 5), await chart.toClient(5.003, 4.996)];
    const step = Math.hypot(to.x - from.x, to.y - from.y);
    expect([tip[0] - tail[0], tip[1] - tail[1]]).toBeNear(
      [to.x - from.x, to.y - from.y].map((part) => (part / step) * 40),
      0.1,
    );
  });
}

test('arrows are thinned to suit the view, and the key is as long as an arrow of its size', async ({ chart }) => {
  const wind = Array.from({ length: 10_000 }, (_, at) => ({
    x: (at % 100) / 10,
    y: Math.floor(at / 100) / 10,
    u: 10,
    v: 0,
  }));
  await show(chart, 'type="arrows" u="u" v="v" name="m/s"', wind);
  const shafts = async () => (await strokes(chart)).filter(({ length }) => length === 2);
  const all = await shafts();
  expect(all[1][0][0] - all[0][0][0]).toBeNear(27, 4);
  expect((await chart.boxes('[part=layer-legend] text'))[0].text).toBe('10 m/s');
  expect((await chart.boxes('[part=layer-legend] [part=layer-mark]'))[0].width).toBeNear(
    all[0][1][0] - all[0][0][0],
    0.1,
  );
  await chart.set({ view: { x: [4.05, 5.05], y: [4.05, 5.05] } });
  const { left, right, top, bottom } = await chart.plot();
  const inView = (await shafts()).filter(([[x, y]]) => x > left && x < right && y > top && y < bottom);
  expect(inView).toHaveLength(100);
});

for (const west of [-180, 0]) {
  test(`coastlines are in place, with no streak, on longitudes from ${west}`, async ({ chart }) => {
    const attributes = `x-origin="${west}" x-step="36" y-origin="-90" y-step="18"`;
    await show(chart, 'type="geo" src="world-110m.json" object="land" fill="red" color="red"', undefined, attributes);
    const at = (places) => chart.colorsAt(...places.map(([x, y]) => [x < west ? x + 360 : x, y]));
    const land = [
      [-55, -10],
      [135, -25],
      [-5, 22],
      [5, 22],
      [170, 66],
      [-100, -85],
      [100, -85],
    ];
    const sea = [
      [-30, 0],
      [-5, 66],
      [80, -17],
      [-140, -17],
      [-30, -60],
    ];
    expect(await at(land)).toEqual(land.map(() => RED));
    expect(await at(sea)).toEqual(sea.map(() => WHITE));
    const steps = (await strokes(chart)).flatMap((line) =>
      line.slice(1).map(([x], index) => Math.abs(x - line[index][0])),
    );
    expect(steps.length).toBeGreaterThan(1000);
    expect(Math.max(...steps)).toBeLessThan((await chart.plot()).width / 20);
  });
}

const WORLD = 'x-origin="0" x-step="36" y-origin="-90" y-step="18"';

test('a wide area is filled as it is written, on a map and on a plan', async ({ chart }) => {
  const box = (west, east) => ({
    type: 'Polygon',
    coordinates: [
      [
        [west, 20],
        [east, 20],
        [east, 60],
        [west, 60],
        [west, 20],
      ],
    ],
  });
  await show(chart, 'type="geo" fill="red"', box(-120, 120), WORLD);
  expect(await chart.colorsAt([10, 40], [180, 40], [350, 40])).toEqual([RED, WHITE, RED]);
  await show(chart, 'type="geo" fill="red"', box(10, 330), 'x-step="35" y-step="9"');
  expect(await chart.colorsAt([5, 40], [180, 40], [340, 40])).toEqual([WHITE, RED, WHITE]);
});

test('a track goes on across the edge of the map', async ({ chart }) => {
  await show(chart, 'type="line" color="red" stroke-width="5"', 'lon,lat\n-30,0\n30,0\n', WORLD);
  expect(await chart.colorsAt([355, 0], [5, 0], [180, 0])).toEqual([RED, RED, WHITE]);
});

test('the chart’s colours are not used for what they do not mean', async ({ chart }) => {
  await show(
    chart,
    'color="palette"',
    undefined,
    'x="x" y="y" value="v" normalization="row"',
    'x,y,v\n0,0,10\n1,0,30\n0,1,20\n1,1,20',
  );
  expect(await chart.run(() => el.firstElementChild.error.message)).toContain('not of its records’ own values');
  await show(chart, 'color="palette" value="v"', 'x,y,v\n2,2,50\n6,6,\n');
  expect(await chart.boxes('[part=layer-mark]')).toHaveLength(1);
  await show(
    chart,
    'type="contours" contour-fill',
    TEN.map((row) => row.map((value) => value + 1000)),
  );
  expect(await chart.get('warnings')).toEqual([expect.stringContaining('none of its levels is in their range')]);
  expect((await chart.lines()).length).toBeGreaterThan(0);
});

test('a contour layer takes the chart’s log axis', async ({ chart }) => {
  const field = {
    x: [1, 10, 100],
    z: [
      [0, 1, 2],
      [0, 1, 2],
    ],
  };
  await show(chart, 'type="contours" contour-levels="0.5"', field, 'x-type="log"', field);
  expect((await chart.lines())[0].points[0].x).toBeNear((await chart.toClient(Math.sqrt(10), 1)).x, 0.1);
});

test('a series has one colour in every layer, whatever order its records come in', async ({ chart }) => {
  await chart.serve('ab.csv', 'x,y,s\n1,1,a\n9,1,a\n1,3,b\n9,3,b\n');
  await chart.serve('ba.csv', 'x,y,s\n1,7,b\n9,7,b\n1,5,a\n9,5,a\n');
  const children = ['ab', 'ba']
    .map((name) => layer(`type="line" src="${name}.csv" series="s" stroke-width="6"`))
    .join('');
  await chart.show('palette="white, white"', TEN, { children });
  await chart.run(() => Promise.all([...el.children].map((child) => child.updateComplete)));
  const [a, b, otherA, otherB] = await chart.colorsAt([5, 1], [5, 3], [5, 5], [5, 7]);
  expect([otherA, otherB]).toEqual([a, b]);
  expect(a).not.toEqual(b);
});

test('far from its records, a line leaves the tooltip to the cell', async ({ chart }) => {
  await show(chart, 'type="line" tooltip-format="Record {index}"', 'x,y\n1,2.5\n9,2.5\n');
  await pointAt(chart, 1.2, 2.5);
  expect(await tooltip(chart)).toBe('Record 0');
  await pointAt(chart, 5.5, 2.5);
  expect(await tooltip(chart)).toMatch(/25$/);
});
