import { Pacer, type Task } from '../task.ts';
import type { Interval } from './axis.ts';
import { Grid } from './grid.ts';
import { allocateCells } from './values.ts';

/** A copy of the values of the cells that reach into a rectangle, with no axes. The grid itself if that is all of them. */
export function* valuesWithin(grid: Grid, ranges: Record<'x' | 'y', Interval>): Task<Grid> {
  const [[left, right], [top, bottom]] = (['x', 'y'] as const).map((name) => {
    const [low, high] = ranges[name];
    // A cell that only touches the rectangle is not in it.
    const inset = (high - low) * 1e-9;
    return [low + inset, high - inset].map((end) => grid[name].nearestIndex(end)).sort((a, b) => a - b);
  });
  const width = right - left + 1;
  const height = bottom - top + 1;
  const { store } = grid;
  if (!store.values || width * height === grid.width * grid.height) return grid;
  const values = allocateCells(store.values.constructor as Float64ArrayConstructor, width, height);
  const first = store.columnOffset(left);
  // In a rolling grid, a row may go round the end of its memory.
  const before = Math.min(width, grid.width - first);
  const pacer = new Pacer(1_000_000);
  for (let row = 0; row < height; row++) {
    const offset = store.rowOffset(top + row);
    values.set(store.values.subarray(offset + first, offset + first + before), row * width);
    values.set(store.values.subarray(offset, offset + width - before), row * width + before);
    if (pacer.due(width)) yield;
  }
  return new Grid(width, height, { values });
}
