import { allocateCells, Grid, Pacer, readRow, type AxisInput, type Task } from '@heat-map/core';

/** A copy with the given columns and rows, in that order. Without `axes`, they must be categories. */
export function* copyOf(
  grid: Grid,
  columns?: number[],
  rows?: number[],
  axes?: Record<'x' | 'y', AxisInput>,
): Task<Grid> {
  const { store, metadata, categories } = grid;
  const width = columns?.length ?? grid.width;
  const height = rows?.length ?? grid.height;
  const values = store.values && allocateCells(Float64Array, width, height);
  const colors = store.colors && new Uint8ClampedArray(4 * width * height);
  const counts = metadata.counts && new Uint32Array(width * height);
  const pacer = new Pacer();
  for (let row = 0; row < height; row++) {
    const from = rows?.[row] ?? row;
    if (values && !columns) readRow(grid, from, values, row * width);
    for (let col = 0; (columns || colors || counts) && col < width; col++) {
      const cell = row * width + col;
      const source = grid.index(columns?.[col] ?? col, from);
      if (values) values[cell] = grid.values[source];
      if (counts && metadata.counts) counts[cell] = metadata.counts[source];
      if (store.colors) colors?.set(store.colors.bytes.subarray(4 * source, 4 * source + 4), 4 * cell);
    }
    if (pacer.due(width)) yield;
  }
  const axisOf = (name: 'x' | 'y', order?: number[]): AxisInput =>
    axes?.[name] ?? order?.map((index) => grid[name].labels?.[index] ?? '') ?? grid[name];
  const copy = new Grid(width, height, { values, categories, x: axisOf('x', columns), y: axisOf('y', rows) });
  copy.store.colors = colors && store.colors && { ...store.colors, bytes: colors };
  copy.metadata = { ...metadata, counts: counts ?? undefined };
  return copy;
}
