import {
  utcDay,
  utcHour,
  utcMillisecond,
  utcMinute,
  utcMonday,
  utcMonth,
  utcSecond,
  utcYear,
  type CountableTimeInterval,
  type TimeInterval,
} from 'd3-time';
import { DAY, HOUR, MINUTE, SECOND, type TimeZone } from './time-zone.ts';
import type { TimeUnit } from './unit-names.ts';

const YEAR = 365.2425 * DAY;

const DEFINITIONS: Record<TimeUnit, [base: CountableTimeInterval, count: number, duration: number]> = {
  millisecond: [utcMillisecond, 1, 1],
  second: [utcSecond, 1, SECOND],
  minute: [utcMinute, 1, MINUTE],
  hour: [utcHour, 1, HOUR],
  'half-day': [utcHour, 12, 12 * HOUR],
  day: [utcDay, 1, DAY],
  week: [utcMonday, 1, 7 * DAY],
  month: [utcMonth, 1, YEAR / 12],
  quarter: [utcMonth, 3, YEAR / 4],
  'half-year': [utcMonth, 6, YEAR / 2],
  year: [utcYear, 1, YEAR],
  decade: [utcYear, 10, 10 * YEAR],
  century: [utcYear, 100, 100 * YEAR],
};

/** The unit's mean length in milliseconds. */
export function durationOf(unit: TimeUnit): number {
  return DEFINITIONS[unit][2];
}

/** Where the days and weeks begin. */
export interface Calendar {
  zone: TimeZone;
  /** Days after Monday. */
  weekStart: number;
}

/** The start of the unit that holds an instant. */
export function floorTime(time: number, unit: TimeUnit, { zone, weekStart }: Calendar): number {
  const [base, count, duration] = DEFINITIONS[unit];
  const wall = zone.toWall(time);
  if (duration <= HOUR) return Math.floor(wall / duration) * duration - zone.offsetAt(time);
  const shift = unit === 'week' ? weekStart * DAY : 0;
  return zone.fromWall(+(base.every(count) as TimeInterval).floor(new Date(Math.floor(wall) - shift)) + shift);
}

/** The start of the unit after the one that starts at `start`. */
export function nextTime(start: number, unit: TimeUnit, calendar: Calendar): number {
  const duration = durationOf(unit);
  return floorTime(start + (duration <= HOUR ? duration : duration * 1.4), unit, calendar);
}

/** The starts of every `step`th unit from `from` to `to`, both included. */
export function timesBetween(
  from: number,
  to: number,
  unit: TimeUnit,
  step: number,
  { zone, weekStart }: Calendar,
): number[] {
  const [base, count, duration] = DEFINITIONS[unit];
  const stride = duration * step;
  const multiples = (offset: number, length: number): number[] => {
    const first = Math.floor((from + offset) / length) - 1;
    return Array.from({ length: Math.ceil((to - from) / length) + 3 }, (_, index) => (first + index) * length - offset);
  };
  let times: number[];
  // Short steps follow elapsed time, so that the hour repeated in autumn keeps its ticks.
  if (stride <= HOUR) times = multiples(zone.offsetAt(from), stride);
  else if (duration <= 7 * DAY) {
    // The epoch fell on a Thursday, three days after a Monday.
    const offset = zone.offsetAt(from);
    times = multiples(offset + (unit === 'week' ? (3 - weekStart) * DAY : 0), stride).map((time) =>
      zone.fromWall(time + offset),
    );
  } else {
    const interval = base.every(count * step) as TimeInterval;
    times = interval.range(new Date(from - DAY), new Date(to + DAY)).map((wall) => zone.fromWall(+wall));
  }
  return [...new Set(times)].filter((time) => time >= from && time <= to);
}
