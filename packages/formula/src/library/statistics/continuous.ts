// The continuous distributions. Where a call may leave out `cumulative`, it then gives the density.
import type { Definition, Definitions } from '../../definition.ts';
import { ofNumbers } from '../of-numbers.ts';
import { gamma, logGamma } from './gamma.ts';
import { betaOdds, fQuantile, gammaQuantile, normalQuantile, studentQuantile } from './quantiles.ts';
import {
  above,
  below,
  betaTails,
  betaWeight,
  chiSquareTails,
  fTails,
  gammaTails,
  gammaWeight,
  normalTails,
  sharesOf,
  studentTails,
  type Tails,
} from './tails.ts';

/** Degrees of freedom are cut to a whole number. NaN, and so #NUM!, if that is out of a spreadsheet's range. */
const whole = (degrees: number): number => (degrees >= 1 && degrees <= 1e10 ? Math.trunc(degrees) : NaN);
const areDegrees = (...degrees: number[]): boolean => degrees.every((each) => whole(each) > 0);

/** At zero, a density that starts as x^(shape − 1). */
const densityAtZero = (shape: number, ifLevel: number): number => (shape < 1 ? Infinity : shape === 1 ? ifLevel : 0);
const normalDensity = (z: number): number => Math.exp((-z * z) / 2) / Math.sqrt(2 * Math.PI);

export function normal(x: number, mean: number, deviation: number, cumulative = 0): number {
  if (deviation <= 0) return NaN;
  const z = (x - mean) / deviation;
  return cumulative ? normalTails(z).lower : normalDensity(z) / deviation;
}

export function logNormal(x: number, mean: number, deviation: number, cumulative = 0): number {
  if (x <= 0) return cumulative && deviation > 0 ? 0 : NaN;
  return normal(Math.log(x), mean, deviation, cumulative) / (cumulative ? 1 : x);
}

const normalInverse = (p: number, mean: number, deviation: number): number =>
  deviation > 0 && p > 0 ? mean + deviation * normalQuantile(p) : NaN;

export function gammaDistribution(x: number, shape: number, scale: number, cumulative = 0): number {
  if (!(x >= 0 && shape > 0 && scale > 0)) return NaN;
  if (cumulative) return gammaTails(x / scale, shape).lower;
  return x === 0 ? densityAtZero(shape, 1 / scale) : gammaWeight(x / scale, shape) / x;
}

export function beta(x: number, a: number, b: number, cumulative: number, low = 0, high = 1): number {
  if (a <= 0 || b <= 0 || low >= high || x < low || x > high) return NaN;
  const width = high - low;
  const share = (x - low) / width;
  const rest = (high - x) / width;
  if (cumulative) return betaTails(share, rest, a, b).lower;
  if (share === 0 || rest === 0) return (share === 0 ? densityAtZero(a, b) : densityAtZero(b, a)) / width;
  return betaWeight(share, rest, a, b) / share / rest / width;
}

export const chiSquare = (x: number, degrees: number, cumulative = 0): number =>
  gammaDistribution(x, whole(degrees) / 2, 2, cumulative);

export const chiSquareRight = (x: number, degrees: number): number =>
  x >= 0 && areDegrees(degrees) ? chiSquareTails(x, whole(degrees)).upper : NaN;

export function fDistribution(x: number, first: number, second: number, cumulative = 0): number {
  if (x < 0 || !areDegrees(first, second)) return NaN;
  const m = whole(first);
  const n = whole(second);
  if (cumulative) return fTails(x, m, n).lower;
  return x === 0 ? densityAtZero(m / 2, 1) : betaWeight(...sharesOf((x * m) / n), m / 2, n / 2) / x;
}

export const fRight = (x: number, first: number, second: number): number =>
  x >= 0 && areDegrees(first, second) ? fTails(x, whole(first), whole(second)).upper : NaN;

function student(t: number, degrees: number, cumulative: number): number {
  if (!areDegrees(degrees)) return NaN;
  const n = whole(degrees);
  if (cumulative) return studentTails(t, n).lower;
  // The weight vanishes at zero, but the density is flat there.
  const size = Math.max(Math.abs(t), 1e-9);
  return betaWeight(...sharesOf((size * size) / n), 0.5, n / 2) / size;
}

export const studentRight = (t: number, degrees: number): number => student(-t, degrees, 1);

const studentBothInverse = (p: number, degrees: number): number =>
  p <= 1 && areDegrees(degrees) ? -studentQuantile(p / 2, whole(degrees)) : NaN;

