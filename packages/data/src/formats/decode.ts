import type { Task } from '@heat-map/core';

/** A text in pieces, as a large file does not fit in one string. Pieces usually end at the end of a line. */
export type Blocks = string[];

const BLOCK_BYTES = 1 << 20;

/** Undefined if the bytes are not valid in the encoding. */
export function* decodeAs(bytes: Uint8Array, encoding: string): Task<Blocks | undefined> {
  const decoder = new TextDecoder(encoding, { fatal: true });
  const blocks: Blocks = [];
  try {
    for (let from = 0, to = 0; from < bytes.length; from = to) {
      to = Math.min(from + BLOCK_BYTES, bytes.length);
      to += bytes.subarray(to, to + BLOCK_BYTES).indexOf(10) + 1;
      // Decoding is much quicker when it need not be ready for a character that is cut in two.
      const stream = encoding !== 'utf-8' || (to < bytes.length && bytes[to - 1] !== 10);
      blocks.push(decoder.decode(bytes.subarray(from, to), { stream }));
      yield (0.2 * to) / bytes.length;
    }
    decoder.decode();
  } catch {
    return undefined;
  }
  return blocks;
}

/** Whether the start has none of the control codes that binary files and UTF-16 have. */
export function startsAsPlainText(bytes: Uint8Array): boolean {
  return !bytes.subarray(0, 1000).some(isControlCode);
}

export function isControlCode(byte: number): boolean {
  return byte < 9 || (byte > 13 && byte < 26);
}

export function blocksOf(text: string): Blocks {
  const blocks: Blocks = [];
  for (let from = text.startsWith('\ufeff') ? 1 : 0, to: number; from < text.length; from = to) {
    to = text.indexOf('\n', from + BLOCK_BYTES) + 1 || text.length;
    blocks.push(text.slice(from, to));
  }
  return blocks;
}

/** The number of the line that a position in a text lies on. */
export function lineAt(text: string, position: number): number {
  return 1 + (text.slice(0, position).match(/\r\n?|\n/g)?.length ?? 0);
}
