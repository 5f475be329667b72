// The files that the endpoint may serve: the page, its styles and the built scripts.
import { readFile } from 'node:fs/promises';
import { extname } from 'node:path';

/** @type {Record<string, string | undefined>} */
const PAGE = { '/': 'index.html', '/warehouse.css': 'warehouse.css', '/site.css': '../site.css' };
const SCRIPT = /^\/dist(\/[\w-][\w.-]*)+\.js$/;
/** @type {Record<string, string>} */
const TYPES = { '.html': 'text/html; charset=utf-8', '.css': 'text/css', '.js': 'text/javascript' };

/**
 * Gives `{ type, body }`, or null if the path is not one of those files.
 * @param {string} path
 */
export async function readPageFile(path) {
  const file = SCRIPT.test(path) ? `../..${path}` : PAGE[path];
  if (!file) return null;
  try {
    return { type: TYPES[extname(file)], body: await readFile(new URL(file, import.meta.url)) };
  } catch (error) {
    if (error instanceof Error && 'code' in error && error.code === 'ENOENT') return null;
    throw error;
  }
}
