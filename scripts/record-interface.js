// Writes the files that are made from the source. With --check, fails if they are out of date.
// A line of public-surface.txt is a promise, so this never removes one.
import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { createServer } from 'vite';
import { checkSettings } from './interface/code-settings.js';
import { functionListOf } from './interface/function-list.js';
import { publicSurfaceOf } from './interface/public-surface.js';
import { createProgram, readInterface } from './interface/read-interface.js';
import { referenceOf } from './interface/reference.js';

const SURFACE = 'public-surface.txt';
const read = (name) => (existsSync(name) ? readFileSync(name, 'utf8').replaceAll('\r\n', '\n') : '');

async function functionNames() {
  const server = await createServer({
    configFile: false,
    optimizeDeps: { noDiscovery: true },
    server: { middlewareMode: true, ws: false, watch: null },
  });
  const { COMMON } = await server.ssrLoadModule('/packages/formula/src/registry.ts');
  const { LIBRARY } = await server.ssrLoadModule('/packages/formula/src/library/library.ts');
  await server.close();
  return [['FIELD', ...Object.keys(COMMON)], Object.keys(LIBRARY)];
}

const titleOf = (page) => /^# (.*)/m.exec(readFileSync(`docs/${page}`, 'utf8'))[1];

const program = createProgram();
const publicInterface = readInterface(program);
checkSettings(publicInterface, program);
const files = {
  [SURFACE]: publicSurfaceOf(publicInterface, Object.keys(JSON.parse(read('package.json')).exports)),
  'docs/reference.md': referenceOf(publicInterface, program, titleOf),
  'docs/functions.md': functionListOf(...(await functionNames())),
};

const present = new Set(files[SURFACE].split('\n'));
const lost = read(SURFACE)
  .split('\n')
  .filter((line) => !present.has(line));
const stale = Object.keys(files).filter((name) => read(name) !== files[name]);
if (lost.length > 0) {
  console.error(`These are in ${SURFACE} but no longer in the source, which would break programs:\n${lost.join('\n')}`);
  process.exitCode = 1;
} else if (!process.argv.includes('--check')) {
  for (const name of stale) writeFileSync(name, files[name]);
} else if (stale.length > 0) {
  console.error(`Out of date: ${stale.join(', ')}. Run npm run docs.`);
  process.exitCode = 1;
}
