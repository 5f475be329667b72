import { readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { defineConfig, type UserConfig } from 'vite';
import { standaloneScripts } from './demo/playground/save/scripts-plugin.js';
import { demoSite } from './demo/site-plugin.js';
import { ENTRIES } from './scripts/entries.js';

const fromRoot = (path: string): string => fileURLToPath(new URL(path, import.meta.url));
const dependencies = Object.keys(JSON.parse(readFileSync(fromRoot('package.json'), 'utf8')).dependencies);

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

const demo: UserConfig = {
  root: fromRoot('demo'),
  base: './',
  plugins: [demoSite(), standaloneScripts()],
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
  test: {
    include: ['packages/**/*.test.ts'],
    setupFiles: ['scripts/seed-tests.js'],
    testTimeout: 60_000,
    // By default one core is left idle, which on two is half of them.
    maxWorkers: '100%',
  },
} as UserConfig;

export default defineConfig(({ mode }) => ({ npm: npmBuild, test: unitTests })[mode] ?? demo);
