// Text that is not plain UTF-8.
import { HeatMapError, isUnset, quote, type Task, type Warn } from '@heat-map/core';
import { headOf } from './bytes.ts';
import { decodeAs, isControlCode, type Blocks } from './decode.ts';
import { refuseUnsupported } from './unsupported.ts';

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

/** Some exports pad a field with a NUL, so one or two prove nothing. */
function isBinary(head: Uint8Array): boolean {
  return head.filter(isControlCode).length > Math.max(2, head.length / 25);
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

/** Servers name UTF-8 or Latin-1 by default, whatever the file holds, so those two are left to detection. */
function servedEncoding(charset: string | undefined): string | undefined {
  try {
    const { encoding } = new TextDecoder(charset);
    return encoding === 'utf-8' || encoding === 'windows-1252' ? undefined : encoding;
  } catch {
    return undefined;
  }
}

/** `charset` is what the server said of the file. */
export function* decode(
  bytes: Uint8Array,
  rawEncoding: unknown,
  charset: string | undefined,
  warn: Warn,
): Task<Blocks> {
  refuseUnsupported(headOf(bytes));
  const known = markedEncoding(bytes) ?? readEncoding(rawEncoding) ?? unmarkedUtf16(bytes) ?? servedEncoding(charset);
  if (!known?.startsWith('utf-16') && isBinary(bytes.subarray(0, 1000))) {
    throw new HeatMapError(
      'unsupported',
      'This is a binary file of an unknown kind. Use CSV, JSON, .xlsx, Parquet, .npy, NetCDF or GeoTIFF.',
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
