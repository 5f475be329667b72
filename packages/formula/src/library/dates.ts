// The library's versions of these depend on the viewer's time zone, or differ from spreadsheets, or are absent.
import { HeatMapError, ignoreWarning, patternTime, quote, readLocale, spelledTime, UTC } from '@heat-map/core';
import { givesDate, serialOf, weekdayOf, weekStartOf } from '../common-dates.ts';
import { numeric, single, type CallContext, type Definitions } from '../definition.ts';
import { BAD_VALUE, Day, toText, wallDate, type Value } from '../values.ts';

function partsOf(serial: number): [year: number, month: number, day: number] {
  const date = wallDate(serial);
  return [date.getUTCFullYear(), date.getUTCMonth() + 1, date.getUTCDate()];
}

export function addMonths(serial: number, months: number): number {
  const [year, month, day] = partsOf(serial);
  return Math.min(serialOf(year, month + Math.trunc(months), day), serialOf(year, month + Math.trunc(months) + 1, 0));
}

function isoWeek(serial: number): number {
  const thursday = Math.floor(serial) - weekdayOf(serial) + 3;
  return Math.floor((thursday - serialOf(partsOf(thursday)[0], 1, 1)) / 7) + 1;
}

function weekNumber(serial: number, type = 1): number {
  const newYear = serialOf(partsOf(serial)[0], 1, 1);
  return type === 21
    ? isoWeek(serial)
    : Math.floor((Math.floor(serial) - newYear + ((weekdayOf(newYear) - weekStartOf(type) + 7) % 7)) / 7) + 1;
}

function days360(start: number, end: number, european: boolean): number {
  const [year1, month1, day1] = partsOf(start);
  const [year2, month2, day2] = partsOf(end);
  const endsFebruary = (serial: number): boolean =>
    !european && partsOf(serial + 1)[1] === 3 && partsOf(serial)[1] === 2;
  const first = endsFebruary(start) ? 30 : Math.min(day1, 30);
  const last = (endsFebruary(start) && endsFebruary(end)) || (day2 === 31 && (european || day1 >= 30)) ? 30 : day2;
  return (year2 - year1) * 360 + (month2 - month1) * 30 + last - first;
}

function actualYearLength(start: number, end: number): number {
  const [first] = partsOf(start);
  const [last] = partsOf(end);
  if (first === last || end > addMonths(start, 12))
    return (serialOf(last + 1, 1, 1) - serialOf(first, 1, 1)) / (last - first + 1);
  const holdsLeapDay = [first, last].some(
    (year) => partsOf(serialOf(year, 2, 29))[1] === 2 && serialOf(year, 2, 29) >= start && serialOf(year, 2, 29) <= end,
  );
  return holdsLeapDay ? 366 : 365;
}

/** `basis` is a spreadsheet's day-count convention, from 0 to 4. */
export function yearFraction(from: number, to: number, basis = 0): number {
  const start = Math.floor(Math.min(from, to));
  const end = Math.floor(Math.max(from, to));
  if (basis === 0 || basis === 4) return days360(start, end, basis === 4) / 360;
  return (end - start) / ([actualYearLength(start, end), 360, 365][basis - 1] ?? NaN);
}

/** The Gregorian computus. */
function easter(year: number): number {
  const golden = year % 19;
  const century = Math.floor(year / 100);
  const epact = (century - Math.floor(century / 4) - Math.floor((8 * century + 13) / 25) + 19 * golden + 15) % 30;
  const fullMoon = serialOf(year, 3, 21 + epact - +(epact === 29 || (epact === 28 && golden > 10)));
  return year < 1583 ? NaN : fullMoon + 7 - ((weekdayOf(fullMoon) + 1) % 7);
}

const DIRECTIVES: Record<string, string> = {
  yyyy: '%Y',
  yy: '%y',
  mmmm: '%B',
  mmm: '%b',
  mm: '%m',
  m: '%-m',
  dddd: '%A',
  ddd: '%a',
  dd: '%d',
  d: '%-d',
  ss: '%S',
  s: '%-S',
  'am/pm': '%p',
  '%': '%%',
};

/** A spreadsheet's date pattern, in which m means minutes after an hour or before seconds. */
export function formatDate(serial: number, pattern: string): string {
  const hour = /am\/pm/i.test(pattern) ? 'I' : 'H';
  const directives = pattern.replace(/"[^"]*"|am\/pm|yyyy|yy|m{1,4}|d{1,4}|hh?|ss?|%/gi, (token, at: number) => {
    const lower = token.toLowerCase();
    const minutes =
      /^mm?$/.test(lower) && (/h\W*$/i.test(pattern.slice(0, at)) || /^\W*s/i.test(pattern.slice(at + token.length)));
    if (minutes || lower[0] === 'h') return `%${token.length === 1 ? '-' : ''}${minutes ? 'M' : hour}`;
    return DIRECTIVES[lower] ?? token.slice(1, -1).replaceAll('%', '%%');
  });
  return patternTime(directives, readLocale({}, ignoreWarning))(+wallDate(serial));
}

function parsed(text: string, order: NonNullable<CallContext['dateOrder']>): Day | undefined {
  const wall = [text, `1970-01-01 ${text}`]
    .map((each) => spelledTime(each.trim(), order, UTC))
    .find((each) => !Number.isNaN(each));
  return wall === undefined ? undefined : Day.ofWall(wall);
}

function dateValue(text: string, order: CallContext['dateOrder']): Value {
  const [first, second] = (order ? [order] : (['mdy', 'dmy'] as const)).flatMap((each) => parsed(text, each) ?? []);
  if (second && second.serial !== first.serial)
    throw new HeatMapError(
      'ambiguous',
      `DATEVALUE cannot tell the day from the month in ${quote(text)}. Set date-format to dmy or mdy.`,
    );
  return first ? new Day(Math.floor(first.serial)) : BAD_VALUE;
}

export const DATES: Definitions = {
  EDATE: numeric(2, 2, addMonths, givesDate),
  EOMONTH: numeric(
    2,
    2,
    (serial, months) => serialOf(partsOf(serial)[0], partsOf(serial)[1] + Math.trunc(months) + 1, 0),
    givesDate,
  ),
  DAYS: numeric(2, 2, (end, start) => Math.floor(end) - Math.floor(start)),
  WEEKNUM: numeric(1, 2, weekNumber),
  ISOWEEKNUM: numeric(1, 1, isoWeek),
  YEARFRAC: numeric(2, 3, yearFraction),
  EASTERSUNDAY: numeric(1, 1, easter, givesDate),
  DATEVALUE: {
    arity: [1, 1],
    build: (args, context) =>
      single(1, 1, (text) => (text === null ? null : dateValue(toText(text), context.dateOrder))).build(args, context),
  },
  TIMEVALUE: single(1, 1, (text) => {
    if (text === null) return null;
    const day = parsed(toText(text), 'mdy') ?? parsed(toText(text), 'dmy');
    return day ? +(day.serial % 1).toFixed(10) : BAD_VALUE;
  }),
};
