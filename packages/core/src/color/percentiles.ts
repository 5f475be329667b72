import type { Extent } from '../grid/extent.ts';
import type { NumberArray } from '../grid/values.ts';
import type { Task } from '../task.ts';

const BINS = 4096;
const CHUNK = 1 << 16;

/** For equal bins over an extent: how many values each holds, and the lowest and highest of them. */
interface Histogram {
  counts: Float64Array;
  mins: Float64Array;
  maxes: Float64Array;
}

function addToHistogram(
  values: NumberArray,
  from: number,
  to: number,
  { min, max }: Extent,
  { counts, mins, maxes }: Histogram,
): void {
  const width = max - min;
  for (let index = from; index < to; index++) {
    const value = values[index];
    if (!(value >= min && value <= max)) continue;
    const bin = value === max ? BINS : (((value - min) / width) * BINS) | 0;
    counts[bin]++;
    if (value < mins[bin]) mins[bin] = value;
    if (value > maxes[bin]) maxes[bin] = value;
  }
}

function* histogramOf(values: NumberArray, extent: Extent): Task<Histogram> {
  const filled = (value: number): Float64Array => new Float64Array(BINS + 1).fill(value);
  const histogram = { counts: filled(0), mins: filled(Infinity), maxes: filled(-Infinity) };
  for (let from = 0; from < values.length; from += CHUNK) {
    addToHistogram(values, from, Math.min(from + CHUNK, values.length), extent, histogram);
    yield;
  }
  return histogram;
}

/** The value at a rank in sorted order, found by narrowing histograms so that nothing is copied or sorted. */
function* valueAtRank(values: NumberArray, histogram: Histogram, rank: number): Task<number> {
  let bin = 0;
  while (rank >= histogram.counts[bin]) rank -= histogram.counts[bin++];
  const min = histogram.mins[bin];
  const max = histogram.maxes[bin];
  if (rank === 0 || min === max) return min;
  if (rank === histogram.counts[bin] - 1) return max;
  return yield* valueAtRank(values, yield* histogramOf(values, { min, max }), rank);
}

/** Exact percentiles (0 to 1) of the values within an extent, interpolated between ranks as NumPy does. */
export function* percentilesOf(values: NumberArray, extent: Extent, fractions: readonly number[]): Task<number[]> {
  const histogram = yield* histogramOf(values, extent);
  const total = histogram.counts.reduce((sum, count) => sum + count);
  const results: number[] = [];
  for (const fraction of fractions) {
    const rank = fraction * (total - 1);
    const below = yield* valueAtRank(values, histogram, Math.floor(rank));
    const above = Number.isInteger(rank) ? below : yield* valueAtRank(values, histogram, Math.ceil(rank));
    results.push(below + (above - below) * (rank % 1));
  }
  return results;
}
