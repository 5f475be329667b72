// Builds for the browser what has no script-tag build.
import { join } from 'node:path';
import { build } from 'vite';
import { ROOT } from '../support/server.js';

async function bundle(name, entry, settings) {
  const outDir = join(ROOT, 'node_modules/.cache', name);
  await build({
    configFile: false,
    logLevel: 'error',
    build: { outDir, emptyOutDir: true, lib: { entry, formats: ['es'], cssFileName: 'styles' } },
    ...settings,
  });
  return outDir;
}

/** A build that lies outside the repository has no node_modules above it. */
const dependenciesFromRoot = {
  name: 'dependencies-from-root',
  resolveId(id) {
    return this.resolve(id, join(ROOT, 'package.json'));
  },
};

export function bundleCore(dist) {
  const entry = { core: join(dist, 'esm/core.js'), formula: join(dist, 'esm/formula.js') };
  return bundle('bench-core', entry, { plugins: [dependenciesFromRoot] });
}

export function bundlePeers() {
  const entry = { deck: join(ROOT, 'e2e/bench/peers/deck.js'), h5web: join(ROOT, 'e2e/bench/peers/h5web.js') };
  // Without this React runs its slower development build.
  return bundle('bench-peers', entry, { define: { 'process.env.NODE_ENV': '"production"', global: 'globalThis' } });
}
