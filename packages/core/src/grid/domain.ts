import { floorOf } from '../color/value-scale.ts';
import type { Warn } from '../error.ts';
import { parseList } from '../settings/list.ts';
import { badSetting, isUnset } from '../settings/setting.ts';
import type { TimeZone } from '../time/time-zone.ts';
import type { Axis, Interval } from './axis.ts';
import { toCoordinate } from './coordinate.ts';

/** Two ends in any form that an axis takes, in the order given. A category at an end is included whole. */
export function toInterval(
  ends: readonly unknown[],
  axis: Pick<Axis, 'type' | 'scale' | 'labels'>,
  zone: TimeZone,
): Interval | undefined {
  const [from, to] = ends.map((end) => toCoordinate(end, axis, zone));
  const [fromMargin, toMargin] = ends.map((end) => (typeof end === 'string' && axis.labels?.includes(end) ? 0.5 : 0));
  const sign = from > to ? -1 : 1;
  const interval: Interval = [from - sign * fromMargin, to + sign * toMargin];
  const valid = ends.length === 2 && interval[0] !== interval[1] && interval.every((end) => end > floorOf(axis.scale));
  return valid ? interval : undefined;
}

/** Reads `x-domain` or one of its kin. */
export function readDomain(
  name: string,
  raw: unknown,
  axis: Pick<Axis, 'type' | 'scale' | 'labels'>,
  zone: TimeZone,
  warn: Warn,
): Interval | undefined {
  if (isUnset(raw)) return undefined;
  const interval = toInterval(parseList(raw), axis, zone);
  if (!interval)
    warn(badSetting(name, raw, `two different places on the axis${axis.scale === 'log' ? ', above zero' : ''}`));
  return interval;
}

export function lowFirst([from, to]: Interval): Interval {
  return from < to ? [from, to] : [to, from];
}
