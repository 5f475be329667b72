import type { Warn } from '../error.ts';
import { readKeyword } from '../settings/setting.ts';

export const TIME_UNITS = [
  'millisecond',
  'second',
  'minute',
  'hour',
  'half-day',
  'day',
  'week',
  'month',
  'quarter',
  'half-year',
  'year',
  'decade',
  'century',
] as const;
/** A unit of time, for bins and ticks. */
export type TimeUnit = (typeof TIME_UNITS)[number];

const WEEKDAYS = ['monday', 'tuesday', 'wednesday', 'thursday', 'friday', 'saturday', 'sunday'] as const;
export type Weekday = (typeof WEEKDAYS)[number];

/** How many days after Monday a week starts. */
export function readWeekStart(raw: unknown, warn: Warn): number {
  const full = WEEKDAYS.find((day) => day.slice(0, 3) === String(raw).trim().toLowerCase());
  return WEEKDAYS.indexOf(readKeyword('week-start', full ?? raw, WEEKDAYS, warn) ?? 'monday');
}
