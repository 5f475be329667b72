// The error function is the incomplete gamma function of shape 1/2, at x².
import { numeric, type Definitions } from '../definition.ts';
import { ofNumbers } from './of-numbers.ts';
import { gammaTails } from './statistics/tails.ts';

function erf(x: number): number {
  // Near zero it is a straight line, and x² could underflow.
  return Math.abs(x) < 1e-8
    ? (2 * x) / Math.sqrt(Math.PI)
    : Math.sign(x) * (Math.abs(x) > 6 ? 1 : gammaTails(x * x, 0.5).lower);
}

function erfc(x: number): number {
  return x < 0.5 ? 1 - erf(x) : x > 28 ? 0 : gammaTails(x * x, 0.5).upper;
}

/** Within one tail, the values of erf are too near to 1 to be subtracted. */
function erfBetween(from: number, to: number): number {
  if (Math.min(from, to) > 1) return erfc(from) - erfc(to);
  return Math.max(from, to) < -1 ? erfc(-to) - erfc(-from) : erf(to) - erf(from);
}

export const ERROR_FUNCTION: Definitions = {
  ERF: ofNumbers(1, 2, (from, to?: number) => (to === undefined ? erf(from) : erfBetween(from, to))),
  ERFC: numeric(1, 1, erfc),
  'ERF.PRECISE': numeric(1, 1, erf),
  'ERFC.PRECISE': numeric(1, 1, erfc),
};
