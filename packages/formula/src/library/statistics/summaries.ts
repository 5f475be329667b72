// The functions that sum up any number of values.
import { aggregate, numbersAmong, sumOf } from '../../common-math.ts';
import { general, type Definition, type Definitions } from '../../definition.ts';
import { BAD_NUMBER, DIV_ZERO, Fault, flatten, NOT_AVAILABLE, toBoolean, type Value } from '../../values.ts';
import { checked } from '../of-numbers.ts';
import { listedNumber, type Result } from './arguments.ts';
import { deviationsOf, meanOf, squaredDeviations } from './moments.ts';
import { percentile } from './ranks.ts';

export type Summary = (numbers: number[]) => Result;

/** `spent` is the degrees of freedom that the mean took: 1 for a sample, 0 for a population. */
const variance =
  (spent: number, finish = (square: number) => square): Summary =>
  (numbers) =>
    numbers.length > spent ? finish(squaredDeviations(numbers) / (numbers.length - spent)) : DIV_ZERO;

/** A function of the population's standardised moment of some order, and of its size. */
const shape =
  (order: number, fewest: number, correct: (moment: number, size: number) => number): Summary =>
  (numbers) => {
    const deviation = Math.sqrt(squaredDeviations(numbers) / numbers.length);
    if (numbers.length < fewest || deviation === 0) return DIV_ZERO;
    return correct(meanOf(deviationsOf(numbers).map((each) => (each / deviation) ** order)), numbers.length);
  };

/** The commonest numbers, in the order in which they first appear. */
function modesOf(numbers: number[]): number[] {
  const counts = new Map<number, number>();
  for (const number of numbers) counts.set(number, (counts.get(number) ?? 0) + 1);
  const most = [...counts.values()].reduce((a, b) => Math.max(a, b), 2);
  return [...counts.keys()].filter((number) => counts.get(number) === most);
}

/** What each gives for an empty list is what a spreadsheet gives when no row meets a condition. */
export const SUMMARY = {
  SUM: sumOf,
  PRODUCT: (numbers) => (numbers.length > 0 ? numbers.reduce((product, number) => product * number) : 0),
  AVERAGE: (numbers) => (numbers.length > 0 ? meanOf(numbers) : DIV_ZERO),
  MIN: (numbers) => numbers.reduce((least, number) => Math.min(least, number), numbers[0] ?? 0),
  MAX: (numbers) => numbers.reduce((most, number) => Math.max(most, number), numbers[0] ?? 0),
  MEDIAN: (numbers) =>
    percentile(
      numbers.toSorted((a, b) => a - b),
      0.5,
    ),
  MODE: (numbers) => modesOf(numbers)[0] ?? NOT_AVAILABLE,
  VAR: variance(1),
  VARP: variance(0),
  STDEV: variance(1, Math.sqrt),
  STDEVP: variance(0, Math.sqrt),
} satisfies Record<string, Summary>;

export function summarise(summary: Summary, lists: Value[]): Value {
  const numbers = numbersAmong(lists);
  return numbers instanceof Fault ? numbers : checked(summary(numbers));
}

/** The functions ending in A count text as 0 and truth values as 0 and 1. */
function ofAllValues(summary: Summary): Definition {
  return general(1, Infinity, (args) => {
    const entries = flatten(args).filter((entry) => entry !== null);
    const fault = entries.find((entry) => entry instanceof Fault);
    if (fault || entries.length === 0) return fault ?? null;
    return checked(summary(entries.map((entry) => listedNumber(entry) ?? +(entry === true))));
  });
}

/** Its second argument says whether the list is the whole population. */
function ofSampleOrWhole(sample: Summary, population: Summary): Definition {
  return general(1, 2, ([list, whole = false]) => {
    const numbers = numbersAmong([list]);
    if (numbers instanceof Fault) return numbers;
    const summary = toBoolean(flatten([whole])[0] ?? false) === true ? population : sample;
    return numbers.length > 0 ? checked(summary(numbers)) : null;
  });
}

export const SUMMARIES: Definitions = {
  MEDIAN: aggregate(SUMMARY.MEDIAN),
  'MODE.SNGL': aggregate(SUMMARY.MODE),
  'MODE.MULT': aggregate((numbers) => {
    const modes = modesOf(numbers);
    return modes.length > 0 ? modes : NOT_AVAILABLE;
  }),
  'VAR.S': aggregate(SUMMARY.VAR),
  'VAR.P': aggregate(SUMMARY.VARP),
  'STDEV.S': aggregate(SUMMARY.STDEV),
  'STDEV.P': aggregate(SUMMARY.STDEVP),
  VARIANCE: ofSampleOrWhole(SUMMARY.VAR, SUMMARY.VARP),
  STDDEV: ofSampleOrWhole(SUMMARY.STDEV, SUMMARY.STDEVP),
  DEVSQ: aggregate(squaredDeviations),
  AVEDEV: aggregate((numbers) => meanOf(deviationsOf(numbers).map(Math.abs))),
  GEOMEAN: aggregate((numbers) => {
    if (numbers.some((number) => number <= 0)) return numbers.some((number) => number < 0) ? BAD_NUMBER : 0;
    return Math.exp(meanOf(numbers.map(Math.log)));
  }),
  HARMEAN: aggregate((numbers) =>
    numbers.some((number) => number <= 0) ? BAD_NUMBER : 1 / meanOf(numbers.map((number) => 1 / number)),
  ),
  SKEW: aggregate(shape(3, 3, (moment, n) => (moment * Math.sqrt(n * (n - 1))) / (n - 2))),
  'SKEW.P': aggregate(shape(3, 3, (moment) => moment)),
  KURT: aggregate(shape(4, 4, (moment, n) => (((n + 1) * (moment - 3) + 6) * (n - 1)) / ((n - 2) * (n - 3)))),
  AVERAGEA: ofAllValues(SUMMARY.AVERAGE),
  MINA: ofAllValues(SUMMARY.MIN),
  MAXA: ofAllValues(SUMMARY.MAX),
  VARA: ofAllValues(SUMMARY.VAR),
  VARPA: ofAllValues(SUMMARY.VARP),
  STDEVA: ofAllValues(SUMMARY.STDEV),
  STDEVPA: ofAllValues(SUMMARY.STDEVP),
  COUNTA: general(1, Infinity, (args) => flatten(args).filter((entry) => entry !== null).length),
  COUNTBLANK: general(1, Infinity, (args) => flatten(args).filter((entry) => entry === null || entry === '').length),
};
