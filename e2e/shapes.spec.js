import { BLUE, expect, LIME, RED, test, WHITE } from './support/chart.js';

const TEN = Array.from({ length: 10 }, (_, row) => Array.from({ length: 10 }, (_, col) => row * 10 + col));
const show = (chart, children, attributes = '', data = TEN) =>
  chart.show(`palette="white, white" aspect="equal" ${attributes}`, data, { children, parts: ['shapes'] });
const shape = (attributes, content = '') => `<heat-map-shape ${attributes}>${content}</heat-map-shape>`;
const numbers = (chart, id, names = 'x y width height') =>
  chart.run(
    ([name, wanted]) => wanted.split(' ').map((each) => Number(document.getElementById(name).getAttribute(each))),
    [id, names],
  );

async function drag(chart, from, to) {
  const { mouse } = chart.page;
  await mouse.move(...Object.values(Array.isArray(from) ? await chart.toClient(...from) : from));
  await mouse.down();
  await mouse.move(...Object.values(await chart.toClient(...to)), { steps: 3 });
  await mouse.up();
}

test('boxes turn about their pins and flip, paths scale with them, and all are clipped and follow zoom', async ({
  chart,
}) => {
  await show(
    chart,
    [
      shape('x="1" y="8" width="4" height="1" angle="90" pin-x="0" pin-y="0" fill="red" stroke="none"'),
      shape('type="path" d="M0 0H1L0 1Z" x="4" y="1" width="4" height="2" flip-x fill="blue" stroke="none"'),
      shape('type="ellipse" x="7" y="5" width="6" height="4" fill="lime" stroke="none"'),
    ].join(''),
  );
  expect(await chart.colorsAt([1.5, 4.5], [3, 8.5], [7.8, 2.5], [4.2, 2.5], [8, 7], [7.2, 8.8], [10.2, 7])).toEqual([
    RED,
    WHITE,
    BLUE,
    WHITE,
    LIME,
    WHITE,
    WHITE,
  ]);
  await chart.set({ view: { x: [0, 5], y: [3, 8] } });
  expect(await chart.colorsAt([1.1, 4.1], [0.9, 4.1])).toEqual([RED, WHITE]);
});

test('a pan carries shapes along, whether they are new, changed or coming into sight', async ({ chart }) => {
  const box = (id, at, fill) =>
    shape(`id="${id}" x="${at}" y="${at}" width="0.5" height="0.5" fill="${fill}" stroke="none"`);
  await show(
    chart,
    box('near', 2, 'red') + box('far', 8, 'blue') + box('moved', 1, 'lime'),
    'x-axis="none" y-axis="none"',
  );
  const panTo = (from) => chart.set({ view: { x: [from, from + 3], y: [from, from + 3] } });
  await panTo(0);
  await panTo(1);
  expect(await chart.colorsAt([2.05, 2.05], [1.95, 2.05], [2.05, 1.95])).toEqual([RED, WHITE, WHITE]);
  await panTo(6.5);
  await chart.run(() => void Object.assign(document.getElementById('moved'), { x: 7, y: 8.5 }));
  expect(await chart.colorsAt([8.05, 8.05], [7.95, 8.05], [7.05, 8.55], [7.05, 8.45])).toEqual([
    BLUE,
    WHITE,
    LIME,
    WHITE,
  ]);
  await chart.set({ view: null });
  expect(await chart.colorsAt([2.25, 2.25], [8.25, 8.25], [7.25, 8.75])).toEqual([RED, BLUE, LIME]);
});

test('shapes that come into sight or change places take their turn, and the others stay in the tree', async ({
  chart,
}) => {
  const box = (id, at, size) => shape(`id="${id}" x="${at}" y="${at}" width="${size}" height="${size}"`);
  await show(chart, box('low', 0, 10) + box('far', 8, 0.5) + box('near', 1, 0.5) + box('high', 0, 10));
  const panTo = (from) => chart.set({ view: { x: [from, from + 2], y: [from, from + 2] } });
  const drawn = () =>
    chart.page.locator('[part="shape"]').evaluateAll((bodies) => bodies.map(({ dataset }) => dataset.id));
  await panTo(0);
  expect(await drawn()).toEqual(['low', 'near', 'high']);
  await chart.page.locator('[part="shape"][data-id="low"]').evaluate(({ parentNode }) => {
    window.removed = [];
    new MutationObserver((records) => {
      for (const { removedNodes } of records)
        window.removed.push(...[...removedNodes].map(({ dataset }) => dataset.id));
    }).observe(parentNode, { childList: true });
  });
  await panTo(7.5);
  expect(await drawn()).toEqual(['low', 'far', 'high']);
  expect(await chart.run(() => window.removed)).toEqual(['near']);
  await chart.run(() => void document.getElementById('low').before(document.getElementById('high')));
  await expect.poll(drawn).toEqual(['high', 'low', 'far']);
});

