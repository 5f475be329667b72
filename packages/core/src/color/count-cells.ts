import type { Grid } from '../grid/grid.ts';
import type { NumberArray } from '../grid/values.ts';
import { bandOf } from '../search.ts';
import type { Task } from '../task.ts';

const BATCH = 1 << 16;

function countInto(counts: Float64Array, values: NumberArray, thresholds: Float64Array, floor: number): void {
  for (let cell = 0; cell < values.length; cell++)
    if (values[cell] > floor && values[cell] < Infinity) counts[bandOf(thresholds, values[cell])]++;
}

/** How many cells lie in each of the bands that ascending thresholds make. Missing cells, and those at or below `floor`, lie in none. */
export function* countCells(
  { store: { values } }: Grid,
  thresholds: readonly number[],
  floor = -Infinity,
): Task<Float64Array> {
  const sorted = Float64Array.from(thresholds);
  const counts = new Float64Array(sorted.length + 1);
  for (let from = 0; values && from < values.length; from += BATCH) {
    countInto(counts, values.subarray(from, from + BATCH), sorted, floor);
    yield;
  }
  return counts;
}
