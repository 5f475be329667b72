// `show-gaps`: missing cells where a matrix's coordinates skip steps of a regular spacing.
import { allocateCells, Grid, Pacer, type Axis, type AxisInput, type Task, type TimeZone } from '@heat-map/core';
import type { Reading } from '../../options/reading.ts';
import { regularSlots } from '../records/lattice-axis.ts';

/** An axis with every step on it, and where each of the old cells goes. */
interface Filled {
  axis: AxisInput;
  length: number;
  places: Int32Array;
}

function fillAxis(axis: Axis, zone: TimeZone): Filled {
  const { type, scale, length, ascending } = axis;
  const places = Int32Array.from({ length }, (_, index) => index);
  if (axis.geometry.given !== 'centers') return { axis, length, places };
  const centers = ascending ? axis.centers : axis.centers.toReversed();
  const slots = regularSlots({ centers, ofValue: places }, type === 'time' ? 'time' : scale, zone);
  if (!slots || slots.centers.length === length) return { axis, length, places };
  const last = slots.centers.length - 1;
  return {
    axis: { type, scale, centers: ascending ? slots.centers : slots.centers.toReversed() },
    length: last + 1,
    places: ascending ? slots.ofValue : slots.ofValue.toReversed().map((slot) => last - slot),
  };
}

function linesOf({ length, places }: Filled, before?: readonly number[]): number[] {
  const lines = new Array<number>(length).fill(-1);
  places.forEach((place, index) => (lines[place] = before?.[index] ?? index));
  return lines;
}

export function* withGapsShown(grid: Grid, { zone }: Reading): Task<Grid> {
  const x = fillAxis(grid.x, zone);
  const y = fillAxis(grid.y, zone);
  if (x.length === grid.width && y.length === grid.height) return grid;
  const { store } = grid;
  const values = store.values && allocateCells(Float64Array, x.length, y.length).fill(NaN);
  const filled = new Grid(x.length, y.length, { values, categories: grid.categories, x: x.axis, y: y.axis });
  filled.store.colors = store.colors && { ...store.colors, bytes: new Uint8ClampedArray(4 * x.length * y.length) };
  filled.metadata.sourceLines = {
    x: linesOf(x, grid.metadata.sourceLines?.x),
    y: linesOf(y, grid.metadata.sourceLines?.y),
  };
  const pacer = new Pacer();
  for (let row = 0; row < grid.height; row++) {
    for (let col = 0; col < grid.width; col++) {
      const source = grid.index(col, row);
      const target = y.places[row] * x.length + x.places[col];
      if (values) values[target] = grid.values[source];
      if (store.colors) filled.colors?.set(store.colors.bytes.subarray(4 * source, 4 * source + 4), 4 * target);
    }
    if (pacer.due(grid.width)) yield;
  }
  return filled;
}
