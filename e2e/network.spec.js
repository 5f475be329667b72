// Against a server of our own, which answers as each test tells it. The page's timers are wound on by hand.
import { once } from 'node:events';
import { createServer } from 'node:http';
import { BLUE, Chart, expect, RED, test as withChart } from './support/chart.js';
import { findPoppler, printed } from './support/paper.js';

/** A page that is made up by a route counts as public, and may not fetch from a second local port. */
class LocalChart extends Chart {
  async load(html) {
    await this.page.goto(`${this.origin}/support/empty.html`);
    await this.page.setContent(html.replace('<title>', '<base href="/"><title>'));
  }
}

const test = withChart.extend({
  chart: ({ chart }, use) => use(new LocalChart(chart.page, chart.origin)),
  // eslint-disable-next-line no-empty-pattern -- Playwright reads a fixture's needs from this pattern.
  async host({}, use) {
    const host = { requests: [], answer: ok('1,2') };
    const server = createServer((request, response) => {
      response.setHeader('access-control-allow-origin', request.headers.origin ?? '*');
      response.setHeader('access-control-allow-credentials', 'true');
      response.setHeader('access-control-allow-headers', 'authorization, if-none-match');
      response.setHeader('access-control-expose-headers', 'retry-after');
      if (request.method === 'OPTIONS') return response.end();
      host.requests.push(request);
      host.answer(response, request);
    });
    await once(server.listen(0, '127.0.0.1'), 'listening');
    host.url = `http://127.0.0.1:${server.address().port}`;
    await use(host);
    server.closeAllConnections();
    server.close();
  },
  // A clock cannot be taken off a page again, so these tests get a new one.
  async timed({ browser, origin }, use) {
    const page = await browser.newPage();
    await page.clock.install({ time: '2026-03-04T10:00:00Z' });
    await use(new LocalChart(page, origin));
    await page.close();
  },
});

function ok(body, headers = {}) {
  return (response) => response.writeHead(200, headers).end(body);
}
const refuse = (status, headers) => (response) => response.writeHead(status, headers).end();
const values = (chart) => chart.page.evaluate(() => el.grid && [...el.grid.values]);
const message = (chart) => chart.page.locator('[part=message]');

/** Winds the clock on to the next refresh, and waits until the server has been asked. */
async function refresh(chart, host, seconds) {
  const asked = host.requests.length;
  await chart.page.clock.fastForward(seconds * 1000);
  await expect.poll(() => host.requests.length).toBe(asked + 1);
}

const FAILURES = {
  503: [refuse(503), /the server answered 503/],
  'a cut reply': [
    (response) => response.writeHead(200, { 'content-length': 100 }).write('7,8\n9', () => response.destroy()),
    /the reply was cut short/,
  ],
  'a page in place of the data': [ok('<!doctype html><title>Sign in</title>'), /an HTML page/],
};

for (const [name, [answer, reason]] of Object.entries(FAILURES)) {
  test(`after ${name}, the picture stays, says since when it is stale, and recovers`, async ({
    timed: chart,
    host,
  }) => {
    await chart.show(`src="${host.url}/a.csv" refresh-interval="600" palette="red, blue"`);
    host.answer = answer;
    await refresh(chart, host, 600);
    await expect(message(chart)).toContainText(reason);
    await expect(message(chart)).toContainText(/Showing the data from Mar 4, 2026, \d+:\d0:\d\d/);
    expect(await chart.colorsAt([0.5, 0.2], [1.5, 0.2])).toEqual([RED, BLUE]);
    host.answer = ok('3,4');
    await refresh(chart, host, 600);
    await expect.poll(() => values(chart)).toEqual([3, 4]);
    await expect(message(chart)).toHaveCount(0);
  });
}

test('a reply that stalls is given up, and refreshing goes on', async ({ timed: chart, host }) => {
  await chart.show(`src="${host.url}/a.csv" refresh-interval="100"`);
  host.answer = () => {};
  await refresh(chart, host, 100);
  await chart.page.clock.fastForward(61_000);
  await expect(message(chart)).toContainText('the server sent nothing for 60 seconds');
  await expect.poll(() => host.requests[1].socket.destroyed).toBe(true);
  host.answer = ok('3,4');
  await refresh(chart, host, 100);
  await expect.poll(() => values(chart)).toEqual([3, 4]);
});

test('so is one that trickles on for ever', async ({ timed: chart, host }) => {
  await chart.show(`src="${host.url}/a.csv" refresh-interval="100"`);
  let reply;
  host.answer = (response) => (reply = response.writeHead(200, { 'content-type': 'text/csv' }));
  await refresh(chart, host, 100);
  const heard = await chart.record('heat-map-progress');
  for (let step = 0; step < 3; step++) {
    const count = (await heard()).length;
    reply.write('1,2\n');
    await expect.poll(async () => (await heard()).length).toBeGreaterThan(count);
    await chart.page.clock.fastForward(41_000);
  }
  await expect(message(chart)).toContainText('did not finish in 120 seconds');
});

