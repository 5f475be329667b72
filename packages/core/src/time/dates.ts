import { utcFormat, utcParse } from 'd3-time-format';
import { HeatMapError, quote } from '../error.ts';
import { isUnset } from '../settings/setting.ts';
import { clockTime, isoTime, midnightOf } from './iso-time.ts';
import { HOUR, type TimeZone } from './time-zone.ts';

export type DateOrder = 'dmy' | 'mdy' | 'ymd';

/** The `date-format` attribute: the order of numeric dates, or a d3-time-format pattern. */
export interface DateFormat {
  order?: DateOrder;
  pattern?: (text: string, zone: TimeZone) => number;
}

const MONTHS = [
  'january',
  'february',
  'march',
  'april',
  'may',
  'june',
  'july',
  'august',
  'september',
  'october',
  'november',
  'december',
];
/** The abbreviations that RFC 5322 defines. */
const ZONE_HOURS: Record<string, number> = { est: -5, edt: -4, cst: -6, cdt: -5, mst: -7, mdt: -6, pst: -8, pdt: -7 };
const CLOCK =
  /(?:^|[t\s,_]+|\s+at\s+)(\d{1,2})(?:(?::(\d\d))(?::(\d\d(?:[.,]\d+)?))?\s*([ap]\.?m\.?)?|\s*([ap]m))\s*(z|utc|gmt|[ecmp][sd]t)?\s*(?:([-+])(\d\d?):?(\d\d)?)?(?:\s*\([^)]*\))?(?=\s+\d{4}$|$)/;
const COMPACT = /^(\d{4})(\d\d)(\d\d)(?:t?(\d\d)(\d\d)(\d\d)?(z)?)?$/;
const NUMERIC = /^(\d{1,4})([-/.])\s?(\d{1,2})\2\s?(\d{1,4})\.?$/;

function fullYear(digits: string): number {
  return digits.length === 4 ? +digits : digits.length === 2 ? +digits + (+digits > 68 ? 1900 : 2000) : NaN;
}

function monthOf(word: string): number {
  return word.length < 3 ? NaN : MONTHS.findIndex((month) => month.startsWith(word)) + 1 || NaN;
}

function midnightFrom(date: string, order: DateOrder): number {
  const numeric = NUMERIC.exec(date);
  if (numeric) {
    const [, first, , second, third] = numeric;
    if (first.length === 4 || order === 'ymd') return midnightOf(fullYear(first), +second, +third);
    return order === 'dmy'
      ? midnightOf(fullYear(third), +second, +first)
      : midnightOf(fullYear(third), +first, +second);
  }
  if (/^\d{4}[-/]\d\d$/.test(date)) return midnightOf(+date.slice(0, 4), +date.slice(5), 1);
  const bare = date
    .replace(/^(mon|tue|wed|thu|fri|sat|sun)[a-z]*\.?,?\s+/, '')
    .replace(/(\d)(st|nd|rd|th)( of)?\b/, '$1');
  const [words, numbers] = [bare.match(/\p{L}+/gu) ?? [], bare.match(/\d+/g) ?? []] as string[][];
  if (words.length !== 1 || /[^\w\s,./-]/.test(bare)) return NaN;
  if (numbers.length === 1) return numbers[0].length === 4 ? midnightOf(+numbers[0], monthOf(words[0]), 1) : NaN;
  const [day, year] = numbers[0]?.length === 4 ? [numbers[1], numbers[0]] : numbers;
  return numbers.length === 2 ? midnightOf(fullYear(year), monthOf(words[0]), +day) : NaN;
}

function withoutClock(text: string): [date: string, clock: RegExpExecArray | null] {
  const lower = text.toLowerCase().replace(/\s+/g, ' ');
  const clock = CLOCK.exec(lower);
  return [(clock ? lower.replace(clock[0], '') : lower).trim(), clock];
}

/** A date, with or without a time, in any of the usual spellings; NaN if it is none. */
export function spelledTime(text: string, order: DateOrder, zone: TimeZone): number {
  const iso = isoTime(text, 0, text.length, zone);
  if (!Number.isNaN(iso) || text.length > 80) return iso;
  const compact = COMPACT.exec(text.toLowerCase());
  if (compact) {
    const [, year, month, day, hours = '00', minutes = '00', seconds = '00', utc] = compact;
    return spelledTime(`${year}-${month}-${day}T${hours}:${minutes}:${seconds}${utc ? 'Z' : ''}`, order, zone);
  }
  const [date, clock] = withoutClock(text);
  const [
    ,
    hour = '0',
    minutes = '0',
    seconds = '0',
    halfOfDay,
    bareHalf,
    zoneName,
    sign,
    offsetHours = '0',
    offsetMinutes = '0',
  ] = clock ?? [];
  const half = halfOfDay ?? bareHalf;
  const hours = half ? (+hour > 12 ? NaN : (+hour % 12) + (half.startsWith('p') ? 12 : 0)) : +hour;
  const wall = midnightFrom(date, order) + clockTime(hours, +minutes, +seconds.replace(',', '.'));
  if (!zoneName && !sign) return zone.fromWall(wall);
  return (
    wall -
    (ZONE_HOURS[zoneName ?? ''] ?? 0) * HOUR -
    (sign === '-' ? -1 : 1) * clockTime(+offsetHours, +offsetMinutes, 0)
  );
}

export function isDateText(text: string, zone: TimeZone): boolean {
  return !Number.isNaN(spelledTime(text, 'dmy', zone)) || !Number.isNaN(spelledTime(text, 'mdy', zone));
}

/** Which order a date shows: `either` if it is a different day in each, undefined if the order does not matter. */
export function orderEvidence(text: string): 'dmy' | 'mdy' | 'either' | undefined {
  const [, first, separator, second] = NUMERIC.exec(withoutClock(text)[0]) ?? [];
  if (!first || first.length === 4 || +first === +second || (+first > 12 && +second > 12)) return undefined;
  // Nobody who writes dates with dots puts the month first.
  return +second > 12 ? 'mdy' : +first > 12 || separator === '.' ? 'dmy' : 'either';
}

function strictPattern(pattern: string): DateFormat['pattern'] {
  const parse = utcParse(pattern);
  const format = utcFormat(pattern);
  const absolute = /%[-_0]?[ZQs]/.test(pattern);
  const numbersIn = (text: string): string => (text.match(/\d+/g) ?? []).map(Number).join();
  return (text, zone) => {
    const date = parse(text);
    // d3 would take 31 February as a day in March.
    if (!date || (!absolute && !/%[-_0]?[Lf]/.test(pattern) && numbersIn(format(date)) !== numbersIn(text))) return NaN;
    return absolute ? +date : zone.fromWall(+date);
  };
}

export function readDateFormat(raw: unknown): DateFormat {
  if (isUnset(raw)) return {};
  const text = String(raw).trim();
  const letters = text.includes('%')
    ? (text.match(/%[-_0]?[demyY]/g) ?? [])
        .map((directive) => directive.at(-1))
        .join('')
        .replace('e', 'd')
    : text.split(/\s/)[0];
  const order = (['dmy', 'mdy', 'ymd'] as const).find(
    (each) =>
      each ===
      letters
        .toLowerCase()
        .replace(/[^a-z]/g, '')
        .replace(/(.)\1+/g, '$1'),
  );
  if (text.includes('%')) return { order, pattern: strictPattern(text) };
  if (order) return { order };
  throw new HeatMapError(
    'parse',
    `date-format=${quote(raw)} is not valid: expected dmy, mdy, ymd, or a pattern such as %d/%m/%Y.`,
  );
}
