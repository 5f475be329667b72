import { isDate } from '../kind-of.ts';
import { toNumber } from '../settings/setting.ts';
import { isoTime } from '../time/iso-time.ts';
import { fromTemporal } from '../time/temporal.ts';
import type { TimeZone } from '../time/time-zone.ts';
import type { Axis, Interval } from './axis.ts';

type PlacingAxis = Pick<Axis, 'type' | 'labels' | 'wrapsAt'> & { domain?: Interval };

/** A number, a date, an ISO timestamp or a category's name (its centre) in data units; NaN if it is none. */
export function toCoordinate(given: unknown, axis: PlacingAxis, zone: TimeZone): number {
  const place = readPlace(given, axis, zone);
  const { wrapsAt, domain } = axis;
  return wrapsAt && domain && place < domain[0] && place + 360 <= domain[1] ? place + 360 : place;
}

function readPlace(given: unknown, axis: PlacingAxis, zone: TimeZone): number {
  const raw = fromTemporal(given);
  if (isDate(raw)) return raw.getTime();
  if (typeof raw !== 'string') return toNumber(raw);
  const category = axis.labels?.indexOf(raw) ?? -1;
  if (category >= 0) return category + 0.5;
  const text = /^\s*\d{4}\s*$/.test(raw) && axis.type === 'time' ? `${raw.trim()}-01` : raw.trim();
  const time = axis.type === 'time' ? isoTime(text, 0, text.length, zone) : NaN;
  return Number.isNaN(time) ? toNumber(raw) : time;
}
