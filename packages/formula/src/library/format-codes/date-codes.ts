// One section of a format code for a date, a time of day or a length of time.
// TEXT must answer as a spreadsheet does, so it cannot use the axes' patterns, where MM and mm differ as they do in .NET.
import { DAY } from '@heat-map/core';
import { BAD_VALUE, wallDate, type Fault } from '../../values.ts';
import { literalOf } from './sections.ts';

const MONTHS = 'January February March April May June July August September October November December'.split(' ');
const WEEKDAYS = 'Sunday Monday Tuesday Wednesday Thursday Friday Saturday'.split(' ');
const MILLISECONDS: Record<string, number> = { h: 3_600_000, m: 60_000, s: 1000 };

const padded = (number: number, length: number): string => String(number).padStart(length, '0');
/** The letter of a code such as `mm` or `[h]`. */
const unitOf = (token: string): string | undefined => /^\[?([ymdhs])/i.exec(token)?.[1].toLowerCase();

/** `m` is the minute after hours or before seconds, and otherwise the month. */
function isMinute(tokens: string[], at: number): boolean {
  const unitsIn = (some: string[]): string[] => some.flatMap((token) => unitOf(token) ?? []);
  return (
    tokens[at].length <= 2 && (unitsIn(tokens.slice(0, at)).at(-1) === 'h' || unitsIn(tokens.slice(at + 1))[0] === 's')
  );
}

function writePart(tokens: string[], at: number, date: Date): string {
  const token = tokens[at];
  const { length } = token;
  const number = (value: number): string => padded(value, Math.min(length, 2));
  const name = (full: string): string => (length === 3 ? full.slice(0, 3) : full);
  const hour = date.getUTCHours();
  if (/^am\/pm$/i.test(token)) return hour < 12 ? 'AM' : 'PM';
  if (/^a\/p$/i.test(token)) return token[hour < 12 ? 0 : 2];
  switch (unitOf(token)) {
    case 'y':
      return length > 2 ? padded(date.getUTCFullYear(), 4) : padded(date.getUTCFullYear() % 100, 2);
    case 'm':
      if (length > 2) return length === 5 ? MONTHS[date.getUTCMonth()][0] : name(MONTHS[date.getUTCMonth()]);
      return number(isMinute(tokens, at) ? date.getUTCMinutes() : date.getUTCMonth() + 1);
    case 'd':
      return length > 2 ? name(WEEKDAYS[date.getUTCDay()]) : number(date.getUTCDate());
    case 'h':
      return number(tokens.some((each) => /^(am\/pm|a\/p)$/i.test(each)) ? hour % 12 || 12 : hour);
    case 's':
      return number(date.getUTCSeconds());
    default:
      return literalOf(token);
  }
}

export function writeDate(tokens: string[], serial: number): string | Fault {
  const point = tokens.findIndex(
    (token, at) => token === '.' && tokens[at + 1] === '0' && unitOf(tokens[at - 1] ?? '') === 's',
  );
  let places = 0;
  while (point >= 0 && tokens[point + 1 + places] === '0') places++;
  const isDecimal = (at: number): boolean => at > point && at <= point + places;
  if (tokens.some((token, at) => /^[0#?]$/.test(token) && !isDecimal(at))) return BAD_VALUE;

  const isElapsed = (token: string): boolean => /^\[[hms]/i.test(token);
  const negative = serial < 0 && tokens.some(isElapsed);
  // Seconds are rounded as they are shown, and larger units are cut off.
  const step = tokens.some((token) => unitOf(token) === 's') ? 10 ** Math.max(3 - places, 0) : 1;
  const time = Math.round(((negative ? -serial : serial) * DAY) / step) * step;
  const date = wallDate(time / DAY);
  if (Number.isNaN(+date)) return BAD_VALUE;
  const parts = tokens.map((token, at) => {
    if (isDecimal(at)) return padded(date.getUTCMilliseconds(), 3)[at - point - 1] ?? '0';
    if (isElapsed(token)) return padded(Math.floor(time / MILLISECONDS[token[1].toLowerCase()]), token.length - 2);
    return writePart(tokens, at, date);
  });
  return (negative ? '-' : '') + parts.join('');
}
