// The only loops that read every cell. Each reads `count` cells of a row from `from` on, into a line from `at` on.
// `extent` is [min, max]. Nothing here may import a value: see kernels-by-type.ts.
import type { NumberArray } from '../grid/values.ts';

function addRow(
  values: NumberArray,
  from: number,
  count: number,
  sums: Float64Array,
  at: number,
  extent: Float64Array,
): void {
  let min = extent[0];
  let max = extent[1];
  for (let index = 0; index < count; index++) {
    const value = values[(from + index) | 0];
    if (value < min) min = value;
    if (value > max) max = value;
    sums[(at + index) | 0] += value;
  }
  extent[0] = min;
  extent[1] = max;
}

/** Rows are added several at a time because the sums then go through memory less often. */
function addTwoRows(
  values: NumberArray,
  from: number,
  stride: number,
  count: number,
  sums: Float64Array,
  at: number,
  extent: Float64Array,
): void {
  let min = extent[0];
  let max = extent[1];
  for (let index = 0; index < count; index++) {
    const cell = (from + index) | 0;
    const a = values[cell];
    const b = values[(cell + stride) | 0];
    if (a < min) min = a;
    if (a > max) max = a;
    if (b < min) min = b;
    if (b > max) max = b;
    sums[(at + index) | 0] += a + b;
  }
  extent[0] = min;
  extent[1] = max;
}

function addFourRows(
  values: NumberArray,
  from: number,
  stride: number,
  count: number,
  sums: Float64Array,
  at: number,
  extent: Float64Array,
): void {
  let min = extent[0];
  let max = extent[1];
  const twoRows = (stride * 2) | 0;
  const threeRows = (stride * 3) | 0;
  for (let index = 0; index < count; index++) {
    const cell = (from + index) | 0;
    const a = values[cell];
    const b = values[(cell + stride) | 0];
    const c = values[(cell + twoRows) | 0];
    const d = values[(cell + threeRows) | 0];
    if (a < min || b < min || c < min || d < min) min = Math.min(a, b, c, d);
    if (a > max || b > max || c > max || d > max) max = Math.max(a, b, c, d);
    sums[(at + index) | 0] += a + b + (c + d);
  }
  extent[0] = min;
  extent[1] = max;
}

/** Adds and counts only the cells that are present and above `floor`. */
function addRowWithHoles(
  values: NumberArray,
  from: number,
  count: number,
  sums: Float64Array,
  counts: Float64Array,
  at: number,
  floor: number,
  extent: Float64Array,
): void {
  let min = extent[0];
  let max = extent[1];
  for (let index = 0; index < count; index++) {
    const value = values[from + index];
    if (!(value > floor && value < Infinity)) continue;
    if (value < min) min = value;
    if (value > max) max = value;
    sums[at + index] += value;
    counts[at + index]++;
  }
  extent[0] = min;
  extent[1] = max;
}

/** Keeps the highest of `sign * value`, so -1 finds minima. */
function raisePeaks(
  values: NumberArray,
  from: number,
  count: number,
  peaks: Float64Array,
  at: number,
  floor: number,
  sign: number,
): void {
  for (let index = 0; index < count; index++) {
    const value = values[from + index];
    if (sign * value > peaks[at + index] && value > floor && value < Infinity) peaks[at + index] = sign * value;
  }
}

/** Reads the cells at `columns` of the row that starts at `from`. */
function pickCells(values: NumberArray, from: number, columns: Int32Array, target: Float64Array, at: number): void {
  for (let index = 0; index < columns.length; index++) {
    const value = values[from + columns[index]];
    target[at + index] = value - value === 0 ? value : NaN;
  }
}

function widenExtent(values: NumberArray, from: number, to: number, floor: number, extent: Float64Array): void {
  let min = extent[0];
  let max = extent[1];
  for (let index = from; index < to; index++) {
    const value = values[index];
    if (value < min && value > floor) min = value;
    if (value > max && value > floor && value < Infinity) max = value;
  }
  extent[0] = min;
  extent[1] = max;
}

const kernels = { addRow, addTwoRows, addFourRows, addRowWithHoles, raisePeaks, pickCells, widenExtent };

export type Kernels = typeof kernels;
export default kernels;
