import {
  badSetting,
  bandOf,
  DAY,
  durationOf,
  floorTime,
  HeatMapError,
  HOUR,
  intlTime,
  isUnset,
  lowFirst,
  nextTime,
  parseList,
  quote,
  readDomain,
  readLocale,
  readStep,
  TIME_UNITS,
  toCoordinate,
  toNumber,
  UTC,
  withCommas,
  type Interval,
  type Task,
  type TimeUnit,
} from '@heat-map/core';
import { least, range, tickStep } from 'd3-array';
import type { Reading } from '../../options/reading.ts';
import { inBatches } from '../../table/distinct.ts';
import { infinityIn } from '../../text/numbers.ts';
import type { BinnedAxis, NumberAxisColumn } from './binned-axis.ts';

const MAX_BINS = 10_000_000;
const CYCLES = ['hour-of-day', 'day-of-week', 'month-of-year'] as const;
type Cycle = (typeof CYCLES)[number];

/** The time unit or cycle that a bins attribute names, if any. */
export function calendarBins(raw: unknown): TimeUnit | Cycle | undefined {
  return [...TIME_UNITS, ...CYCLES].find((keyword) => typeof raw === 'string' && keyword === raw.trim().toLowerCase());
}

function checkBinCount(name: string, count: number): void {
  if (!(count <= MAX_BINS))
    throw new HeatMapError(
      'limit',
      `${name} would have ${withCommas(Math.round(count))} bins, over the limit of ${withCommas(MAX_BINS)}. Use wider bins.`,
    );
}

function* placeBy(values: Float64Array, cellOf: (value: number) => number): Task<Int32Array> {
  const cells = new Int32Array(values.length);
  yield* inBatches(values.length, (from, to) => {
    for (let row = from; row < to; row++) cells[row] = Number.isNaN(values[row]) ? -1 : cellOf(values[row]);
  });
  return cells;
}

/** A bin holds its lower edge, and the last its upper edge too, as in NumPy. */
function* placeBetween({ column, scale }: NumberAxisColumn, edges: Float64Array): Task<BinnedAxis> {
  const length = edges.length - 1;
  const first = edges[0];
  const last = edges[length];
  const cells = yield* placeBy(column.values, (value) => {
    if (value < first || value >= last) return value === last ? length - 1 : -1;
    const guess = Math.floor(((value - first) / (last - first)) * length);
    return value >= edges[guess] && value < edges[guess + 1] ? guess : bandOf(edges, value) - 1;
  });
  return { axis: { edges, scale, type: column.kind }, length, cells };
}

/** The range that bins cover: the axis's domain if it has one, else the data's. */
export function rangeOf({ name, column, scale, extent }: NumberAxisColumn, { options, zone, warn }: Reading): Interval {
  const [min, max] = lowFirst(
    readDomain(`${name}-domain`, options[`${name}Domain`], { type: column.kind, scale }, zone, warn) ?? extent,
  );
  return min < max ? [min, max] : scale === 'log' ? [min / 2, max * 2] : [min - 0.5, max + 0.5];
}

export function equalEdges([min, max]: Interval, count: number, log: boolean): Float64Array {
  const [from, to] = log ? [Math.log10(min), Math.log10(max)] : [min, max];
  const edges = new Float64Array(count + 1).map((_, index) => index * ((to - from) / count) + from);
  return Object.assign(log ? edges.map((edge) => +(10 ** edge).toPrecision(15)) : edges, { 0: min, [count]: max });
}

function* unitBins(axis: NumberAxisColumn, unit: TimeUnit, reading: Reading): Task<BinnedAxis> {
  const bounded = !isUnset(reading.options[`${axis.name}Domain`]);
  const [min, max] = bounded ? rangeOf(axis, reading) : axis.extent;
  checkBinCount(axis.name, (max - min) / durationOf(unit));
  const edges = [floorTime(min, unit, reading)];
  while (edges[edges.length - 1] <= max) {
    edges.push(nextTime(edges[edges.length - 1], unit, reading));
    if (edges.length % 256 === 0) yield;
  }
  return yield* placeBetween(axis, new Float64Array(edges));
}

