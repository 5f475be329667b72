import type { Warn } from '../error.ts';
import { DAY, HOUR, MINUTE, SECOND } from '../time/time-zone.ts';
import { NOT_ZERO, readNumber } from './setting.ts';

const DURATIONS: Record<string, number> = {
  millisecond: 1,
  second: SECOND,
  minute: MINUTE,
  hour: HOUR,
  day: DAY,
  week: 7 * DAY,
};

/** A number, or a length of time such as `hour` or `15 minutes`. */
export function readStep(name: string, raw: unknown, warn: Warn): number | undefined {
  const [, count, unit] =
    /^\s*(-?[\d.]*)\s*(millisecond|second|minute|hour|day|week)s?\s*$/.exec(String(raw).toLowerCase()) ?? [];
  return readNumber(name, unit ? Number(count || 1) * DURATIONS[unit] : raw, NOT_ZERO, warn);
}
