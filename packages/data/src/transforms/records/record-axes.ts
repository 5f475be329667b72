// The two axes of a grid of records, and the column and row that each record falls in.
import { isUnset, parseList, type AxisDescription, type Task } from '@heat-map/core';
import type { ReadOptions } from '../../options/read-options.ts';
import type { Reading } from '../../options/reading.ts';
import { inBatches, recode } from '../../table/distinct.ts';
import type { Table } from '../../table/table.ts';
import type { AxisColumn, BinnedAxis } from './binned-axis.ts';
import { withOpenCells } from './odd-places.ts';
import { placeRecords } from './place-records.ts';
import { onlyKept, type Records } from './records.ts';

const labelsOf = ({ axis }: BinnedAxis): readonly string[] | undefined => (axis as AxisDescription).labels;

function* withLabels(placed: BinnedAxis, labels: readonly string[]): Task<BinnedAxis> {
  const places = new Map(labels.map((label, index) => [label, index]));
  const order = Int32Array.from(labelsOf(placed) ?? [], (label) => places.get(label) ?? -1);
  return { ...placed, axis: { labels }, length: labels.length, cells: yield* recode(placed.cells, order) };
}

/** Where both axes have the same names, as in a confusion matrix, each name must meet itself on the diagonal. */
function* matchNames(x: BinnedAxis, y: BinnedAxis, { xOrder, yOrder, empty, mask }: ReadOptions): Task<BinnedAxis[]> {
  const across = labelsOf(x);
  const down = labelsOf(y);
  if (!across || !down) return [x, y];
  const all = [...new Set(down.length > across.length ? [...down, ...across] : [...across, ...down])];
  const common = across.length + down.length - all.length;
  if (common === all.length) return [x, [xOrder, yOrder].every(isUnset) ? yield* withLabels(y, across) : y];
  // A class that was never predicted still has its column of zeros.
  const wantsSquare = /zero/i.test(String(empty)) || !isUnset(mask);
  return wantsSquare && common * 2 >= Math.min(across.length, down.length) && common * 3 >= all.length
    ? [yield* withLabels(x, all), yield* withLabels(y, all)]
    : [x, y];
}

function* place(axes: AxisColumn[], count: number, table: Table, reading: Reading): Task<BinnedAxis[]> {
  const placed = yield* placeRecords(axes, count, reading, table.isArray);
  const [x, y] = axes.map((axis, index) =>
    withOpenCells(placed[index], axis, parseList(reading.options[`${axis.name}Bins`]).length > 1),
  );
  return yield* matchNames(x, y, reading.options);
}

/** The columns that an axis is made from: of all the records, unless it is a facet's own. */
export function* axisColumns({ axes, chosen }: Records, free: readonly string[] = []): Task<AxisColumn[]> {
  const columns: AxisColumn[] = [];
  for (const axis of axes) {
    const isOwn = chosen && free.includes(axis.name);
    const infinite = isOwn && axis.infinite && new Map([...axis.infinite].filter(([row]) => chosen[row]));
    columns.push(
      isOwn ? { ...axis, column: yield* onlyKept(axis.column, chosen), infinite: infinite || undefined } : axis,
    );
  }
  return columns;
}

/** The records of other facets have no column. */
export function* binnedAxes(records: Records, table: Table, reading: Reading): Task<BinnedAxis[]> {
  const { axes, count, chosen } = records;
  const shared = yield* place(axes, count, table, reading);
  if (!chosen) return shared;
  const { cells } = shared[0];
  let ownCount = 0;
  yield* inBatches(cells.length, (from, to) => {
    for (let row = from; row < to; row++) {
      if (!chosen[row]) cells[row] = -1;
      else if (cells[row] >= 0) ownCount++;
    }
  });
  const free = reading.options.facet?.free ?? [];
  if (free.length === 0 || ownCount === 0) return shared;
  const own = yield* place(yield* axisColumns(records, ['x', 'y']), ownCount, table, reading);
  return axes.map(({ name }, index) => (free.includes(name) ? own : shared)[index]);
}
