import {
  DAY,
  durationOf,
  floorTime,
  fractionalTime,
  intlTime,
  nextTime,
  patternTime,
  readFormat,
  TIME_UNITS,
  timesBetween,
  type Formatter,
  type Locale,
  type NumberFormat,
  type TimeUnit,
} from '@heat-map/core';
import { least } from 'd3-array';
import type { Tick, TickContext, TickDomain } from './tick.ts';
import { firstCellsFrom, timeCellsOf, timeOfCell, type TimeCells } from './time-cells.ts';

/** The multiples of each unit that come before the next unit takes over. */
const STEPS: Partial<Record<TimeUnit, number[]>> = {
  millisecond: [0.001, 0.002, 0.005, 0.01, 0.02, 0.05, 0.1, 0.2, 0.5, 1, 2, 5, 10, 20, 50, 100, 200, 500],
  second: [1, 2, 5, 10, 15, 30],
  minute: [1, 2, 5, 10, 15, 30],
  hour: [1, 2, 3, 6],
  day: [1, 2],
  week: [1, 2],
  month: [1, 2],
  year: [1, 2, 5],
  decade: [1, 2, 5],
};

/** Larger multiples, for when the next unit is not allowed. */
function stepsBeyond(unit: TimeUnit): number[] {
  const calendar: Partial<Record<TimeUnit, number[]>> = {
    second: [60],
    minute: [60],
    hour: [12, 24],
    day: [3],
    month: [3, 6, 12],
    quarter: [2, 4],
  };
  const own = calendar[unit] ?? [];
  const round = Array.from({ length: 48 }, (_, index) => [1, 2, 5][index % 3] * 10 ** Math.floor(index / 3));
  // Months are counted afresh each year, so steps of five would end in one of two.
  return [...own, ...round.filter((step) => step > Math.max(0, ...own))];
}

interface Stride {
  unit: TimeUnit;
  step: number;
}

const lengthOf = ({ unit, step }: Stride): number => step * durationOf(unit);

/** The stride nearest to the wanted length among those that are at least `shortest`. */
function chooseStride(wanted: number, shortest: number, allowed: readonly TimeUnit[]): Stride {
  const candidates = allowed.flatMap((unit) => {
    const next = TIME_UNITS[TIME_UNITS.indexOf(unit) + 1];
    const usual = STEPS[unit] ?? [1];
    const limit = Math.min(...allowed.map(durationOf).filter((duration) => duration > durationOf(unit)));
    const beyond = allowed.includes(next)
      ? []
      : stepsBeyond(unit).filter((step) => step > usual[usual.length - 1] && step * durationOf(unit) < limit * 0.9);
    return [...usual, ...beyond].map((step) => ({ unit, step }));
  });
  const long = candidates.filter((stride) => lengthOf(stride) >= shortest * 0.9);
  return least(long.length > 0 ? long : candidates, (stride) =>
    Math.abs(Math.log(lengthOf(stride) / wanted)),
  ) as Stride;
}

/** The longest unit within which a format writes all times alike, as `quarter` does for three months. */
function resolutionOf(format: Formatter, sample: number, locale: Locale): number {
  const isAlikeWithin = (unit: TimeUnit): boolean => {
    const start = floorTime(sample, unit, locale);
    const length = nextTime(start, unit, locale) - start;
    // Round shares of a century are whole minutes, which a format of seconds alone would write alike.
    return [0.1312347, 0.6180339, 0.9991237].every(
      (share) => format(start + Math.floor(share * length)) === format(start),
    );
  };
  const unit = TIME_UNITS.slice(1).findLast(isAlikeWithin);
  // A format that says nothing about the time leaves the ticks as they are.
  if (unit) return unit === 'century' ? 0 : durationOf(unit);
  // Decimals of a second may be rounded, so only the first half of each is sure to be written alike.
  const second = floorTime(sample, 'second', locale);
  return [100, 10, 1, 0.1, 0.01].find((length) => format(second + 0.45 * length) === format(second)) ?? 0;
}

/** A tick's label, and the larger span that it lies in. */
function unitFormats({ unit, step }: Stride, locale: Locale): [label: NumberFormat, context?: NumberFormat] {
  const year = intlTime(locale, { year: 'numeric' });
  const date = intlTime(locale, { year: 'numeric', month: 'short', day: 'numeric' });
  const clock = { hour: '2-digit', minute: '2-digit', hourCycle: 'h23' } as const;
  const duration = durationOf(unit);
  if (unit === 'millisecond') return [fractionalTime(locale, { ...clock, second: '2-digit' }, step < 1), date];
  if (unit === 'second') return [intlTime(locale, { ...clock, second: '2-digit' }), date];
  if (duration < durationOf('day')) return [intlTime(locale, clock), date];
  if (duration < durationOf('month')) return [intlTime(locale, { month: 'short', day: 'numeric' }), year];
  if (duration < durationOf('year')) return [intlTime(locale, { month: 'short' }), year];
  return [year];
}

