import { allocateCells, Pacer, type Task } from '@heat-map/core';
import { median } from 'd3-array';
import type { Aggregate } from '../../options/read-options.ts';
import { inBatches } from '../../table/distinct.ts';

export const AGGREGATES = ['mean', 'count', 'sum', 'min', 'max', 'median', 'mode', 'first', 'last'] as const;

export interface Aggregated {
  /** NaN where no record with a value fell. */
  values: Float64Array;
  counts: Uint32Array;
}

function accumulate(
  cells: Int32Array,
  amounts: Float64Array | undefined,
  aggregate: Aggregate,
  from: number,
  to: number,
  { values, counts }: Aggregated,
): void {
  for (let row = from; row < to; row++) {
    const cell = cells[row];
    const amount = amounts ? amounts[row] : 1;
    if (cell < 0 || Number.isNaN(amount)) continue;
    const count = ++counts[cell];
    if (aggregate === 'count') values[cell] = count;
    else if (count === 1 || aggregate === 'last') values[cell] = amount;
    // A running mean gives back a repeated value exactly, which a sum and a division may not.
    else if (aggregate === 'mean') values[cell] += (amount - values[cell]) / count;
    else if (aggregate === 'sum') values[cell] += amount;
    else if (aggregate === 'min') values[cell] = Math.min(values[cell], amount);
    else if (aggregate === 'max') values[cell] = Math.max(values[cell], amount);
  }
}

/** The commonest of some values, and the lowest of those if there are several, as in SciPy. */
function modeOf(values: Float64Array): number {
  let best = { value: NaN, count: 0 };
  let start = 0;
  values.sort().forEach((value, at) => {
    if (value !== values[start]) start = at;
    if (at - start + 1 > best.count) best = { value, count: at - start + 1 };
  });
  return best.value;
}

/** For the aggregates that need all of a cell's values at once. */
function* combineGroups(
  cells: Int32Array,
  amounts: Float64Array,
  combine: (values: Float64Array) => number | undefined,
  { values, counts }: Aggregated,
): Task<void> {
  const ends = new Uint32Array(counts.length);
  for (let cell = 1; cell < counts.length; cell++) ends[cell] = ends[cell - 1] + counts[cell - 1];
  const grouped = new Float64Array(cells.length);
  yield* inBatches(cells.length, (from, to) => {
    for (let row = from; row < to; row++)
      if (cells[row] >= 0 && !Number.isNaN(amounts[row])) grouped[ends[cells[row]]++] = amounts[row];
  });
  const pacer = new Pacer(20_000);
  for (let cell = 0; cell < counts.length; cell++) {
    if (counts[cell] > 1) values[cell] = combine(grouped.subarray(ends[cell] - counts[cell], ends[cell])) as number;
    if (pacer.due(counts[cell] + 1)) yield;
  }
}

/** Combines the records of each cell. Without `amounts`, every record counts as 1. */
export function* aggregateCells(
  cells: Int32Array,
  width: number,
  height: number,
  amounts: Float64Array | undefined,
  aggregate: Aggregate,
): Task<Aggregated> {
  const result = {
    values: allocateCells(Float64Array, width, height),
    counts: allocateCells(Uint32Array, width, height),
  };
  yield* inBatches(width * height, (from, to) => result.values.fill(NaN, from, to), 1 << 17);
  yield* inBatches(cells.length, (from, to) => accumulate(cells, amounts, aggregate, from, to, result));
  if (amounts && (aggregate === 'median' || aggregate === 'mode'))
    yield* combineGroups(cells, amounts, aggregate === 'mode' ? modeOf : (group) => median(group), result);
  return result;
}
