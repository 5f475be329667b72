// Decides, for both axes together, whether records lie on a lattice or are readings to be binned.
import { HeatMapError, isUnset, kernelsFor, readFlag, type Task } from '@heat-map/core';
import { min as lowest, pairs } from 'd3-array';
import type { Reading } from '../../options/reading.ts';
import { distinctOf, inBatches, recode, type Distinct } from '../../table/distinct.ts';
import type { AxisColumn, BinnedAxis, NumberAxisColumn } from './binned-axis.ts';
import { automaticBins, requestedBins, stepBins } from './bins.ts';
import { clusteredSlots, exactSlots, regularSlots, type Slots } from './lattice-axis.ts';
import { commonPeriod } from './staggered.ts';

/** A coordinate with more different values than this is binned. */
const MAX_DISTINCT = 1 << 18;
const MAX_COUNTED_CELLS = 1 << 28;
/** A lattice this small may be as sparse as it likes. */
const SMALL_LATTICE = 2500;
/** A coordinate with no more values than this is not worth binning. */
const FEW_VALUES = 12;

/** One reading of an axis: the code of each row, and the slot of each code. */
interface Candidate {
  codes: Int32Array;
  slots?: Slots;
  length: number;
}

function* placeCategories({ name, column }: AxisColumn, { options }: Reading): Task<BinnedAxis | undefined> {
  if (column.kind !== 'text') return undefined;
  if (!isUnset(options[`${name}Bins`]))
    throw new HeatMapError(
      'field',
      `${name}-bins needs numbers or dates, but ${name} holds text such as "${column.labels[0]}".`,
    );
  const order = new Int32Array(column.labels.length).fill(-1);
  const labels: string[] = [];
  yield* inBatches(column.codes.length, (from, to) => {
    for (const code of column.codes.subarray(from, to))
      if (code >= 0 && order[code] < 0) order[code] = labels.push(column.labels[code]) - 1;
  });
  return {
    axis: { labels },
    length: labels.length,
    cells: yield* recode(column.codes, order, new Int32Array(column.codes.length)),
  };
}

/** How many cells hold a record; 0 for a lattice too large to be one. */
function* countOccupied(x: Candidate, y: Candidate): Task<number> {
  if (x.length * y.length > Math.min(MAX_COUNTED_CELLS, 1000 * x.codes.length + SMALL_LATTICE)) return 0;
  const taken = new Uint8Array(Math.ceil((x.length * y.length) / 8));
  const xSlots = x.slots?.ofValue;
  const ySlots = y.slots?.ofValue;
  let total = 0;
  yield* inBatches(x.codes.length, (from, to) => {
    let count = 0;
    for (let row = from; row < to; row++) {
      const xCode = x.codes[row];
      const yCode = y.codes[row];
      if (xCode < 0 || yCode < 0) continue;
      const cell = (ySlots ? ySlots[yCode] : yCode) * x.length + (xSlots ? xSlots[xCode] : xCode);
      count += ~(taken[cell >> 3] >> (cell & 7)) & 1;
      taken[cell >> 3] |= 1 << (cell & 7);
    }
    total += count;
  });
  return total;
}

const withSlots = (codes: Int32Array, slots: Slots): Candidate => ({ codes, slots, length: slots.centers.length });

/** The candidates with rounding noise merged away, if that is what their clusters are, and the cells that they fill. */
function* withoutNoise(exact: Candidate[], distinct: (Distinct | undefined)[]): Task<[Candidate[], number]> {
  const occupied = yield* countOccupied(exact[0], exact[1]);
  const fill = (count: number, [x, y]: Candidate[]): number => count / (x.length * y.length);
  if (fill(occupied, exact) === 1) return [exact, occupied];
  const clusters = distinct.map((each) => each && clusteredSlots(each.values));
  for (const chosen of [
    [true, true],
    [true, false],
    [false, true],
  ]) {
    if (chosen.some((merge, axis) => merge && !clusters[axis])) continue;
    const merged = exact.map((candidate, axis) =>
      chosen[axis] ? withSlots(candidate.codes, clusters[axis] as Slots) : candidate,
    );
    const count = yield* countOccupied(merged[0], merged[1]);
    // Merging noise puts no two places into one cell, unless places were repeated and the lattice only shows afterwards.
    const manySlots = merged.every(({ length }, axis) => !chosen[axis] || length >= 3);
    if (
      count >= (occupied || exact[0].codes.length) * 0.9 ||
      (fill(occupied, exact) < 0.6 && fill(count, merged) >= 0.6 && manySlots)
    )
      return [merged, count];
  }
  return [exact, occupied];
}

function isLattice(candidates: Candidate[], regular: (number | undefined)[], occupied: number): boolean {
  const [x, y] = candidates.map(({ length }) => length);
  // On a lattice, most coordinates are shared by several places.
  const shared = candidates.every(
    ({ slots, length }, axis) => !slots || occupied >= length * Math.min(1.5, axis ? x : y),
  );
  if (occupied >= x * y * 0.3 && (shared || x * y <= 16)) return true;
  if (regular[0] === undefined || regular[1] === undefined) return false;
  const cells = regular[0] * regular[1];
  return cells <= SMALL_LATTICE || (shared && (occupied >= cells * 0.05 || x * y >= cells * 0.8));
}