function coarsestUnitOf(times: number[], locale: Locale): TimeUnit {
  const units: TimeUnit[] = ['year', 'month', 'day', 'minute', 'second'];
  return units.find((unit) => times.every((time) => floorTime(time, unit, locale) === time)) ?? 'millisecond';
}

/** Where a tick stands, and the time that its label names. */
interface Mark {
  value: number;
  time: number;
}

function strideFor(
  axis: TickDomain,
  count: number,
  cells: TimeCells | undefined,
  format: Formatter | undefined,
  context: TickContext,
): Stride {
  const [from, to] = axis.domain;
  const { timeUnits } = context.settings;
  // No finer than the cells, unless those are long ranges that only a continuous axis can describe.
  const own = cells?.period
    ? durationOf(cells.period)
    : cells && cells.step < DAY && axis.cells && axis.cells.length > 1
      ? cells.step
      : 0;
  const cell = timeUnits ? 0 : own;
  const shortest = Math.max(cell, format ? resolutionOf(format, from, context.locale) : 0);
  const wanted = (to - from) / count;
  // Months and longer cells have short names, and are best all named. If those do not fit, fewer ticks are asked for.
  const named = cells?.period && Math.max(cell, durationOf('month'));
  const namesAll = named && !context.settings.count && wanted > named && wanted <= named * 2.2;
  return chooseStride(namesAll ? named : wanted, shortest, timeUnits ?? TIME_UNITS);
}

function marksFor(
  { domain, cells: axis }: TickDomain,
  stride: Stride,
  cells: TimeCells | undefined,
  locale: Locale,
): Mark[] {
  const [from, to] = domain;
  const { unit, step } = stride;
  if (!axis || !cells?.period || lengthOf(stride) < durationOf(cells.period) * 0.9) {
    const times = timesBetween(from, to, unit, step, locale);
    // A view that holds no round time still says when it is.
    return (times.length > 0 ? times : [(from + to) / 2]).map((time) => ({ value: time, time }));
  }
  const times = timesBetween(from - 2 * Math.max(lengthOf(stride), cells.step), to, unit, step, locale);
  const named = firstCellsFrom(times, axis, cells, domain);
  if (named.length > 0) return named.map((cell) => ({ value: axis.center(cell), time: timeOfCell(axis, cell) }));
  return [{ value: (from + to) / 2, time: timeOfCell(axis, axis.nearestIndex((from + to) / 2)) }];
}

export function timeTicks(axis: TickDomain, count: number, given: number[] | undefined, context: TickContext): Tick[] {
  const { settings, locale, warn } = context;
  const { name, timeFormats } = settings;
  const cells = axis.cells && timeCellsOf(axis.cells, locale);
  const format = readFormat(`${name}-format`, settings.format, 'time', locale, warn);
  const stride = given
    ? { unit: coarsestUnitOf(given, locale), step: given.every(Number.isInteger) ? 1 : 0.001 }
    : strideFor(axis, count, cells, format, context);
  const { unit } = stride;
  const marks = given?.map((time) => ({ value: time, time })) ?? marksFor(axis, stride, cells, locale);
  const own = readFormat(`${name}TimeFormats.${unit}`, timeFormats?.[unit], 'time', locale, warn) ?? format;
  // Months name quarters well enough, unless quarters were asked for.
  const areBins =
    cells?.period === 'quarter' && axis.cells?.geometry.given === 'edges' && durationOf(unit) < durationOf('year');
  const isQuarterly =
    (unit === 'quarter' && settings.timeUnits) ||
    (areBins && marks.every(({ time }) => floorTime(time, 'quarter', locale) === time));
  const [usualLabel, contextOf] = unitFormats(stride, locale);
  const labelOf = isQuarterly ? patternTime('Q%q', locale) : usualLabel;
  const firstIndex = given ? 0 : Math.round(marks[0].time / lengthOf(stride));
  const labels = marks.map(({ time }) => own?.(time) ?? labelOf(time));
  // A format of the time of day writes every midnight alike, so the date goes under it.
  const needsDate = durationOf(unit) >= DAY && labels.length > 1 && new Set(labels).size === 1 && labels[0] !== '';
  const underOwn = needsDate && !given ? usualLabel : undefined;
  return marks.map(({ value, time }, index) => {
    // When clocks go back, two ticks show the same time.
    const repeated =
      !own &&
      durationOf(unit) <= durationOf('hour') &&
      labels[index] === labels[index - 1] &&
      contextOf?.(time) === contextOf?.(marks[index - 1].time);
    const label = repeated ? `${labels[index]} ${patternTime('%Z', locale)(time)}` : labels[index];
    return { value, label, context: (own ? underOwn : contextOf)?.(time), index: firstIndex + index };
  });
}
