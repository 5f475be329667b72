import { DAY, HOUR, MINUTE, type TimeZone } from './time-zone.ts';

const DAYS_BEFORE_MONTH = [0, 31, 59, 90, 120, 151, 181, 212, 243, 273, 304, 334, 365];

/** Midnight UTC on a date, with January as month 1; NaN if there is no such date. */
export function midnightOf(year: number, month: number, day: number): number {
  const leap = year % 4 === 0 && (year % 100 !== 0 || year % 400 === 0) ? 1 : 0;
  if (!(day >= 1 && day <= DAYS_BEFORE_MONTH[month] - DAYS_BEFORE_MONTH[month - 1] + (month === 2 ? leap : 0)))
    return NaN;
  const leapDays = Math.floor((year - 1) / 4) - Math.floor((year - 1) / 100) + Math.floor((year - 1) / 400) - 477;
  return ((year - 1970) * 365 + leapDays + DAYS_BEFORE_MONTH[month - 1] + (month > 2 ? leap : 0) + day - 1) * DAY;
}

/** Milliseconds since midnight, to the microsecond; NaN if no clock shows that. 24:00 is the end of the day. */
export function clockTime(hours: number, minutes: number, seconds: number): number {
  // Rounding up would carry the last instant of a year into the next. The allowance is for the sum of the digits.
  const time = hours * HOUR + minutes * MINUTE + Math.floor(seconds * 1e6 + 1e-5) / 1000;
  return minutes < 60 && seconds < 61 && time <= DAY ? time : NaN;
}

function twoDigits(text: string, at: number): number {
  const tens = text.charCodeAt(at) - 48;
  const ones = text.charCodeAt(at + 1) - 48;
  return tens >>> 0 < 10 && ones >>> 0 < 10 ? tens * 10 + ones : NaN;
}

const [HYPHEN, COLON, POINT, PLUS, SPACE, LETTER_T, LETTER_Z] = Array.from('-:.+ TZ', (character) =>
  character.charCodeAt(0),
);

/** An ISO 8601 month, date or timestamp, read in place because logs hold millions; NaN for anything else. */
export function isoTime(text: string, start: number, end: number, zone: TimeZone): number {
  const length = end - start;
  if (
    length < 7 ||
    text.charCodeAt(start + 4) !== HYPHEN ||
    (length > 7 && (length < 10 || text.charCodeAt(start + 7) !== HYPHEN))
  )
    return NaN;
  const year = twoDigits(text, start) * 100 + twoDigits(text, start + 2);
  const midnight = midnightOf(year, twoDigits(text, start + 5), length > 7 ? twoDigits(text, start + 8) : 1);
  if (length <= 10) return zone.fromWall(midnight);
  const separator = text.charCodeAt(start + 10);
  if (length < 16 || (separator !== LETTER_T && separator !== SPACE) || text.charCodeAt(start + 13) !== COLON)
    return NaN;

  let at = start + 16;
  let seconds = 0;
  if (at + 3 <= end && text.charCodeAt(at) === COLON) {
    seconds = twoDigits(text, at + 1);
    at += 3;
    if (at < end && text.charCodeAt(at) === POINT) {
      for (let unit = 0.1; ++at < end && (text.charCodeAt(at) - 48) >>> 0 < 10; unit /= 10)
        seconds += (text.charCodeAt(at) - 48) * unit;
    }
  }
  const wall = midnight + clockTime(twoDigits(text, start + 11), twoDigits(text, start + 14), seconds);
  if (at === end) return zone.fromWall(wall);
  const mark = text.charCodeAt(at);
  if (mark === LETTER_Z && at + 1 === end) return wall;
  const size = end - at;
  if (
    (mark !== PLUS && mark !== HYPHEN) ||
    !(size === 3 || size === 5 || (size === 6 && text.charCodeAt(at + 3) === COLON))
  )
    return NaN;
  const offset = clockTime(twoDigits(text, at + 1), size === 3 ? 0 : twoDigits(text, end - 2), 0);
  return mark === PLUS ? wall - offset : wall + offset;
}

/** The three digits that follow a time's milliseconds. */
export function microsecondsOf(time: number): string {
  return String(Math.min(Math.round((time - Math.floor(time)) * 1000), 999)).padStart(3, '0');
}

/** An ISO timestamp in UTC, with microseconds if it has any. */
export function toIsoTime(time: number): string {
  return new Date(Math.floor(time)).toJSON()?.replace('Z', time % 1 ? `${microsecondsOf(time)}Z` : 'Z');
}
