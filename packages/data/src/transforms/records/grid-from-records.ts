import { attributeOf, Grid, HeatMapError, isUnset, LazyPart, readKeyword, type Task } from '@heat-map/core';
import type { RecordsLayout } from '../../layout/layout-types.ts';
import type { Aggregate } from '../../options/read-options.ts';
import type { Reading } from '../../options/reading.ts';
import type { gridDensity } from '../statistics/density.ts';
import { needsNumbers, readAggregate } from './aggregate.ts';
import { binRecords } from './bin-records.ts';
import { calendarBins } from './bins.ts';
import { withExtent } from './place-records.ts';
import { axisColumns } from './record-axes.ts';
import type { Records } from './records.ts';
import type { gridScattered } from './scatter.ts';

/** The code for the ways of gridding other than bins, which is fetched only if one is asked for. */
export interface GriddingParts {
  scatterPart: LazyPart<{ gridScattered: typeof gridScattered }>;
  densityPart: LazyPart<{ gridDensity: typeof gridDensity }>;
}

/** Undefined if the points allow no triangles. */
function* gridPoints(
  records: Records,
  { scatterPart, densityPart }: GriddingParts,
  gridding: string,
  aggregate: Aggregate,
  reading: Reading,
): Task<Grid | undefined> {
  const { options, warn } = reading;
  const { axes, amounts, chosen } = records;
  const isDensity = gridding === 'density';
  const cyclic = (name: 'x' | 'y'): boolean => calendarBins(options[`${name}Bins`])?.includes('-of-') ?? false;
  if ((!amounts && !isDensity) || axes.some(({ name, column }) => column.kind === 'text' || cyclic(name))) {
    const needs = `${isDensity ? '' : 'a value, and '}numbers or times for x and y`;
    throw new HeatMapError('field', `gridding="${gridding}" needs ${needs}.`);
  }
  for (const name of ['empty', 'labelField', ...(isDensity ? ['aggregate' as const] : [])] as const)
    if (!isUnset(options[name])) warn(`${attributeOf(name)} is ignored: gridding="${gridding}" makes no bins.`);
  const [x, y] = yield* axisColumns(records, options.facet?.free);
  const numeric = [yield* withExtent(x), yield* withExtent(y)];
  if (isDensity) return yield* (yield* densityPart.use()).gridDensity(numeric, records, reading);
  const values = (amounts as Float64Array).map((amount, row) => (chosen?.[row] === 0 ? NaN : amount));
  const grid = yield* (yield* scatterPart.use()).gridScattered(
    numeric,
    values,
    gridding === 'linear',
    aggregate,
    reading,
  );
  if (!grid)
    warn(`gridding="${gridding}" needs three points that are not on one line, so the points are binned instead.`);
  return grid;
}

function chooseAggregate({ categories, amounts }: Records, { options, warn }: Reading): Aggregate {
  const aggregate = readAggregate(options.aggregate, warn) ?? (categories ? 'mode' : amounts ? 'mean' : 'count');
  if (categories && needsNumbers(aggregate)) {
    warn(`aggregate="${aggregate}" does not apply to categories, so each cell has its commonest.`);
    return 'mode';
  }
  if (amounts || aggregate === 'count') return aggregate;
  warn(`aggregate="${aggregate}" needs a value, so the rows are counted instead.`);
  return 'count';
}

function chooseGridding({ categories }: Records, { options, warn }: Reading): string {
  const gridding = readKeyword('gridding', options.gridding, ['bin', 'linear', 'nearest', 'density'], warn) ?? 'bin';
  if (gridding !== 'density' && !isUnset(options.bandwidth)) warn('bandwidth is ignored: it needs gridding="density".');
  if (!categories || gridding !== 'linear') return gridding;
  warn('gridding="linear" does not apply to categories, so each cell takes the nearest point.');
  return 'nearest';
}

/** A spread or a number of different entries is no longer the quantity that the field's name stands for. */
function valueTitle(name: string | undefined, aggregate: Aggregate): string | undefined {
  if (aggregate === 'count') return 'count';
  const isOther = aggregate === 'std' || aggregate === 'distinct' || aggregate.endsWith('%');
  return isOther ? (name ? `${name} (${aggregate})` : aggregate) : name;
}

export function* gridFromRecords(
  records: Records,
  layout: RecordsLayout,
  parts: GriddingParts,
  reading: Reading,
): Task<Grid> {
  const { options } = reading;
  const aggregate = chooseAggregate(records, reading);
  const gridding = chooseGridding(records, reading);
  const smooth = gridding === 'bin' ? undefined : yield* gridPoints(records, parts, gridding, aggregate, reading);
  const grid = smooth ?? (yield* binRecords(records, aggregate, layout, reading));
  const [x, y] = (['x', 'y'] as const).map((name) => {
    const bins = calendarBins(options[`${name}Bins`]);
    // Two axes from one timestamp would otherwise have the same title; names of days and months need none.
    return bins === 'hour-of-day' ? 'hour' : bins?.includes('-of-') ? undefined : records.names[name];
  });
  if (gridding !== 'density') grid.store.categories = records.categories;
  const [xBins, yBins] = [options.xBins, options.yBins].map(calendarBins);
  if (options.x === options.y && [xBins, yBins].sort().join() === 'day-of-week,week')
    grid.metadata.weekdays = (xBins === 'week' ? grid.y : grid.x).labels;
  grid.metadata.names = {
    x,
    y,
    value: gridding === 'density' ? 'density' : valueTitle(records.names.value, aggregate),
  };
  return grid;
}
