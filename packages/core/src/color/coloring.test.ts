import { expect, test } from 'vitest';
import { bandsBetween } from './coloring.ts';
import { transformOf } from './value-scale.ts';

// With this palette, a band's colour is the value that it stands for.
const map = { colorOf: (value) => +value.toPrecision(10) };

function middlesOf(levels, { scale = 'linear', min, max, extent = { min, max }, limits = {}, areListed = false }) {
  const coloring = { map, scale, transform: transformOf(scale, 1), min, max, extent };
  return bandsBetween(levels, coloring, { palette: {}, ...limits }, areListed).colors;
}

test.each([
  ['linear', 0, 100, [20, 60], [10, 40, 80]],
  ['log', 1, 1e6, [100, 1e4], [10, 1000, 1e5]],
  ['sqrt', 0, 100, [16], [4, 49]],
])('on a %s scale, a band has the colour of its middle', (scale, min, max, levels, middles) => {
  expect(middlesOf(levels, { scale, min, max })).toEqual(middles);
});

const LEVELS = [-10, 0, 10, 20];
const CENTRED = { min: -60, max: 60, extent: { min: -12, max: 60 } };
const LIMITS = { min: { value: -60 }, max: { value: 60 } };

test.each([{}, { areListed: true }, { limits: LIMITS }])(
  'with %j, an outer band ends with the data or after one step',
  (given) => {
    expect(middlesOf(LEVELS, { ...CENTRED, ...given })).toEqual([-15, -5, 5, 15, 40]);
  },
);

test('listed levels in a stated range have colours that do not depend on the data', () => {
  expect(middlesOf(LEVELS, { ...CENTRED, limits: LIMITS, areListed: true })).toEqual([-35, -5, 5, 15, 40]);
});
