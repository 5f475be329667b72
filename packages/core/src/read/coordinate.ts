import type { Axis } from '../grid/axis.ts';
import { toNumber } from '../settings/setting.ts';
import type { TimeZone } from '../time/time-zone.ts';

/** A number, a date or a category's name (its centre) in data units; NaN if the axis has no such place. */
export function toCoordinate(raw: unknown, axis: Pick<Axis, 'type' | 'labels'>, _zone: TimeZone): number {
  if (raw instanceof Date) return raw.getTime();
  const category = typeof raw === 'string' ? (axis.labels?.indexOf(raw) ?? -1) : -1;
  return category >= 0 ? category + 0.5 : toNumber(raw);
}
