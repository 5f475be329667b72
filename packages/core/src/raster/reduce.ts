import { takeBuffer } from '../buffer-pool.ts';
import { NO_EXTENT, type Extent } from '../grid/extent.ts';
import type { Grid } from '../grid/grid.ts';
import { Pacer, type Task } from '../task.ts';
import { kernelsFor } from './kernels-by-type.ts';
import { coversAll, type Spans } from './spans.ts';
import { StripReducer } from './strip-reducer.ts';

export const DOWNSAMPLE_MODES = ['mean', 'max', 'min', 'nearest'] as const;
export type Downsample = (typeof DOWNSAMPLE_MODES)[number];

/** One value for each pair of a column span and a row span; NaN where all their cells are missing. */
export interface Reduced {
  values: Float64Array;
  /** The extent of the whole grid, when the reduction happened to read all of it. */
  extent?: Extent;
}

export interface ReduceOptions {
  mode?: Downsample;
  /** Values at or below this count as missing. */
  floor?: number;
  /** Find the grid's extent on the way, if all of it is read. */
  wantsExtent?: boolean;
}

/** Wide grids are read in strips of about this many columns, so that the line of sums stays in the cache. */
const STRIP_COLUMNS = 4096;

function stripsOf({ count, starts, ends }: Spans): [first: number, last: number][] {
  const strips: [number, number][] = [];
  for (let first = 0, span = 1; span <= count; span++) {
    if (span < count && ends[span] - starts[first] <= STRIP_COLUMNS) continue;
    strips.push([first, span]);
    first = span;
  }
  return strips;
}

function* pickNearest({ store, values }: Grid, columns: Spans, rows: Spans, target: Float64Array): Task<void> {
  const offsets = columns.starts.map((column) => store.columnOffset(column));
  const { pickCells } = kernelsFor(values);
  const pacer = new Pacer();
  for (let row = 0; row < rows.count; row++) {
    pickCells(values, store.rowOffset(rows.starts[row]), offsets, target, row * columns.count);
    if (pacer.due(columns.count)) yield;
  }
}

/** Reduces a grid where it lies, reading each cell of the spans once. */
export function* reduceValues(grid: Grid, columns: Spans, rows: Spans, options: ReduceOptions = {}): Task<Reduced> {
  const { mode = 'mean', floor = -Infinity, wantsExtent = false } = options;
  const size = columns.count * rows.count;
  const values = new Float64Array(takeBuffer(size * 8), 0, size);
  if (!grid.store.values) return { values: values.fill(NaN), extent: NO_EXTENT };
  if (mode === 'nearest') {
    yield* pickNearest(grid, columns, rows, values);
    return { values };
  }

  const findsExtent =
    wantsExtent &&
    mode === 'mean' &&
    floor === -Infinity &&
    coversAll(columns, grid.width) &&
    coversAll(rows, grid.height);
  const reducer = new StripReducer(grid.store, grid.values, columns, mode, floor, findsExtent);
  const strips = stripsOf(columns);
  const pacer = new Pacer();
  for (let row = 0; row < rows.count; row++) {
    for (const [first, last] of strips) {
      const width = columns.ends[last - 1] - columns.starts[first];
      // A span may hold millions of rows, so even one is read in batches.
      const batch = 4 * Math.ceil(100_000 / width);
      const top = rows.starts[row];
      const bottom = rows.ends[row];
      do {
        reducer.begin(first, last, top);
        for (let from = top; from < bottom; from += batch) {
          const to = Math.min(from + batch, bottom);
          reducer.addRows(from, to);
          if (pacer.due((to - from) * width)) yield;
        }
      } while (!reducer.finish(bottom - top, values, row * columns.count));
    }
  }
  return { values, extent: findsExtent ? reducer.extent : undefined };
}
