import { pairs } from 'd3-array';
import type { Locale } from './locale.ts';

export type NumberFormat = (value: number) => string;

const SUPERSCRIPTS = '⁰¹²³⁴⁵⁶⁷⁸⁹';
/** Outside this range, digits give way to powers of ten. */
const PLAIN = { min: 1e-4, max: 1e7 };

/** As in 2.5×10⁷, or just 10⁷ when `bare`. */
function powerOfTen(value: number, digits: number, locale: Locale, bare = false): string {
  if (value === 0) return locale.d3('d')(0);
  const [mantissa, exponent] = value.toExponential(Math.min(digits, 17) - 1).split('e');
  const power = `10${String(+exponent)
    .replace('-', '⁻')
    .replace(/\d/g, (digit) => SUPERSCRIPTS[+digit])}`;
  return bare && +mantissa === 1 ? power : `${locale.d3(`.${Math.min(digits, 17)}~r`)(+mantissa)}×${power}`;
}

/** A value by itself, to `digits` significant digits. Whole numbers keep all theirs; years get no separator. */
export function generalNumber(locale: Locale, digits = 7): NumberFormat {
  const [small, large, whole] = [`.${digits}~r`, `,.${digits}~r`, ',.0f'].map(locale.d3);
  return (value) => {
    const size = Math.abs(value);
    if (!Number.isFinite(value)) return String(value);
    if (size >= 1e15 || (size < PLAIN.min && size > 0)) return powerOfTen(value, digits, locale);
    if (size < 1e4)
      return (Number.isInteger(value) ? String(size).length > digits : size >= 10 ** digits)
        ? locale.d3('.0f')(value)
        : small(value);
    return (size >= 10 ** digits ? whole : large)(value);
  };
}

/** The fewest digits, from `least` on, with which all values are near enough to themselves to be told apart. */
function digitsToTellApart(
  values: readonly number[],
  least: number,
  round: (value: number, digits: number) => number,
): number {
  const gaps = pairs(values, (a, b) => Math.abs(b - a));
  const near = (digits: number, share: number): boolean =>
    values.every((value, index) => {
      const gap = Math.min(gaps[index - 1] || Infinity, gaps[index] || Infinity);
      return Math.abs(round(value, digits) - value) <= (gap === Infinity ? Math.abs(value) * 1e-4 : gap) * share;
    });
  let digits = least;
  while (digits < 17 && !near(digits, 0.02)) digits++;
  // Values that someone chose, such as 100.3, are shown in full if that takes little more.
  return [digits, digits + 1, digits + 2].find((more) => near(more, 1e-6)) ?? digits;
}

/** One format for values shown side by side, such as ticks: no floating-point dust and no two alike. */
export function sharedFormat(
  values: readonly number[],
  locale: Locale,
  { aligned = true, least = 1 } = {},
): NumberFormat {
  const sizes = values.map(Math.abs).filter(Boolean);
  const smallest = Math.min(...sizes);
  const largest = Math.max(0, ...sizes);
  const digits = digitsToTellApart(values, least, (value, count) => +value.toPrecision(count));
  const extreme =
    largest > 0 &&
    (aligned ? largest >= PLAIN.max || largest < PLAIN.min * 10 : largest >= PLAIN.max || smallest < PLAIN.min);
  if (extreme && (digits <= 5 || largest >= 1e15 || largest < PLAIN.min))
    return (value) => powerOfTen(value, digits, locale, !aligned);
  const separator = largest >= 1e4 ? ',' : '';
  if (!aligned) {
    const [whole, rounded] = [`${separator}.0f`, `${separator}.${digits}~r`].map(locale.d3);
    return (value) => (Math.abs(value) >= 10 ** digits ? whole : rounded)(value);
  }
  return locale.d3(`${separator}.${digitsToTellApart(values, 0, (value, count) => +value.toFixed(count))}f`);
}
