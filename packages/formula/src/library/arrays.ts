import { numbersAmong } from '../common-math.ts';
import { general, type Definition, type Definitions } from '../definition.ts';
import { compare } from '../operators.ts';
import {
  BAD_NUMBER,
  BAD_VALUE,
  DIV_ZERO,
  Fault,
  finite,
  flatten,
  toBoolean,
  toNumber,
  toText,
  type Single,
  type Value,
} from '../values.ts';
import { callForeign } from './formulajs.ts';

type Present = Exclude<Single, Fault>;

/** A function of all the entries given, of any type. */
function overEntries(apply: (entries: Present[], args: Value[]) => Value, lists = Infinity): Definition {
  return general(1, Infinity, (args) => {
    const entries = flatten(args.slice(0, lists)).filter((entry) => entry !== null);
    return entries.find((entry) => entry instanceof Fault) ?? apply(entries as Present[], args);
  });
}

const extreme = (sign: number): Definition =>
  overEntries((entries) =>
    entries.reduce((best, entry) => (compare(entry, best) * sign > 0 ? entry : best), entries[0] ?? null),
  );

/** Whether a text matches a pattern in which * and ? are wild. Unlike a regular expression, it never backtracks far. */
function matchesWild(text: string, pattern: string): boolean {
  const tokens = pattern.match(/~[*?~]|[^]/g) ?? [];
  let at = 0;
  let token = 0;
  let star = -1;
  let resume = 0;
  while (at < text.length) {
    if (tokens[token] === '*') [star, resume] = [token++, at];
    else if (tokens[token] === '?' || tokens[token]?.at(-1) === text[at]) [at, token] = [at + 1, token + 1];
    else if (star >= 0) [token, at] = [star + 1, ++resume];
    else return false;
  }
  return tokens.slice(token).every((rest) => rest === '*');
}

/** A criterion such as `">5"`, `"a*"` or `3`. */
function criterionOf(criterion: Present): (entry: Single) => boolean {
  const [, operator = '=', operand = ''] =
    (typeof criterion === 'string' && /^(<=|>=|<>|<|>|=)?([^]*)$/.exec(criterion)) || [];
  const number = typeof criterion === 'string' ? toNumber(operand) : criterion;
  const wanted = number instanceof Fault ? operand : number;
  return (entry) => {
    if (entry instanceof Fault) return false;
    const alike = (typeof entry === 'string') === (typeof wanted === 'string');
    const order = alike || entry === '' ? compare(entry, wanted) : NaN;
    const equal =
      typeof entry === 'string' && typeof wanted === 'string'
        ? matchesWild(entry.toLowerCase(), wanted.toLowerCase())
        : order === 0;
    return { '=': equal, '<>': !equal, '<': order < 0, '>': order > 0, '<=': order <= 0, '>=': order >= 0 }[
      operator
    ] as boolean;
  };
}

/** The entries of `list` for which each pair of a list and a criterion holds. */
function matching(list: Value, conditions: Value[]): Single[] | Fault {
  let entries = flatten([list]).map((entry, index) => ({ entry, index }));
  const { length } = entries;
  for (let at = 0; at < conditions.length; at += 2) {
    const tested = flatten([conditions[at]]);
    const criterion = conditions[at + 1];
    if (criterion instanceof Fault) return criterion;
    if (tested.length !== length || criterion === undefined || Array.isArray(criterion)) return BAD_VALUE;
    const holds = criterionOf(criterion);
    entries = entries.filter(({ index }) => holds(tested[index]));
  }
  return entries.map(({ entry }) => entry);
}

const COMBINE: Record<string, (numbers: number[]) => Value> = {
  SUM: (numbers) => finite(numbers.reduce((sum, value) => sum + value, 0)),
  AVERAGE: (numbers) =>
    numbers.length > 0 ? finite(numbers.reduce((sum, value) => sum + value) / numbers.length) : DIV_ZERO,
  MIN: (numbers) => numbers.reduce((least, value) => Math.min(least, value), numbers[0] ?? 0),
  MAX: (numbers) => numbers.reduce((most, value) => Math.max(most, value), numbers[0] ?? 0),
};

function conditional(name: string, list: Value, conditions: Value[]): Value {
  const entries = matching(list, conditions);
  const numbers = entries instanceof Fault ? entries : name === 'COUNT' ? entries.length : numbersAmong([entries]);
  return Array.isArray(numbers) ? COMBINE[name](numbers) : numbers;
}

