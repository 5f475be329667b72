import { gzipSync } from 'node:zlib';
import { BLUE, expect, LIME, RED, test } from './support/chart.js';
import { outside, overlapping } from './support/picture.js';

const SURFACE = { parts: ['surface'] };
const ABOVE = 'projection="orthographic" azimuth="0" elevation="90"';
const isGrey = ([red, green, blue]) => red > 200 && red === green && green === blue;
const strongest = (color) => ['red', 'green', 'blue'][color.indexOf(Math.max(...color))];

async function show(chart, attributes, data) {
  await chart.open(`<heat-map-surface ${attributes}></heat-map-surface>`, SURFACE);
  await chart.set(data ? { data } : {});
}

const toClient = (chart, point) => chart.run((coordinates) => el.toClient(...coordinates), point);

async function colorsAt(chart, ...points) {
  const picture = await chart.picture();
  return Promise.all(points.map(async (point) => picture.at(await toClient(chart, point))));
}

test('level ground has exactly the palette colour, stepped per pixel', async ({ chart }) => {
  await show(chart, `${ABOVE} palette="0 red, 1 lime, 2 blue"`, Array(2).fill([0, 0, 0, 1, 1, 1, 2, 2, 2]));
  expect(await colorsAt(chart, [1, 1, 0], [4.5, 1, 1], [8, 1, 2])).toBeNear([RED, LIME, BLUE], 2);
  await chart.set({
    data: [
      [0, 2],
      [0, 2],
    ],
    paletteSteps: true,
  });
  const [below, above] = await colorsAt(chart, [0.98, 1, 0.96], [1.02, 1, 1.04]);
  expect([below[1], above[0], strongest(below), strongest(above)]).toEqual([0, 0, 'red', 'green']);
});

test('the nearer face hides the further, from either side', async ({ chart }) => {
  const wall = (y) => ({ x: [0, 1, 1, 0], y: [y, y, y, y], values: [0, 0, 1, 1] });
  const data = Object.fromEntries(['x', 'y', 'values'].map((name) => [name, [...wall(0)[name], ...wall(1)[name]]]));
  await show(chart, 'type="vertex" primitive="quads" azimuth="0" elevation="0"', {
    ...data,
    colors: [...Array(4).fill('red'), ...Array(4).fill('blue')],
  });
  expect((await colorsAt(chart, [0.5, 0, 0.5])).map(strongest)).toEqual(['red']);
  await chart.set({ azimuth: 180 });
  expect((await colorsAt(chart, [0.5, 0, 0.5])).map(strongest)).toEqual(['blue']);
});

test('surface holes: only the faces that touch a missing value are gone', async ({ chart }) => {
  await show(chart, `${ABOVE} fill="red"`, [
    [5, 5, 5, 5],
    [5, null, 5, 5],
    [5, 5, 5, 5],
    [5, 5, 5, 5],
  ]);
  const [hole, ...rest] = await colorsAt(chart, [1.6, 1.7, 5], [0.7, 0.7, 5], [2.3, 2.3, 5], [3, 3, 5]);
  expect([isGrey(hole), rest]).toEqual([true, [RED, RED, RED]]);
});

for (const [type, data] of [
  [
    'grid',
    {
      x: [0, 10],
      y: [0, 10],
      z: [
        [0, 10],
        [0, 10],
      ],
    },
  ],
  ['mesh', { width: 2, height: 2, x: [0, 10, 2, 10], y: [0, 0, 10, 10], values: [0, 10, 2, 10] }],
  [
    'triangulated',
    [
      { x: 0, y: 0, z: 0 },
      { x: 10, y: 0, z: 10 },
      { x: 0, y: 10, z: 0 },
      { x: 10, y: 10, z: 10 },
      { x: 3, y: 3, z: null },
    ],
  ],
  ['vertex', { x: [0, 10, 10, 0], y: [0, 0, 10, 10], z: [0, 10, 10, 0] }],
]) {
  test(`isolines with their own styles lie on a ${type} surface, and the tooltip has the original value`, async ({
    chart,
    page,
  }) => {
    await show(
      chart,
      `type="${type}" primitive="quads" fill="white" contours contour-color="blue" contour-width="5"`,
      data,
    );
    await chart.set({ contourLevels: [4, { value: 7, color: 'red', width: 9 }] });
    expect([await colorsAt(chart, [4, 5, 4], [7, 5, 7]), await chart.get('warnings')]).toEqual([[BLUE, RED], []]);
    await page.mouse.move(...Object.values(await toClient(chart, [9, 9, 9])));
    await expect(page.locator('[part=tooltip]')).toHaveText(/^x 10 y 10 \w+ 10\s*$/);
  });
}

