import { Grid, kindOf, Pacer, parseList, toNumber, type Task } from '@heat-map/core';
import { noDataTest } from '../../text/no-data.ts';
import { copyOf } from './copy.ts';

/** A copy in which the values of `missing` are NaN. */
export function* withoutMarkers(grid: Grid, raw: unknown): Task<Grid> {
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
