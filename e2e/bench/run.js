// Usage: npm run bench -- [pattern for the titles] [libraries, with commas between]
// BENCH_DIST names the build to measure, in place of dist/.
import { cpus } from 'node:os';
import { join, resolve } from 'node:path';
import { DATASETS, ROOT, serve } from '../support/server.js';
import { inNewBrowser, TIME_LIMIT } from './browser.js';
import { bundleCore, bundlePeers } from './bundle.js';
import { CASES, VISITS } from './cases.js';
import { writeFiles } from './files.js';
import { serveGzipped } from './gzip-server.js';
import { measureScipy } from './measure-scipy.js';
import { TILE_CASES } from './measure-tiles.js';
import { measureTrial } from './measure-trial.js';
import { measureVisits } from './measure-visit.js';
import { header, row, TILE_COLUMNS, TRIAL_COLUMNS, VISIT_COLUMNS } from './tables.js';

const [pattern = '', only] = process.argv.slice(2);
const DIST = resolve(process.env.BENCH_DIST || join(ROOT, 'dist'));

const server = await serve({
  '/core/': await bundleCore(DIST),
  '/bundled/': await bundlePeers(),
  '/dist/': DIST,
  '/files/': writeFiles(),
  '/data/': DATASETS,
  '/peers/': join(ROOT, 'e2e/bench/node_modules'),
  '/visits/': join(ROOT, 'e2e/bench/visits'),
  '/': join(ROOT, 'e2e/bench/page'),
});
const gzipServer = await serveGzipped(server.url);

function failureOf(library, error) {
  if (error.message === 'late') return { failure: `over ${TIME_LIMIT / 1000} s` };
  if (library === 'ours') throw error;
  return { failure: /crash/i.test(error.message) ? 'crashed' : `failed: ${error.message.split('\n')[0]}` };
}

const measureAlone = (library, measure) => inNewBrowser(measure).catch((error) => failureOf(library, error));

/** Prints a table's header if any of its cases is asked for, and gives those. */
function beginTable(columns, cases) {
  const chosen = cases.filter(([title]) => new RegExp(pattern, 'i').test(title));
  if (chosen.length > 0) console.log(header(columns));
  return chosen;
}

const isAskedFor = (library) => !only || only.split(',').includes(library);

async function printTrials() {
  for (const [title, trial, options, entrants] of beginTable(TRIAL_COLUMNS, CASES)) {
    const libraries = entrants.filter(isAskedFor);
    let ours;
    for (const library of libraries) {
      const result =
        library === 'scipy'
          ? measureScipy(options)
          : await measureAlone(library, (browser) => measureTrial(browser, server.url, trial, options, library));
      console.log(row(TRIAL_COLUMNS, library === libraries[0] ? title : '', library, result, ours));
      if (library === 'ours' && !result.failure) ours = result;
    }
  }
}

async function printVisits() {
  for (const [title, page, entrants] of beginTable(VISIT_COLUMNS, VISITS)) {
    const libraries = entrants.filter(isAskedFor);
    const urls = libraries.map((library) => `${gzipServer.url}/visits/${page}-${library}.html`);
    const outcomes = await inNewBrowser((browser) => measureVisits(browser, urls));
    const results = outcomes.map((each, index) => (each.error ? failureOf(libraries[index], each.error) : each));
    libraries.forEach((library, index) => {
      const ours = library === 'ours' ? undefined : results[libraries.indexOf('ours')];
      console.log(row(VISIT_COLUMNS, index === 0 ? title : '', library, results[index], ours));
    });
  }
}

async function printTiles() {
  for (const [, measure] of beginTable(TILE_COLUMNS, TILE_CASES))
    await measure(`${gzipServer.url}/visits/tiles.html`, (title, result) =>
      console.log(row(TILE_COLUMNS, title, 'ours', result)),
    );
}

console.log(
  `Chromium ${await inNewBrowser((browser) => browser.version())}, ${cpus().length} cores of ${cpus()[0].model}`,
);
await printTrials();
await printVisits();
await printTiles();
gzipServer.close();
server.close();
