// Deflate in its two wrappings. fflate checks neither checksum, and drops what does not fit without a word.
import { gunzipSync, unzlibSync } from 'fflate';
import { adler32, crc32 } from './checksums.ts';
import { viewOf } from './number-types.ts';

/** No deflate stream expands by more than this. */
const MAX_EXPANSION = 1032;

const roomFor = (packed: Uint8Array, capacity: number): Uint8Array =>
  new Uint8Array(Math.min(capacity, packed.length * MAX_EXPANSION));

export function inflateZlib(packed: Uint8Array, capacity: number): Uint8Array {
  const bytes = unzlibSync(packed, { out: roomFor(packed, capacity) });
  if (adler32(bytes) !== viewOf(packed).getUint32(packed.length - 4)) throw new Error('its checksum is wrong');
  return bytes;
}

export function inflateGzip(packed: Uint8Array, capacity: number): Uint8Array {
  const bytes = gunzipSync(packed, { out: roomFor(packed, capacity) });
  if (crc32(bytes) !== viewOf(packed).getUint32(packed.length - 8, true)) throw new Error('its checksum is wrong');
  return bytes;
}
