// The time from one date to another, in days, weeks, months or years.
import { serialOf, weekdayOf } from '../common-dates.ts';
import { numeric, single, type Definition, type Definitions } from '../definition.ts';
import { BAD_NUMBER, finite, toNumber, toText } from '../values.ts';
import { calendarMonths, partsOf, wholeDay } from './calendar.ts';
import { days360, yearFraction } from './day-count.ts';
import { ofNumbers } from './of-numbers.ts';

type Span = (start: number, end: number) => number;

function wholeMonths(start: number, end: number): number {
  const direction = Math.sign(end - start);
  const isShort = (partsOf(end)[2] - partsOf(start)[2]) * direction < 0;
  return calendarMonths(start, end) - (isShort ? direction : 0);
}

const wholeYears: Span = (start, end) => Math.trunc(wholeMonths(start, end) / 12);

/** The days left over after some months. A day that a month lacks runs on into the next, as in spreadsheets. */
function daysAfter(months: number, start: number, end: number): number {
  const [year, month, day] = partsOf(start);
  return end - serialOf(year, month + months, day);
}

const DATEDIF_UNITS = new Map<string, Span>([
  ['D', (start, end) => end - start],
  ['M', wholeMonths],
  ['Y', wholeYears],
  ['YM', (start, end) => wholeMonths(start, end) % 12],
  ['MD', (start, end) => daysAfter(wholeMonths(start, end), start, end)],
  ['YD', (start, end) => daysAfter(wholeYears(start, end) * 12, start, end)],
]);

/** Type 0 counts the whole periods that have passed, and type 1 the calendar's boundaries that were crossed. */
function periods(...byType: [whole: Span, crossed: Span]): Definition {
  return ofNumbers(3, 3, (start, end, type) => byType[Math.trunc(type)]?.(wholeDay(start), wholeDay(end)) ?? NaN);
}

export const DATE_SPANS: Definitions = {
  DAYS: numeric(2, 2, (end, start) => Math.floor(end) - Math.floor(start)),
  DAYS360: ofNumbers(2, 3, (start, end, european = 0) => days360(start, end, european !== 0)),
  YEARFRAC: numeric(2, 3, yearFraction),
  WEEKS: periods(
    (start, end) => Math.trunc((end - start) / 7),
    (start, end) => (end - weekdayOf(end) - (start - weekdayOf(start))) / 7,
  ),
  MONTHS: periods(wholeMonths, calendarMonths),
  YEARS: periods(wholeYears, (start, end) => partsOf(end)[0] - partsOf(start)[0]),
  DATEDIF: single(3, 3, (from, to, unit) => {
    const [start, end] = [from, to].map(toNumber);
    if (typeof start !== 'number') return start;
    if (typeof end !== 'number') return end;
    const span = DATEDIF_UNITS.get(toText(unit).toUpperCase());
    return span && wholeDay(start) <= wholeDay(end) ? finite(span(wholeDay(start), wholeDay(end))) : BAD_NUMBER;
  }),
};
