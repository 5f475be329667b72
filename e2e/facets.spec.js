import { BLUE, expect, RED, test } from './support/chart.js';
import { Picture } from './support/picture.js';

const HALFWAY = [128, 0, 128];
const SALES = 'region,x,y,v\nnorth,0,a,0\nnorth,1,a,5\nsouth,1,a,10\nsouth,2,a longer name,5\neast,0,a,5\n';
const CHART = 'x="x" y="y" value="v" palette="red, blue"';

/** The figure becomes `el`. */
async function show(chart, attributes, children, parts = []) {
  await chart.serve('sales.csv', SALES);
  await chart.open(`<heat-map-facets style="width: 700px" ${attributes}>${children}</heat-map-facets>`, {
    parts: ['facets', ...parts],
  });
  await chart.run(() => void (window.el = document.querySelector('heat-map-facets')));
}

const repeated = (chart, attributes = '', own = '') =>
  show(chart, `by="region" ${attributes}`, `<heat-map src="sales.csv" ${CHART} ${own}></heat-map>`);
const inline = (rows, attributes = '') =>
  `<heat-map ${attributes}><script type="application/json">${JSON.stringify(rows)}</script></heat-map>`;

/** For each chart, the texts and boxes of what matches a selector. */
const inEach = (chart, selector) =>
  chart.run(
    (wanted) =>
      el.charts.map(({ shadowRoot }) =>
        [...shadowRoot.querySelectorAll(wanted)].map((node) => ({
          text: node.textContent,
          ...node.getBoundingClientRect().toJSON(),
        })),
      ),
    selector,
  );
const placeIn = (chart, index, x, y) => chart.run(([at, ...point]) => el.charts[at].toClient(...point), [index, x, y]);
const headings = (chart) => chart.run(() => el.charts.map(({ heading }) => heading));

async function colorsAt(chart, ...places) {
  const picture = await chart.picture();
  return Promise.all(places.map(async (place) => picture.at(await placeIn(chart, ...place))));
}

async function expectEqualPlots(chart) {
  const sizes = (await inEach(chart, '[part=plot]')).map(([{ width, height }]) => `${width} × ${height}`);
  expect(new Set(sizes).size).toBe(1);
}

test('by repeats a chart from one fetch, on the same axes and colours, under one legend', async ({ chart, page }) => {
  const requests = [];
  page.on('request', (request) => request.url().endsWith('.csv') && requests.push(request));
  await repeated(chart, 'columns="2"');
  expect([await headings(chart), requests.length, await chart.get('warnings')]).toEqual([
    ['north', 'south', 'east'],
    1,
    [],
  ]);
  expect(await chart.run(() => el.charts.map(({ grid }) => [grid.width, grid.height]))).toEqual([
    [3, 2],
    [3, 2],
    [3, 2],
  ]);
  expect(await colorsAt(chart, [0, 0, 'a'], [0, 1, 'a'], [1, 1, 'a'], [2, 0, 'a'])).toBeNear([
    RED,
    HALFWAY,
    BLUE,
    HALFWAY,
  ]);
  await expectEqualPlots(chart);
  expect((await inEach(chart, '[part=legend] text')).flat()).toEqual([]);
  expect((await chart.labels('legend')).at(-1)).toBe('10');
  // Labels stand at the figure's edge, and under a chart that has none below it.
  const labelled = async (axis) => (await inEach(chart, `[part=${axis}-axis] text`)).map(({ length }) => length > 0);
  expect([await labelled('x'), await labelled('y')]).toEqual([
    [false, true, true],
    [true, false, true],
  ]);
  expect((await inEach(chart, '#summary'))[0][0].text).toContain('Values run from 0 to 5.');
});

test('twenty facets read their records once', async ({ chart }) => {
  await show(chart, 'by="group"', `<heat-map ${CHART}></heat-map>`);
  const readsFor = (count) =>
    chart.run(async (groups) => {
      let reads = 0;
      const recordOf = (_, row) => ({
        group: `g${row % groups}`,
        x: row % 7,
        y: 'a',
        get v() {
          return ++reads && row;
        },
      });
      Object.assign(el.firstElementChild, { aggregate: 'mean', data: Array.from({ length: 10_000 }, recordOf) });
      await el.updateComplete;
      return { reads, charts: el.charts.length };
    }, count);
  const [one, twenty] = [await readsFor(1), await readsFor(20)];
  expect(twenty.charts).toBe(20);
  expect(twenty.reads).toBeLessThan(one.reads + 10_000);
  await expectEqualPlots(chart);
});

