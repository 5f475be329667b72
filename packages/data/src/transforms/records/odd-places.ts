// Coordinates of records that an axis cannot take as they are: infinite ones, zero on a log axis, longitudes that go round.
import { createAxis, HeatMapError, type AxisDescription, type Task, type Warn } from '@heat-map/core';
import { extent } from 'd3-array';
import { inBatches } from '../../table/distinct.ts';
import { entryAt, type Table } from '../../table/table.ts';
import { infinityIn } from '../../text/numbers.ts';
import type { AxisColumn, BinnedAxis } from './binned-axis.ts';

export const LONGITUDE = /^(lon|lng|long|longitude)$/i;

/** The rows of a field of numbers that hold an infinity, which its column has as missing. */
export function* infiniteRows(
  table: Table,
  field: number,
  values: Float64Array,
): Task<Map<number, number> | undefined> {
  const rows = new Map<number, number>();
  yield* inBatches(values.length, (from, to) => {
    for (let row = from; row < to; row++) {
      const infinity = Number.isNaN(values[row]) && infinityIn(entryAt(table, row, field));
      if (infinity) rows.set(row, infinity);
    }
  });
  return rows.size > 0 && values.some(Number.isFinite) ? rows : undefined;
}

/** Gives infinite coordinates an open cell at the axis's end. Bins with listed edges have one only if those say so. */
export function withOpenCells(
  placed: BinnedAxis,
  { name, infinite, wrapsAt }: AxisColumn,
  hasListedEdges: boolean,
): BinnedAxis {
  if (!infinite?.size) return wrapsAt ? { ...placed, axis: { ...(placed.axis as AxisDescription), wrapsAt } } : placed;
  const axis = createAxis(name, placed.length, placed.axis);
  if (!axis.ascending) return placed;
  const ends = new Set(infinite.values());
  const [low, high] = [-Infinity, Infinity].map((end) => (ends.has(end) && !hasListedEdges ? [end] : []));
  const length = placed.length + low.length + high.length;
  const cells = placed.cells.map((cell) => (cell < 0 ? cell : cell + low.length));
  const isOpen = hasListedEdges ? (axis.open ?? [false, false]) : [low.length > 0, high.length > 0];
  for (const [row, end] of infinite) if (isOpen[end > 0 ? 1 : 0]) cells[row] = end > 0 ? length - 1 : 0;
  if (hasListedEdges) return { ...placed, cells };
  const given = axis.geometry.given === 'centers' ? 'centers' : 'edges';
  return { ...placed, cells, length, axis: { scale: axis.scale, [given]: [...low, ...axis[given], ...high] } };
}

/** Leaves out the rows that a log axis has no place for. */
export function dropNonPositive({ name, column, scale, infinite }: AxisColumn, kept: Uint8Array, warn: Warn): void {
  if (scale !== 'log' || column.kind === 'text') return;
  let count = 0;
  for (let row = 0; row < kept.length; row++) {
    if (!kept[row] || !((infinite?.get(row) ?? column.values[row]) <= 0)) continue;
    kept[row] = 0;
    count++;
  }
  if (count > 0 && !kept.includes(1))
    throw new HeatMapError('data', `${name} has no coordinates above zero, which a log axis needs.`);
  if (count > 0)
    warn(
      `${count === 1 ? 'One row is' : `${count} rows are`} left out, as a log axis cannot show ${name} at zero or below.`,
    );
}

/** Longitudes on both sides of 180°, made continuous if that more than halves their range. */
export function acrossDateLine(axis: AxisColumn, fieldName = ''): AxisColumn {
  const { column } = axis;
  if (column.kind !== 'number' || !LONGITUDE.test(fieldName)) return axis;
  const [west = 0, east = 0] = extent(column.values);
  if (west < -180 || east > 180 || east - west <= 180) return axis;
  const values = column.values.map((longitude) => (longitude < 0 ? longitude + 360 : longitude));
  const [from = 0, to = 0] = extent(values);
  return to - from < (east - west) / 2 ? { ...axis, column: { ...column, values }, wrapsAt: 180 } : axis;
}
