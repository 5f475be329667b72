import { takeBuffer } from '../buffer-pool.ts';
import { CellStore } from '../grid/cell-store.ts';
import { Grid } from '../grid/grid.ts';
import type { NumberArray } from '../grid/values.ts';
import { Pacer, type Task } from '../task.ts';
import type { Reduced } from './reduce.ts';
import type { Spans } from './spans.ts';

function isUniform(values: NumberArray, rowOffsets: Int32Array, left: number, right: number): boolean {
  const first = values[rowOffsets[0] + left];
  for (let row = 0; row < rowOffsets.length; row++) {
    const end = rowOffsets[row] + right;
    for (let cell = rowOffsets[row] + left; cell < end; cell++) if (values[cell] !== first) return false;
  }
  return true;
}

/** The commonest category of each span in one band of rows, or NaN. Of two as common, that which got there first wins. */
function modesOf(
  store: CellStore,
  values: NumberArray,
  { count, starts, ends }: Spans,
  rowOffsets: Int32Array,
  tallies: Uint32Array,
  target: Float64Array,
): void {
  const { width, firstColumn } = store;
  const kinds = tallies.length;
  // Each span counts on from where the last could have reached, which spares clearing the tallies.
  let base = 0;
  tallies.fill(0);
  for (let span = 0; span < count; span++) {
    let most = base;
    let mode = NaN;
    const left = starts[span] + firstColumn;
    const right = ends[span] + firstColumn;
    // Most pixels lie within one patch, and need no counting.
    if (right <= width && isUniform(values, rowOffsets, left, right)) {
      target[span] = values[rowOffsets[0] + left];
      continue;
    }
    for (let row = 0; row < rowOffsets.length; row++) {
      const offset = rowOffsets[row];
      for (let column = left; column < right; column++) {
        const category = values[offset + (column < width ? column : column - width)];
        if (!(category < kinds)) continue;
        const before = tallies[category | 0];
        const tally = (before > base ? before : base) + 1;
        tallies[category | 0] = tally;
        if (tally <= most) continue;
        most = tally;
        mode = category;
      }
    }
    target[span] = mode;
    base = most;
  }
}

/** As `reduceValues`, for categories, whose mean would be one that is not there. */
export function* reduceToModes(grid: Grid, columns: Spans, rows: Spans): Task<Reduced> {
  const { store, values, categories = [] } = grid;
  const size = columns.count * rows.count;
  const modes = new Float64Array(takeBuffer(size * 8), 0, size);
  const tallies = new Uint32Array(categories.length);
  const pacer = new Pacer();
  for (let row = 0; row < rows.count; row++) {
    const top = rows.starts[row];
    const offsets = new Int32Array(rows.ends[row] - top).map((_, below) => store.rowOffset(top + below));
    modesOf(store, values, columns, offsets, tallies, modes.subarray(row * columns.count));
    if (pacer.due(offsets.length * grid.width)) yield;
  }
  return { values: modes };
}