test('a shape follows its hidden, style and id attributes, and its group’s', async ({ chart, page }) => {
  const box = shape('id="box" x="1" y="1" width="6" height="6" fill="red"', 'Name');
  await show(chart, `<heat-map-group id="group">${box}</heat-map-group>`);
  const colorAfter = async (id, properties) => {
    await page.locator(`#${id}`).evaluate((element, given) => Object.assign(element, given).updateComplete, properties);
    return (await chart.colorsAt([2, 2]))[0];
  };
  expect(await colorAfter('box', { hidden: true })).toEqual(WHITE);
  expect(await colorAfter('box', { hidden: false })).toEqual(RED);
  expect(await colorAfter('group', { hidden: true })).toEqual(WHITE);
  await expect(chart.run(() => document.getElementById('box').stats())).rejects.toThrow('A hidden shape');
  expect(await colorAfter('group', { hidden: false })).toEqual(RED);
  await colorAfter('box', { style: 'font-size: 31px' });
  await expect(page.locator('[part="shape-label"]').getByText('Name')).toHaveCSS('font-size', '31px');
  await colorAfter('box', { id: 'renamed' });
  await expect(page.locator('[part="shape"][data-id="renamed"]')).toHaveCount(1);
});

test('dates and names are coordinates; labels, arrows and images are drawn and exported', async ({ chart }) => {
  await chart.serve(
    'mark.svg',
    '<svg xmlns="http://www.w3.org/2000/svg" width="2" height="2"><path d="M0 0H2V1H0Z" fill="blue"/></svg>',
    { contentType: 'image/svg+xml' },
  );
  const children =
    shape('x="2024-01-01" width="1 day" y="b" y2="b" fill="red"') +
    shape(
      'type="arrow" x="2024-01-01" y="a" x2="2024-01-02" y2="a" stroke="lime" stroke-width="6"',
      'CO<sub>2</sub> &lt;b&gt;',
    ) +
    shape('type="image" src="mark.svg" x="2024-01-02T06:00" width="1 day" y="0" height="2"');
  await chart.show(
    'palette="white"',
    {
      x: ['2024-01-01', '2024-01-02', '2024-01-03'],
      y: ['a', 'b'],
      z: [
        [1, 1, 1],
        [1, 1, 1],
      ],
    },
    { children, parts: ['shapes'] },
  );
  const points = [
    ['2024-01-01T12:00', 'b'],
    ['2024-01-01T12:00', 'a'],
    ['2024-01-03', 'a'],
    ['2024-01-03', 'b'],
  ];
  await expect.poll(() => chart.colorsAt(...points)).toEqual([RED, LIME, BLUE, WHITE]);
  expect((await chart.boxes('[part=shape-label]'))[0].text).toBe('CO2 <b>');
  const image = await chart.exportedPng();
  const places = await Promise.all(points.map((point) => chart.toClient(...point)));
  expect(places.map(({ x, y }) => image.at({ x: x - 20, y: y - 20 }))).toEqual([RED, LIME, BLUE, WHITE]);
  expect(await chart.run(() => el.toSVG())).toMatch(/<image href="data:image\/png/);
});

test('formulas follow parameters and the parent, and stats follow live data', async ({ chart }) => {
  await show(
    chart,
    shape('id="a" x="=$left" y="0" width="=width / 5" height="1" fill="red"'),
    `params='{"left": 1}'`,
    () => new Grid(10, 10, { values: [...Array(100).keys()] }),
  );
  const stats = () => chart.run(() => document.getElementById('a').stats());
  expect(await stats()).toEqual({ count: 2, sum: 3, mean: 1.5, min: 1, max: 2 });
  await chart.set({ params: { left: 6 } });
  await chart.run(() => el.grid.set(7, 0, NaN));
  expect([(await stats()).sum, await chart.colorsAt([7, 0.5], [2, 0.5])]).toEqual([6, [RED, WHITE]]);
});

test('a bad shape is named and skipped, and shapes come and go at run time', async ({ chart }) => {
  await show(
    chart,
    shape('id="bad" x="oops" y="0" width="1" height="1"') +
      shape('type="blob"', 'Odd one') +
      shape('id="good" x="1" y="1" width="2" height="2" fill="red"'),
  );
  expect(await chart.get('warnings')).toEqual([
    expect.stringMatching(/#bad is skipped.*x="oops"/),
    expect.stringMatching(/"Odd one" is skipped.*type="blob"/),
  ]);
  expect(await chart.colorsAt([2, 2])).toEqual([RED]);
  await chart.run(() =>
    el.replaceChildren(
      Object.assign(document.createElement('heat-map-shape'), { x: 5, y: 5, width: 2, height: 2, fill: 'blue' }),
    ),
  );
  expect([await chart.get('warnings'), await chart.colorsAt([2, 2], [6, 6])]).toEqual([[], [WHITE, BLUE]]);
});

test('the mouse moves, resizes and turns a box, and the saved markup gives it back', async ({ chart }) => {
  await show(chart, shape('id="a" editable x="1" y="1" width="2" height="2" fill="red"'));
  await chart.run(() =>
    el.addEventListener('heat-map-shape-change', ({ detail }) => (window.edits = (window.edits ?? 0) + detail.done)),
  );
  await drag(chart, [2, 2], [4, 5]);
  await drag(chart, [5, 6], [8, 6.5]);
  expect(await numbers(chart, 'a')).toBeNear([3, 4, 5, 2.5], 0.03);
  const top = await chart.toClient(5.5, 6.5);
  await drag(chart, { x: top.x, y: top.y - 22 }, [9, 5.25]);
  expect([await numbers(chart, 'a', 'angle'), await chart.run(() => window.edits)]).toBeNear([90, 3], 0.5);
  const [stats, saved] = await chart.run(() => [document.getElementById('a').stats(), el.innerHTML]);
  await show(chart, saved);
  expect([
    await chart.run(() => document.getElementById('a').stats()),
    await chart.colorsAt([5.5, 7.4], [3.5, 5.25]),
  ]).toEqual([stats, [RED, WHITE]]);
});

test('ends and path points are dragged, and snap to cells and to other shapes', async ({ chart }) => {
  const targets =
    shape('x="6.4" y="0" width="1" height="0.5"') + shape('no-snap-target x="2.4" y="9.6" width="0.2" height="0.2"');
  await show(
    chart,
    targets +
      shape('id="line" type="line" editable snap x="1" y="1" x2="3" y2="1"') +
      shape('id="path" type="path" editable d="M0 0H1L.5 .8Z" x="1" y="5" width="4" height="4"'),
  );
  await drag(chart, [3, 1], [6.45, 3.2]);
  await drag(chart, [1, 1], [2.38, 1.9]);
  expect(await numbers(chart, 'line', 'x y x2 y2')).toEqual([2, 2, 6.4, 3]);
  expect((await chart.run(() => document.getElementById('line').profile())).map(({ value }) => value)).toEqual([
    22, 23, 24, 25, 36,
  ]);
  await drag(chart, [3, 8.2], [2, 7]);
  expect(
    (await chart.run(() => document.getElementById('path').getAttribute('d'))).match(/[\d.]+/g).map(Number),
  ).toBeNear([0, 0, 1, 0, 0.25, 0.5], 0.01);
});

test('the keyboard moves, resizes and turns, and picks single handles', async ({ chart, page }) => {
  await show(chart, shape('id="a" editable snap x="1" y="1" width="2" height="2"', 'Zone'));
  for (const key of [
    'Tab',
    'Tab',
    'ArrowRight',
    'ArrowUp',
    'Shift+ArrowRight',
    'Enter',
    'Enter',
    'ArrowLeft',
    'Escape',
    ']',
  ])
    await page.keyboard.press(key);
  await expect(page.getByRole('button', { name: /^Zone/ })).toBeFocused();
  expect([
    await numbers(chart, 'a', 'x y width height angle'),
    await page.locator('[aria-live]').textContent(),
  ]).toEqual([[1, 2, 4, 2, 15], 'x 1, y 2, width 4, height 2, angle 15']);
});

test.describe('touch', () => {
  test.use({ hasTouch: true });

  test('a finger moves a shape, not the page', async ({ chart, page }) => {
    await show(chart, shape('id="a" editable snap x="1" y="1" width="3" height="3"'), 'style="margin-bottom: 2000px"');
    const session = await page.context().newCDPSession(page);
    for (const [type, y] of [
      ['touchStart', 2.5],
      ['touchMove', 4],
      ['touchMove', 6.5],
    ])
      await session.send('Input.dispatchTouchEvent', { type, touchPoints: [await chart.toClient(2.5, y)] });
    await session.send('Input.dispatchTouchEvent', { type: 'touchEnd', touchPoints: [] });
    await expect.poll(() => numbers(chart, 'a')).toEqual([1, 5, 3, 3]);
    expect(await page.evaluate(() => scrollY)).toBe(0);
  });
});

test.describe('groups', () => {
  const CHILDREN =
    shape('id="a" x="0" y="0" width="2" height="2"') +
    shape('id="b" resize="reposition" x="2.5" y="2.5" width="1" height="1" fill="blue"');
  const group = (attributes, children = CHILDREN) =>
    `<heat-map-group id="g" ${attributes}>${children}</heat-map-group>`;
  const BOX = 'x="1" y="1" width="4" height="4"';

  test('nest, pass their paint down, and draw themselves behind or above', async ({ chart }) => {
    await show(
      chart,
      `<heat-map-group fill="red" stroke="none" shadow="8px 0 0 lime" x="1">${group(BOX)}</heat-map-group>`,
    );
    expect(await chart.colorsAt([2.5, 1.5], [5, 4], [1.5, 1.5], [6.1, 1.5])).toEqual([RED, BLUE, WHITE, LIME]);
    await chart.run(() => document.getElementById('g').toggleAttribute('above'));
    expect(await chart.colorsAt([5, 4])).toEqual([RED]);
  });

  test('scale or only reposition their children, whoever resizes them', async ({ chart }) => {
    await show(chart, group(`${BOX} editable snap`));
    await drag(chart, [5, 5], [9, 5]);
    expect([await numbers(chart, 'a'), await numbers(chart, 'b')]).toEqual([
      [0, 0, 4, 2],
      [5.5, 2.5, 1, 1],
    ]);
    await chart.run(() => document.getElementById('g').setAttribute('height', 2));
    expect([await numbers(chart, 'a'), await numbers(chart, 'b')]).toEqual([
      [0, 0, 4, 1],
      [5.5, 1, 1, 1],
    ]);
  });

  test('with no box take the bounds of their children', async ({ chart }) => {
    await show(chart, group('editable'));
    await drag(chart, [1, 1.2], [4, 5.2]);
    expect([await numbers(chart, 'g'), await numbers(chart, 'b')]).toBeNear(
      [
        [3, 4, 3.5, 3.5],
        [2.5, 2.5, 1, 1],
      ],
      0.03,
    );
  });

  for (const [mode, picked] of [
    ['group', 'g g'],
    ['group-first', 'g a'],
    ['shapes', 'a a'],
  ]) {
    test(`select="${mode}" picks ${picked} in two clicks`, async ({ chart, page }) => {
      await show(chart, group(`${BOX} editable select="${mode}"`));
      const click = async () => {
        await page.mouse.click(...Object.values(await chart.toClient(2, 2)));
        return chart.run(() => [...el.querySelectorAll('*')].find(({ selected }) => selected).id);
      };
      expect(`${await click()} ${await click()}`).toBe(picked);
    });
  }
});

test('a shape that moves at any moment of a drawing ends up in its new place', async ({ chart }) => {
  const children = '<heat-map-shape type="rect" x="10" y="10" width="10" height="10"></heat-map-shape>';
  await chart.show('src="volcano.json"', undefined, { children });
  const misses = await chart.run(async () => {
    // On this clock every step of a task gets a slice to itself.
    let now = performance.now();
    performance.now = () => (now += 8);
    const nextTask = () =>
      new Promise((onmessage) => {
        const { port1, port2 } = new MessageChannel();
        Object.assign(port1, { onmessage });
        port2.postMessage(null);
      });
    const found = [];
    for (let moment = 0; moment < 20; moment++) {
      el.view = { x: [moment / 10, 80], y: [0, 60] };
      for (let task = 0; task < moment; task++) await nextTask();
      el.firstElementChild.x = 20 + moment;
      await el.updateComplete;
      const { left } = el.shadowRoot.querySelector('[part=shape] path').getBoundingClientRect();
      found.push(left - el.toClient(20 + moment, 10).x);
    }
    return found;
  });
  expect(misses).toBeNear(Array(20).fill(0), 2);
});
