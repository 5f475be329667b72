// Answers /bins, and serves the page that asks for it.
import { once } from 'node:events';
import { createServer } from 'node:http';
import { promisify } from 'node:util';
import { gzip } from 'node:zlib';
import { countBins } from './bins.js';
import { DatabaseError } from './database.js';
import { messageOf } from './error-message.js';
import { toNpy } from './npy.js';
import { readPageFile } from './page-files.js';
import { BadView, readView } from './view.js';

/** @import { IncomingMessage, ServerResponse } from 'node:http' */
/** @import { AddressInfo } from 'node:net' */
/** @import { Database } from './database.js' */

const compress = promisify(gzip);

/**
 * @param {ServerResponse} response
 * @param {number} status
 * @param {string} text
 */
function sendText(response, status, text) {
  response.writeHead(status, { 'content-type': 'text/plain; charset=utf-8' }).end(`${text}\n`);
}

/**
 * @param {Database} database
 * @param {URLSearchParams} params
 * @param {IncomingMessage} request
 * @param {ServerResponse} response
 */
async function sendBins(database, params, request, response) {
  const view = readView(params);
  const abandoned = new AbortController();
  response.on('close', () => abandoned.abort());
  const npy = toNpy(await countBins(database, view, abandoned.signal), view.x.bins, view.y.bins);
  const zipped = /\bgzip\b(?!;\s*q=0(?![.\d]*[1-9]))/.test(request.headers['accept-encoding'] ?? '');
  const body = zipped ? await compress(npy, { level: 3 }) : npy;
  response.writeHead(200, {
    'content-type': 'application/octet-stream',
    'content-length': body.length,
    vary: 'accept-encoding',
    ...(zipped && { 'content-encoding': 'gzip' }),
  });
  response.end(body);
}

/**
 * @param {Database} database
 * @param {IncomingMessage} request
 * @param {ServerResponse} response
 */
async function answer(database, request, response) {
  if (request.method !== 'GET') return sendText(response.setHeader('allow', 'GET'), 405, 'Only GET is answered.');
  const { pathname, searchParams } = new URL(`http://127.0.0.1${request.url}`);
  if (pathname === '/bins') return sendBins(database, searchParams, request, response);
  const file = await readPageFile(pathname);
  if (!file) return sendText(response, 404, 'There is no such file.');
  response.writeHead(200, { 'content-type': file.type }).end(file.body);
}

/** @param {unknown} error */
function statusOf(error) {
  if (error instanceof BadView) return 400;
  return error instanceof DatabaseError ? 502 : 500;
}

/**
 * Listens on a free loopback port.
 * @param {Database} database
 */
export async function startEndpoint(database) {
  const server = createServer((request, response) =>
    answer(database, request, response).catch((/** @type {unknown} */ error) =>
      sendText(response, statusOf(error), messageOf(error)),
    ),
  );
  await once(server.listen(0, '127.0.0.1'), 'listening');
  const close = () => {
    server.close();
    server.closeAllConnections();
  };
  const { port } = /** @type {AddressInfo} */ (server.address());
  return { url: `http://127.0.0.1:${port}`, close };
}
