// The ways in which a page with no bundler gets the code.
import { readFileSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { BLUE, expect, RED, test } from './support/chart.js';
import { scratchFolder, writeFiles } from './support/consumer.js';
import { ROOT } from './support/server.js';

const built = (name) => readFileSync(join(ROOT, 'dist', name), 'utf8');

/** It needs a reader, a named palette, the function library, contours and shapes. */
const MANY_PARTS = `<heat-map x="a" y="b" value="=GAMMALN(v) - 5" palette="reds" contours style="width: 600px; height: 400px">
  <script type="text/csv">a,b,v\n0,0,1\n1,0,3\n0,1,5\n1,1,7</script>
  <heat-map-shape x="0" y="0" width="1" height="1">Here</heat-map-shape>
</heat-map>`;

async function expectManyParts(chart) {
  await chart.run(() => void (window.el = document.querySelector('heat-map')));
  expect([await chart.error(), await chart.get('warnings')]).toEqual([null, []]);
  expect(await chart.run(() => el.grid.get(0, 1))).toBeCloseTo(Math.log(24) - 5);
  expect((await chart.lines()).length).toBeGreaterThan(0);
  expect(await chart.boxes('[part=shape-label]')).toMatchObject([{ text: 'Here' }]);
  expect((await chart.labels('legend')).join()).toContain('−');
}

function scriptsFetchedBy(page) {
  const names = [];
  page.on('request', (request) => /\.js(\?|$)/.test(request.url()) && names.push(request.url().split('/').pop()));
  return names;
}

const CLASSIC = 'heat-map-all.classic.min.js';
for (const [how, script] of [
  ['beside the page', () => `<script src="${CLASSIC}"></script>`],
  ['pasted into the page', () => `<script>${built(CLASSIC)}</script>`],
]) {
  test(`the classic script works from disk, ${how}, in any encoding`, async ({ chart, page }) => {
    const folder = scratchFolder();
    const html = `<!doctype html><meta charset="windows-1252">${script()}${MANY_PARTS}`;
    writeFiles(folder, { 'page.html': html, [CLASSIC]: built(CLASSIC) });
    await page.goto(pathToFileURL(join(folder, 'page.html')).href);
    await expectManyParts(chart);
    const fromGlobal = await page.evaluate(async () => {
      const { readGrid, evaluate, HeatMapSurface, HeatMapControl } = window.HeatMapElement;
      const defined = [customElements.getName(HeatMapSurface), customElements.getName(HeatMapControl)];
      return [(await readGrid('1,2\n3,4')).get(1, 1), evaluate('1+2'), ...defined];
    });
    expect(fromGlobal).toEqual([4, 3, 'heat-map-surface', 'heat-map-control']);
    rmSync(folder, { recursive: true });
  });
}

test('the single module works when it is imported from a blob', async ({ chart, page }) => {
  await chart.serve('notebook.html', MANY_PARTS, { contentType: 'text/html' });
  await page.goto(`${chart.origin}/notebook.html`);
  await page.evaluate(
    async (code) => void (await import(URL.createObjectURL(new Blob([code], { type: 'text/javascript' })))),
    built('heat-map-all.min.js'),
  );
  await expectManyParts(chart);
});

test('the core script works in a worker, and gives a chart its grids', async ({ chart, page }) => {
  await chart.show('palette="red, blue"');
  const worker = `import { readGrid } from '/dist/heat-map-core.min.js'; postMessage((await readGrid('1,2\\n3,4')).get(0, 1));`;
  await page
    .context()
    .route('**/worker.js', (route) => route.fulfill({ body: worker, contentType: 'text/javascript' }), { times: 1 });
  const inWorker = await chart.run(async () => {
    el.data = await (await import('/dist/heat-map-core.min.js')).readGrid('0,1\n0,1', { xStep: 10 });
    return new Promise(
      (resolve) => (new Worker('worker.js', { type: 'module' }).onmessage = ({ data }) => resolve(data)),
    );
  });
  expect([inWorker, ...(await chart.colorsAt([5, 1], [15, 1]))]).toEqual([3, RED, BLUE]);
});

test("the main script fetches its children's code, and may be given a query", async ({ chart, page }) => {
  const fetched = scriptsFetchedBy(page);
  const html = `<meta charset="utf-8"><script type="module" src="dist/heat-map.min.js?v=2"></script>${MANY_PARTS}`;
  await chart.serve('alone.html', html, { contentType: 'text/html' });
  await page.goto(`${chart.origin}/alone.html`);
  await expectManyParts(chart);
  expect(fetched.filter((name) => name.includes('.min.js'))).toEqual(['heat-map.min.js?v=2']);
});

test('the code for a child that is added later is fetched then', async ({ chart, page }) => {
  const fetched = scriptsFetchedBy(page);
  await chart.show('', [[1, 3]]);
  expect(fetched).toEqual(['heat-map.min.js']);
  await chart.run(() => void (el.innerHTML = '<heat-map-shape x="0" y="0" width="2" height="1"></heat-map-shape>'));
  expect(await chart.run(() => el.firstElementChild.stats().mean)).toBe(2);
});

for (const attributes of [
  'src="volcano.json" contours contour-labels',
  'src="seattle-weather-hourly-normals.csv" x="date" x-bins="day" y="date" y-bins="hour-of-day" value="temperature" palette="inferno"',
  'src="cars.json" x="Horsepower" y="=Weight_in_lbs / 2" value="Acceleration" gridding="linear" blur-sigma="1" cell-border',
]) {
  test(`all the code for ${attributes} is asked for before any more of it, or the data, arrives`, async ({
    chart,
    page,
  }) => {
    const fetched = scriptsFetchedBy(page);
    let release;
    const released = new Promise((resolve) => (release = resolve));
    await page.route(/chunks\/|\.(json|csv)$/, (route) => released.then(() => route.continue()));
    const dataAskedFor = page.waitForRequest(/\.(json|csv)$/);
    await chart.serve(
      'held.html',
      `<script type="module" src="dist/heat-map.min.js"></script><heat-map ${attributes}></heat-map>`,
      { contentType: 'text/html' },
    );
    await page.goto(`${chart.origin}/held.html`, { waitUntil: 'commit' });
    await dataAskedFor;
    const atOnce = [...fetched];
    release();
    await chart.run(() => void (window.el = document.querySelector('heat-map')));
    expect([await chart.error(), fetched]).toEqual([null, atOnce]);
  });
}
