import { Grid, HeatMapError, isUnset, LazyPart, readKeyword, runSliced, type Task } from '@heat-map/core';
import { usesFormulas, type Aggregate, type Reading } from '../../options/read-options.ts';
import { computedPart, pointsPart } from '../../stages/parts.ts';
import type { Columns } from '../../table/columns.ts';
import { inBatches } from '../../table/distinct.ts';
import type { Roles, Table } from '../../table/table.ts';
import { aggregateCells, AGGREGATES } from './aggregate.ts';
import { warnAboutAveraging } from './averaging.ts';
import { calendarBins } from './bins.ts';
import { placeRecords, withExtent } from './place-records.ts';
import { readRecords, type Records } from './records.ts';
import { aggregateSparseCells, checkSparseness } from './sparse.ts';

const scatterPart = new LazyPart('scattered points', () => import('./scatter.ts'));

function* binRecords(records: Records, aggregate: Aggregate, table: Table, roles: Roles, reading: Reading): Task<Grid> {
  const { axes, amounts, count } = records;
  const [x, y] = yield* placeRecords(axes, count, reading, table.isArray);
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
    yield* warnAboutAveraging(table, roles, cells, counts, reading.warn);
  const grid = new Grid(x.length, y.length, { values, x: x.axis, y: y.axis });
  grid.provenance.counts = counts;
  return grid;
}

async function interpolateRecords(
  { axes, amounts }: Records,
  gridding: string,
  aggregate: Aggregate,
  reading: Reading,
): Promise<Grid | undefined> {
  const cyclic = (name: 'x' | 'y'): boolean => calendarBins(reading.options[`${name}Bins`])?.includes('-of-') ?? false;
  if (!amounts || axes.some(({ name, column }) => column.kind === 'text' || cyclic(name))) {
    throw new HeatMapError('field', `gridding="${gridding}" needs a value, and numbers or times for x and y.`);
  }
  const { gridScattered } = await scatterPart.load();
  const numeric = [await runSliced(withExtent(axes[0]), reading), await runSliced(withExtent(axes[1]), reading)];
  const grid = await runSliced(gridScattered(numeric, amounts, gridding === 'linear', aggregate, reading), reading);
  if (!grid)
    reading.warn(
      `gridding="${gridding}" needs three points that are not on one line, so the points are binned instead.`,
    );
  return grid;
}

export async function gridFromRecords(columns: Columns, roles: Roles, reading: Reading): Promise<Grid> {
  const { options, warn } = reading;
  const calculator = usesFormulas(options) ? (await computedPart.load()).calculatorFor(columns, reading) : undefined;
  const records = await runSliced(readRecords(columns, roles, calculator, reading), reading);
  if (options.positions === 'points') return (await pointsPart.load()).gridFromPointRecords(records);
  let aggregate = readKeyword('aggregate', options.aggregate, AGGREGATES, warn) ?? (records.amounts ? 'mean' : 'count');
  if (!records.amounts && aggregate !== 'count') {
    warn(`aggregate="${aggregate}" needs a value, so the rows are counted instead.`);
    aggregate = 'count';
  }
  const gridding = readKeyword('gridding', options.gridding, ['bin', 'linear', 'nearest'], warn) ?? 'bin';
  const interpolated = gridding === 'bin' ? undefined : await interpolateRecords(records, gridding, aggregate, reading);
  const grid =
    interpolated ?? (await runSliced(binRecords(records, aggregate, columns.table, roles, reading), reading));
  const [x, y] = (['x', 'y'] as const).map((name) => {
    const bins = calendarBins(options[`${name}Bins`]);
    // Two axes from one timestamp would otherwise have the same title; names of days and months need none.
    return bins === 'hour-of-day' ? 'hour' : bins?.includes('-of-') ? undefined : records.names[name];
  });
  grid.provenance.names = { x, y, value: aggregate === 'count' ? 'count' : records.names.value };
  return grid;
}
