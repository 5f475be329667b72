// Ranks, percentiles and counts by interval. Every list here is in rising order.
import { numbersAmong, sumOf } from '../../common-math.ts';
import { general, type Definition, type Definitions } from '../../definition.ts';
import { undust } from '../../rounding.ts';
import { Fault, NOT_AVAILABLE, type Value } from '../../values.ts';
import { withNumbers } from '../of-numbers.ts';
import { ofSorted, pairsOf, sortedNumbers, type Result } from './arguments.ts';
import { meanOf } from './moments.ts';

/** How many numbers at the start pass a test that only a start can pass. */
function countWhile(sorted: number[], passes: (number: number) => boolean): number {
  let low = 0;
  let high = sorted.length;
  while (low < high) {
    const middle = (low + high) >>> 1;
    if (passes(sorted[middle])) low = middle + 1;
    else high = middle;
  }
  return low;
}

const countBelow = (sorted: number[], x: number): number => countWhile(sorted, (number) => number < x);
const countUpTo = (sorted: number[], x: number): number => countWhile(sorted, (number) => number <= x);

function interpolate(sorted: number[], index: number): number {
  if (!(index >= 0 && index <= sorted.length - 1)) return NaN;
  const before = Math.floor(index);
  return sorted[before] + (index - before) * (sorted[Math.ceil(index)] - sorted[before]);
}

export const percentile = (sorted: number[], share: number): number =>
  share >= 0 && share <= 1 ? interpolate(sorted, undust(share * (sorted.length - 1))) : NaN;

const exclusivePercentile = (sorted: number[], share: number): number =>
  interpolate(sorted, undust(share * (sorted.length + 1)) - 1);

/** In the order in which AGGREGATE numbers them. */
export const ORDER_STATISTICS: Record<string, (sorted: number[], which: number) => number> = {
  LARGE: (sorted, place) => sorted[sorted.length - Math.floor(undust(place))] ?? NaN,
  SMALL: (sorted, place) => sorted[Math.floor(undust(place)) - 1] ?? NaN,
  'PERCENTILE.INC': percentile,
  'QUARTILE.INC': (sorted, quarter) => percentile(sorted, Math.floor(quarter) / 4),
  'PERCENTILE.EXC': exclusivePercentile,
  'QUARTILE.EXC': (sorted, quarter) => exclusivePercentile(sorted, Math.floor(quarter) / 4),
};

/** `toShare` gets a position in the list, counted from 0, and the list's size. */
function percentRank(toShare: (index: number, size: number) => number): Definition {
  return ofSorted(2, 3, (sorted, x, digits = 3) => {
    if (digits < 1) return NaN;
    if (x < sorted[0] || x > sorted[sorted.length - 1]) return NOT_AVAILABLE;
    if (sorted.length === 1) return 1;
    const next = countBelow(sorted, x);
    const index = sorted[next] === x ? next : next - (sorted[next] - x) / (sorted[next] - sorted[next - 1]);
    const scale = 10 ** Math.min(Math.trunc(digits), 20);
    return Math.floor(undust(toShare(index, sorted.length) * scale)) / scale;
  });
}

/** `choose` gets the first and last places that equal numbers share. */
function rank(choose: (first: number, last: number) => number): Definition {
  return general(2, 3, ([number, list, ...order]) => {
    const sorted = sortedNumbers(list);
    if (sorted instanceof Fault) return sorted;
    return withNumbers([number, ...order], 1, (x, rising = 0): Result => {
      const before = countBelow(sorted, x);
      const through = countUpTo(sorted, x);
      if (before === through) return NOT_AVAILABLE;
      return rising ? choose(before + 1, through) : choose(sorted.length - through + 1, sorted.length - before);
    });
  });
}

function trimmedMean(sorted: number[], share: number): number {
  if (share < 0 || share >= 1) return NaN;
  const cut = Math.floor(undust((sorted.length * share) / 2));
  return meanOf(sorted.slice(cut, sorted.length - cut));
}

/** The counts come in the order of the limits, which need not rise. A repeated limit counts nothing. */
function frequency([list, bins]: Value[]): Value {
  const sorted = sortedNumbers(list);
  const limits = numbersAmong([bins]);
  if (sorted instanceof Fault) return sorted;
  if (limits instanceof Fault) return limits;
  const counts: number[] = Array(limits.length).fill(0);
  let counted = 0;
  for (const index of [...limits.keys()].sort((a, b) => limits[a] - limits[b])) {
    counts[index] = countUpTo(sorted, limits[index]) - counted;
    counted += counts[index];
  }
  return [...counts, sorted.length - counted];
}

function probability([outcomes, chances, ...limits]: Value[]): Value {
  const pairs = pairsOf(outcomes, chances);
  if (pairs instanceof Fault) return pairs;
  const [xs, ps] = pairs;
  const isDistribution = ps.every((p) => p >= 0 && p <= 1) && Math.abs(sumOf(ps) - 1) <= 1e-7;
  return withNumbers(limits, 1, (from, to = from) => {
    const low = Math.min(from, to);
    const high = Math.max(from, to);
    return isDistribution ? sumOf(ps.filter((_, index) => xs[index] >= low && xs[index] <= high)) : NaN;
  });
}

export const RANKS: Definitions = {
  ...Object.fromEntries(Object.entries(ORDER_STATISTICS).map(([name, pick]) => [name, ofSorted(2, 2, pick)])),
  PERCENTILE: ofSorted(2, 2, (sorted, share) => percentile(sorted, share > 1 ? share / 100 : share)),
  'PERCENTRANK.INC': percentRank((index, size) => index / (size - 1)),
  'PERCENTRANK.EXC': percentRank((index, size) => (index + 1) / (size + 1)),
  'RANK.EQ': rank((first) => first),
  'RANK.AVG': rank((first, last) => (first + last) / 2),
  TRIMMEAN: ofSorted(2, 2, trimmedMean),
  FREQUENCY: general(2, 2, frequency),
  PROB: general(3, 4, probability),
};
