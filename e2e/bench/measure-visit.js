// Times the pages of visits/ from the start of navigation, with an empty cache and an emulated link.
import { setTimeout } from 'node:timers/promises';
import { max, median, sum } from 'd3-array';
import { limited } from './browser.js';
import { afterNextFrame, watchBlocks } from './page/stopwatch.js';

const VISITS = 15;
/** A new context opens a browser window, which keeps two cores busy for a while. A visitor's window is open already. */
export const SETTLING_MS = Number(process.env.BENCH_SETTLE ?? 1500);
export const BYTES_A_SECOND = 20e6 / 8;
export const LINK = {
  offline: false,
  latency: 40,
  downloadThroughput: BYTES_A_SECOND,
  uploadThroughput: BYTES_A_SECOND,
};

/** Runs in the page before its own scripts. A page without our element says that it has finished with `drawn`. */
function watchVisit(afterNextFrame, watchBlocks) {
  const stop = watchBlocks();
  window.visit = new Promise((resolve, reject) => {
    for (const name of ['heat-map-render', 'drawn']) addEventListener(name, resolve, true);
    for (const name of ['heat-map-error', 'error'])
      addEventListener(
        name,
        (event) => reject(new Error(event.message ?? `${name} on <${event.target.localName}>`)),
        true,
      );
  })
    .then(afterNextFrame)
    .then(() => ({
      time: performance.now(),
      block: stop(),
      requests: performance.getEntriesByType('resource').map((entry) => entry.toJSON()),
    }));
}

/** A request that starts after another's response has ended is in a later round. They come in the order of starting. */
function countRounds(requests) {
  const rounds = [];
  for (const { startTime } of requests) {
    const ended = rounds.filter((_, index) => requests[index].responseEnd <= startTime);
    rounds.push(Math.max(0, ...ended) + 1);
  }
  return Math.max(0, ...rounds);
}

async function visit(browser, url) {
  const context = await browser.newContext({ viewport: { width: 900, height: 700 } });
  const page = await context.newPage();
  const session = await context.newCDPSession(page);
  await session.send('Network.enable');
  await session.send('Network.emulateNetworkConditions', LINK);
  await page.addInitScript(`(${watchVisit})(${afterNextFrame}, ${watchBlocks})`);
  await setTimeout(SETTLING_MS);
  await page.goto(url, { waitUntil: 'commit' });
  const { time, block, requests } = await page.evaluate(() => window.visit).finally(() => context.close());

  // A fetch that does not match its preload is listed as a second request.
  const data = requests.filter(({ name }) => name.includes('/data/'));
  if (data.length !== 1 || data[0].initiatorType !== 'link') throw new Error('The preloaded data was not used.');
  const scripts = requests.filter(({ name }) => name.endsWith('.js'));
  return { time, block, rounds: countRounds(scripts), bytes: sum(scripts, ({ encodedBodySize }) => encodedBodySize) };
}

function summary(visits) {
  const middle = (key) => median(visits, (result) => result[key]);
  return {
    time: middle('time'),
    block: max(visits, ({ block }) => block),
    rounds: middle('rounds'),
    bytes: middle('bytes'),
  };
}

/** Gives a result or an `error` for each page. They take turns, so that a slow spell of the machine falls on all alike. */
export async function measureVisits(browser, urls) {
  const pages = urls.map((url) => ({ url, visits: [] }));
  for (let turn = 0; turn <= VISITS; turn++)
    for (const page of pages.filter(({ error }) => !error))
      await limited(visit(browser, page.url)).then(
        (result) => page.visits.push(result),
        (error) => (page.error = error),
      );
  // The first turn pays for starting the browser, and for compressing the files.
  return pages.map(({ visits, error }) => (error ? { error } : summary(visits.slice(1))));
}
