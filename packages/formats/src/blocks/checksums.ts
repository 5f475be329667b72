// The checksums that chunks carry.
function crcWith(polynomial: number): (bytes: Uint8Array) => number {
  let table: Int32Array | undefined;
  return (bytes) => {
    table ??= Int32Array.from({ length: 256 }, (_, entry) => {
      for (let bit = 0; bit < 8; bit++) entry = (entry >>> 1) ^ (entry & 1 ? polynomial : 0);
      return entry;
    });
    let crc = -1;
    for (let at = 0; at < bytes.length; at++) crc = table[(crc ^ bytes[at]) & 255] ^ (crc >>> 8);
    return ~crc >>> 0;
  };
}

export const crc32 = crcWith(0xedb88320);
export const crc32c = crcWith(0x82f63b78);

const ADLER_MODULUS = 65521;
/** So many bytes cannot take the sums past 31 bits. */
const ADLER_RUN = 2048;

export function adler32(bytes: Uint8Array): number {
  let low = 1;
  let high = 0;
  for (let at = 0; at < bytes.length;) {
    for (const end = Math.min(at + ADLER_RUN, bytes.length); at < end; at++) high += low += bytes[at];
    low %= ADLER_MODULUS;
    high %= ADLER_MODULUS;
  }
  return high * 65536 + low;
}
