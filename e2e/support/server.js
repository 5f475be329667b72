import { existsSync } from 'node:fs';
import { readFile } from 'node:fs/promises';
import { createServer } from 'node:http';
import { extname, join, normalize } from 'node:path';
import { fileURLToPath } from 'node:url';

export const ROOT = fileURLToPath(new URL('../..', import.meta.url));
export const DATASETS = join(ROOT, 'node_modules/vega-datasets/data');
/** Where the files of the gallery and the manual are. */
export const DATA_FOLDERS = [join(ROOT, 'demo/data'), DATASETS];

const TYPES = {
  '.html': 'text/html; charset=utf-8',
  '.js': 'text/javascript',
  '.css': 'text/css',
  '.json': 'application/json',
  '.woff2': 'font/woff2',
  '.svg': 'image/svg+xml',
};

/** Serves folders on a free local port. `mounts` maps the start of a path to a folder or several; the first match wins. */
export async function serve(mounts, headers = {}) {
  const server = createServer(async (request, response) => {
    const path = decodeURIComponent(new URL(request.url, 'http://localhost').pathname).replace(/\/$/, '/index.html');
    const [prefix, folders] = Object.entries(mounts).find(([start]) => path.startsWith(start)) ?? [];
    try {
      const files = [folders].flat().map((folder) => join(folder, normalize(`/${path.slice(prefix.length)}`)));
      const body = await readFile(files.find(existsSync));
      response
        .writeHead(200, {
          'content-type': TYPES[extname(path)] ?? 'application/octet-stream',
          'content-length': body.length,
          ...headers,
        })
        .end(body);
    } catch {
      response.writeHead(path === '/favicon.ico' ? 204 : 404).end();
    }
  });
  await new Promise((resolve) => server.listen(0, '127.0.0.1', resolve));
  const close = () => {
    server.closeAllConnections();
    server.close();
  };
  return { url: `http://127.0.0.1:${server.address().port}`, close };
}