test('a zoom in one chart is a zoom in all, but for a free axis', async ({ chart, page }) => {
  await repeated(chart);
  await chart.run(() => el.charts[0].focus());
  await page.keyboard.press('+');
  const views = await chart.run(async () => (await el.updateComplete) && el.charts.map(({ view }) => view));
  expect(views[0].x[1] - views[0].x[0]).toBeCloseTo(2);
  expect(views).toEqual([views[0], views[0], views[0]]);
  await expectEqualPlots(chart);

  await page.keyboard.press('0');
  await page.keyboard.press('Escape');
  await chart.set({ free: 'x color' });
  expect(await chart.run(() => el.charts.map(({ grid }) => [...grid.x.centers]))).toEqual([[0, 1], [1, 2], [0]]);
  expect(await colorsAt(chart, [0, 1, 'a'])).toEqual([BLUE]);
  expect(await chart.labels('legend')).toEqual([]);
});

test('separate charts share a range that follows any one of them, and leave it when they go', async ({ chart }) => {
  await show(chart, '', inline([[0, 5]], 'palette="red, blue"') + inline([[5, 10, 10]], 'heading="With a heading"'));
  expect(await colorsAt(chart, [0, 1.5, 0.5], [1, 0.5, 0.5], [1, 2.5, 0.5])).toBeNear([HALFWAY, HALFWAY, BLUE]);
  await expectEqualPlots(chart);
  const [first, second] = [await placeIn(chart, 0, 3, 0), (await inEach(chart, '[part=plot]'))[0][0]];
  expect(first.x).toBeNear(second.right);

  await chart.run(() => void (el.charts[1].data = [[5, 1]]));
  expect(await colorsAt(chart, [0, 1.5, 0.5])).toEqual([BLUE]);
  await chart.run(async () => {
    const [, leaving] = el.charts;
    document.body.append(leaving);
    await el.updateComplete;
    window.el = leaving;
  });
  expect([await chart.get('link'), (await chart.labels('legend')).length > 0]).toEqual([undefined, true]);
});

test('a category has one colour in all the charts', async ({ chart }) => {
  await show(
    chart,
    '',
    inline({ z: [['ok', 'failed']] }, 'palette="red, blue, lime"') + inline({ z: [['late', 'ok']] }),
  );
  expect(await colorsAt(chart, [0, 0.5, 0.5], [1, 1.5, 0.5], [0, 1.5, 0.5])).toEqual([RED, RED, BLUE]);
  expect(await chart.labels('legend')).toEqual(['ok', 'failed', 'late']);
});

test('the figure is exported as one image, as it is shown', async ({ chart }) => {
  await repeated(chart, 'heading="Sales & more"');
  const host = await chart.run(() => el.getBoundingClientRect().toJSON());
  const image = await chart.exportedPng();
  expect([image.width, image.height]).toEqual([host.width, host.height]);
  const exportedAt = async (...place) => {
    const { x, y } = await placeIn(chart, ...place);
    return image.at({ x: x - host.x, y: y - host.y });
  };
  expect([await exportedAt(0, 0, 'a'), await exportedAt(1, 1, 'a')]).toEqual([RED, BLUE]);
  const svg = await chart.run(() => el.toSVG({ width: 400 }));
  for (const text of ['>Sales &amp; more<', '>north<', '>east<', '>v<']) expect(svg).toContain(text);
  expect(svg.match(/<linearGradient/g)).toHaveLength(1);
  const alone = new Picture(
    Buffer.from(
      await chart.run(async () => [
        ...new Uint8Array(await (await el.charts[0].toBlob({ cellsOnly: true })).arrayBuffer()),
      ]),
    ),
  );
  expect(alone.at({ x: 1, y: 0 })).toBeNear(HALFWAY);
});

test('the copies follow their chart, its children and its controls', async ({ chart, page }) => {
  const own = `src="sales.csv" ${CHART} filter="=v >= $least"`;
  await show(
    chart,
    'by="region"',
    `<heat-map ${own}><heat-map-panel></heat-map-panel></heat-map><heat-map-control param="least" type="number" value="0"></heat-map-control>`,
    ['controls'],
  );
  expect((await inEach(chart, '[part=panel]')).map(({ length }) => length)).toEqual([1, 1, 1]);
  await page.evaluate(() => void (document.querySelector('heat-map-control').value = 6));
  await expect.poll(() => headings(chart)).toEqual(['south']);
  await chart.run(() => {
    el.firstElementChild.palette = '0 blue, 10 red';
    el.firstElementChild.replaceChildren();
  });
  expect([await colorsAt(chart, [0, 1, 'a']), await inEach(chart, '[part=panel]')]).toEqual([[RED], [[]]]);
});

