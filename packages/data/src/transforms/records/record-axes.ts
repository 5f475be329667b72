// The two axes of a grid of records, and the column and row that each record falls in.
import { isUnset, parseList, toNumber, type AxisDescription, type Task } from '@heat-map/core';
import type { ReadOptions } from '../../options/read-options.ts';
import type { Reading } from '../../options/reading.ts';
import { inBatches, recode } from '../../table/distinct.ts';
import type { Table } from '../../table/table.ts';
import type { AxisColumn, BinnedAxis } from './binned-axis.ts';
import { withOpenCells } from './odd-places.ts';
import { placeRecords } from './place-records.ts';
import { onlyKept, type Records } from './records.ts';

/** The names on an axis, or its whole numbers, which may stand for classes. */
function classesOf({ axis, isBinned }: BinnedAxis): readonly (string | number)[] | undefined {
  const { labels, centers, type } = axis as AxisDescription;
  const numbers = centers && !isBinned && type !== 'time' ? Array.from(centers as Float64Array) : undefined;
  return labels ?? (numbers?.every(Number.isInteger) ? numbers : undefined);
}

function* withClasses(placed: BinnedAxis, classes: readonly (string | number)[]): Task<BinnedAxis> {
  const places = new Map(classes.map((each, index) => [each, index]));
  const order = Int32Array.from(classesOf(placed) ?? [], (each) => places.get(each) ?? -1);
  const axis = typeof classes[0] === 'string' ? { labels: classes as string[] } : { centers: classes as number[] };
  return { ...placed, axis, length: classes.length, cells: yield* recode(placed.cells, order) };
}

/** Whether far more records have the same class on both axes than chance would give them. */
function* favourDiagonal(x: BinnedAxis, y: BinnedAxis): Task<boolean> {
  const [across = [], down = []] = [x, y].map(classesOf);
  let alike = 0;
  let count = 0;
  yield* inBatches(x.cells.length, (from, to) => {
    for (let row = from; row < to; row++) {
      if (x.cells[row] < 0 || y.cells[row] < 0) continue;
      count++;
      if (across[x.cells[row]] === down[y.cells[row]]) alike++;
    }
  });
  return alike >= count * Math.max(1.4 / Math.max(x.length, y.length), 0.25);
}

/** Where both axes have the same names, as in a confusion matrix, each name must meet itself on the diagonal. */
function* matchClasses(x: BinnedAxis, y: BinnedAxis, { xOrder, yOrder, empty, mask }: ReadOptions): Task<BinnedAxis[]> {
  const across = classesOf(x);
  const down = classesOf(y);
  if (!across || !down) return [x, y];
  const all = [...new Set(down.length > across.length ? [...down, ...across] : [...across, ...down])];
  const common = across.length + down.length - all.length;
  if (common === all.length)
    return [x, typeof all[0] === 'string' && [xOrder, yOrder].every(isUnset) ? yield* withClasses(y, across) : y];
  // A class that was never predicted still has its column of zeros.
  const wantsSquare = /zero/i.test(String(empty)) || !isUnset(mask);
  if (!wantsSquare || common * 2 < Math.min(across.length, down.length) || common * 3 < all.length) return [x, y];
  if (all.every((each) => Number.isFinite(toNumber(each)))) {
    // Hours and days of the month share their numbers too.
    if (isUnset(mask) && !(yield* favourDiagonal(x, y))) return [x, y];
    all.sort((a, b) => toNumber(a) - toNumber(b));
  }
  return [yield* withClasses(x, all), yield* withClasses(y, all)];
}

function* place(axes: AxisColumn[], count: number, table: Table, reading: Reading): Task<BinnedAxis[]> {
  const placed = yield* placeRecords(axes, count, reading, table.isArray);
  const [x, y] = axes.map((axis, index) =>
    withOpenCells(placed[index], axis, parseList(reading.options[`${axis.name}Bins`]).length > 1),
  );
  return yield* matchClasses(x, y, reading.options);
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