test('frames are lines or dots, and changed() updates typed arrays in place', async ({ chart }) => {
  await show(chart, `${ABOVE} type="mesh" fill="none" frame="mesh" frame-color="blue" x-domain="-1 3" y-domain="-1 2"`);
  await chart.run(
    () =>
      void (el.data = {
        width: 2,
        height: 2,
        x: Float32Array.of(0, 1, 0, 1),
        y: Float32Array.of(0, 0, 1, 1),
        values: new Float32Array(4),
      }),
  );
  const inked = async (point) => {
    const { x, y } = await toClient(chart, point);
    return (await chart.picture())
      .colors({ x: x - 2, y: y - 2, width: 4, height: 4 })
      .some((color) => /^1?\d?\d,1?\d?\d,25\d/.test(color));
  };
  expect([await inked([0.5, 0, 0]), await inked([0.5, 0.5, 0]), await inked([2, 0, 0])]).toEqual([true, false, false]);
  await chart.run(() => {
    el.data.x[1] = 2;
    el.frame = 'dots';
    el.changed();
  });
  expect([await inked([0.5, 0, 0]), await inked([2, 0, 0])]).toEqual([false, true]);
});

test('fewer than three points is a clear error', async ({ chart }) => {
  await show(chart, 'type="triangulated"', { x: [0, 1, null], y: [0, 1, 2], values: [1, 2, 3] });
  expect(await chart.error()).toEqual({
    code: 'data',
    message: expect.stringMatching(/three valid points.*there are 2/),
  });
});

test('epoch times and map metres keep their precision', async ({ chart }) => {
  const x = [0, 1, 2, 3].map((step) => new Date(1.7e12 + step * 10));
  await show(chart, `${ABOVE} palette="red, blue" palette-steps`, {
    x,
    y: [5e6, 5e6 + 0.01],
    z: Array(2).fill([1e9, 1e9, 1e9 + 1, 1e9 + 1]),
  });
  expect(
    (await colorsAt(chart, [1.7e12 + 14, 5e6 + 0.005, 1e9], [1.7e12 + 16, 5e6 + 0.005, 1e9])).map(strongest),
  ).toEqual(['red', 'blue']);
});

test('three axes stay labelled and apart as it turns, with contour labels on the surface', async ({ chart }) => {
  await show(
    chart,
    'src="volcano.json" contour-labels x-title="East" y-title="North" z-title="Height" z-format="{value} m"',
  );
  for (const azimuth of [30, 110, -160, -60]) {
    await chart.set({ azimuth });
    const boxes = await chart.boxes('[part=tick-label], [part=z-title], .title:not([hidden])');
    expect([overlapping(boxes), outside(boxes, await chart.run(() => el.getBoundingClientRect().toJSON()))]).toEqual([
      [],
      [],
    ]);
    for (const name of 'xyz') expect((await chart.labels(`${name}-axis`)).length).toBeGreaterThan(1);
  }
  expect([await chart.labels('z-axis'), (await chart.boxes('[part=contour-label]')).length > 4]).toEqual([
    expect.arrayContaining(['200 m']),
    true,
  ]);
});

test('mouse and keys turn and zoom it, and a reset goes back', async ({ chart, page }) => {
  await show(chart, 'azimuth="10"', [
    [0, 1],
    [1, 2],
  ]);
  const pose = () => chart.run(() => [el.azimuth, el.elevation, el.zoom]);
  await page.mouse.move(300, 200);
  await page.mouse.down();
  await page.mouse.move(250, 225, { steps: 2 });
  await page.mouse.up();
  expect(await pose()).toEqual([30, 40, 1]);
  for (const key of ['ArrowLeft', '+']) await page.keyboard.press(key);
  expect([await pose(), await page.locator('[aria-live]').textContent()]).toEqual([
    [40, 40, 1.25],
    'Azimuth 40°, elevation 40°, zoom 1.25',
  ]);
  await page.keyboard.press('0');
  expect(await pose()).toEqual([10, 30, 1]);
  await expect(page.getByRole('application')).toHaveAccessibleDescription(/Values run from 0 to 2/);
});

test('a PNG has the surface, axes and legend', async ({ chart }) => {
  await show(chart, 'palette="red, blue"', [
    [0, 1],
    [0, 1],
  ]);
  const image = await chart.exportedPng();
  const [middle, [label], [legend]] = [
    await toClient(chart, [0.6, 1, 0.1]),
    await chart.boxes('[part=z-axis] text'),
    await chart.boxes('[part=legend] rect'),
  ];
  expect(
    [image.at({ x: middle.x - 20, y: middle.y - 20 }), image.at({ x: legend.x - 15, y: legend.y - 15 })].map(strongest),
  ).toEqual(['red', 'blue']);
  expect(image.colors({ ...label, x: label.x - 20, y: label.y - 20 }).length).toBeGreaterThan(5);
});

