import { expect, test } from 'vitest';
import samples from '../../test/palette-samples.json';
import { Grid } from '../grid/grid.ts';
import { colorize } from './colorize.ts';

function paint(values, options) {
  const warnings = [];
  const { data } = colorize(new Grid(values.length, 1, { values }), {
    ...options,
    onWarning: (message) => warnings.push(message),
  });
  return { colors: values.map((_, at) => [...data.subarray(4 * at, 4 * at + 4)]), warnings };
}
const hexOf = (values, options) =>
  paint(values, options)
    .colors.map((color) => Buffer.from(color.slice(0, 3)).toString('hex'))
    .join(' ');

test.each(Object.entries(samples))("%s is within two levels of matplotlib's", (palette, digits) => {
  const wanted = Buffer.from(digits, 'hex');
  const { colors, warnings } = paint(
    Array.from({ length: wanted.length / 3 }, (_, at) => at),
    { palette },
  );
  const errors = colors.flatMap((color) => color.slice(0, 3)).map((channel, at) => Math.abs(channel - wanted[at]));
  expect([Math.max(...errors) <= 2, warnings]).toEqual([true, []]);
});

test('_r reverses any name, and a scheme does not blend', () => {
  expect([hexOf([0, 1], { palette: 'Grey_r' }), hexOf([0, 1], { palette: 'viridis_r' })]).toEqual([
    'ffffff 000000',
    'fde725 440154',
  ]);
  expect(hexOf([0, 0.5, 1.5, 10], { palette: 'tab10' })).toBe('1f77b4 1f77b4 ff7f0e 17becf');
});

test('a misspelt name suggests the nearest, and a single colour warns', () => {
  expect(paint([0, 1], { palette: 'colwarm_r' }).warnings).toEqual([
    expect.stringContaining('the nearest is coolwarm'),
  ]);
  expect(paint([0, 1], { palette: 'red' }).warnings).toEqual([expect.stringContaining('one colour')]);
});

const GREYS = { palette: 'black, white' };

test('values beyond the range get their own colours, but not those that only rounding puts there', () => {
  const options = { ...GREYS, colorMin: 0, colorMax: 0.1, colorUnder: 'blue', colorOver: 'red' };
  expect(hexOf([-1, 0, 0.1, Math.fround(0.1), 0.11], options)).toBe('0000ff 000000 ffffff ffffff ff0000');
  expect(paint([NaN, 1], options).colors[0]).toEqual([0, 0, 0, 0]);
});

test('rounding noise is no range, but a difference of one in a large whole number is', () => {
  expect(hexOf([0.3, 0.1 + 0.2], GREYS)).toBe('808080 808080');
  expect(hexOf([2 ** 52, 2 ** 52 + 1], GREYS)).toBe('000000 ffffff');
});

test('symlog tells small decades apart, and takes a threshold', () => {
  const greysOf = (values, options) =>
    paint(values, { ...GREYS, colorScale: 'symlog', ...options }).colors.map(([grey]) => grey);
  const greys = greysOf([-1e-3, 0, 1e-7, 1e-6, 1e-5, 1e-4, 1e-3]);
  expect(greys.slice(1).every((grey, at) => grey - greys[at] >= 9)).toBe(true);
  expect(greysOf([0, 9, 99])).toEqual([0, 128, 255]);
  expect(greysOf([0, 90, 990], { colorThreshold: 10 })).toEqual([0, 128, 255]);
});

test('cell-opacity fades colours from the palette', () => {
  expect(paint([0, 1], { ...GREYS, cellOpacity: 0.5 }).colors[1]).toEqual([255, 255, 255, 128]);
});
