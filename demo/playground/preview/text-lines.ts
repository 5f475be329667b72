// The lines of a text file that its reader does not keep: those that are skipped, comments, and all of a file that it refuses.
import { ignoreWarning, waitFor, type Task } from '@heat-map/core';
import { decode, headOf, readerNameFor } from '@heat-map/data/inspect';
import { START_BYTES } from '../file-start.ts';
import { attempt } from './attempt.ts';

const LINE_FEED = 10;

/** Cuts after a line, and so not inside a character. In little-endian UTF-16 a zero belongs to the line feed. */
function wholeLines(start: Uint8Array): Uint8Array {
  const end = start.lastIndexOf(LINE_FEED) + 1;
  if (start.length < START_BYTES || end === 0) return start;
  return start.subarray(0, end % 2 === 1 && start[end] === 0 ? end + 1 : end);
}

/** Empty for a file that is not text. */
export function* textLines(start: Promise<Uint8Array>, encoding: unknown): Task<string[]> {
  const bytes = yield* waitFor(start);
  if (readerNameFor(headOf(bytes)) || headOf(bytes).startsWith('\x93NUMPY')) return [];
  const text = (yield* attempt(decode(wholeLines(bytes), encoding, undefined, ignoreWarning)))?.join('');
  return text ? text.replace(/(\r\n?|\n)$/, '').split(/\r\n?|\n/) : [];
}
