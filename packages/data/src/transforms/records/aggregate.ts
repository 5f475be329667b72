import { allocateCells, badSetting, Pacer, readKeyword, toNumber, type Task, type Warn } from '@heat-map/core';
import { deviation, median, quantile } from 'd3-array';
import type { Aggregate } from '../../options/read-options.ts';
import { inBatches } from '../../table/distinct.ts';

const AGGREGATES = [
  'mean',
  'count',
  'sum',
  'min',
  'max',
  'median',
  'mode',
  'first',
  'last',
  'std',
  'distinct',
] as const;

export function readAggregate(raw: unknown, warn: Warn): Aggregate | undefined {
  const percent = toNumber(/^(.*)%\s*$/.exec(String(raw))?.[1]);
  if (percent >= 0 && percent <= 100) return `${percent}%`;
  const expected = `one of ${AGGREGATES.join(', ')}, or a percentile from 0% to 100%`;
  return readKeyword('aggregate', raw, AGGREGATES, () => warn(badSetting('aggregate', raw, expected)));
}

/** Whether it does arithmetic, which names do not allow. */
export function needsNumbers(aggregate: Aggregate): boolean {
  return ['mean', 'sum', 'median', 'std'].includes(aggregate) || aggregate.endsWith('%');
}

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

/** For the aggregates that need all of a cell's values at once. As in pandas, the deviation is the sample's, and percentiles interpolate. */
function combinerOf(aggregate: Aggregate): ((values: Float64Array) => number | undefined) | undefined {
  if (aggregate === 'mode') return modeOf;
  if (aggregate === 'median') return (values) => median(values);
  if (aggregate === 'std') return (values) => deviation(values);
  if (aggregate === 'distinct') return (values) => new Set(values).size;
  return aggregate.endsWith('%') ? (values) => quantile(values, parseFloat(aggregate) / 100) : undefined;
}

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
    if (counts[cell] > 0) values[cell] = combine(grouped.subarray(ends[cell] - counts[cell], ends[cell])) ?? NaN;
    if (pacer.due(counts[cell] + 1)) yield;
  }
}

/** Combines some values, of which none is missing. */
export function combine(values: Float64Array, aggregate: Aggregate): number {
  const result = { values: Float64Array.of(aggregate === 'count' ? 0 : NaN), counts: new Uint32Array(1) };
  const combiner = combinerOf(aggregate);
  if (combiner) return values.length > 0 ? (combiner(values) ?? NaN) : NaN;
  accumulate(new Int32Array(values.length), values, aggregate, 0, values.length, result);
  return result.values[0];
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
  const combiner = combinerOf(aggregate);
  if (amounts && combiner) yield* combineGroups(cells, amounts, combiner, result);
  return result;
}
