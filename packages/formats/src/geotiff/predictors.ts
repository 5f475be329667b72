// Predictors store differences along each row. The geotiff package gets those of big-endian files wrong.
import { toLittleEndian } from '../blocks/number-types.ts';

export const NO_PREDICTOR = 1;
export const HORIZONTAL = 2;
export const FLOATING_POINT = 3;

export interface RowFormat {
  predictor: number;
  /** Bytes in a sample. */
  size: number;
  /** Samples in a pixel. */
  samples: number;
  isLittleEndian: boolean;
}

function addUp(row: Uint8Array | Uint16Array | Uint32Array, stride: number): void {
  for (let at = stride; at < row.length; at++) row[at] += row[at - stride];
}

/** A stored row as little-endian samples. */
export function restoreRow(stored: Uint8Array, { predictor, size, samples, isLittleEndian }: RowFormat): ArrayBuffer {
  if (predictor === FLOATING_POINT) {
    // Whatever the file's byte order, the highest bytes of all samples come first.
    const planes = new Uint8Array(stored);
    addUp(planes, samples);
    const row = new Uint8Array(planes.length);
    const count = row.length / size;
    for (let byte = 0; byte < size; byte++)
      for (let at = 0; at < count; at++) row[at * size + size - 1 - byte] = planes[byte * count + at];
    return row.buffer;
  }
  const buffer = toLittleEndian(stored, size, isLittleEndian);
  if (predictor === NO_PREDICTOR) return buffer;
  if (size === 8) {
    const row = new BigUint64Array(buffer);
    for (let at = samples; at < row.length; at++) row[at] += row[at - samples];
  } else addUp(new (size === 1 ? Uint8Array : size === 2 ? Uint16Array : Uint32Array)(buffer), samples);
  return buffer;
}
