// The builds for script tags: minified, with the dependencies inside.
import { build } from 'vite';
import { MAIN_SCRIPT, SCRIPTS, SINGLE_FILES } from '../entries.js';
import { fewRounds } from './few-rounds.js';
import { leanD3 } from './lean-d3.js';
import { sampledPalettes } from './sampled-palettes.js';
import { shortPrivates } from './short-privates.js';

const CHUNK_NAMES = 'chunks/[name]-[hash].js';

/** Minifiers leave template literals alone. */
const compactStyles = {
  name: 'compact-styles',
  transform: (code, id) =>
    id.endsWith('styles.ts')
      ? code.replace(/css`[^`]*`/g, (styles) =>
          styles
            .replace(/\/\*.*?\*\//gs, '')
            .replace(/\s+/g, ' ')
            .replace(/ ?([{};]) /g, '$1')
            .replace(/([:,]) /g, '$1')
            .replaceAll(';}', '}'),
        )
      : undefined,
};

/** A page's own canvas knows the names of colours, which would take 3 kB. */
const forPagesOnly = {
  name: 'for-pages-only',
  transform: (_, id) => (id.endsWith('/without-canvas.ts') ? 'export function parseWithoutCanvas() {}' : undefined),
};

/** The text must work when it is pasted into a page of any encoding, where `<!--` and `</script` would end it. */
const pasteable = {
  name: 'pasteable',
  generateBundle: {
    order: 'post',
    handler(_, bundle) {
      const escape = (character) => `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`;
      for (const chunk of Object.values(bundle))
        if (chunk.type === 'chunk') chunk.code = chunk.code.replace(/<(?=!--|\/script)|[^\n -~]/gi, escape);
    },
  },
};

/** The HDF5 library asks for its own address, which a classic script does not have. */
const withoutImportMeta = {
  name: 'without-import-meta',
  config: () => ({ define: { 'import.meta.url': 'location.href' } }),
};

function bundle(lib, { plugins = [], output, ...options }) {
  return build({
    configFile: false,
    logLevel: 'warn',
    plugins: [compactStyles, leanD3, sampledPalettes, ...plugins],
    build: {
      outDir: 'dist',
      emptyOutDir: false,
      target: 'es2022',
      lib: { formats: ['es'], ...lib },
      rolldownOptions: {
        checks: { bundlerTimings: false },
        preserveEntrySignatures: 'allow-extension',
        output: {
          entryFileNames: '[name].min.js',
          chunkFileNames: CHUNK_NAMES,
          minify: true,
          // The minifier inlines a `const`, but not a `var`.
          topLevelVar: false,
          comments: false,
          ...output,
        },
      },
      ...options,
    },
  });
}

const entryOf = (scripts) => Object.fromEntries(scripts.map(({ name, source }) => [name, source]));

/** The modules that a plain heat map needs from the start, found by a trial build. */
async function eagerModules() {
  const [{ output }] = await bundle({ entry: entryOf(SCRIPTS) }, { write: false, plugins: [forPagesOnly] });
  const chunks = new Set(output.filter(({ isEntry, name }) => isEntry && name === MAIN_SCRIPT.name));
  for (const { imports } of chunks)
    for (const name of imports) chunks.add(output.find(({ fileName }) => fileName === name));
  return new Set([...chunks].flatMap(({ moduleIds }) => moduleIds));
}

/**
 * The text of a classic script that stands alone, for a page to carry inside it.
 * @param {string} source
 * @returns {Promise<string>}
 */
export async function classicScript(source) {
  const [{ output }] = await bundle(
    { entry: source, formats: ['iife'], name: 'HeatMapElement' },
    { write: false, plugins: [pasteable, withoutImportMeta], output: { codeSplitting: false } },
  );
  return output[0].code;
}

export async function buildScripts(program) {
  const privates = shortPrivates(program);
  // Left alone, the bundler would cut them into a dozen small chunks, one for each set of parts that shares them.
  const eager = await eagerModules();
  const groups = [{ name: 'base', test: (id) => eager.has(id) && !id.endsWith(MAIN_SCRIPT.source) }];
  await bundle(
    { entry: entryOf(SCRIPTS) },
    {
      plugins: [privates, forPagesOnly, fewRounds(MAIN_SCRIPT.name)],
      output: { entryFileNames: CHUNK_NAMES, codeSplitting: { groups, includeDependenciesRecursively: false } },
      license: { fileName: 'THIRD-PARTY-LICENSES.md' },
    },
  );
  for (const script of SINGLE_FILES)
    await bundle(
      { entry: entryOf([script]), ...(script.global && { formats: ['iife'], name: script.global }) },
      { plugins: [privates, pasteable], output: { codeSplitting: false } },
    );
}
