// The variables of a file of arrays, and the dimensions of the one that is drawn.
import { ignoreWarning, stepOf, type Task } from '@heat-map/core';
import { coordinateName, type Dataset, type Reading } from '@heat-map/data';
import {
  cutOf,
  dimensionNames,
  dimensionOf,
  drawableAmong,
  titleOf,
  usedVariables,
  variablesOf,
} from '@heat-map/data/inspect';
import { attempt } from './attempt.ts';
import { sliceCorner } from './corner.ts';
import type { Dimension, Preview } from './preview.ts';

const MOST_SUGGESTED = 6;

export function* arraysPreview(dataset: Dataset, reading: Reading): Task<Omit<Preview, 'description'>> {
  const all = yield* variablesOf(dataset, reading);
  const drawable = drawableAmong(all);
  const variables = (drawable.length > 0 ? drawable : all).map((variable) => ({
    name: variable.name,
    title: titleOf(variable),
    shape: dimensionNames(variable)
      .map((name, axis) => `${name} ${variable.shape[axis]}`)
      .join(' × '),
  }));
  const used = yield* attempt(stepOf(() => usedVariables(all, reading.options)));
  if (!used) {
    const suggestions = variables
      .slice(0, MOST_SUGGESTED)
      .map(({ name, title }) => ({ label: title, settings: { value: name } }));
    return { arrays: { variables, dimensions: [] }, suggestions };
  }

  const cut = yield* attempt(cutOf(dataset, reading));
  const dimensions: Dimension[] = [];
  for (const [axis, length] of used.widest.shape.entries()) {
    const { name, type, entries, hasCoordinates } = yield* dimensionOf(used.widest, axis, all, ignoreWarning);
    const entryName = (index: number): string => {
      const entry = entries[index];
      if (typeof entry === 'string') return entry;
      return hasCoordinates && Number.isFinite(entry)
        ? coordinateName(entry, type === 'time', reading.zone)
        : `#${index}`;
    };
    dimensions.push({ name, length, use: cut?.selection[axis], entryName });
  }
  const corner = cut && (yield* attempt(sliceCorner(cut, dimensions, reading)));
  return { arrays: { variables, chosen: used.main.name, dimensions }, corner };
}
