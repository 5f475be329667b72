import { readLocale } from '@heat-map/core';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { timeTicks } from './time-ticks.ts';

function ticksOf(from, to, { count = 4, lang, timeZone, ...settings } = {}) {
  const warn = (message) => expect.fail(message);
  return timeTicks({ domain: [+new Date(from), +new Date(to)] }, count, undefined, {
    settings: { name: 'x', ...settings },
    locale: readLocale({ lang, timeZone }, warn),
    warn,
  });
}

test.each([
  [
    '2024-01-01T00:00:00.000Z',
    '2024-01-01T00:00:00.004Z',
    {},
    '00:00:00.000 00:00:00.001 00:00:00.002 00:00:00.003 00:00:00.004',
  ],
  ['2024-01-01T00:00Z', '2024-01-01T00:01Z', {}, '00:00:00 00:00:15 00:00:30 00:00:45 00:01:00'],
  ['2024-01-01', '2024-01-03', {}, '00:00 12:00 00:00 12:00 00:00'],
  ['2024-01-02', '2024-01-30', {}, 'Jan 8 Jan 15 Jan 22 Jan 29'],
  ['2024-01-01', '2024-12-31', { lang: 'fr' }, 'janv. avr. juil. oct.'],
  ['2024-01-01', '2025-12-31', {}, 'Jan Jul Jan Jul'],
  ['1975', '2015', {}, '1980 1990 2000 2010'],
  ['2024-01-01', '2025-12-31', { count: 5, timeUnits: ['month', 'year'] }, 'Jan Jul Jan Jul'],
  ['1650', '2050', {}, '1700 1800 1900 2000'],
  ['2024-01-01', '2024-12-31', { timeUnits: ['quarter', 'year'] }, 'Q1 Q2 Q3 Q4'],
  ['2024-01-01', '2024-02-10', { timeUnits: ['day'], format: '%j' }, '008 018 028 038'],
  ['2024-01-01', '2024-04-15', { timeFormats: { month: '%B', year: '%y' } }, 'January February March April'],
  ['2024-01-01', '2024-01-01T04:00Z', { timeZone: 'Asia/Kolkata' }, '06:00 07:00 08:00 09:00'],
  ['2024-11-03T04:00Z', '2024-11-03T08:00Z', { timeZone: 'America/New_York' }, '00:00 01:00 01:00 -0500 02:00 03:00'],
])('%s to %s with %j', (from, to, options, labels) => {
  expect(
    ticksOf(from, to, options)
      .map(({ label }) => label)
      .join(' '),
  ).toBe(labels);
});

test('any span has a few rising ticks, no two alike', () => {
  const zone = fc.constantFrom('UTC', 'Europe/London', 'Australia/Lord_Howe', 'America/Santiago');
  fc.assert(
    fc.property(fc.integer({ min: 0, max: 2e6 }), fc.integer({ min: 10, max: 135 }), zone, (start, size, timeZone) => {
      const ticks = ticksOf(start * 1e6, start * 1e6 + 10 ** (size / 10), { count: 6, timeZone });
      expect(ticks.length >= 2 && ticks.length <= 12).toBe(true);
      ticks
        .slice(1)
        .forEach((tick, at) =>
          expect([tick.value > ticks[at].value, tick.label === ticks[at].label]).toEqual([true, false]),
        );
    }),
  );
});
