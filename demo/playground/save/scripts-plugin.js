import { execFile } from 'node:child_process';
import { fileURLToPath } from 'node:url';
import { promisify } from 'node:util';

/** @param {string} path */
const fromHere = (path) => fileURLToPath(new URL(path, import.meta.url));

/** @type {Record<string, string>} */
const SOURCES = {
  'standalone/all.js': fromHere('../../../packages/script-tags/src/all.ts'),
  'standalone/hdf5.js': fromHere('with-hdf5.ts'),
};

/**
 * In a process of its own, since inside the development server Vite would bundle Lit's development build.
 * @param {string} fileName
 */
async function build(fileName) {
  const { stdout } = await promisify(execFile)(process.execPath, [fromHere('print-script.js'), SOURCES[fileName]], {
    env: { ...process.env, NODE_ENV: 'production' },
    maxBuffer: Infinity,
  });
  return stdout;
}

/**
 * The scripts that the playground puts inside a saved page. They are made from the source, as `dist/` may be absent
 * or old.
 * @returns {import('vite').Plugin}
 */
export function standaloneScripts() {
  return {
    name: 'standalone-scripts',
    configureServer(server) {
      for (const fileName of Object.keys(SOURCES))
        server.middlewares.use(`/${fileName}`, (_, response, next) =>
          build(fileName).then((code) => response.setHeader('content-type', 'text/javascript').end(code), next),
        );
    },
    async generateBundle() {
      /** @param {string} fileName */
      const emit = async (fileName) => this.emitFile({ type: 'asset', fileName, source: await build(fileName) });
      await Promise.all(Object.keys(SOURCES).map(emit));
    },
  };
}