const WATCH_WEBGL = `<script>
  window.webgl = { contexts: [], buffers: 0, draws: 0 };
  const wrap = (prototype, name, after) => {
    const original = prototype[name];
    prototype[name] = function (...given) { return after(original.apply(this, given)); };
  };
  wrap(HTMLCanvasElement.prototype, 'getContext', (context) => (context instanceof WebGL2RenderingContext && webgl.contexts.push(context), context));
  wrap(WebGL2RenderingContext.prototype, 'createBuffer', (buffer) => (webgl.buffers++, buffer));
  wrap(WebGL2RenderingContext.prototype, 'deleteBuffer', () => void webgl.buffers--);
  wrap(WebGL2RenderingContext.prototype, 'drawElements', () => void webgl.draws++);
</script>`;

test('twenty share one context, rest while idle, survive its loss and free their buffers', async ({ chart }) => {
  const one =
    '<heat-map-surface fill="red" style="width: 160px; height: 130px; float: left"><script type="text/csv">1,1\n1,1</script></heat-map-surface>';
  await chart.open(one.repeat(20), { ...SURFACE, head: WATCH_WEBGL });
  const middles = async () => {
    const points = await chart.run(() =>
      Promise.all(
        [...document.querySelectorAll('heat-map-surface')].map((each) =>
          each.updateComplete.then(() => each.toClient(1, 1, 1)),
        ),
      ),
    );
    const picture = await chart.picture();
    return points.map((point) => picture.at(point));
  };
  const count = () => chart.run(() => [window.webgl.contexts.length, window.webgl.draws]);
  expect(await middles()).toEqual(Array(20).fill(RED));
  const [contexts, draws] = await count();
  await middles();
  expect([contexts, await count()]).toEqual([1, [1, draws]]);
  await chart.run(() => window.webgl.contexts[0].getExtension('WEBGL_lose_context').loseContext());
  await chart.set({ fill: 'blue' });
  expect(await middles()).toEqual([BLUE, ...Array(19).fill(RED)]);
  await chart.run(() => document.body.replaceChildren());
  expect(await chart.run(() => window.webgl.buffers)).toBe(0);
});

test('without WebGL it is a heat map with a notice', async ({ chart, page }) => {
  const head =
    '<script>const own = HTMLCanvasElement.prototype.getContext; HTMLCanvasElement.prototype.getContext = function (kind) { return kind === "2d" ? own.call(this, kind) : null }</script>';
  await chart.open('<heat-map-surface palette="red, blue"></heat-map-surface>', { ...SURFACE, head });
  await chart.set({ data: [[0, 1]] });
  await expect(page.getByRole('note')).toContainText('WebGL');
  expect([(await chart.picture()).at({ x: 150, y: 200 }), await chart.error()]).toEqual([RED, null]);
});

test('it adds at most 40 kB gzipped to a heat map', async ({ chart, page }) => {
  const sizes = new Map();
  page.on(
    'response',
    (response) =>
      response.url().endsWith('.js') &&
      sizes.set(
        response.url(),
        response.body().then((body) => gzipSync(body).length),
      ),
  );
  const total = async () => (await Promise.all(sizes.values())).reduce((sum, size) => sum + size);
  await chart.show('src="volcano.json"');
  const shared = await total();
  await chart.run(async () => {
    await import('/dist/heat-map-surface.min.js');
    window.el = document.body.appendChild(
      Object.assign(document.createElement('heat-map-surface'), { src: 'volcano.json', contourLabels: true }),
    );
  });
  expect([(await total()) - shared > 5000, (await total()) - shared <= 40_000]).toEqual([true, true]);
});

test('the height axis takes a domain, ticks and a format', async ({ chart }) => {
  await show(chart, 'z-domain="-10 10" z-format="{value} m"', Array(2).fill([0, 2]));
  await chart.set({ zTicks: [-10, 0, 10, 20] });
  expect((await chart.labels('z-axis')).sort()).toEqual(['0 m', '10 m', '−10 m']);
});

test('on a log colour scale, values of zero or less leave a hole', async ({ chart }) => {
  await show(chart, `${ABOVE} color-scale="log" palette="red, blue"`, Array(2).fill([1, 1, -50, 100, 100]));
  const [low, hole, high] = await colorsAt(chart, [1, 1, 1], [2.4, 1.2, 1], [4, 1, 100]);
  expect([strongest(low), isGrey(hole), strongest(high)]).toEqual(['red', true, 'blue']);
});