test('Retry-After is obeyed, also by a chart that has no interval', async ({ timed: chart, host }) => {
  for (const attribute of ['refresh-interval="100"', '']) {
    host.answer = refuse(429, { 'retry-after': '900' });
    await chart.show(`src="${host.url}/a.csv" ${attribute}`);
    expect((await chart.error()).message).toMatch(/429/);
    host.answer = ok('3,4');
    await chart.page.clock.fastForward(800_000);
    await chart.set({});
    expect(await values(chart)).toBeNull();
    await refresh(chart, host, 100);
    await expect.poll(() => values(chart)).toEqual([3, 4]);
  }
});

test('a failed chart tries again when the network is back', async ({ chart, host }) => {
  host.answer = (response) => response.destroy();
  await chart.show(`src="${host.url}/a.csv"`);
  host.answer = ok('3,4');
  await chart.run(() => dispatchEvent(new Event('online')));
  expect([await chart.error(), await values(chart)]).toEqual([null, [3, 4]]);
});

test('the same bytes, or a 304, cost no parse and no drawing', async ({ chart, host }) => {
  host.answer = ok('1,2', { etag: '"one"' });
  await chart.show('');
  await chart.run(
    (src) => Object.assign(el, { src, fetch: (...given) => (window.own ?? fetch)(...given) }) && 0,
    `${host.url}/a.csv`,
  );
  const renders = await chart.record('heat-map-render');
  const keepsGrid = () =>
    chart.run(async () => {
      const { grid } = el;
      el.reload();
      await el.updateComplete;
      return el.grid === grid && el.error === null;
    });
  expect(await keepsGrid()).toBe(true);
  host.answer = refuse(304);
  expect(await keepsGrid()).toBe(true);
  await chart.run(() => void (window.own = () => new Response(null, { status: 304 })));
  expect([await keepsGrid(), host.requests.length, await renders()]).toEqual([true, 3, []]);
});

test('the same bytes undo edits to the grid, and bring a formula of the time up to date', async ({
  timed: chart,
  host,
}) => {
  await chart.show(`src="${host.url}/a.csv"`);
  await chart.run(() => (el.grid.set(0, 0, 9), el.reload()));
  expect(await values(chart)).toEqual([1, 2]);
  await chart.set({ value: '=value + HOUR(NOW())', refreshInterval: 3600 });
  await refresh(chart, host, 3600);
  await expect.poll(() => values(chart)).toEqual([12, 13]);
});

test('reload() fetches at once off screen', async ({ chart, page, host }) => {
  await chart.show(`src="${host.url}/a.csv" style="margin-top: 3000px"`);
  await page.evaluate(async () => {
    for (let count = 0; count < 3; count++) await new Promise(requestAnimationFrame);
    el.reload();
  });
  await expect.poll(() => host.requests.length).toBe(2);
});

test("the server's charset is the default for encoding", async ({ chart, host }) => {
  const names = () => chart.run(() => el.grid.y.labels);
  host.answer = ok(Buffer.from('city,a,b\nGy\xf5r,1,2\nP\xe9cs,3,4', 'latin1'), {
    'content-type': 'text/csv; charset=iso-8859-2',
  });
  await chart.show(`src="${host.url}/a.csv"`);
  expect(await names()).toEqual(['Győr', 'Pécs']);
  await chart.set({ encoding: 'windows-1252' });
  expect(await names()).toEqual(['Gyõr', 'Pécs']);
  host.answer = ok('city,a,b\nGyőr,1,2\nPécs,3,4', { 'content-type': 'text/csv; charset=ISO-8859-1' });
  await chart.set({ encoding: null, src: `${host.url}/b.csv` });
  expect(await names()).toEqual(['Győr', 'Pécs']);
});

test('crossorigin sends cookies, and the fetch property adds headers', async ({ chart, page, host }) => {
  await chart.show('');
  await page.evaluate(() => (document.cookie = 'pass=1; path=/'));
  await chart.set({ src: `${host.url}/a.csv` });
  await chart.run(() => el.setAttribute('crossorigin', 'use-credentials'));
  await chart.run(
    () => void (el.fetch = (url, init) => fetch(url, { ...init, headers: { authorization: 'Bearer 1' } })),
  );
  expect(host.requests.map(({ headers }) => [headers.cookie, headers.authorization])).toEqual([
    [undefined, undefined],
    ['pass=1', undefined],
    ['pass=1', 'Bearer 1'],
  ]);
});

