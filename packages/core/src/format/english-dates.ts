// The first use of Intl takes longer than drawing a chart, and the usual labels of a time axis can do without it.
import type { NumberFormat } from './plain-numbers.ts';

const MONTHS = ['Jan', 'Feb', 'Mar', 'Apr', 'May', 'Jun', 'Jul', 'Aug', 'Sep', 'Oct', 'Nov', 'Dec'];
const WEEKDAYS = ['Sun', 'Mon', 'Tue', 'Wed', 'Thu', 'Fri', 'Sat'];

const twoDigits = (value: number): string => String(value).padStart(2, '0');
const monthOf = (date: Date): string => MONTHS[date.getUTCMonth()];
const dayOf = (date: Date): string => `${monthOf(date)} ${date.getUTCDate()}`;
const dateOf = (date: Date): string => `${dayOf(date)}, ${date.getUTCFullYear()}`;

/** Options for Intl, and what it writes for them in American English. */
export const ENGLISH_DATES: [Intl.DateTimeFormatOptions, (date: Date) => string][] = [
  [{ year: 'numeric' }, (date) => String(date.getUTCFullYear())],
  [{ month: 'short' }, monthOf],
  [{ weekday: 'short' }, (date) => WEEKDAYS[date.getUTCDay()]],
  [{ year: 'numeric', month: 'short' }, (date) => `${monthOf(date)} ${date.getUTCFullYear()}`],
  [{ month: 'short', day: 'numeric' }, dayOf],
  [{ year: 'numeric', month: 'short', day: 'numeric' }, dateOf],
  [{ dateStyle: 'medium' }, dateOf],
  [
    { hour: '2-digit', minute: '2-digit', hourCycle: 'h23' },
    (date) => `${twoDigits(date.getUTCHours())}:${twoDigits(date.getUTCMinutes())}`,
  ],
];

/** Years before this are counted backwards, or in another calendar. */
const EARLIEST = Date.UTC(1600, 0);

/** A format for times in UTC that is the same as `intlFormat`, and calls it only where it must. */
export function englishDates(options: Intl.DateTimeFormatOptions, intlFormat: NumberFormat): NumberFormat {
  const wanted = JSON.stringify(options);
  const write = ENGLISH_DATES.find(([known]) => JSON.stringify(known) === wanted)?.[1];
  return (time) => (write && time >= EARLIEST ? write(new Date(time)) : intlFormat(time));
}