const MAX_ORDER = 300;

/** Gauss–Jordan elimination with pivoting. The inverse is undefined for a singular matrix. */
function eliminate(value: Value): { determinant: number; inverse?: number[][] } | Fault {
  const matrix = Array.isArray(value) ? value : [[value]];
  const order = matrix.length;
  if (
    order > MAX_ORDER ||
    !matrix.every(
      (row) => Array.isArray(row) && row.length === order && row.every((entry) => typeof entry === 'number'),
    )
  )
    return BAD_VALUE;
  const rows = (matrix as number[][]).map((row, index) => [...row, ...row.map((_, column) => +(column === index))]);
  let determinant = 1;
  for (let column = 0; column < order; column++) {
    const best = rows.reduce(
      (most, row, index) => (index > column && Math.abs(row[column]) > Math.abs(rows[most][column]) ? index : most),
      column,
    );
    [rows[column], rows[best]] = [rows[best], rows[column]];
    const pivot = rows[column][column];
    if (Math.abs(pivot) <= 1e-14 * Math.max(...(matrix as number[][]).map((row) => Math.abs(row[column]))))
      return { determinant: 0 };
    determinant *= best === column ? pivot : -pivot;
    const unit = (rows[column] = rows[column].map((entry) => entry / pivot));
    rows.forEach(
      (row, index) => index === column || (rows[index] = row.map((entry, at) => entry - row[column] * unit[at])),
    );
  }
  return { determinant: +determinant.toPrecision(15), inverse: rows.map((row) => row.slice(order)) };
}

function ofMatrix(pick: (result: { determinant: number; inverse?: number[][] }) => Value): Definition {
  return general(1, 1, ([matrix]) => {
    const result = eliminate(matrix);
    return result instanceof Fault ? result : pick(result);
  });
}

const isFlat = (list: Value): boolean => !Array.isArray(list) || !list.some((entry) => Array.isArray(entry));
const spread = (name: string): Definition =>
  general(1, 2, ([list, whole = false]) =>
    callForeign(`${name}.${toBoolean(flatten([whole])[0]) === true ? 'P' : 'S'}`, list),
  );
const percentile = (fraction: (given: number) => number): Definition =>
  general(2, 2, ([list, given]) =>
    typeof given === 'number' ? callForeign('PERCENTILE.INC', list, fraction(given)) : BAD_VALUE,
  );

export const ARRAYS: Definitions = {
  MINVAR: extreme(-1),
  MAXVAR: extreme(1),
  STDDEV: spread('STDEV'),
  VARIANCE: spread('VAR'),
  PERCENTILE: percentile((given) => (given > 1 ? given / 100 : given)),
  'QUARTILE.INC': percentile((given) => Math.trunc(given) / 4),
  MDETERM: ofMatrix(({ determinant }) => finite(determinant)),
  MINVERSE: ofMatrix(({ inverse }) => inverse ?? BAD_NUMBER),
  // The library takes a flat list for one row, and so leaves it as it is.
  SORT: overEntries(
    (entries, args) =>
      isFlat(args[0])
        ? entries.sort((a, b) => compare(a, b) * (args[2] === -1 ? -1 : 1))
        : callForeign('SORT', ...args),
    1,
  ),
  UNIQUE: overEntries(
    (entries, args) =>
      isFlat(args[0])
        ? [...new Map(entries.map((entry) => [typeof entry + toText(entry), entry])).values()]
        : callForeign('UNIQUE', ...args),
    1,
  ),
  // The library's criteria heed letter case and know no wild cards.
  COUNTIF: general(2, 2, (args) => conditional('COUNT', args[0], args)),
  COUNTIFS: general(2, Infinity, (args) => conditional('COUNT', args[0], args)),
  ...Object.fromEntries(
    ['SUM', 'AVERAGE'].map((name) => [
      `${name}IF`,
      general(2, 3, (args) => conditional(name, args[2] ?? args[0], args.slice(0, 2))),
    ]),
  ),
  ...Object.fromEntries(
    Object.keys(COMBINE).map((name) => [
      `${name}IFS`,
      general(3, Infinity, ([list, ...conditions]) => conditional(name, list, conditions)),
    ]),
  ),
};