test('src waits for its parameters, encodes them, and follows them', async ({ chart, host }) => {
  await chart.show(`src="${host.url}/{$site}/a.csv?day={$day}" heading="At {$site}"`);
  expect([await chart.error(), await chart.get('warnings'), host.requests]).toEqual([
    null,
    ['src is waiting for the parameter $site.'],
    [],
  ]);
  await chart.set({ params: { site: '<b>/c?&', day: new Date('2024-03-01') } });
  await chart.set({ params: { site: '<b>/c?&', day: new Date('2024-03-01'), other: 1 } });
  expect([(await chart.boxes('.heading'))[0].text, await chart.get('warnings')]).toEqual(['At <b>/c?&', []]);
  await chart.set({ params: { site: 'north', day: [1, 2] } });
  await chart.set({ params: { site: '..', day: 1 } });
  expect(host.requests.map(({ url }) => url)).toEqual([
    '/%3Cb%3E%2Fc%3F%26/a.csv?day=2024-03-01',
    '/north/a.csv?day=1%2C2',
  ]);
  expect((await chart.error()).message).toMatch(/would lead out of its folder/);
});

test('titles name the data on show, until the new data has come', async ({ chart, host }) => {
  await chart.show(`src="${host.url}/{$year}.csv" params='{"year": 2023}' heading="Sales {$year}"`);
  host.answer = refuse(404);
  await chart.set({ params: { year: 2024 } });
  expect([(await chart.boxes('.heading'))[0].text, await chart.run(() => el.toSVG())]).toEqual([
    'Sales 2023',
    expect.not.stringContaining('2024'),
  ]);
  host.answer = ok('3,4');
  await chart.run(() => el.reload());
  expect((await chart.boxes('.heading'))[0].text).toBe('Sales 2024');
});

test('a chart whose refresh is waiting off screen prints that it is out of date', async ({ timed: chart, host }) => {
  await chart.show(`src="${host.url}/a.csv" refresh-interval="100" style="margin-bottom: 3000px"`);
  await chart.page.evaluate(
    () =>
      new Promise((resolve) => {
        new IntersectionObserver(([{ isIntersecting }]) => isIntersecting || resolve()).observe(el);
        scrollTo(0, 2500);
      }),
  );
  host.answer = () => {};
  await chart.page.clock.fastForward(100_000);
  findPoppler();
  expect((await printed(chart.page)).text).toContain('out of date');
});

test('a control supplies a parameter of src', async ({ chart, page, host }) => {
  host.answer = (response, { url }) => response.end(url.includes('south') ? '3,4' : '1,2');
  await chart.open(
    `<heat-map src="${host.url}/{$site}.csv"></heat-map><heat-map-control param="site" options="north, south"></heat-map-control>`,
    { parts: ['controls'] },
  );
  await chart.set({});
  expect([await values(chart), await chart.get('warnings')]).toEqual([[1, 2], []]);
  await chart.set({ params: { other: 1 } });
  expect(host.requests).toHaveLength(1);
  await page.getByRole('combobox').selectOption('south');
  await expect.poll(() => values(chart)).toEqual([3, 4]);
});

test('data takes a response, which two charts may share, and a promise of any form', async ({ chart, host }) => {
  host.answer = ok('1;2\n3;4');
  await chart.open('<heat-map></heat-map><heat-map></heat-map>');
  await chart.run(async (url) => void (el.nextSibling.data = el.data = await fetch(url)), `${host.url}/a.csv`);
  await chart.set({ skipRows: 1 });
  expect([
    await values(chart),
    await chart.run(async () => (await el.nextSibling.updateComplete, el.nextSibling.grid.height)),
  ]).toEqual([[3, 4], 2]);
  await chart.run((url) => void Object.assign(el, { skipRows: null, data: fetch(url) }), `${host.url}/a.csv`);
  expect(await values(chart)).toEqual([1, 2, 3, 4]);
  await chart.run(() => void (el.data = Promise.resolve((window.grid = new Grid(2, 1, { values: [5, 6] })))));
  await chart.set({ palette: '5 red, 6 blue' });
  await chart.run(() => window.grid.set(0, 0, 6));
  expect(await chart.colorsAt([0.5, 0.5])).toEqual([BLUE]);
});

test('a promise that fails keeps the picture, and one that is overtaken is ignored', async ({ chart, page }) => {
  await chart.show('', [[1, 2]]);
  await chart.run(() => void (el.data = Promise.reject(new Error('No such table'))));
  expect([(await chart.error()).message, await values(chart)]).toEqual([
    'The promise of data was rejected: No such table',
    [1, 2],
  ]);
  await chart.run(() => void (el.data = new Response('', { status: 500 })));
  expect(await chart.error()).toEqual({
    code: 'fetch',
    message: 'Could not load the response: the server answered 500.',
  });
  await chart.set({ data: [[1, 2]] });
  await page.evaluate(() => void (el.data = new Promise((resolve) => (window.answer = resolve))));
  await expect(page.locator('progress')).toHaveCount(1);
  await chart.set({ data: [[3, 4]] });
  await chart.run(() => window.answer([[7, 8]]));
  expect([await chart.error(), await values(chart)]).toEqual([null, [3, 4]]);
});
