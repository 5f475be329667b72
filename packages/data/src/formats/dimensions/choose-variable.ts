// Which of a file's variables `value` means.
import { HeatMapError, isFormula, isUnset, nameKey, quote, type Task } from '@heat-map/core';
import type { Reading } from '../../options/reading.ts';
import { listNames } from '../../table/columns.ts';
import type { Dataset } from '../dataset.ts';
import { drawableAmong } from './conventions.ts';
import type { Variable } from './variable.ts';

/** The names that a formula may be using, bare or in brackets. */
const namesIn = (formula: string): string[] =>
  (
    formula.replace(/"[^"]*"/g, '').match(/\[[^\]]*\]|(?<![\p{L}\d_$.])[\p{L}_][\p{L}\d_.]*(?![\p{L}\d_.]|\s*\()/gu) ??
    []
  ).map((name) => name.replace(/^\[|\]$/g, ''));

/** All that are known, which in a store that cannot be listed depends on `value`. */
export function* variablesOf({ variables = [], findVariables }: Dataset, reading: Reading): Task<Variable[]> {
  return findVariables ? yield* findVariables(reading) : variables;
}

export function chooseVariable(all: readonly Variable[], value: unknown): Variable {
  const drawable = all.length === 1 ? all : drawableAmong(all);
  const known = `Its variables are ${listNames((drawable.length > 0 ? drawable : all).map(({ name }) => name))}.`;
  if (all.length === 0) throw new HeatMapError('data', 'The file has no arrays.');
  if (isUnset(value) || isFormula(value) || (all.length === 1 && all[0].name === '')) {
    const names = isFormula(value) ? namesIn(value).map(nameKey) : [];
    const named = drawable.filter(({ name }) => names.includes(nameKey(name)));
    if (named.length > 1)
      throw new HeatMapError(
        'field',
        `A formula can use one variable of a file, not ${listNames(named.map(({ name }) => name))}.`,
      );
    if (named.length === 1 || drawable.length === 1) return named[0] ?? drawable[0];
    throw new HeatMapError('ambiguous', `Set value to say what to draw. ${known}`);
  }
  const wanted = String(value).trim().replace(/^\//, '');
  const alike = all.filter(({ name }) => nameKey(name) === nameKey(wanted));
  // A raster's bands answer to their numbers too.
  const band =
    drawable.every(({ dimensions }) => String(dimensions) === 'y,x') && /^\d+$/.test(wanted)
      ? drawable[Number(wanted) - 1]
      : undefined;
  const found = all.find(({ name }) => name === wanted) ?? (alike.length === 1 ? alike[0] : band);
  if (!found) throw new HeatMapError('field', `value=${quote(value)} is not in the file. ${known}`);
  return found;
}
