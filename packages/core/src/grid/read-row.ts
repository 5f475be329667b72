import type { Grid } from './grid.ts';

/** Copies one row, in shown order, to `target` from `at` on. */
export function readRow({ store }: Grid, row: number, target: Float64Array, at = 0): void {
  const { values, width, firstColumn } = store;
  if (!values) {
    target.fill(NaN, at, at + width);
    return;
  }
  const offset = store.rowOffset(row);
  target.set(values.subarray(offset + firstColumn, offset + width), at);
  if (firstColumn > 0) target.set(values.subarray(offset, offset + firstColumn), at + width - firstColumn);
}
