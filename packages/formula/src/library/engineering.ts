import { numeric, single, type Definition, type Definitions } from '../definition.ts';
import { finite, NOT_AVAILABLE, toNumber } from '../values.ts';
import { callForeign } from './formulajs.ts';

/** Each scale's degree in kelvins, and its zero. The library has no temperatures. */
const TEMPERATURES: Record<string, [size: number, zero: number]> = {
  K: [1, 0],
  kel: [1, 0],
  C: [1, 273.15],
  cel: [1, 273.15],
  F: [5 / 9, 459.67 * (5 / 9)],
  fah: [5 / 9, 459.67 * (5 / 9)],
  Rank: [5 / 9, 0],
  Reau: [1.25, 273.15],
};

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
  COMBIN: numeric(2, 2, (all, chosen) =>
    product(Math.min(chosen, Math.trunc(all) - Math.trunc(chosen)), (index) => (Math.trunc(all) - index) / (index + 1)),
  ),
  PERMUT: numeric(2, 2, (all, chosen) => (chosen > all ? NaN : product(chosen, (index) => Math.trunc(all) - index))),
  CONVERT: single(3, 3, (value, from, to) => {
    const number = toNumber(value);
    const [source, target] = [from, to].map((unit) =>
      Object.hasOwn(TEMPERATURES, String(unit)) ? TEMPERATURES[String(unit)] : undefined,
    );
    if (typeof number !== 'number' || (!source && !target))
      return typeof number === 'number' ? callForeign('CONVERT', number, from, to) : number;
    return source && target
      ? finite(+((number * source[0] + source[1] - target[1]) / target[0]).toFixed(11))
      : NOT_AVAILABLE;
  }),
  BITAND: bitwise((a, b) => a & b),
  BITOR: bitwise((a, b) => a | b),
  BITXOR: bitwise((a, b) => a ^ b),
  BITLSHIFT: shift(1),
  BITRSHIFT: shift(-1),
};