function* cycleBins(
  { column }: NumberAxisColumn,
  cycle: Cycle,
  { zone, weekStart, options, warn }: Reading,
): Task<BinnedAxis> {
  const modulo = (count: number, length: number): number => ((Math.floor(count) % length) + length) % length;
  if (cycle === 'hour-of-day') {
    return {
      axis: { origin: 0, step: 1 },
      length: 24,
      cells: yield* placeBy(column.values, (time) => modulo(zone.toWall(time) / HOUR, 24)),
    };
  }
  const locale = readLocale({ lang: options.lang }, warn);
  // 5 January 1970 was a Monday.
  const weekly = cycle === 'day-of-week';
  const labels = weekly
    ? range(4 + weekStart, 11 + weekStart).map((day) => intlTime(locale, { weekday: 'short' })(day * DAY))
    : range(12).map((month) => intlTime(locale, { month: 'short' })(Date.UTC(2001, month)));
  const cellOf = (time: number): number =>
    weekly ? modulo(zone.toWall(time) / DAY - 4 - weekStart, 7) : new Date(Math.floor(zone.toWall(time))).getUTCMonth();
  return { axis: { labels }, length: labels.length, cells: yield* placeBy(column.values, cellOf) };
}

/** Bins of one length by the zone's clock, which start at its midnight or on its first day of the week. */
function* clockBins(
  axis: NumberAxisColumn,
  step: number,
  origin: number | undefined,
  reading: Reading,
): Task<BinnedAxis> {
  const { name, column, extent } = axis;
  const { zone } = reading;
  // Short steps follow elapsed time, so that the hour repeated in autumn keeps its own bins.
  const followsClock = step > HOUR && step % HOUR === 0 && zone !== UTC;
  const offset = zone.offsetAt(origin ?? extent[0]);
  const toClock = (time: number): number => (followsClock ? zone.toWall(time) : time + offset);
  const anchor = step % (7 * DAY) === 0 ? toClock(floorTime(extent[0], 'week', reading)) : 0;
  const start =
    origin === undefined ? anchor + Math.floor((toClock(extent[0]) - anchor) / step) * step : toClock(origin);
  const stepsTo = (time: number): number => Math.floor((toClock(time) - start) / step);
  const length = Math.max(stepsTo(extent[1]), 0) + 1;
  checkBinCount(name, length);
  if (stepsTo(extent[0]) < 0) reading.warn(`Records that lie before ${name}-origin are left out.`);
  const cells = yield* placeBy(column.values, (time) => Math.max(stepsTo(time), -1));
  if (!followsClock) return { axis: { origin: start - offset, step, type: 'time' }, length, cells };
  const edges = new Float64Array(length + 1).map((_, index) => zone.fromWall(start + index * step));
  return { axis: { edges, type: 'time' }, length, cells };
}

/** Bins of one width, from `origin` on or else from the round number below the data. */
export function* stepBins(
  axis: NumberAxisColumn,
  step: number,
  origin: number | undefined,
  reading: Reading,
): Task<BinnedAxis> {
  const { name, column, extent } = axis;
  if (column.kind === 'time' && step > 0) return yield* clockBins(axis, step, origin, reading);
  // The allowance keeps 0.3 in the bin that starts at 3 × 0.1.
  const stepsTo = (value: number, from: number): number => Math.floor((value - from) / step + 1e-9);
  const start = origin ?? +((step > 0 ? stepsTo(extent[0], 0) : stepsTo(extent[1], 0)) * step).toPrecision(15);
  const length = Math.max(stepsTo(extent[0], start), stepsTo(extent[1], start), 0) + 1;
  checkBinCount(name, length);
  if (Math.min(stepsTo(extent[0], start), stepsTo(extent[1], start)) < 0)
    reading.warn(`Records that lie before ${name}-origin are left out.`);
  const cells = yield* placeBy(column.values, (value) => Math.max(stepsTo(value, start), -1));
  return { axis: { origin: start, step, type: column.kind }, length, cells };
}

