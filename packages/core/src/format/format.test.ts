import { ticks } from 'd3-array';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { readFormat } from './format.ts';
import { readLocale } from './locale.ts';
import { sharedFormat } from './plain-numbers.ts';

function write(format, value, { kind = 'number', ...options } = {}) {
  const warnings = [];
  const warn = (message) => warnings.push(message);
  return (
    readFormat('x-format', format, kind, readLocale(options, warn), warn)?.(value)?.replace(/\s/g, ' ') ?? warnings
  );
}

test.each([
  ['general', 0.1 + 0.2, '0.3'],
  ['general', 2024, '2024'],
  ['General', 1234567.891, '1,234,568'],
  ['general', 2.5e-9, '2.5×10⁻⁹'],
  ['currency', -1234.5, '-$1,234.50'],
  ['scientific', 12345, '1.23e+4'],
  ['percent', 0.125, '12.5%'],
  ['+.0%', -0.001, '0%'],
  ['+.0%', -0, '0%'],
  ['+.0%', -0.01, '−1%'],
  ['arabic', 6.6, '7'],
  ['arabic-dash', 7, '- 7 -'],
  ['alpha-lower', 28, 'ab'],
  ['alpha-upper', 26, 'Z'],
  ['roman-lower', 14, 'xiv'],
  ['roman-upper', 1994, 'MCMXCIV'],
  ['roman-upper', 0, '0'],
  ['ordinal', 22, '22nd'],
  ['ordinal', 113, '113th'],
  ['cardinal-text', -1021, 'minus one thousand twenty-one'],
  ['ordinal-text', 20, 'twentieth'],
  ['ordinal-text', 32, 'thirty-second'],
  ['dollar-text', 12.5, 'twelve and 50/100'],
  ['0.000', 1.5, '1.500'],
  ['#,##0.00', 1234.5, '1,234.50'],
  ['0%', 0.256, '26%'],
  ['0.0#', 2, '2.0'],
  ['000', 7, '007'],
  ['0.00', 1.005, '1.01'],
  ['0.0', -0.01, '0.0'],
  ['0.00E+00', 12345, '1.23E+04'],
  ['$#,##0;($#,##0);"nil"', -1500, '($1,500)'],
  ['0;-0;"nil"', 0, 'nil'],
  ['0.0,," M"', 2_500_000, '2.5 M'],
  ['.0%', 0.256, '26%'],
  [',.2f', 1234.5, '1,234.50'],
  ['~s', 1500, '1.5k'],
  ['{value:.1f} °C', 21.55, '21.6 °C'],
  ['{{{value:roman-upper}}}', 4, '{IV}'],
  [(value) => value * 2, 4, '8'],
])('%s writes %s as %s', (format, value, text) => {
  expect(write(format, value)).toBe(text);
});

test('numbers follow the language and the currency', () => {
  expect(
    [',.2f', '#,##0.00', 'currency', '$,.0f'].map((format) => write(format, 1234.5, { lang: 'de', currency: 'eur' })),
  ).toEqual(['1.234,50', '1.234,50', '1.234,50 €', '1.235 €']);
  expect(write(',d', 12345678, { lang: 'en-IN' })).toBe('1,23,45,678');
});

const NEW_YEAR = Date.UTC(2021, 0, 1, 3, 4, 5);
test.each([
  ['date', {}, 'Jan 1, 2021'],
  ['long-date', { lang: 'de' }, '1. Januar 2021'],
  ['time', { lang: 'en-GB', timeZone: 'Asia/Kolkata' }, '08:34'],
  ['datetime', { timeZone: 'America/New_York' }, 'Dec 31, 2020, 10:04 PM'],
  ['weekday', { lang: 'fr' }, 'vendredi'],
  ['month', {}, 'January'],
  ['quarter', {}, 'Q1 2021'],
  ['week', {}, '2020-W53'],
  ['year', {}, '2021'],
  ['%a %-d %B %H:%M %Z', { lang: 'es', timeZone: 'America/Lima' }, 'jue 31 diciembre 22:04 -0500'],
  ['at {value:%H:%M}', {}, 'at 03:04'],
  [(date) => date.toJSON(), {}, '2021-01-01T03:04:05.000Z'],
])('%s in %j writes %s', (format, options, text) => {
  expect(write(format, NEW_YEAR, { kind: 'time', ...options })).toBe(text);
});

test.each([
  ['nonsense'],
  ['{valeu}'],
  ['{value:zz}'],
  ['999999999d'],
  [
    () => {
      throw new Error('no');
    },
  ],
])('%s warns', (format) => {
  expect(write(format, 1)).toEqual([expect.stringContaining('x-format')]);
});

test('default tick text has no dust and no two alike, at any scale and offset', () => {
  const locale = readLocale({}, () => {});
  fc.assert(
    fc.property(
      fc.integer({ min: -12, max: 15 }),
      fc.integer({ min: 0, max: 9 }),
      fc.integer({ min: -99, max: 99 }),
      fc.integer({ min: 1, max: 99 }),
      (exponent, depth, start, length) => {
        const values = ticks(start * 10 ** exponent, start * 10 ** exponent + length * 10 ** (exponent - depth), 8);
        const labels = values.map(sharedFormat(values, locale));
        expect(new Set(labels).size).toBe(values.length);
        for (const label of labels)
          expect(label.replace(/×.*|\D/g, '').replace(/^0+|0+$/g, '').length).toBeLessThanOrEqual(depth + 4);
      },
    ),
    { numRuns: 500 },
  );
});

test.each(['HH:mm', 'MMM', '%b', 'date'])('%s on an axis with no times is refused with that reason', (format) => {
  for (const kind of ['number', 'category'])
    expect(write(format, 3, { kind })).toEqual([expect.stringContaining('this axis does not hold times')]);
});
