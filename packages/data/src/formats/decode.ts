import { HeatMapError, isUnset, quote, type Task, type Warn } from '@heat-map/core';
import { headOf } from './bytes.ts';

/** A text in pieces, as a large file does not fit in one string. Pieces usually end at the end of a line. */
export type Blocks = string[];

const BLOCK_BYTES = 1 << 20;

function markedEncoding(bytes: Uint8Array): string | undefined {
  const head = headOf(bytes, 400);
  if (/^(\xff\xfe\0\0|\0\0\xfe\xff)/.test(head))
    throw new HeatMapError('unsupported', 'This text is in UTF-32, which cannot be read. Save it as UTF-8.');
  if (head.startsWith('\xef\xbb\xbf')) return 'utf-8';
  if (head.startsWith('\xff\xfe')) return 'utf-16le';
  return head.startsWith('\xfe\xff') ? 'utf-16be' : undefined;
}

/** UTF-16 with no mark shows itself by the zero beside every digit and separator. */
function unmarkedUtf16(bytes: Uint8Array): string | undefined {
  const head = bytes.subarray(0, 400);
  const [even, odd] = [0, 1].map((parity) => head.filter((byte, at) => byte === 0 && at % 2 === parity).length);
  if (Math.max(even, odd) < head.length / 6 || Math.min(even, odd) > Math.max(even, odd) / 10) return undefined;
  return odd > even ? 'utf-16le' : 'utf-16be';
}

/** Undefined if the bytes are not valid in the encoding. */
function* decodeAs(bytes: Uint8Array, encoding: string): Task<Blocks | undefined> {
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

/** Some exports pad a field with a NUL, so one or two prove nothing. */
function isBinary(head: Uint8Array): boolean {
  return head.filter((byte) => byte < 9 || (byte > 13 && byte < 26)).length > Math.max(2, head.length / 25);
}

function readEncoding(raw: unknown): string | undefined {
  try {
    return isUnset(raw) ? undefined : new TextDecoder(String(raw)).encoding;
  } catch {
    throw new HeatMapError(
      'unsupported',
      `encoding=${quote(raw)} is not known. Use a name such as utf-8, windows-1250 or shift_jis.`,
    );
  }
}

export function* decode(bytes: Uint8Array, rawEncoding: unknown, warn: Warn): Task<Blocks> {
  const known = markedEncoding(bytes) ?? readEncoding(rawEncoding) ?? unmarkedUtf16(bytes);
  if (!known?.startsWith('utf-16') && isBinary(bytes.subarray(0, 1000))) {
    throw new HeatMapError(
      'unsupported',
      'This is a binary file of an unknown kind. Use CSV, JSON, .npy or an Esri ASCII grid.',
    );
  }
  const blocks = yield* decodeAs(bytes, known ?? 'utf-8');
  if (blocks) return blocks;
  const western = known ? undefined : yield* decodeAs(bytes, 'windows-1252');
  if (!western)
    throw new HeatMapError(
      'parse',
      `The text is damaged, or is not in ${known}. Set encoding to what it was saved in.`,
    );
  // Western words seldom have three accents in a row, or a symbol inside them. Shift JIS shows as control codes, ƒ and ‚.
  const garbled = /[\u00a1-\u00ff]{3,}|\p{L}[¹³¿¡§¤¥¦¨ª¬¯±¶¸¼½¾]\p{L}|Ã[\u0080-\u00bf]|[\u0080-\u009f]|[ƒ‚].[ƒ‚]/u.exec(
    western[0],
  );
  if (garbled)
    warn(
      `The text is not UTF-8, and reading it as Windows-1252 gives ${quote(garbled[0])}. If that is wrong, set encoding.`,
    );
  return western;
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