/** About `count` bins with round edges, each at least `finest` wide. */
export function* automaticBins(
  axis: NumberAxisColumn,
  count: number,
  finest: number,
  reading: Reading,
): Task<BinnedAxis> {
  const [min, max] = rangeOf(axis, reading);
  if (axis.scale === 'log') return yield* placeBetween(axis, equalEdges([min, max], count, true));
  if (axis.column.kind === 'time' && max - min > count * 500) {
    const units = (['second', 'minute', 'hour', 'day', 'week', 'month', 'year'] as const).filter(
      (unit) => durationOf(unit) >= finest * 0.9 || unit === 'year',
    );
    return yield* unitBins(
      axis,
      least(units, (unit) => Math.abs(Math.log((max - min) / durationOf(unit) / count / 1.5))) as TimeUnit,
      reading,
    );
  }
  const round = tickStep(min, max, count);
  // A width that is no multiple of the data's own step would give some bins more of its values than others.
  const step = finest > round / 10 ? +(Math.ceil(round / finest - 1e-9) * finest).toPrecision(12) : round;
  const edges = range(Math.floor(min / step), Math.floor(max / step) + 2).map(
    (index) => +(index * step).toPrecision(15),
  );
  const distinct = [
    ...new Set([Math.min(edges[0], min), ...edges.slice(1, -1), Math.max(edges[edges.length - 1], max)]),
  ];
  return yield* placeBetween(axis, new Float64Array(distinct.length > 1 ? distinct : [min, max]));
}

function readEdges({ name, column, scale }: NumberAxisColumn, raw: unknown, { zone, warn }: Reading): Float64Array {
  const given = Float64Array.from(
    parseList(raw),
    (edge) => infinityIn(edge) ?? toCoordinate(edge, { type: column.kind }, zone),
  );
  if (given[0] > given[given.length - 1]) given.reverse();
  const edges = scale === 'log' ? given.filter((edge) => !(edge <= 0)) : given;
  if (edges.length < given.length) warn(`${name}-bins starts at ${edges[0]}, as a log axis cannot show zero or below.`);
  const rises = edges.every((edge, index) => index === 0 || edge > edges[index - 1]);
  if (edges.length > 1 && rises && edges.some(Number.isFinite)) return edges;
  throw new HeatMapError(
    'data',
    badSetting(`${name}-bins`, raw, `a count, rising edges, a time unit such as day, or ${CYCLES.join(', ')}`),
  );
}

/** The bins that the attributes ask for; undefined if they ask for none. */
export function* requestedBins(
  axis: NumberAxisColumn,
  automaticCount: number,
  reading: Reading,
): Task<BinnedAxis | undefined> {
  const { name, column, extent } = axis;
  const { options, zone, warn } = reading;
  const raw = options[`${name}Bins`];
  const rawOrigin = options[`${name}Origin`];
  if (!isUnset(raw)) {
    const calendar = calendarBins(raw);
    const cycle = CYCLES.find((each) => each === calendar);
    if (calendar) return yield* cycle ? cycleBins(axis, cycle, reading) : unitBins(axis, calendar as TimeUnit, reading);
    const count = toNumber(raw);
    if (!Number.isInteger(count) || count < 1) return yield* placeBetween(axis, readEdges(axis, raw, reading));
    checkBinCount(name, count);
    return yield* placeBetween(axis, equalEdges(rangeOf(axis, reading), count, axis.scale === 'log'));
  }
  const step = readStep(`${name}-step`, options[`${name}Step`], warn);
  const origin = isUnset(rawOrigin) ? undefined : toCoordinate(rawOrigin, { type: column.kind }, zone);
  if (Number.isNaN(origin))
    throw new HeatMapError('data', `${name}-origin=${quote(rawOrigin)} is not a place on the axis.`);
  if (step === undefined && origin === undefined) return undefined;
  return yield* stepBins(
    axis,
    step ?? (Math.abs(tickStep(origin ?? 0, extent[1], automaticCount)) || 1),
    origin,
    reading,
  );
}
