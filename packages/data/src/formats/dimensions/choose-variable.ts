// Which of a file's variables `value` means.
import { HeatMapError, isFormula, isUnset, nameKey, quote, type Task } from '@heat-map/core';
import type { Reading } from '../../options/reading.ts';
import { listNames } from '../../table/columns.ts';
import type { Dataset } from '../dataset.ts';
import { drawableAmong } from './conventions.ts';
import { lendCoordinates } from './lend-coordinates.ts';
import type { Variable } from './variable.ts';

/** All that are known, which in a store that cannot be listed depends on `value`. */
export function* variablesOf({ variables = [], findVariables }: Dataset, reading: Reading): Task<Variable[]> {
  return lendCoordinates(findVariables ? yield* findVariables(reading) : variables, reading.options);
}

/** A formula gets the only one that can be drawn. `usedVariables` knows those that it names. */
export function chooseVariable(all: readonly Variable[], value: unknown): Variable {
  const drawable = all.length === 1 ? all : drawableAmong(all);
  const known = `Its variables are ${listNames((drawable.length > 0 ? drawable : all).map(({ name }) => name))}.`;
  if (all.length === 0) throw new HeatMapError('data', 'The file has no arrays.');
  if (isUnset(value) || isFormula(value) || (all.length === 1 && all[0].name === '')) {
    if (drawable.length === 1) return drawable[0];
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
