// CF's times, which count units from a date in some calendar.
import { DAY, HOUR, midnightOf, MINUTE, SECOND } from '@heat-map/core';

const UNITS: [name: RegExp, length: number][] = [
  [/^(days?|d)$/, DAY],
  [/^(hours?|hrs?|h)$/, HOUR],
  [/^(minutes?|mins?)$/, MINUTE],
  [/^(seconds?|secs?|s)$/, SECOND],
  [/^(milliseconds?|msecs?|ms)$/, 1],
  [/^(microseconds?|us)$/, 1e-3],
  [/^(nanoseconds?|ns)$/, 1e-6],
];
const SINCE =
  /^(\w+) since (\d{1,4})-(\d\d?)-(\d\d?)(?:[ t]+(\d\d?)(?::(\d\d?)(?::(\d\d?(?:\.\d*)?))?)?)? *(?:z|utc|gmt|([+-])(\d\d?)(?::?(\d\d))?)?$/;
/** The standard calendar is the Julian one before this day. */
const REFORM = Date.UTC(1582, 9, 15);

export const countsTime = (units: unknown): boolean => /\ssince\s/i.test(String(units));

/** How many days a Julian date is after the Gregorian date of the same name. */
function julianLag(year: number, month: number): number {
  const century = Math.floor((month < 3 ? year - 1 : year) / 100);
  return century - Math.floor(century / 4) - 2;
}

/** Epoch milliseconds; undefined if the units or the calendar have no place among real dates. */
export function toTimes(
  counts: readonly number[],
  units: unknown,
  calendar: unknown = 'standard',
): number[] | undefined {
  const match = SINCE.exec(String(units).trim().toLowerCase());
  const length = UNITS.find(([name]) => name.test(match?.[1] ?? ''))?.[1];
  const isMixed = /^(standard|gregorian)$/i.test(String(calendar));
  if (!match || !length || !(isMixed || /^proleptic_gregorian$/i.test(String(calendar)))) return undefined;
  const [year, month, day, hours, minutes, seconds, , zoneHours, zoneMinutes] = match
    .slice(2)
    .map((part) => Number(part ?? 0));
  const midnight = midnightOf(year, month, day);
  const lag = isMixed && midnight < REFORM ? julianLag(year, month) * DAY : 0;
  const offset = (match[8] === '-' ? -1 : 1) * (zoneHours * HOUR + zoneMinutes * MINUTE);
  const origin = midnight + lag + hours * HOUR + minutes * MINUTE + seconds * SECOND - offset;
  const times = counts.map((count) => Math.round(origin + count * length));
  return times.every((time) => Math.abs(time) < 8e15 && (!isMixed || time >= REFORM)) ? times : undefined;
}
