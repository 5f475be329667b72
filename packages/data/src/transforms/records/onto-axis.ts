// Puts a field's entries on an axis that other data has made.
import {
  Axis,
  DAY,
  HeatMapError,
  HOUR,
  isFormula,
  quote,
  toNumber,
  type AxisDescription,
  type Interval,
  type Task,
} from '@heat-map/core';
import type { AxisTypeName } from '../../options/read-options.ts';
import type { Reading } from '../../options/reading.ts';
import { Columns, listNames, type Column } from '../../table/columns.ts';
import { Calculator } from '../formulas/calculator.ts';
import type { AxisColumn, BinnedAxis, NumberAxisColumn } from './binned-axis.ts';
import { calendarBins, requestedBins } from './bins.ts';
import { entryIn, entryText } from './named-column.ts';
import { LONGITUDE } from './odd-places.ts';
import { withExtent } from './place-records.ts';
import { readAxis } from './records.ts';

/** Where a chart's axis came from. */
export interface TargetAxis {
  name: 'x' | 'y';
  axis: Axis;
  /** The chart's `x-bins` or `y-bins`, which may fold time into hours, days or months. */
  bins: unknown;
}

/** The longitude among those 360° apart that lies on an axis, if one does. */
export function ontoLongitudes(longitude: number, [west, east]: Interval): number {
  const shifted = longitude < west ? longitude + 360 : longitude > east ? longitude - 360 : longitude;
  return shifted >= west && shifted <= east ? shifted : longitude;
}

/** Names stand in the middle of their cells. Numbers that are none of the names count cells, as a shape's do. */
function placeNames(
  column: Column,
  labels: readonly string[],
  reading: Reading,
): { places: Float64Array; unknown: string[] } {
  const indices = new Map(labels.map((label, index) => [label, index] as const).reverse());
  const entries = Array.from({ length: (column.kind === 'text' ? column.codes : column.values).length }, (_, row) =>
    entryIn(column, row),
  );
  const names = entries.map((entry) => (entry === undefined ? undefined : entryText(entry, column.kind, reading.zone)));
  const different = [...new Set(names)].filter((name) => name !== undefined);
  const areCounts = different.every(
    (name) => !indices.has(name) && toNumber(name) >= 0 && toNumber(name) <= labels.length,
  );
  const places = Float64Array.from(names, (name) =>
    areCounts ? toNumber(name) : (indices.get(name as string) ?? NaN) + 0.5,
  );
  return { places, unknown: areCounts ? [] : different.filter((name) => !indices.has(name)) };
}

function* placeInCycle(times: AxisColumn, { name, axis, bins }: TargetAxis, reading: Reading): Task<Float64Array> {
  const { values } = times.column as NumberAxisColumn['column'];
  if (!axis.labels) return values.map((time) => (((reading.zone.toWall(time) % DAY) + DAY) % DAY) / HOUR);
  const binning = { ...reading, options: { ...reading.options, [`${name}Bins`]: bins } };
  const { cells, axis: cycle } = (yield* requestedBins(yield* withExtent(times), 1, binning)) as BinnedAxis;
  const order = (cycle as AxisDescription).labels?.map((label) => axis.labels?.indexOf(label) ?? -1) ?? [];
  return Float64Array.from(cells, (cell) => (order[cell] >= 0 ? order[cell] + 0.5 : NaN));
}

/** Each row's place in the axis's data units; NaN if it has none. `field` is a name or a formula. */
export function* ontoAxis(
  target: TargetAxis,
  field: string,
  columns: Columns,
  calculator: Calculator | undefined,
  reading: Reading,
): Task<Float64Array> {
  const { name, axis } = target;
  const computed =
    calculator && (isFormula(field) || calculator.derivedName(field))
      ? yield* calculator.column(name, field)
      : undefined;
  const index = computed ? -1 : columns.find(field, name);
  const kind = computed?.kind ?? columns.kindOf(index);
  const readAs = (type: AxisTypeName): Task<AxisColumn> => {
    const { dateFormat, missing, decimal } = reading.options;
    const options = { dateFormat, missing, decimal, positions: 'points' as const, [`${name}Type`]: type };
    return readAxis(name, index, columns, { ...reading, options }, computed);
  };
  if (kind === 'time' && calendarBins(target.bins)?.includes('-of-'))
    return yield* placeInCycle(yield* readAs('time'), target, reading);
  if (axis.labels) {
    const written = placeNames(computed ?? (yield* columns.read(index, 'text')), axis.labels, reading);
    // An axis that was made of numbers or times names them in its own way.
    const parsed =
      written.unknown.length > 0 &&
      !computed &&
      kind !== 'text' &&
      placeNames(yield* columns.read(index), axis.labels, reading);
    const { places, unknown } = parsed && parsed.unknown.length < written.unknown.length ? parsed : written;
    if (unknown.length > 0)
      reading.warn(
        `The chart's ${name} axis has no place for ${listNames(unknown.slice(0, 5))}${unknown.length > 5 ? ' and more' : ''}.`,
      );
    return places;
  }
  if (kind === 'time' && axis.type !== 'time')
    throw new HeatMapError('field', `${name}=${quote(field)} holds times, but the chart's ${name} axis has numbers.`);
  const { values } = (yield* readAs(axis.type === 'time' ? 'time' : 'linear')).column as NumberAxisColumn['column'];
  if (name === 'x' && (axis.wrapsAt || LONGITUDE.test(field)))
    return values.map((value) => ontoLongitudes(value, axis.domain));
  if (axis.scale !== 'log' || !values.some((value) => value <= 0)) return values;
  reading.warn(`Marks at zero or below are left out, as a log axis cannot show ${name} there.`);
  return values.map((value) => (value > 0 ? value : NaN));
}
