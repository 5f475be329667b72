import type { Warn } from '../error.ts';
import { badSetting, isUnset } from '../settings/setting.ts';

export const SECOND = 1000;
export const MINUTE = 60 * SECOND;
export const HOUR = 60 * MINUTE;
export const DAY = 24 * HOUR;
/** 1 January 1970 as spreadsheets number their days. */
export const EPOCH_SERIAL = 25_569;
const LAST_DATE = 8.64e15;

interface DayOffsets {
  before: number;
  after: number;
  change: number;
}

/** Converts between instants and wall time: the instant at which a UTC clock shows what this zone's clock does. */
export class TimeZone {
  readonly name: string;
  private readonly offsetFormat?: Intl.DateTimeFormat;
  /** Asking `Intl` is slow, so it is asked about each day once. */
  private readonly days = new Map<number, DayOffsets>();

  constructor(name: string) {
    this.name = name;
    if (name !== 'UTC')
      this.offsetFormat = new Intl.DateTimeFormat('en-US', { timeZone: name, timeZoneName: 'longOffset' });
  }

  private lookUp(time: number): number {
    const text = this.offsetFormat?.format(Math.max(-LAST_DATE, Math.min(time, LAST_DATE))) ?? '';
    const [, sign, hours = 0, minutes = 0, seconds = 0] = /GMT([+−-])(\d+)(?::(\d+))?(?::(\d+))?/.exec(text) ?? [];
    return (sign === '+' ? 1 : -1) * (+hours * HOUR + +minutes * MINUTE + +seconds * SECOND) || 0;
  }

  private offsetsOn(day: number): DayOffsets {
    let low = day * DAY;
    let high = (day + 1) * DAY;
    const before = this.days.get(day - 1)?.after ?? this.lookUp(low);
    const after = this.lookUp(high);
    while (before !== after && high - low > SECOND) {
      const middle = low + Math.floor((high - low) / 2 / SECOND) * SECOND;
      if (this.lookUp(middle) === before) low = middle;
      else high = middle;
    }
    return { before, after, change: high };
  }

  offsetAt(time: number): number {
    if (!this.offsetFormat || !Number.isFinite(time)) return 0;
    const day = Math.floor(time / DAY);
    let offsets = this.days.get(day);
    if (!offsets) this.days.set(day, (offsets = this.offsetsOn(day)));
    return time < offsets.change ? offsets.before : offsets.after;
  }

  toWall(time: number): number {
    return time + this.offsetAt(time);
  }

  /** A wall time that happens twice is the earlier; one that is skipped moves forward with the clock. */
  fromWall(wall: number): number {
    const earlier = wall - this.offsetAt(wall - DAY);
    const later = wall - this.offsetAt(wall + DAY);
    return earlier === later || this.toWall(earlier) === wall || this.toWall(later) !== wall ? earlier : later;
  }
}

export const UTC = new TimeZone('UTC');
const zones = new Map([['utc', UTC]]);

export function readTimeZone(raw: unknown, warn: Warn): TimeZone {
  if (isUnset(raw)) return UTC;
  const given = String(raw).trim();
  const name = given.toLowerCase() === 'local' ? new Intl.DateTimeFormat().resolvedOptions().timeZone : given;
  try {
    const zone = zones.get(name.toLowerCase()) ?? new TimeZone(name);
    zones.set(name.toLowerCase(), zone);
    return zone;
  } catch {
    warn(badSetting('time-zone', raw, 'UTC, local, or an IANA name such as Europe/Paris'));
    return UTC;
  }
}
