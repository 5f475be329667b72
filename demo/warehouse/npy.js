// Writes counts as NumPy's .npy, which the chart reads without parsing numbers.
import { endianness } from 'node:os';

const TYPES = [
  { code: 'u1', Values: Uint8Array, highest: 2 ** 8 - 1 },
  { code: 'u2', Values: Uint16Array, highest: 2 ** 16 - 1 },
  { code: 'u4', Values: Uint32Array, highest: 2 ** 32 - 1 },
];
const WIDEST = { code: 'f8', Values: Float64Array };

const HEADER_BYTES = 128;
// The signature, version 1.0, and the length of the rest of the header.
const START = `\x93NUMPY\x01\x00${String.fromCharCode(HEADER_BYTES - 10)}\x00`;

/**
 * Uses the narrowest type that holds every count.
 * @param {Float64Array} counts
 * @param {number} width
 * @param {number} height
 */
export function toNpy(counts, width, height) {
  const most = counts.reduce((a, b) => Math.max(a, b), 0);
  const { code, Values } = TYPES.find(({ highest }) => most <= highest) ?? WIDEST;
  const order = endianness() === 'LE' ? '<' : '>';
  const header = `${START}{'descr': '${order}${code}', 'fortran_order': False, 'shape': (${height}, ${width}), }`;
  return Buffer.concat([
    Buffer.from(`${header.padEnd(HEADER_BYTES - 1)}\n`, 'latin1'),
    Buffer.from(new Values(counts).buffer),
  ]);
}
