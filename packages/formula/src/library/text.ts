import { ignoreWarning, readLocale, spreadsheetFormat } from '@heat-map/core';
import { general, single, type Definitions } from '../definition.ts';
import {
  BAD_VALUE,
  checkedText,
  checkSize,
  Fault,
  flatten,
  MAX_TEXT,
  toNumber,
  toText,
  type Single,
  type Value,
} from '../values.ts';
import { formatDate } from './dates.ts';
import { callForeign } from './formulajs.ts';

type Present = Exclude<Single, Fault>;

function substitute(text: Present, old: Present, replacement: Present): string {
  const pieces = toText(old) === '' ? [toText(text)] : toText(text).split(toText(old));
  const filler = toText(replacement);
  checkSize((pieces.length - 1) * filler.length, MAX_TEXT, 'a text with a length');
  return checkedText(pieces.join(filler));
}

function formatted(value: Present, pattern: Present): Value {
  const number = toNumber(value);
  if (typeof number !== 'number') return value;
  if (/[ymdhs]/i.test(toText(pattern).replace(/"[^"]*"/g, ''))) return checkedText(formatDate(number, toText(pattern)));
  return spreadsheetFormat(toText(pattern), readLocale({}, ignoreWarning))?.(number).replace('−', '-') ?? BAD_VALUE;
}

export const TEXT: Definitions = {
  TEXT: single(2, 2, formatted),
  REPLACE: single(3, 4, (...args) =>
    args.length === 3
      ? substitute(args[0], args[1], args[2])
      : callForeign('REPLACE', toText(args[0]), args[1], args[2], toText(args[3])),
  ),
  SUBSTITUTE: single(3, 4, (...args) =>
    args.length === 3 ? substitute(args[0], args[1], args[2]) : callForeign('SUBSTITUTE', ...args),
  ),
  REPT: single(2, 2, (text, times) => {
    const count = toNumber(times) ?? 0;
    if (count instanceof Fault || count < 0) return BAD_VALUE;
    checkSize(toText(text).length * Math.trunc(count), MAX_TEXT, 'a text with a length');
    return toText(text) && toText(text).repeat(count);
  }),
  // Either order is plain from the types: JOIN(array, ", ") or JOIN(", ", array).
  JOIN: general(1, Infinity, (args) => {
    const separatorAt =
      args.length === 1 ? -1 : Array.isArray(args[0]) ? (Array.isArray(args.at(-1)) ? -1 : args.length - 1) : 0;
    const entries = flatten([args[separatorAt] ?? '', ...args.filter((_, index) => index !== separatorAt)]);
    const fault = entries.find((entry) => entry instanceof Fault);
    if (fault) return fault;
    const [separator, ...texts] = (entries as Present[])
      .filter((entry, index) => index === 0 || entry !== null)
      .map(toText);
    checkSize(separator.length * (texts.length - 1), MAX_TEXT, 'a text with a length');
    return checkedText(texts.join(separator));
  }),
};
