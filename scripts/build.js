import { writeFileSync } from 'node:fs';
import { build } from 'vite';
import { buildTypes } from './build-types.js';
import { ENTRIES } from './entries.js';
import { frameworkTypings } from './interface/framework-typings.js';
import { manifestOf } from './interface/manifest.js';
import { createProgram, readInterface } from './interface/read-interface.js';

/** The modules that a plain heat map needs from the start, found by a trial build. */
async function eagerModules() {
  const onlyMain = {
    name: 'only-main',
    config: (config) => void (config.build.lib.entry = { main: ENTRIES[0].source }),
  };
  const [{ output }] = await build({ mode: 'script', logLevel: 'warn', plugins: [onlyMain], build: { write: false } });
  const chunks = new Set(output.filter(({ isEntry }) => isEntry));
  for (const { imports } of chunks)
    for (const name of imports) chunks.add(output.find(({ fileName }) => fileName === name));
  return new Set([...chunks].flatMap(({ moduleIds }) => moduleIds));
}

// Left alone, the bundler would cut them into a dozen small files, one for each set of parts that shares them.
const eager = await eagerModules();
const isOwn = (id) => id.includes('/packages/heat-map/');
const groups = [
  { name: 'base', test: (id) => eager.has(id) && !isOwn(id) },
  { name: 'element', test: (id) => eager.has(id) && !id.endsWith(ENTRIES[0].source) },
];
const rolldownOptions = {
  preserveEntrySignatures: 'allow-extension',
  output: { codeSplitting: { groups, includeDependenciesRecursively: false } },
};
// The script build comes first because it empties dist/.
await build({ mode: 'script', logLevel: 'warn', build: { rolldownOptions } });
await build({ mode: 'npm', logLevel: 'warn' });

const program = createProgram({ noEmit: false, declaration: true, emitDeclarationOnly: true });
buildTypes(program, 'dist/types');
const publicInterface = readInterface(program);
writeFileSync('dist/custom-elements.json', manifestOf(publicInterface));
for (const [name, text] of frameworkTypings(publicInterface)) writeFileSync(`dist/types/${name}.d.ts`, text);
// What an import of the typings finds at run time.
writeFileSync('dist/esm/typings.js', 'export {};\n');
