// Records whose axes multiply into a huge grid that is almost all empty, as pairs of users and items do.
import {
  allocateCells,
  HeatMapError,
  isUnset,
  MAX_CELLS,
  withCommas,
  type NumberArray,
  type Task,
} from '@heat-map/core';
import type { Aggregate } from '../../options/read-options.ts';
import type { Reading } from '../../options/reading.ts';
import { distinctOf, inBatches, type Distinct } from '../../table/distinct.ts';
import { aggregateCells } from './aggregate.ts';
import type { Records } from './records.ts';

const HUGE_CELLS = 10_000_000;
const SPARSE_SHARE = 0.01;
const SUGGESTED_BINS = 200;

function adviceFor({ axes, names }: Records, lengths: number[]): string {
  const long = axes.filter((_, index) => lengths[index] > SUGGESTED_BINS);
  const isNames = ({ column }: (typeof axes)[number]): boolean =>
    column.kind === 'text' && column.labels.some((label) => Number.isNaN(Number(label)));
  const bins = long.filter((axis) => !isNames(axis)).map(({ name }) => `${name}-bins="${SUGGESTED_BINS}"`);
  const groups = long.filter(isNames).map(({ name }) => {
    const field = /^[^[\]=(]+$/.test(names[name] ?? '') ? names[name] : 'field';
    return `${name}="=LEFT([${field}], 2)"`;
  });
  const advice = [
    bins.length > 0 && `Bin it with ${bins.join(' ')}.`,
    groups.length > 0 &&
      `Names cannot take x-bins or y-bins, so bin them with a formula such as ${groups.join(' ')}, or keep fewer with filter.`,
  ];
  return advice.filter(Boolean).join(' ');
}

/** Warns about a huge grid that is almost all empty, before it takes its memory, and says whether this is one. */
export function checkSparseness(records: Records, width: number, height: number, { options, warn }: Reading): boolean {
  const cells = width * height;
  const size = `${withCommas(width)} × ${withCommas(height)}`;
  const advice = (): string => adviceFor(records, [width, height]);
  if (cells > MAX_CELLS)
    throw new HeatMapError(
      'limit',
      `A grid of ${size} is over the limit of ${withCommas(MAX_CELLS)} cells. ${advice()}`,
    );
  if (cells < HUGE_CELLS || records.count > cells * SPARSE_SHARE) return false;
  if (isUnset(options.xBins) || isUnset(options.yBins))
    warn(
      `${withCommas(records.count)} records make a grid of ${size} cells, almost all empty, which takes much memory and shows little. ${advice()}`,
    );
  return true;
}

/** As `aggregateCells`, in half the memory if 32 bits hold every result exactly. */
export function* aggregateSparseCells(
  cells: Int32Array,
  width: number,
  height: number,
  amounts: Float64Array | undefined,
  aggregate: Aggregate,
): Task<{ values: NumberArray; counts: Uint32Array }> {
  const positions = Float64Array.from(cells, (cell) => (cell < 0 ? NaN : cell));
  const { values: occupied, codes } = (yield* distinctOf(positions, Infinity)) as Distinct;
  const packed = yield* aggregateCells(codes, Math.max(occupied.length, 1), 1, amounts, aggregate);
  const fitsSingle = packed.values.every((value) => Object.is(Math.fround(value), value));
  const values = allocateCells<NumberArray>(fitsSingle ? Float32Array : Float64Array, width, height);
  // The system gives memory only to those pages of the counts that are written.
  const counts = allocateCells(Uint32Array, width, height);
  yield* inBatches(values.length, (from, to) => values.fill(NaN, from, to), 1 << 18);
  yield* inBatches(
    occupied.length,
    (from, to) => {
      for (let at = from; at < to; at++) {
        values[occupied[at]] = packed.values[at];
        counts[occupied[at]] = packed.counts[at];
      }
    },
    1000,
  );
  return { values, counts };
}
