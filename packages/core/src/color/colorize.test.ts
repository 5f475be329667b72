import fc from 'fast-check';
import { expect, test } from 'vitest';
import { Grid } from '../grid/grid.ts';
import { colorize } from './colorize.ts';
import { namedPalette } from './named-palettes.ts';
import { VIRIDIS } from './viridis.ts';

const hex = ({ data }) =>
  Buffer.from(data)
    .toString('hex')
    .match(/.{8}/g)
    .map((color) => color.replace(/ff$/, ''));

function paint(values, options = {}) {
  const warnings = [];
  const colors = hex(
    colorize(new Grid(values.length, 1, { values }), { ...options, onWarning: (text) => warnings.push(text) }),
  );
  return { colors: colors.join(' '), warnings };
}

test.each([
  ['viridis by default', [0, 1], {}, '440154 fde725'],
  ['names in any case', [0, 1], { palette: 'GREYS' }, 'ffffff 000000'],
  ['missing is transparent', [0, NaN, Infinity, 1], { palette: 'black, white' }, '000000 00000000 00000000 ffffff'],
  ['even colours', [0, 5, 10], { palette: 'blue, cyan, red' }, '0000ff 00ffff ff0000'],
  ['functions with commas', [0, 1], { palette: 'rgb(1, 2, 3), hsl(120deg 100% 50% / 0.5)' }, '010203 00ff0080'],
  ['an array', [0, 10], { palette: [[0, 'red'], { value: 10, color: 'blue' }] }, 'ff0000 0000ff'],
  ['value stops, clamped', [-5, 0, 5, 10, 99], { palette: '0 black, 10 white' }, '000000 000000 808080 ffffff ffffff'],
  ['very uneven stops', [0.5, 1], { palette: '0 black, 1 white, 1e9 red' }, '808080 ffffff'],
  ['a hard stop counts as above', [4.999, 5], { palette: '0 red, 5 red, 5 blue, 10 blue' }, 'ff0000 0000ff'],
  ['a fade keeps its hue', [0, 1, 2], { palette: 'transparent, red' }, '00000000 ff000080 ff0000'],
  [
    'reverse keeps stop values',
    [0, 1, 10],
    { palette: '0 red, 1 lime, 10 blue', paletteReverse: true },
    '0000ff 00ff00 ff0000',
  ],
  ['a count of steps', [0, 4.99, 5, 10], { palette: 'black, white', paletteSteps: 2 }, '000000 000000 ffffff ffffff'],
  [
    'thresholds without dust',
    [0.29, 0.3],
    { palette: 'black, white', paletteSteps: 10, colorMin: 0, colorMax: 1 },
    '393939 555555',
  ],
  [
    'a band from each stop',
    [-1, 0.9, 1, 5],
    { palette: '0 red, 1 lime, 5 blue', paletteSteps: '' },
    'ff0000 ff0000 00ff00 0000ff',
  ],
  ['a band for each colour', [0, 1, 3], { palette: 'red, lime, blue', paletteSteps: true }, 'ff0000 00ff00 0000ff'],
  ['limits', [0, 15, 99], { palette: 'black, white', colorMin: 10, colorMax: '20' }, '000000 808080 ffffff'],
  ['a centre, with equal reach', [-1, 0, 2], { palette: 'blue, white, red', colorCenter: 0 }, '8080ff ffffff ff0000'],
  [
    'a centre between limits',
    [-1, 0, 2],
    { palette: 'blue, white, red', colorCenter: 0, colorMin: -1, colorMax: 2 },
    '0000ff ffffff ff0000',
  ],
  ['constant data', [3, 3], { palette: 'black, white' }, '808080 808080'],
  ['log', [1, 10, 100], { palette: 'black, white', colorScale: 'log' }, '000000 808080 ffffff'],
  ['sqrt', [0, 25, 100], { palette: 'black, white', colorScale: 'sqrt' }, '000000 808080 ffffff'],
  ['symlog', [-99, 0, 9, 99], { palette: 'black, white', colorScale: 'symlog' }, '000000 808080 bfbfbf ffffff'],
  [
    'quantile',
    [1, 2, 3, 50, 1e6],
    { palette: 'black, white', colorScale: 'quantile' },
    '000000 404040 808080 bfbfbf ffffff',
  ],
  [
    'percentiles',
    [-1e9, 0, 1, 2, 1e9],
    { palette: 'black, white', colorMin: '25%', colorMax: '75%' },
    '000000 000000 808080 ffffff ffffff',
  ],
])('%s', (_, values, options, colors) => {
  expect(paint(values, options)).toEqual({ colors, warnings: [] });
});

test.each([
  [{ palette: 'virdis' }, /the nearest is viridis/, '440154 fde725'],
  [{ palette: '0 red, blue' }, /every colour or before none/, '440154 fde725'],
  [{ palette: '0 red, 1 blue', colorMax: 5 }, /color-max is ignored/, 'ff0000 0000ff'],
  [{ colorMin: 5, colorMax: 1 }, /above color-max/, '440154 fde725'],
  [{ paletteSteps: 0 }, /palette-steps="0"/, '440154 fde725'],
  [{ colorMin: '120%' }, /percentile/, '440154 fde725'],
  [{ colorScale: 'log', palette: 'black, white' }, /zero or less/, '00000000 808080'],
])('%j warns', (options, warning, colors) => {
  expect(paint([0, 1], options)).toEqual({ colors, warnings: [expect.stringMatching(warning)] });
});

test('percentile limits equal those of the sorted values', () => {
  const skewed = fc.integer({ min: -300, max: 300 }).map((n) => Math.sign(n) * 1.1 ** Math.abs(n));
  fc.assert(
    fc.property(
      fc.array(skewed, { minLength: 2, maxLength: 200 }),
      fc.integer({ min: 1, max: 99 }),
      (values, percent) => {
        const sorted = values.toSorted((a, b) => a - b);
        const rank = (percent / 100) * (values.length - 1);
        const limit = sorted[Math.floor(rank)] + (sorted[Math.ceil(rank)] - sorted[Math.floor(rank)]) * (rank % 1);
        expect(paint(values, { colorMax: `${percent}%` })).toEqual(paint(values, { colorMax: limit }));
      },
    ),
  );
});

test('pixels come top first, as a chart shows them', () => {
  const shown = (options) => hex(colorize(new Grid(1, 2, options), { palette: 'black, white' }));
  expect(shown({ values: [0, 1] })).toEqual(['ffffff', '000000']);
  expect(shown({ values: [0, 1], y: [5, 4] })).toEqual(['000000', 'ffffff']);
  expect(shown({ values: [0, 1], y: ['a', 'b'] })).toEqual(['000000', 'ffffff']);
  expect(shown({ colors: ['red', 'blue'] })).toEqual(['ff0000', '0000ff']);
  expect(shown({ values: [0, 1], colors: ['red', 'blue'] })).toEqual(['0000ff', 'ff0000']);
});

test('a cell with no colour of its own takes the palette', () => {
  const grid = new Grid(3, 1, { values: [0, 1, 2] });
  grid.setColor(1, 0, 'red');
  expect(hex(colorize(grid, { palette: 'black, white' }))).toEqual(['000000', 'ff0000', 'ffffff']);
});

test("the built-in viridis is d3's", () => {
  expect(VIRIDIS).toEqual(namedPalette('viridis').colors);
});
