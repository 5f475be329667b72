// Bessel functions of whole order, to nearly full precision. The library's fitted polynomials give about seven digits.
import { HeatMapError } from '@heat-map/core';
import type { Definition, Definitions } from '../definition.ts';
import { ofNumbers } from './of-numbers.ts';

const MAX_ORDER = 1000;
const EULER_GAMMA = 0.5772156649015329;
/** From here on, Hankel's expansion reaches full precision before it diverges. */
const FAR = 25;
const RESCALE = 1e200;

/** J with a `sign` of -1, and I with 1. */
function powerSeries(x: number, order: number, sign: number): number {
  let term = 1;
  for (let k = 1; k <= order; k++) term *= x / 2 / k;
  let sum = term;
  for (let k = 1; Math.abs(term) > Math.abs(sum) * 1e-17; k++) {
    term *= (sign * x * x) / (4 * k * (k + order));
    sum += term;
  }
  return sum;
}

/** J and Y of order 0 or 1, for large x. */
function hankel(x: number, order: number): { j: number; y: number } {
  const sums = [0, 0];
  for (let k = 0, term = 1; Math.abs(term) > 1e-17; k++) {
    sums[k % 2] += k % 4 < 2 ? term : -term;
    term *= (4 * order * order - (2 * k + 1) ** 2) / (8 * x * (k + 1));
  }
  // The phase is x - π/4 - order π/2. Subtracting first would lose the digits of a large x.
  const plus = Math.sin(x) + Math.cos(x);
  const minus = Math.sin(x) - Math.cos(x);
  const [cos, sin] = order === 0 ? [plus, minus] : [minus, -plus];
  const size = 1 / Math.sqrt(Math.PI * x);
  return { j: size * (sums[0] * cos - sums[1] * sin), y: size * (sums[0] * sin + sums[1] * cos) };
}

/** From orders 0 and 1 up to another. `sign` is -1 for J and Y, and 1 for K. */
function recurUpward(x: number, order: number, [value, next]: number[], sign: number): number {
  for (let k = 1; k <= order; k++) [value, next] = [next, ((2 * k) / x) * next + sign * value];
  return value;
}

/** Miller's method: recur downward from any start, then scale so that J0 + 2 J2 + 2 J4 + … is 1. */
function recurDownward(x: number, order: number): number {
  const top = Math.max(order, x);
  let value = 1;
  let above = 0;
  let total = 0;
  let wanted = 0;
  for (let k = Math.ceil(top + 20 + 12 * Math.cbrt(top)); k >= 0; k--) {
    if (k === order) wanted = value;
    if (k % 2 === 0) total += k === 0 ? value : 2 * value;
    [value, above] = [((2 * k) / x) * value - above, value];
    if (Math.abs(value) > RESCALE)
      [value, above, total, wanted] = [value, above, total, wanted].map((each) => each / RESCALE);
  }
  return wanted / total;
}

function besselJ(x: number, order: number): number {
  if (x < 2) return powerSeries(x, order, -1);
  return x > FAR && x > order ? recurUpward(x, order, [hankel(x, 0).j, hankel(x, 1).j], -1) : recurDownward(x, order);
}

/** Y0 by Neumann's series in J, and Y1 by its derivative. */
function neumann(x: number): number[] {
  const j = Array.from({ length: 2 * Math.ceil(x / 2) + 42 }, (_, order) => besselJ(x, order));
  const logarithm = Math.log(x / 2) + EULER_GAMMA;
  let y0 = logarithm * j[0];
  let y1 = logarithm * j[1] - j[0] / x;
  for (let k = 1; 2 * k + 1 < j.length; k++) {
    y0 -= ((-1) ** k * 2 * j[2 * k]) / k;
    y1 += ((-1) ** k * (j[2 * k - 1] - j[2 * k + 1])) / k;
  }
  return [y0, y1].map((sum) => (2 / Math.PI) * sum);
}

function besselY(x: number, order: number): number {
  return recurUpward(x, order, x > FAR ? [hankel(x, 0).y, hankel(x, 1).y] : neumann(x), -1);
}

/** K0 and K1 are integrals of exp(-x cosh t) cosh(order t), on which the trapezoid rule converges very fast. */
function besselK(x: number, order: number): number {
  // Half of exp(-x) is held back until the end, so that a high order survives where K0 underflows.
  const half = Math.exp(-x / 2);
  if (half === 0) return 0;
  const step = Math.min(0.2, 0.5 / Math.sqrt(x));
  const sums = [0.5, 0.5];
  for (let k = 1; ; k++) {
    const height = Math.exp(-2 * x * Math.sinh((k * step) / 2) ** 2);
    if (height < 1e-20) break;
    sums[0] += height;
    sums[1] += height * Math.cosh(k * step);
  }
  return half * recurUpward(x, order, [sums[0] * step * half, sums[1] * step * half], 1);
}

/** J and I have the parity of their order. Y and K exist for positive x only. */
function bessel(name: string, apply: (x: number, order: number) => number, domain: 'all' | 'positive'): Definition {
  return ofNumbers(2, 2, (x, given) => {
    const order = Math.trunc(given);
    if (order > MAX_ORDER)
      throw new HeatMapError('limit', `${name} does not take an order above ${MAX_ORDER.toLocaleString('en')}.`);
    if (given < 0 || (domain === 'positive' && x <= 0)) return NaN;
    return apply(Math.abs(x), order) * (x < 0 ? (-1) ** order : 1);
  });
}

export const BESSEL: Definitions = {
  BESSELI: bessel('BESSELI', (x, order) => powerSeries(x, order, 1), 'all'),
  BESSELJ: bessel('BESSELJ', besselJ, 'all'),
  BESSELK: bessel('BESSELK', besselK, 'positive'),
  BESSELY: bessel('BESSELY', besselY, 'positive'),
};
