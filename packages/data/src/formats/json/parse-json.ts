import { LazyPart, type Task, type Warn } from '@heat-map/core';
import type { Blocks } from '../decode.ts';

const longJsonPart = new LazyPart('long JSON', () => import('./long-json.ts'));

/** Parsing this many characters at once does not hold the page up. */
const SHORT_JSON = 1 << 20;

export function looksLikeJson(head: string): boolean {
  return /^\s*(\{|\[\s*([[{"'\]\d-]|(null|true|false|NaN|Infinity)\b|$))/.test(
    head.replace(/^((\/\/|#|```).*\s*)+(?=\{\s*"|\[\s*[[{])/, ''),
  );
}

/** JSON, or JSON Lines as an array. */
export function* parseJson(blocks: Blocks, warn: Warn): Task<unknown> {
  try {
    if (blocks.length === 1 && blocks[0].length < SHORT_JSON) return JSON.parse(blocks[0]);
  } catch {
    // It may be lines, or have Python's NaN; and if not, the fault needs finding.
  }
  return yield* (yield* longJsonPart.use()).parseAnyJson(blocks, warn);
}