test('a wide table is split by a label column', async ({ chart }) => {
  const table = 'city,year,Jan,Feb\nOslo,2020,1,2\nOslo,2021,3,4\n{$Rome},2020,5,6\n{$Rome},2021,7,8\n';
  await show(chart, 'by="city"', `<heat-map label-columns="2"><script type="text/csv">${table}</script></heat-map>`);
  expect(await chart.run(() => el.charts.map(({ grid }) => [[...grid.y.centers], [...grid.values]]))).toEqual([
    [
      [2020, 2021],
      [1, 2, 3, 4],
    ],
    [
      [2020, 2021],
      [5, 6, 7, 8],
    ],
  ]);
  expect(await chart.run(() => el.charts[1].shadowRoot.querySelector('.stage').ariaLabel)).toBe('{$Rome}');
});

test('a bad field, too many facets and a missing file are each named', async ({ chart }) => {
  await repeated(chart);
  const errors = await chart.record('heat-map-error');
  const message = async () => (await chart.boxes('[part=message]'))[0]?.text;
  await chart.set({ by: 'country' });
  expect(await message()).toBe('by="country" is not a field of the data. The fields are "region", "x", "y", "v".');
  expect([await headings(chart), (await errors()).length]).toEqual([['north', 'south', 'east'], 1]);
  await chart.run(() => {
    el.by = 'region';
    el.firstElementChild.data = Array.from({ length: 101 }, (_, region) => ({ region, x: 0, y: 0, v: 1 }));
  });
  expect(await chart.error()).toMatchObject({
    code: 'limit',
    message: expect.stringContaining('101 facets, over the limit of 100'),
  });
  await chart.run(() => void Object.assign(el.firstElementChild, { data: null, src: 'absent.csv' }));
  expect(await message()).toMatch(/absent\.csv.*404/);
  await chart.run(() => void (el.firstElementChild.src = 'sales.csv'));
  expect([await message(), await chart.error()]).toEqual([undefined, null]);
});

test('columns follow the width, and the page may set the height', async ({ chart }) => {
  await repeated(chart);
  const columns = async () => new Set((await inEach(chart, '[part=plot]')).map(([{ left }]) => left)).size;
  expect(await columns()).toBe(3);
  await chart.run(() => void Object.assign(el.style, { width: '300px', height: '500px' }));
  expect(await columns()).toBe(1);
  await expectEqualPlots(chart);
  const [bottom, [{ bottom: edge }]] = [
    Math.max(...(await inEach(chart, '.frame')).map(([box]) => box.bottom)),
    await chart.boxes('.frame'),
  ];
  expect(edge - bottom).toBeNear(3, 3);
});

test('panels share their scales and their legend', async ({ chart }) => {
  const table = 'g,x,y,v,arm\nA,a,p,1,control\nA,a,q,1,treated\nB,a,p,4,treated\nB,a,q,4,control\n';
  const panels =
    '<heat-map-panel size="40"></heat-map-panel><heat-map-panel type="colors" side="left" field="arm" palette="red, blue"></heat-map-panel>';
  await show(
    chart,
    'by="g"',
    `<heat-map x="x" y="y" value="v"><script type="text/csv">${table}</script>${panels}</heat-map>`,
  );
  const [[low], [high]] = await inEach(chart, '[part=panel-mark]');
  expect([low.height, high.height]).toBeNear([10, 40]);
  const [picture, plots] = [await chart.picture(), await inEach(chart, '[part=plot]')];
  expect(plots.map(([{ left, top }]) => picture.at({ x: left - 8, y: top + 5 }))).toEqual([RED, BLUE]);
  expect([await chart.labels('panel-legend'), await inEach(chart, '[part=panel-legend]')]).toEqual([
    ['control', 'treated'],
    [[], []],
  ]);
});

test('one legend for different quantities has no title, and a warning', async ({ chart }) => {
  await show(
    chart,
    '',
    ['', 'normalization="row"'].map((own) => `<heat-map src="sales.csv" x="x" y="y" ${own}></heat-map>`).join(''),
  );
  expect(await chart.boxes('[part=legend-title]')).toEqual([]);
  expect(await chart.get('warnings')).toEqual([
    expect.stringMatching(/One legend stands for "count" and "share of row"/),
  ]);
});

test('versions that are the same number are separate facets, under a heading with a parameter', async ({ chart }) => {
  const table = '<script type="text/csv">g,x,y,v\n1.1,a,p,1\n1.10,a,p,9</script>';
  await show(
    chart,
    'by="g" heading="In {$place}"',
    `<heat-map ${CHART} params='{"place": "Oslo"}'>${table}</heat-map>`,
  );
  expect([await headings(chart), (await chart.boxes('[part=heading]'))[0].text]).toEqual([['1.1', '1.10'], 'In Oslo']);
  await chart.run(() => void (el.firstElementChild.x = 'nope'));
  expect((await chart.error()).message).toMatch(/x="nope" is not a field/);
});