export function* withExtent(axis: AxisColumn): Task<NumberAxisColumn> {
  const { values } = axis.column as NumberAxisColumn['column'];
  const { widenExtent } = kernelsFor(values);
  const extent = Float64Array.of(Infinity, -Infinity);
  yield* inBatches(values.length, (from, to) => {
    widenExtent(values, from, to, -Infinity, extent);
  });
  const [min, max] = extent;
  return { ...axis, extent: [min, max] } as NumberAxisColumn;
}

/** Bins of the period at which the series are read, if that gives nearly every reading a cell of its own. */
function* placeStaggered(
  axis: NumberAxisColumn,
  series: BinnedAxis,
  count: number,
  reading: Reading,
): Task<BinnedAxis | undefined> {
  const period = yield* commonPeriod(axis.column.values, series.cells);
  if (!period || (axis.extent[1] - axis.extent[0]) / period > count) return undefined;
  const [first] = axis.extent;
  let best: BinnedAxis | undefined;
  // Rounds that run over the end of a minute are better centred on it, or begun just before their first reading.
  for (const origin of [undefined, (Math.round(first / period) - 0.5) * period, Math.floor(first - period / 10)]) {
    const bins = yield* stepBins(axis, period, origin, reading);
    if (best && bins.length >= best.length) continue;
    const occupied = yield* countOccupied(
      { codes: bins.cells, length: bins.length },
      { codes: series.cells, length: series.length },
    );
    if (occupied >= count * 0.98) best = bins;
  }
  return best;
}

const binned = (placement?: BinnedAxis): BinnedAxis | undefined => placement && { ...placement, isBinned: true };

/** `count` is the number of records that have both coordinates. `isArray` says that they are the cells of an array. */
export function* placeRecords(
  axes: AxisColumn[],
  count: number,
  reading: Reading,
  isArray = false,
): Task<BinnedAxis[]> {
  const binCount = Math.min(Math.max(Math.round(2.2 * Math.cbrt(count)), 5), 100);
  const placed: (BinnedAxis | undefined)[] = [];
  const numeric: NumberAxisColumn[] = [];
  const distinct: (Distinct | undefined)[] = [];
  for (const [index, axis] of axes.entries()) {
    placed[index] = yield* placeCategories(axis, reading);
    if (!placed[index])
      placed[index] = binned(yield* requestedBins((numeric[index] = yield* withExtent(axis)), binCount, reading));
    if (!placed[index]) distinct[index] = yield* distinctOf(numeric[index].column.values, MAX_DISTINCT);
  }
  if (placed[0] && placed[1]) return placed as BinnedAxis[];

  const exact = axes.map((_, index): Candidate | undefined => {
    const done = placed[index];
    const found = distinct[index];
    return done
      ? { codes: done.cells, length: done.length }
      : found && withSlots(found.codes, exactSlots(found.values, numeric[index].column.kind === 'time'));
  });
  const [candidates, occupied] =
    exact[0] && exact[1] && !isArray ? yield* withoutNoise(exact as Candidate[], distinct) : [exact, 0];
  const timed = numeric.findIndex(
    (axis, index) => axis?.column.kind === 'time' && axes[1 - index].column.kind === 'text',
  );
  if (timed >= 0 && !placed[timed] && !isArray) {
    const series = placed[1 - timed] as BinnedAxis;
    const fill = occupied / (series.length * (candidates[timed]?.length ?? Infinity));
    if (fill < 0.6) placed[timed] = yield* placeStaggered(numeric[timed], series, count, reading);
  }
  const regular = candidates.map((candidate, index) => {
    const kind = numeric[index]?.column.kind === 'time' ? 'time' : axes[index].scale;
    const fillsGaps = !isArray || readFlag(reading.options.showGaps);
    return fillsGaps ? candidate?.slots && regularSlots(candidate.slots, kind, reading.zone) : undefined;
  });
  yield;
  const lengths = regular.map((slots, index) => placed[index]?.length ?? slots?.centers.length);
  const lattice = isArray || (occupied > 0 && isLattice(candidates as Candidate[], lengths, occupied));

  for (const [index, candidate] of candidates.entries()) {
    if (placed[index]) continue;
    const slots = regular[index] ?? candidate?.slots;
    const few =
      slots &&
      (regular[index]
        ? slots.centers.length <= binCount * 1.5
        : slots.centers.length <= Math.min(FEW_VALUES, count / 4));
    if (candidate && slots && (lattice || few)) {
      const axis = { centers: slots.centers, scale: axes[index].scale, type: numeric[index].column.kind };
      placed[index] = { axis, length: slots.centers.length, cells: yield* recode(candidate.codes, slots.ofValue) };
    } else {
      const finest = slots ? (lowest(pairs(slots.centers, (a, b) => b - a)) ?? 0) : 0;
      const narrowest = regular[index] || numeric[index].column.kind === 'time' ? finest : 0;
      placed[index] = binned(yield* automaticBins(numeric[index], binCount, narrowest, reading));
    }
  }
  return placed as BinnedAxis[];
}
