// Usage: npm run bench -- [pattern for the titles] [libraries, with commas between]
import { cpus } from 'node:os';
import { join } from 'node:path';
import { chromium } from '@playwright/test';
import { median } from 'd3-array';
import { build } from 'vite';
import { CHROMIUM_FLAGS, findChromium } from '../support/browser.js';
import { ROOT, serve } from '../support/server.js';
import { CASES } from './cases.js';

const NAMES = { ours: '`<heat-map>`', floor: 'Floor', plotly: 'plotly.js', plot: 'Plot', echarts: 'ECharts', d3: 'd3' };
const TIME_LIMIT = 30_000;
const MOST_RUNS = 11;
const FEWEST_RUNS = 3;
const ENOUGH_TIME = 5000;

const [pattern = '', only] = process.argv.slice(2);
// The core has no script-tag build, so one is made here.
const CORE = join(ROOT, 'node_modules/.cache/bench-core');
await build({
  configFile: false,
  logLevel: 'error',
  build: {
    outDir: CORE,
    lib: {
      entry: { core: join(ROOT, 'dist/esm/core.js'), formula: join(ROOT, 'dist/esm/formula.js') },
      formats: ['es'],
    },
  },
});
const server = await serve({
  '/core/': CORE,
  '/dist/': join(ROOT, 'dist'),
  '/peers/': join(ROOT, 'e2e/bench/node_modules'),
  '/': join(ROOT, 'e2e/bench/page'),
});
const launch = () =>
  chromium.launchServer({ executablePath: findChromium(), args: [...CHROMIUM_FLAGS, '--js-flags=--expose-gc'] });

function limited(promise) {
  let timer;
  const late = new Promise((_, reject) => (timer = setTimeout(reject, TIME_LIMIT, new Error('late'))));
  return Promise.race([promise, late]).finally(() => clearTimeout(timer));
}

async function memoryOf(session) {
  await session.send('HeapProfiler.collectGarbage');
  await session.send('HeapProfiler.collectGarbage');
  const { usedSize, backingStorageSize } = await session.send('Runtime.getHeapUsage');
  return usedSize + backingStorageSize;
}

async function measureIn(browser, trial, options, library) {
  const page = await browser.newPage({
    viewport: options.viewport ?? { width: 900, height: 700 },
    deviceScaleFactor: options.ratio ?? 1,
  });
  const session = await page.context().newCDPSession(page);
  await page.goto(server.url);
  const setUp = async ([name, ...rest]) =>
    void (window.measure = await (await import('/trials.js')).TRIALS[name](...rest));
  await limited(page.evaluate(setUp, [trial, library, options]));
  const measure = () => limited(page.evaluate(() => window.measure()));

  const baseline = await memoryOf(session);
  const cold = await measure();
  const runs = [];
  const spent = () => runs.reduce((sum, { time }) => sum + time, 0);
  const most = trial === 'stream' ? FEWEST_RUNS : MOST_RUNS;
  while (runs.length < FEWEST_RUNS || (runs.length < most && spent() < ENOUGH_TIME)) runs.push(await measure());
  const memory = (await memoryOf(session)) - baseline;
  return { time: median(runs, ({ time }) => time), block: Math.max(...runs.map(({ block }) => block)), cold, memory };
}

/** Every measurement gets a new browser process, which can be killed if a library hangs it. */
async function measureAlone(...what) {
  const browserServer = await launch();
  try {
    return await measureIn(await chromium.connect(browserServer.wsEndpoint()), ...what);
  } catch (error) {
    if (error.message === 'late') return { failure: `over ${TIME_LIMIT / 1000} s` };
    if (what[2] === 'ours') throw error;
    return { failure: /crash/i.test(error.message) ? 'crashed' : `failed: ${error.message.split('\n')[0]}` };
  } finally {
    await browserServer.kill();
  }
}

const duration = (time) => (time >= 1000 ? `${(time / 1000).toFixed(1)} s` : `${time.toFixed(time < 20 ? 1 : 0)} ms`);

function row(title, library, result, ours) {
  const { time, block, cold, memory, failure } = result;
  const ratio = ours && library !== 'ours' ? `${(time / ours.time).toFixed(time / ours.time < 20 ? 1 : 0)}×` : '';
  const cells = failure
    ? [failure, '', '', '', '']
    : [
        duration(time),
        ratio,
        duration(block),
        `${(memory / 1e6).toFixed(0)} MB`,
        `${duration(cold.time)} (${duration(cold.block)})`,
      ];
  return `| ${[title, NAMES[library], ...cells].join(' | ')} |`;
}

const probe = await launch();
console.log(
  `Chromium ${(await chromium.connect(probe.wsEndpoint())).version()}, ${cpus().length} cores of ${cpus()[0].model}\n`,
);
await probe.kill();
console.log(
  '| Work | Library | Median | Over ours | Longest block | Memory | First run (its block) |\n|---|---|--:|--:|--:|--:|--:|',
);
for (const [title, trial, options, libraries] of CASES.filter(([name]) => new RegExp(pattern, 'i').test(name))) {
  let ours;
  for (const library of libraries.filter((name) => !only || only.split(',').includes(name))) {
    const result = await measureAlone(trial, options, library);
    if (library === 'ours') ours = result;
    console.log(row(library === libraries[0] ? title : '', library, result, ours));
  }
}
server.close();