function weibull(x: number, shape: number, scale: number, cumulative = 0): number {
  if (x < 0 || shape <= 0 || scale <= 0) return NaN;
  const hazard = (x / scale) ** shape;
  if (cumulative) return -Math.expm1(-hazard);
  return x === 0 ? densityAtZero(shape, 1 / scale) : (shape * gammaWeight(hazard, 1)) / x;
}

const chiSquareInverse = (tail: (p: number) => Tails): Definition =>
  ofNumbers(2, 2, (p, degrees) => (areDegrees(degrees) ? 2 * gammaQuantile(tail(p), whole(degrees) / 2) : NaN));

const fInverse = (tail: (p: number) => Tails): Definition =>
  ofNumbers(3, 3, (p, m, n) => (areDegrees(m, n) ? fQuantile(tail(p), whole(m), whole(n)) : NaN));

/** Half the width of a confidence interval for a mean. */
const confidence = (critical: (alpha: number, size: number) => number): Definition =>
  ofNumbers(3, 3, (alpha, deviation, size) =>
    alpha < 1 && deviation > 0 && size >= 1
      ? (critical(alpha, Math.trunc(size)) * deviation) / Math.sqrt(Math.trunc(size))
      : NaN,
  );

export const CONTINUOUS: Definitions = {
  'NORM.DIST': ofNumbers(3, 4, normal),
  'NORM.INV': ofNumbers(3, 3, normalInverse),
  'NORM.S.DIST': ofNumbers(1, 2, (z, cumulative) => normal(z, 0, 1, cumulative)),
  'NORM.S.INV': ofNumbers(1, 1, normalQuantile),
  PHI: ofNumbers(1, 1, normalDensity),
  GAUSS: ofNumbers(1, 1, (z) => (Math.sign(z) * gammaTails((z * z) / 2, 0.5).lower) / 2),
  STANDARDIZE: ofNumbers(3, 3, (x, mean, deviation) => (deviation > 0 ? (x - mean) / deviation : NaN)),
  'LOGNORM.DIST': ofNumbers(3, 4, logNormal),
  'LOGNORM.INV': ofNumbers(1, 3, (p, mean = 0, deviation = 1) => Math.exp(normalInverse(p, mean, deviation))),
  GAMMA: ofNumbers(1, 1, gamma),
  GAMMALN: ofNumbers(1, 1, logGamma),
  'GAMMA.DIST': ofNumbers(4, 4, gammaDistribution),
  'GAMMA.INV': ofNumbers(3, 3, (p, shape, scale) =>
    shape > 0 && scale > 0 ? scale * gammaQuantile(below(p), shape) : NaN,
  ),
  'BETA.DIST': ofNumbers(4, 6, beta),
  'BETA.INV': ofNumbers(3, 5, (p, a, b, low = 0, high = 1) =>
    a > 0 && b > 0 && low < high ? low + (high - low) * sharesOf(betaOdds(below(p), a, b))[0] : NaN,
  ),
  'CHISQ.DIST': ofNumbers(2, 3, chiSquare),
  'CHISQ.DIST.RT': ofNumbers(2, 2, chiSquareRight),
  'CHISQ.INV': chiSquareInverse(below),
  'CHISQ.INV.RT': chiSquareInverse(above),
  'F.DIST': ofNumbers(3, 4, fDistribution),
  'F.DIST.RT': ofNumbers(3, 3, fRight),
  'F.INV': fInverse(below),
  'F.INV.RT': fInverse(above),
  'T.DIST': ofNumbers(3, 3, student),
  'T.DIST.RT': ofNumbers(2, 2, studentRight),
  'T.DIST.2T': ofNumbers(2, 2, (t, degrees) => (t >= 0 ? 2 * studentRight(t, degrees) : NaN)),
  'T.INV': ofNumbers(2, 2, (p, degrees) => (areDegrees(degrees) ? studentQuantile(p, whole(degrees)) : NaN)),
  'T.INV.2T': ofNumbers(2, 2, studentBothInverse),
  'EXPON.DIST': ofNumbers(2, 3, (x, rate, cumulative) =>
    rate <= 0 ? NaN : x < 0 ? 0 : weibull(x, 1, 1 / rate, cumulative),
  ),
  'WEIBULL.DIST': ofNumbers(3, 4, weibull),
  'CONFIDENCE.NORM': confidence((alpha) => -normalQuantile(alpha / 2)),
  'CONFIDENCE.T': confidence((alpha, size) => studentBothInverse(alpha, size - 1)),
  FISHER: ofNumbers(1, 1, Math.atanh),
  FISHERINV: ofNumbers(1, 1, Math.tanh),
};
