// Stored numbers, under NumPy's codes for their types.
import type { NumberArray } from '@heat-map/core';

export interface NumberType {
  /** Bytes for each, as stored. */
  size: number;
  Values: { new (length: number): NumberArray; BYTES_PER_ELEMENT: number };
  /** From little-endian bytes. */
  read(buffer: ArrayBuffer): NumberArray;
}

type Constructor = NumberType['Values'] & (new (buffer: ArrayBuffer) => NumberArray);

function native(Values: Constructor): NumberType {
  return { size: Values.BYTES_PER_ELEMENT, Values, read: (buffer) => new Values(buffer) };
}

function wide(High: Constructor): NumberType {
  const read = (buffer: ArrayBuffer): Float64Array => {
    const low = new Uint32Array(buffer);
    const high = new High(buffer);
    const values = new Float64Array(low.length / 2);
    for (let at = 0; at < values.length; at++) values[at] = high[2 * at + 1] * 2 ** 32 + low[2 * at];
    return values;
  };
  return { size: 8, Values: Float64Array, read };
}

export function fromHalf(bits: number): number {
  const sign = bits & 0x8000 ? -1 : 1;
  const exponent = (bits >> 10) & 31;
  const fraction = bits & 1023;
  if (exponent === 31) return fraction ? NaN : sign * Infinity;
  return sign * (exponent ? (1024 + fraction) * 2 ** (exponent - 25) : fraction * 2 ** -24);
}

function readHalves(buffer: ArrayBuffer): Float32Array {
  return new Float32Array(new Uint16Array(buffer)).map(fromHalf);
}

export const NUMBER_TYPES = new Map<string, NumberType>([
  ['b1', native(Uint8Array)],
  ['u1', native(Uint8Array)],
  ['u2', native(Uint16Array)],
  ['u4', native(Uint32Array)],
  ['u8', wide(Uint32Array)],
  ['i1', native(Int8Array)],
  ['i2', native(Int16Array)],
  ['i4', native(Int32Array)],
  ['i8', wide(Int32Array)],
  ['f2', { size: 2, Values: Float32Array, read: readHalves }],
  ['f4', native(Float32Array)],
  ['f8', native(Float64Array)],
]);

export const viewOf = (bytes: Uint8Array): DataView => new DataView(bytes.buffer, bytes.byteOffset, bytes.length);

/** A copy, which is aligned for typed arrays and safe to write in. */
export function toLittleEndian(bytes: Uint8Array, size: number, isLittleEndian: boolean): ArrayBuffer {
  const copy = new Uint8Array(bytes);
  if (!isLittleEndian) {
    for (let at = 0; at < bytes.length; at += size)
      for (let byte = 0; byte < size; byte++) copy[at + byte] = bytes[at + size - 1 - byte];
  }
  return copy.buffer;
}
