// The only loops that read every cell. Each reads `count` cells of a row from `from` on, into a line from `at` on.
// Those that take an `extent`, as [min, max], widen it as they go. This module is copied: see kernels-by-type.ts.
import type { NumberArray } from '../grid/values.ts';

// Rows are added several at a time, so that the sums go through memory less often. `rows` holds where each starts.
// With an odd number of rows, the last is given twice and `lastWeight` is 0.

function addTwoRows(
  values: NumberArray,
  rows: Int32Array,
  lastWeight: number,
  count: number,
  sums: Float64Array,
  at: number,
): void {
  const [first, second] = rows;
  for (let index = 0; index < count; index++) {
    sums[(at + index) | 0] += values[(first + index) | 0] + values[(second + index) | 0] * lastWeight;
  }
}

function addFourRows(
  values: NumberArray,
  rows: Int32Array,
  lastWeight: number,
  count: number,
  sums: Float64Array,
  at: number,
): void {
  const [first, second, third, fourth] = rows;
  for (let index = 0; index < count; index++) {
    const pair = values[(first + index) | 0] + values[(second + index) | 0];
    sums[(at + index) | 0] += pair + (values[(third + index) | 0] + values[(fourth + index) | 0] * lastWeight);
  }
}

function scanTwoRows(
  values: NumberArray,
  rows: Int32Array,
  lastWeight: number,
  count: number,
  sums: Float64Array,
  at: number,
  extent: Float64Array,
): void {
  const [first, second] = rows;
  let [min, max] = extent;
  for (let index = 0; index < count; index++) {
    const a = values[(first + index) | 0];
    const b = values[(second + index) | 0];
    if (a < min) min = a;
    if (a > max) max = a;
    if (b < min) min = b;
    if (b > max) max = b;
    sums[(at + index) | 0] += a + b * lastWeight;
  }
  extent[0] = min;
  extent[1] = max;
}

function scanFourRows(
  values: NumberArray,
  rows: Int32Array,
  lastWeight: number,
  count: number,
  sums: Float64Array,
  at: number,
  extent: Float64Array,
): void {
  const [first, second, third, fourth] = rows;
  let [min, max] = extent;
  for (let index = 0; index < count; index++) {
    const a = values[(first + index) | 0];
    const b = values[(second + index) | 0];
    const c = values[(third + index) | 0];
    const d = values[(fourth + index) | 0];
    if (a < min) min = a;
    if (a > max) max = a;
    if (b < min) min = b;
    if (b > max) max = b;
    if (c < min) min = c;
    if (c > max) max = c;
    if (d < min) min = d;
    if (d > max) max = d;
    sums[(at + index) | 0] += a + b + (c + d * lastWeight);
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

const kernels = {
  addTwoRows,
  addFourRows,
  scanTwoRows,
  scanFourRows,
  addRowWithHoles,
  raisePeaks,
  pickCells,
  widenExtent,
};

export type Kernels = typeof kernels;
export default kernels;
