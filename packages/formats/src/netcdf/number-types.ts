// The kinds of number that NetCDF and HDF5 store.
import type { NumberArray } from '@heat-map/core';
import { fromHalf } from '../blocks/number-types.ts';

export interface NumberType {
  /** In bytes, as stored. */
  size: number;
  Values: { new (length: number): NumberArray; BYTES_PER_ELEMENT: number };
  /** For a type that is not held as it is stored. */
  get?: (view: DataView, at: number, isLittleEndian: boolean) => number;
}

export const NUMBER_TYPES: Readonly<Record<string, NumberType | undefined>> = {
  int8: { size: 1, Values: Int8Array },
  uint8: { size: 1, Values: Uint8Array },
  int16: { size: 2, Values: Int16Array },
  uint16: { size: 2, Values: Uint16Array },
  int32: { size: 4, Values: Int32Array },
  uint32: { size: 4, Values: Uint32Array },
  int64: { size: 8, Values: Float64Array, get: (view, at, little) => Number(view.getBigInt64(at, little)) },
  uint64: { size: 8, Values: Float64Array, get: (view, at, little) => Number(view.getBigUint64(at, little)) },
  float16: { size: 2, Values: Float32Array, get: (view, at, little) => fromHalf(view.getUint16(at, little)) },
  float32: { size: 4, Values: Float32Array },
  float64: { size: 8, Values: Float64Array },
};

/** Fills `values` with the numbers that start at the byte `at`. */
export function readNumbers(
  values: NumberArray,
  { size, get }: NumberType,
  view: DataView,
  at: number,
  isLittleEndian = false,
): NumberArray {
  if (get) {
    for (let index = 0; index < values.length; index++) values[index] = get(view, at + index * size, isLittleEndian);
    return values;
  }
  const bytes = new Uint8Array(values.buffer, values.byteOffset, values.byteLength);
  bytes.set(new Uint8Array(view.buffer, view.byteOffset + at, bytes.length));
  if (!isLittleEndian) swapBytes(bytes, size);
  return values;
}

function swapBytes(bytes: Uint8Array, size: number): void {
  for (let low = 0, high = size - 1; low < high; low++, high--) {
    for (let start = 0; start < bytes.length; start += size) {
      const byte = bytes[start + low];
      bytes[start + low] = bytes[start + high];
      bytes[start + high] = byte;
    }
  }
}

/** An attribute with one entry is that entry. */
export function toAttribute(entries: NumberArray | string[]): unknown {
  return entries.length === 1 ? entries[0] : Array.from<unknown>(entries);
}
