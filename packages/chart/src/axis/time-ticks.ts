import {
  durationOf,
  floorTime,
  intlTime,
  patternTime,
  readFormat,
  TIME_UNITS,
  timesBetween,
  type Interval,
  type Locale,
  type NumberFormat,
  type TimeUnit,
} from '@heat-map/core';
import type { Tick, TickContext } from './tick.ts';

/** The multiples of each unit that come before the next unit takes over. */
const STEPS: Partial<Record<TimeUnit, number[]>> = {
  millisecond: [1, 2, 5, 10, 20, 50, 100, 200, 500],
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
  return [
    ...(calendar[unit] ?? []),
    ...Array.from({ length: 48 }, (_, index) => [1, 2, 5][index % 3] * 10 ** Math.floor(index / 3)),
  ];
}

function chooseUnit(wanted: number, allowed: readonly TimeUnit[]): { unit: TimeUnit; step: number } {
  const candidates = allowed.flatMap((unit) => {
    const next = TIME_UNITS[TIME_UNITS.indexOf(unit) + 1];
    const usual = STEPS[unit] ?? [1];
    const limit = Math.min(...allowed.map(durationOf).filter((duration) => duration > durationOf(unit)));
    const beyond = allowed.includes(next)
      ? []
      : stepsBeyond(unit).filter((step) => step > usual[usual.length - 1] && step * durationOf(unit) < limit * 0.9);
    return [...usual, ...beyond].map((step) => ({
      unit,
      step,
      miss: Math.abs(Math.log((step * durationOf(unit)) / wanted)),
    }));
  });
  return candidates.reduce((best, candidate) => (candidate.miss < best.miss ? candidate : best));
}

/** A tick's label, and the larger span that it lies in. */
function unitFormats(unit: TimeUnit, locale: Locale): [label: NumberFormat, context?: NumberFormat] {
  const year = intlTime(locale, { year: 'numeric' });
  const date = intlTime(locale, { year: 'numeric', month: 'short', day: 'numeric' });
  const clock = { hour: '2-digit', minute: '2-digit', hourCycle: 'h23' } as const;
  const duration = durationOf(unit);
  if (unit === 'millisecond')
    return [intlTime(locale, { ...clock, second: '2-digit', fractionalSecondDigits: 3 }), date];
  if (unit === 'second') return [intlTime(locale, { ...clock, second: '2-digit' }), date];
  if (duration < durationOf('day')) return [intlTime(locale, clock), date];
  if (duration < durationOf('month')) return [intlTime(locale, { month: 'short', day: 'numeric' }), year];
  if (duration < durationOf('year')) return [intlTime(locale, { month: 'short' }), year];
  return [year];
}

function coarsestUnitOf(times: number[], { zone }: Locale): TimeUnit {
  const units: TimeUnit[] = ['year', 'month', 'day', 'minute', 'second'];
  return units.find((unit) => times.every((time) => floorTime(time, unit, zone) === time)) ?? 'millisecond';
}

export function timeTicks(
  [from, to]: Interval,
  count: number,
  given: number[] | undefined,
  { settings, locale, warn }: TickContext,
): Tick[] {
  const { name, timeUnits = TIME_UNITS, timeFormats } = settings;
  const { unit, step } = given
    ? { unit: coarsestUnitOf(given, locale), step: 1 }
    : chooseUnit((to - from) / count, timeUnits);
  const times = given ?? timesBetween(from, to, unit, step, locale.zone);
  const own =
    readFormat(`${name}TimeFormats.${unit}`, timeFormats?.[unit], 'time', locale, warn) ??
    readFormat(`${name}-format`, settings.format, 'time', locale, warn);
  // Months name quarters well enough, unless quarters were asked for.
  const [usualLabel, contextOf] = unitFormats(unit, locale);
  const labelOf = unit === 'quarter' && settings.timeUnits ? patternTime('Q%q', locale) : usualLabel;
  const firstIndex = given ? 0 : Math.round(times[0] / (durationOf(unit) * step));
  const labels = times.map((time) => own?.(time) ?? labelOf(time));
  return times.map((value, index) => {
    // When clocks go back, two ticks show the same time.
    const repeated =
      !own &&
      durationOf(unit) <= durationOf('hour') &&
      labels[index] === labels[index - 1] &&
      contextOf?.(value) === contextOf?.(times[index - 1]);
    const label = repeated ? `${labels[index]} ${patternTime('%Z', locale)(value)}` : labels[index];
    return { value, label, context: own ? undefined : contextOf?.(value), index: firstIndex + index };
  });
}
