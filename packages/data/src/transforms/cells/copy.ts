import { allocateCells, Axis, Grid, Pacer, readRow, type AxisInput, type Task } from '@heat-map/core';

/** The names of a grid's columns or rows in another order. */
function labelsInOrder(axis: Axis, order: number[]): string[] {
  return order.map((index) => axis.labels?.[index] ?? '');
}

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
  const raw = metadata.raw && { ...metadata.raw, values: new Float64Array(width * height) };
  const labels = metadata.labels && new Array<string | undefined>(width * height);
  const pacer = new Pacer();
  for (let row = 0; row < height; row++) {
    const from = rows?.[row] ?? row;
    if (values && !columns) readRow(grid, from, values, row * width);
    for (let col = 0; (columns || colors || counts || raw || labels) && col < width; col++) {
      const cell = row * width + col;
      const source = grid.index(columns?.[col] ?? col, from);
      if (values) values[cell] = grid.values[source];
      if (counts && metadata.counts) counts[cell] = metadata.counts[source];
      if (raw && metadata.raw) raw.values[cell] = metadata.raw.values[source];
      if (labels) labels[cell] = metadata.labels?.[source];
      if (store.colors) colors?.set(store.colors.bytes.subarray(4 * source, 4 * source + 4), 4 * cell);
    }
    if (pacer.due(width)) yield;
  }
  const axisOf = (name: 'x' | 'y', order?: number[]): AxisInput =>
    axes?.[name] ?? (order ? labelsInOrder(grid[name], order) : grid[name]);
  const copy = new Grid(width, height, { values, categories, x: axisOf('x', columns), y: axisOf('y', rows) });
  copy.store.colors = colors && store.colors && { ...store.colors, bytes: colors };
  const linesOf = (name: 'x' | 'y', order?: number[]): readonly number[] | undefined => {
    const before = metadata.sourceLines?.[name];
    return order?.map((index) => before?.[index] ?? index) ?? before;
  };
  copy.metadata = {
    ...metadata,
    counts,
    raw,
    labels,
    sourceLines: { x: linesOf('x', columns), y: linesOf('y', rows) },
  };
  return copy;
}
