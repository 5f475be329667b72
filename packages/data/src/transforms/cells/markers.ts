import { Grid, kindOf, Pacer, parseList, toNumber, type Task } from '@heat-map/core';
import { inBatches } from '../../table/distinct.ts';
import { noDataTest } from '../../text/no-data.ts';
import { copyOf } from './copy.ts';

function* withoutCategories(grid: Grid, names: string[]): Task<Grid> {
  const { categories = [] } = grid;
  const kept = categories.filter((name) => !names.includes(name.toLowerCase()));
  if (kept.length === categories.length) return grid;
  const indices = categories.map((name) => (kept.includes(name) ? kept.indexOf(name) : NaN));
  const copy = yield* copyOf(grid);
  const { values } = copy;
  yield* inBatches(values.length, (from, to) => {
    for (let cell = from; cell < to; cell++) values[cell] = indices[values[cell]] ?? NaN;
  });
  copy.store.categories = kept;
  return copy;
}

/** A copy in which the values of `missing` are NaN. */
export function* withoutMarkers(grid: Grid, raw: unknown): Task<Grid> {
  if (grid.categories)
    return yield* withoutCategories(
      grid,
      parseList(raw).map((marker) => String(marker).toLowerCase()),
    );
  const markers = parseList(raw).map(toNumber).filter(Number.isFinite);
  // A 32-bit array holds a marker only as nearly as it can.
  const isNoData = noDataTest(
    kindOf(grid.store.values) === 'Float32Array' ? [...markers, ...markers.map(Math.fround)] : markers,
  );
  if (markers.length === 0 || !grid.store.values) return grid;
  const copy = yield* copyOf(grid);
  const { values, width } = copy;
  const pacer = new Pacer();
  for (let row = 0; row < copy.height; row++) {
    for (let cell = row * width; cell < (row + 1) * width; cell++) if (isNoData(values[cell])) values[cell] = NaN;
    if (pacer.due(width)) yield;
  }
  return copy;
}
