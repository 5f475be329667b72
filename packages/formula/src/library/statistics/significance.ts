// The tests of significance. Each gives a p-value.
import { numbersAmong, sumOf } from '../../common-math.ts';
import { general, type Definitions } from '../../definition.ts';
import { DIV_ZERO, Fault, NOT_AVAILABLE, type Value } from '../../values.ts';
import { checked, withNumbers } from '../of-numbers.ts';
import { asRows, ofSorted, pairsOf, type Result } from './arguments.ts';
import { meanOf, sampleVariance, squaredDeviations } from './moments.ts';
import { chiSquareTails, fTails, normalTails, studentTails } from './tails.ts';

type Samples = [number[], number[]];

/** A difference of means, with its variance and the degrees of freedom of that. */
interface Contrast {
  difference: number;
  variance: number;
  degrees: number;
}

function samplesOf(first: Value, second: Value): Samples | Fault {
  const a = numbersAmong([first]);
  const b = numbersAmong([second]);
  return a instanceof Fault ? a : b instanceof Fault ? b : [a, b];
}

function paired([a, b]: Samples): Contrast {
  const differences = a.map((number, index) => number - b[index]);
  return { difference: meanOf(differences), variance: sampleVariance(differences) / a.length, degrees: a.length - 1 };
}

function pooled([a, b]: Samples): Contrast {
  const degrees = a.length + b.length - 2;
  const variance = ((squaredDeviations(a) + squaredDeviations(b)) / degrees) * (1 / a.length + 1 / b.length);
  return { difference: meanOf(a) - meanOf(b), variance, degrees };
}

function welch([a, b]: Samples): Contrast {
  const ofA = sampleVariance(a) / a.length;
  const ofB = sampleVariance(b) / b.length;
  const variance = ofA + ofB;
  const degrees = 1 / ((ofA / variance) ** 2 / (a.length - 1) + (ofB / variance) ** 2 / (b.length - 1));
  return { difference: meanOf(a) - meanOf(b), variance, degrees };
}

function tTest([first, second, ...options]: Value[]): Value {
  return withNumbers(options, 0, (tails = 2, type = 2) => {
    const contrast = [paired, pooled, welch][Math.trunc(type) - 1];
    if (!contrast || tails < 1 || tails >= 3) return NaN;
    const samples = contrast === paired ? pairsOf(first, second) : samplesOf(first, second);
    if (samples instanceof Fault) return samples;
    const { difference, variance, degrees } = contrast(samples);
    if (samples.some(({ length }) => length < 2) || variance === 0) return DIV_ZERO;
    return Math.trunc(tails) * studentTails(Math.abs(difference) / Math.sqrt(variance), degrees).upper;
  });
}

function fTest([first, second]: Value[]): Value {
  const samples = samplesOf(first, second);
  if (samples instanceof Fault) return samples;
  const [a, b] = samples.map(sampleVariance);
  if (!(a > 0 && b > 0)) return DIV_ZERO;
  const { lower, upper } = fTails(a / b, samples[0].length - 1, samples[1].length - 1);
  return checked(2 * Math.min(lower, upper));
}

function zTest(sample: number[], mean: number, sigma?: number): Result {
  if (sigma !== undefined && sigma <= 0) return NaN;
  const deviation = sigma ?? Math.sqrt(sampleVariance(sample));
  if (!(deviation > 0)) return DIV_ZERO;
  return normalTails(((meanOf(sample) - mean) * Math.sqrt(sample.length)) / deviation).upper;
}

function chiSquareTest([observed, expected]: Value[]): Value {
  const pairs = pairsOf(observed, expected);
  if (pairs instanceof Fault) return pairs;
  const table = asRows(observed);
  const other = asRows(expected);
  const height = table.length;
  const width = table[0].length;
  const [counts, means] = pairs;
  const isTable = height > 1 && width > 1;
  const degrees = isTable ? (height - 1) * (width - 1) : counts.length - 1;
  if (degrees < 1 || counts.length === 0 || (isTable && other.length !== height)) return NOT_AVAILABLE;
  if (means.some((mean) => mean <= 0)) return means.includes(0) ? DIV_ZERO : checked(NaN);
  const statistic = sumOf(counts.map((count, index) => (count - means[index]) ** 2 / means[index]));
  return checked(chiSquareTails(statistic, degrees).upper);
}

export const SIGNIFICANCE: Definitions = {
  'T.TEST': general(2, 4, tTest),
  'F.TEST': general(2, 2, fTest),
  'Z.TEST': ofSorted(2, 3, zTest),
  'CHISQ.TEST': general(2, 2, chiSquareTest),
};
