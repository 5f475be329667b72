import { readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { defineConfig, type Plugin, type UserConfig } from 'vite';
import { demoSite } from './demo/site-plugin.js';
import { ENTRIES } from './scripts/entries.js';

const fromRoot = (path: string): string => fileURLToPath(new URL(path, import.meta.url));
const dependencies = Object.keys(JSON.parse(readFileSync(fromRoot('package.json'), 'utf8')).dependencies);

/** Minifiers leave template literals alone. */
const compactStyles: Plugin = {
  name: 'compact-styles',
  transform: (code, id) =>
    id.endsWith('styles.ts')
      ? code.replace(/css`[^`]*`/g, (styles) =>
          styles
            .replace(/\/\*.*?\*\//gs, '')
            .replace(/\s+/g, ' ')
            .replace(/ ?([{};]) /g, '$1'),
        )
      : undefined,
};

/** For bundlers and Node: readable, with the dependencies left out. */
const npmBuild: UserConfig = {
  build: {
    outDir: 'dist/esm',
    target: 'es2022',
    minify: false,
    lib: { entry: Object.fromEntries(ENTRIES.map(({ name, source }) => [name, source])), formats: ['es'] },
    rolldownOptions: {
      external: (id) => dependencies.some((name) => id === name || id.startsWith(`${name}/`)),
      output: { chunkFileNames: 'chunks/[name]-[hash].js' },
    },
  },
};

/** For script tags: minified, with the dependencies inside. */
const scriptBuild: UserConfig = {
  plugins: [compactStyles],
  build: {
    outDir: 'dist',
    target: 'es2022',
    license: { fileName: 'THIRD-PARTY-LICENSES.md' },
    lib: {
      entry: Object.fromEntries(ENTRIES.flatMap(({ script, source }) => (script ? [[script, source]] : []))),
      formats: ['es'],
    },
    rolldownOptions: {
      output: {
        entryFileNames: '[name].min.js',
        chunkFileNames: 'chunks/[name]-[hash].js',
        minify: true,
        comments: false,
      },
    },
  },
};

const demo: UserConfig = {
  root: fromRoot('demo'),
  base: './',
  plugins: [demoSite()],
  resolve: {
    alias: ENTRIES.map(({ specifier, source }) => ({
      find: new RegExp(`^${specifier}$`),
      replacement: fromRoot(source),
    })),
  },
  build: {
    outDir: fromRoot('site'),
    emptyOutDir: true,
    target: 'es2022',
    rolldownOptions: { input: ['index', 'playground'].map((page) => fromRoot(`demo/${page}.html`)) },
  },
};

const unitTests = {
  test: { include: ['packages/**/*.test.ts'], setupFiles: ['scripts/seed-tests.js'], testTimeout: 60_000 },
} as UserConfig;

export default defineConfig(({ mode }) => ({ npm: npmBuild, script: scriptBuild, test: unitTests })[mode] ?? demo);
