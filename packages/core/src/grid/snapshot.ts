import { CellStore } from './cell-store.ts';
import type { Grid } from './grid.ts';

/** The grid's axes and ring position as they are now, over the same memory, so that a push cannot shift a drawing in progress. */
export function snapshotOf(grid: Grid): Grid {
  const { values, categories, holdsOnlyIndices, colors, firstColumn, firstRow, version } = grid.store;
  const snapshot = grid.withAxes(grid.x, grid.y);
  snapshot.store = Object.assign(new CellStore(grid.width, grid.height), {
    values,
    categories,
    holdsOnlyIndices,
    colors,
    firstColumn,
    firstRow,
    version,
  });
  return snapshot;
}
