import fc from 'fast-check';
import { expect, test } from 'vitest';
import { ENGLISH_DATES, englishDates } from './english-dates.ts';

test.each(ENGLISH_DATES.map(([options]) => options))('%j is written as Intl writes it', (options) => {
  const { format } = new Intl.DateTimeFormat('en-US', { ...options, timeZone: 'UTC', calendar: 'gregory' });
  const dates = fc.oneof(
    fc.date({ noInvalidDate: true }),
    fc.date({ noInvalidDate: true, min: new Date('1500-01-01'), max: new Date('2100-01-01') }),
  );
  fc.assert(fc.property(dates, (date) => void expect(englishDates(options, format)(+date)).toBe(format(date))));
});
