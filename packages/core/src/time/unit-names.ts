export const TIME_UNITS = [
  'millisecond',
  'second',
  'minute',
  'hour',
  'half-day',
  'day',
  'week',
  'month',
  'quarter',
  'half-year',
  'year',
  'decade',
  'century',
] as const;
export type TimeUnit = (typeof TIME_UNITS)[number];
