import {
  Grid,
  HeatMapError,
  isUnset,
  LazyPart,
  parseList,
  readKeyword,
  type AxisDescription,
  type Task,
} from '@heat-map/core';
import type { RecordsLayout } from '../../layout/layout-types.ts';
import type { Aggregate } from '../../options/read-options.ts';
import type { Reading } from '../../options/reading.ts';
import { inBatches, recode } from '../../table/distinct.ts';
import type { Roles, Table } from '../../table/table.ts';
import { aggregateCells, AGGREGATES } from './aggregate.ts';
import { warnAboutAveraging } from './averaging.ts';
import type { BinnedAxis } from './binned-axis.ts';
import { calendarBins } from './bins.ts';
import { withOpenCells } from './odd-places.ts';
import { placeRecords, withExtent } from './place-records.ts';
import type { Records } from './records.ts';
import type { gridScattered } from './scatter.ts';
import { aggregateSparseCells, checkSparseness } from './sparse.ts';

type ScatterPart = LazyPart<{ gridScattered: typeof gridScattered }>;

/** Where both axes have the same names, as in a confusion matrix, each name must meet itself on the diagonal. */
function* inOrderOf(x: BinnedAxis, y: BinnedAxis): Task<BinnedAxis> {
  const [across, down] = [x, y].map(({ axis }) => (axis as AxisDescription).labels);
  if (!across || across.length !== down?.length) return y;
  const places = new Map(across.map((label, index) => [label, index]));
  const order = Int32Array.from(down, (label) => places.get(label) ?? -1);
  return order.includes(-1) ? y : { ...y, axis: x.axis, cells: yield* recode(y.cells, order) };
}

function* binRecords(records: Records, aggregate: Aggregate, table: Table, roles: Roles, reading: Reading): Task<Grid> {
  const { axes, amounts, count } = records;
  const placed = yield* placeRecords(axes, count, reading, table.isArray);
  const [x, alone] = axes.map((axis, index) =>
    withOpenCells(placed[index], axis, parseList(reading.options[`${axis.name}Bins`]).length > 1),
  );
  const y = [reading.options.xOrder, reading.options.yOrder].every(isUnset) ? yield* inOrderOf(x, alone) : alone;
  const isSparse = checkSparseness(records, x.length, y.length, reading);
  const { cells } = x;
  yield* inBatches(cells.length, (from, to) => {
    for (let row = from; row < to; row++)
      cells[row] = cells[row] < 0 || y.cells[row] < 0 ? -1 : y.cells[row] * x.length + cells[row];
  });
  const { values, counts } = yield* (isSparse ? aggregateSparseCells : aggregateCells)(
    cells,
    x.length,
    y.length,
    amounts,
    aggregate,
  );
  if (amounts && isUnset(reading.options.aggregate) && !x.isBinned && !y.isBinned && !isSparse)
    yield* warnAboutAveraging(table, roles, cells, counts, aggregate, reading.warn);
  const grid = new Grid(x.length, y.length, { values, x: x.axis, y: y.axis });
  grid.metadata.counts = counts;
  return grid;
}

function* interpolateRecords(
  { axes, amounts }: Records,
  scatterPart: ScatterPart,
  gridding: string,
  aggregate: Aggregate,
  reading: Reading,
): Task<Grid | undefined> {
  const cyclic = (name: 'x' | 'y'): boolean => calendarBins(reading.options[`${name}Bins`])?.includes('-of-') ?? false;
  if (!amounts || axes.some(({ name, column }) => column.kind === 'text' || cyclic(name))) {
    throw new HeatMapError('field', `gridding="${gridding}" needs a value, and numbers or times for x and y.`);
  }
  const scatter = yield* scatterPart.use();
  const numeric = [yield* withExtent(axes[0]), yield* withExtent(axes[1])];
  const grid = yield* scatter.gridScattered(numeric, amounts, gridding === 'linear', aggregate, reading);
  if (!grid)
    reading.warn(
      `gridding="${gridding}" needs three points that are not on one line, so the points are binned instead.`,
    );
  return grid;
}

/** `scatterPart` is fetched only to interpolate between scattered points. */
export function* gridFromRecords(
  records: Records,
  { table, roles }: RecordsLayout,
  scatterPart: ScatterPart,
  reading: Reading,
): Task<Grid> {
  const { options, warn } = reading;
  const { categories } = records;
  const usual = categories ? 'mode' : records.amounts ? 'mean' : 'count';
  let aggregate = readKeyword('aggregate', options.aggregate, AGGREGATES, warn) ?? usual;
  if (categories && ['mean', 'sum', 'median'].includes(aggregate)) {
    warn(`aggregate="${aggregate}" does not apply to categories, so each cell has its commonest.`);
    aggregate = 'mode';
  }
  if (!records.amounts && aggregate !== 'count') {
    warn(`aggregate="${aggregate}" needs a value, so the rows are counted instead.`);
    aggregate = 'count';
  }
  let gridding = readKeyword('gridding', options.gridding, ['bin', 'linear', 'nearest'], warn) ?? 'bin';
  if (categories && gridding === 'linear') {
    warn('gridding="linear" does not apply to categories, so each cell takes the nearest point.');
    gridding = 'nearest';
  }
  const interpolated =
    gridding === 'bin' ? undefined : yield* interpolateRecords(records, scatterPart, gridding, aggregate, reading);
  const grid = interpolated ?? (yield* binRecords(records, aggregate, table, roles, reading));
  const [x, y] = (['x', 'y'] as const).map((name) => {
    const bins = calendarBins(options[`${name}Bins`]);
    // Two axes from one timestamp would otherwise have the same title; names of days and months need none.
    return bins === 'hour-of-day' ? 'hour' : bins?.includes('-of-') ? undefined : records.names[name];
  });
  grid.store.categories = categories;
  const [xBins, yBins] = [options.xBins, options.yBins].map(calendarBins);
  if (options.x === options.y && [xBins, yBins].sort().join() === 'day-of-week,week')
    grid.metadata.weekdays = (xBins === 'week' ? grid.y : grid.x).labels;
  grid.metadata.names = { x, y, value: aggregate === 'count' ? 'count' : records.names.value };
  return grid;
}
