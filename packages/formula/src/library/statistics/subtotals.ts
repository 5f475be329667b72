// SUBTOTAL and AGGREGATE, which choose a function by its number. No rows are hidden here, so those options do nothing.
import { general, type Definitions } from '../../definition.ts';
import { BAD_VALUE, Fault, flatten, type Value } from '../../values.ts';
import { withNumbers } from '../of-numbers.ts';
import { listedNumber, sortedNumbers } from './arguments.ts';
import { ORDER_STATISTICS } from './ranks.ts';
import { summarise, SUMMARY } from './summaries.ts';

const NUMBERED = [
  'AVERAGE',
  'COUNT',
  'COUNTA',
  'MAX',
  'MIN',
  'PRODUCT',
  'STDEV',
  'STDEVP',
  'SUM',
  'VAR',
  'VARP',
  'MEDIAN',
  'MODE',
] as const;
const LAST_OF_SUBTOTAL = 11;
const OPTIONS_THAT_SKIP_ERRORS = [2, 3, 6, 7];

export type TotalName = (typeof NUMBERED)[number];

export function total(name: TotalName, lists: Value[]): Value {
  if (name === 'COUNT') return flatten(lists).filter((entry) => listedNumber(entry) !== undefined).length;
  if (name === 'COUNTA') return flatten(lists).filter((entry) => entry !== null).length;
  return summarise(SUMMARY[name], lists);
}

function subtotal(code: number, lists: Value[]): Value {
  const number = Math.trunc(code > 100 ? code - 100 : code);
  return number >= 1 && number <= LAST_OF_SUBTOTAL ? total(NUMBERED[number - 1], lists) : BAD_VALUE;
}

function aggregate(code: number, option: number, args: Value[]): Value {
  if (option < 0 || option > 7) return BAD_VALUE;
  const kept = (lists: Value[]): Value[] =>
    OPTIONS_THAT_SKIP_ERRORS.includes(option) ? flatten(lists).filter((entry) => !(entry instanceof Fault)) : lists;
  if (code >= 1 && code <= NUMBERED.length) return total(NUMBERED[code - 1], [kept(args)]);
  const pick = Object.values(ORDER_STATISTICS)[code - NUMBERED.length - 1];
  if (!pick || args.length !== 2) return BAD_VALUE;
  const sorted = sortedNumbers(kept([args[0]]));
  return sorted instanceof Fault ? sorted : withNumbers([args[1]], 1, (which) => pick(sorted, which));
}

export const SUBTOTALS: Definitions = {
  SUBTOTAL: general(2, Infinity, ([code, ...lists]) => withNumbers([code], 1, (number) => subtotal(number, lists))),
  AGGREGATE: general(3, Infinity, ([code, options, ...args]) =>
    withNumbers([code, options], 1, (number, option = 0) => aggregate(Math.trunc(number), Math.trunc(option), args)),
  ),
};
