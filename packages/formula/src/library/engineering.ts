import { numeric, single, type Definition, type Definitions } from '../definition.ts';
import { finite, NOT_AVAILABLE, toNumber, toText, type Fault } from '../values.ts';
import { BESSEL } from './bessel.ts';
import { COMPLEX_NUMBERS } from './complex.ts';
import { ERROR_FUNCTION } from './error-function.ts';
import { NUMBER_BASES } from './number-bases.ts';
import { ofNumbers } from './of-numbers.ts';
import { unitsNamed } from './units.ts';

function convert(value: number, from: string, to: string): number | Fault {
  for (const source of unitsNamed(from)) {
    const target = unitsNamed(to).find(({ quantity }) => quantity === source.quantity);
    if (!target) continue;
    const converted = (value + (source.offset ?? 0)) * (source.size / target.size);
    // Taking away a scale's zero leaves rounding error in sight, so that 32 °F would not be 0 °C.
    return finite(target.offset ? +(converted - target.offset).toFixed(11) + 0 : +converted.toPrecision(15));
  }
  return NOT_AVAILABLE;
}

const BITS = 48;
const isBits = (value: number): boolean => Number.isInteger(value) && value >= 0 && value < 2 ** BITS;

/** Spreadsheets have 48 bits, where the library has 32. */
function bitwise(apply: (a: bigint, b: bigint) => bigint): Definition {
  return numeric(2, 2, (a, b) => (isBits(a) && isBits(b) ? Number(apply(BigInt(a), BigInt(b))) : NaN));
}

function shift(sign: number): Definition {
  return numeric(2, 2, (value, places) => {
    const shifted = Math.floor(value * 2 ** (sign * Math.trunc(places)));
    return isBits(value) && isBits(shifted) ? shifted : NaN;
  });
}

/** The product of `term` over 0 to `count` - 1. The library goes through factorials, which overflow from 171 on. */
function product(count: number, term: (index: number) => number): number {
  let result = count < 0 ? NaN : 1;
  for (let index = 0; index < Math.trunc(count) && result < Infinity; index++) result *= term(index);
  return Math.round(result);
}

export const ENGINEERING: Definitions = {
  ...BESSEL,
  ...COMPLEX_NUMBERS,
  ...ERROR_FUNCTION,
  ...NUMBER_BASES,
  PERMUT: numeric(2, 2, (all, chosen) =>
    Math.trunc(chosen) > all ? NaN : product(chosen, (index) => Math.trunc(all) - index),
  ),
  CONVERT: single(3, 3, (value, from, to) => {
    const number = toNumber(value);
    return typeof number === 'number' ? convert(number, toText(from), toText(to)) : number;
  }),
  DELTA: ofNumbers(1, 2, (a, b = 0) => +(a === b)),
  GESTEP: ofNumbers(1, 2, (value, step = 0) => +(value >= step)),
  BITAND: bitwise((a, b) => a & b),
  BITOR: bitwise((a, b) => a | b),
  BITXOR: bitwise((a, b) => a ^ b),
  BITLSHIFT: shift(1),
  BITRSHIFT: shift(-1),
};
