import { createServer } from 'node:http';
import { gzipSync } from 'node:zlib';

/** Serves what the local server at `origin` does, gzipped. Each answer is kept, so only the first pays for compressing. */
export async function serveGzipped(origin) {
  const answers = new Map();
  const compress = async (path) => {
    const response = await fetch(origin + path);
    const body = gzipSync(await response.arrayBuffer(), { level: 9 });
    return { status: response.status, type: response.headers.get('content-type') ?? 'text/plain', body };
  };
  const server = createServer(async ({ url }, response) => {
    if (!answers.has(url)) answers.set(url, compress(url));
    const { status, type, body } = await answers.get(url);
    response
      .writeHead(status, { 'content-type': type, 'content-encoding': 'gzip', 'content-length': body.length })
      .end(body);
  });
  await new Promise((resolve) => server.listen(0, '127.0.0.1', resolve));
  const close = () => {
    server.closeAllConnections();
    server.close();
  };
  return { url: `http://127.0.0.1:${server.address().port}`, close };
}
