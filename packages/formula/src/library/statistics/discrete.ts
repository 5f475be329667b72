// The distributions of counts. Every count is cut to a whole number.
import type { Definition, Definitions } from '../../definition.ts';
import { ofNumbers } from '../of-numbers.ts';
import { binomialTerm, poissonTerm } from './gamma.ts';
import { below, betaTails, gammaTails, MOST_TERMS, type Tails } from './tails.ts';

/** A function whose arguments at these positions are counts. */
function ofCounts(min: number, max: number, positions: number[], apply: (...args: number[]) => number): Definition {
  return ofNumbers(
    min,
    max,
    (...args) =>
      positions.some((position) => args[position] < 0 || args[position] > Number.MAX_SAFE_INTEGER)
        ? NaN
        : apply(...args.map((arg, position) => (positions.includes(position) && arg ? Math.trunc(arg) : arg))),
    max,
  );
}

const isChance = (p: number): boolean => p >= 0 && p <= 1;

/** The chances of at most, and of more than, so many successes. */
function binomialTails(successes: number, trials: number, p: number): Tails {
  if (successes < 0 || successes >= trials) return below(successes < 0 ? 0 : 1);
  return betaTails(1 - p, p, trials - successes, successes + 1);
}

function binomialRange(trials: number, p: number, least: number, most = least): number {
  if (!isChance(p) || least > most || most > trials) return NaN;
  if (least === most) return binomialTerm(least, trials - least, p, 1 - p);
  const before = binomialTails(least - 1, trials, p);
  const through = binomialTails(most, trials, p);
  return before.lower < 0.5 ? through.lower - before.lower : before.upper - through.upper;
}

/** The fewest successes whose cumulative chance reaches `wanted`. */
function binomialInverse(trials: number, p: number, wanted: number): number {
  if (!isChance(p) || !isChance(wanted)) return NaN;
  if (wanted === 1) return p === 0 ? 0 : trials;
  // A chance that is met exactly, as a half is with a fair coin, must not be missed by rounding.
  const slack = 1 + 1e-13;
  let low = 0;
  let high = trials;
  while (low < high) {
    const middle = low + Math.floor((high - low) / 2);
    const { lower, upper } = binomialTails(middle, trials, p);
    if (Number.isNaN(lower)) return NaN;
    if (wanted <= 0.5 ? lower * slack >= wanted : upper <= (1 - wanted) * slack) high = middle;
    else low = middle + 1;
  }
  return low;
}

function poisson(count: number, mean: number, cumulative = 1): number {
  if (mean < 0) return NaN;
  return cumulative ? gammaTails(mean, count + 1).upper : poissonTerm(count, mean);
}

function negativeBinomial(failures: number, successes: number, p: number, cumulative = 0): number {
  if (successes < 1 || !isChance(p)) return NaN;
  if (cumulative) return betaTails(p, 1 - p, successes, failures + 1).lower;
  return (binomialTerm(successes, failures, p, 1 - p) * successes) / (successes + failures);
}

function hypergeometric(hits: number, drawn: number, marked: number, total: number, cumulative = 0): number {
  if (hits > drawn || drawn > total || marked > total) return NaN;
  const unmarked = total - marked;
  const p = drawn / total;
  const q = (total - drawn) / total;
  const chanceOf = (count: number): number =>
    count > Math.min(marked, drawn) || drawn - count > unmarked
      ? 0
      : (binomialTerm(count, marked - count, p, q) * binomialTerm(drawn - count, unmarked - drawn + count, p, q)) /
        binomialTerm(drawn, total - drawn, p, q);
  if (!cumulative) return chanceOf(hits);
  // The sum runs away from the mean, so that its terms soon fade.
  const downward = hits < marked * p;
  let count = downward ? hits : hits + 1;
  let sum = 0;
  for (let term = chanceOf(count); term > sum * 1e-18; count += downward ? -1 : 1) {
    if (Math.abs(count - hits) > MOST_TERMS) return NaN;
    sum += term;
    term *= downward
      ? (count * (unmarked - drawn + count)) / ((marked - count + 1) * (drawn - count + 1))
      : ((marked - count) * (drawn - count)) / ((count + 1) * (unmarked - drawn + count + 1));
  }
  return downward ? sum : 1 - sum;
}

export const DISCRETE: Definitions = {
  'BINOM.DIST': ofCounts(3, 4, [0, 1], (successes, trials, p, cumulative) =>
    binomialRange(trials, p, cumulative ? 0 : successes, successes),
  ),
  'BINOM.DIST.RANGE': ofCounts(3, 4, [0, 2, 3], binomialRange),
  'BINOM.INV': ofCounts(3, 3, [0], binomialInverse),
  'POISSON.DIST': ofCounts(2, 3, [0], (count, mean, cumulative = 0) => poisson(count, mean, cumulative)),
  POISSON: ofCounts(2, 3, [0], poisson),
  'NEGBINOM.DIST': ofCounts(3, 4, [0, 1], negativeBinomial),
  'HYPGEOM.DIST': ofCounts(4, 5, [0, 1, 2, 3], hypergeometric),
  PERMUTATIONA: ofCounts(2, 2, [0, 1], (all, chosen) => all ** chosen),
};
