import { kernelsFor } from '../raster/kernels-by-type.ts';
import type { Task } from '../task.ts';
import type { Grid } from './grid.ts';

/** The lowest and highest value, missing cells left out. With no values, `min` is above `max`. */
export interface Extent {
  min: number;
  max: number;
}

export const NO_EXTENT: Extent = { min: Infinity, max: -Infinity };

export function hasValues({ min, max }: Extent): boolean {
  return min <= max;
}

const CHUNK = 1 << 16;

/** The extent of the values that lie above `floor`. */
export function* extentOf(grid: Grid, floor = -Infinity): Task<Extent> {
  const { values, categories, holdsOnlyIndices } = grid.store;
  if (!values) return NO_EXTENT;
  if (categories && holdsOnlyIndices) return { min: 0, max: categories.length - 1 };
  const { widenExtent } = kernelsFor(values);
  const extent = Float64Array.of(Infinity, -Infinity);
  for (let from = 0; from < values.length; from += CHUNK) {
    widenExtent(values, from, Math.min(from + CHUNK, values.length), floor, extent);
    yield;
  }
  return { min: extent[0], max: extent[1] };
}

/** Up to `limit` values spread over the grid, missing ones left out; all of them if they fit. */
export function sampleValues(grid: Grid, limit: number): Float64Array {
  const { values } = grid.store;
  if (!values) return new Float64Array();
  const sample = new Float64Array(Math.min(limit, values.length));
  const stride = values.length / sample.length;
  let count = 0;
  for (let step = 0; step < sample.length; step++) {
    // The golden-ratio offset keeps the stride from locking onto one column.
    const value = values[Math.floor((step + ((step * 0.618034) % 1)) * stride)];
    if (Number.isFinite(value)) sample[count++] = value;
  }
  return sample.subarray(0, count);
}

/** A quick guess at the extent, from a sample. */
export function estimateExtent(grid: Grid): Extent {
  const sample = sampleValues(grid, 512);
  return { min: Math.min(...sample), max: Math.max(...sample) };
}

/** A grid of colours with no values is an image, whose first row is at the top. */
export function isImage(grid: Grid, extent: Extent): boolean {
  return grid.colors !== null && !hasValues(extent);
}
