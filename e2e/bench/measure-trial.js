// Runs the trials of page/trials.js.
import { max, median } from 'd3-array';
import { limited } from './browser.js';

const MOST_RUNS = 11;
const FEWEST_RUNS = 3;
const ENOUGH_TIME = 5000;

const summary = (runs) => ({ time: median(runs, ({ time }) => time), block: max(runs, ({ block }) => block) });

async function memoryOf(session) {
  await session.send('HeapProfiler.collectGarbage');
  await session.send('HeapProfiler.collectGarbage');
  const { usedSize, backingStorageSize } = await session.send('Runtime.getHeapUsage');
  return usedSize + backingStorageSize;
}

async function openTrial(browser, url, trial, options, library) {
  const page = await browser.newPage({
    viewport: options.viewport ?? { width: 900, height: 700 },
    deviceScaleFactor: options.ratio ?? 1,
  });
  await page.goto(url);
  const setUp = async ([name, ...rest]) =>
    void (window.measure = await (await import('/trials.js')).TRIALS[name](...rest));
  await limited(page.evaluate(setUp, [trial, library, options]));
  return { page, measure: () => limited(page.evaluate(() => window.measure())) };
}

async function repeatOnOnePage(browser, url, trial, options, library) {
  const { page, measure } = await openTrial(browser, url, trial, options, library);
  const session = await page.context().newCDPSession(page);
  const baseline = await memoryOf(session);
  const cold = await measure();
  const runs = [];
  const spent = () => runs.reduce((sum, { time }) => sum + time, 0);
  const most = trial === 'stream' ? FEWEST_RUNS : MOST_RUNS;
  while (runs.length < FEWEST_RUNS || (runs.length < most && spent() < ENOUGH_TIME)) runs.push(await measure());
  return { ...summary(runs), cold, memory: (await memoryOf(session)) - baseline };
}

/** For trials of code that is not yet warm. Here a measurement is a list of runs. */
async function repeatOnNewPages(browser, url, trial, options, library) {
  const pages = [];
  while (pages.length < options.pages) {
    const { page, measure } = await openTrial(browser, url, trial, options, library);
    pages.push(summary(await measure()));
    await page.close();
  }
  return summary(pages);
}

export function measureTrial(browser, url, trial, options, library) {
  return (options.pages ? repeatOnNewPages : repeatOnOnePage)(browser, url, trial, options, library);
}
