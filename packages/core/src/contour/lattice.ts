import type { SampleRows } from './trace.ts';

/** Samples at the crossings of two sets of lines, row by row. Missing samples are NaN. */
export interface Lattice {
  xs: Float64Array;
  ys: Float64Array;
  values: Float64Array;
}

/** A lattice of cell centres, with the edges of the cells. */
export interface CellLattice extends Lattice {
  xEdges: Float64Array;
  yEdges: Float64Array;
}

export function rowsOf({ xs, ys, values }: Lattice): SampleRows {
  return { xs, ys, readRow: (row, into) => into.set(values.subarray(row * xs.length, (row + 1) * xs.length)) };
}
