import { expect, test } from 'vitest';
import { bandsBetween } from './coloring.ts';
import { transformOf } from './value-scale.ts';

// With this palette, a band's colour is the value that it stands for.
const map = { colorOf: (value) => +value.toPrecision(10) };

test.each([
  ['linear', 0, 100, [20, 60], [10, 40, 80]],
  ['log', 1, 1e6, [100, 1e4], [10, 1000, 1e5]],
  ['sqrt', 0, 100, [16], [4, 49]],
])('on a %s scale, a band has the colour of its middle', (scale, min, max, levels, middles) => {
  expect(bandsBetween(levels, { map, scale, transform: transformOf(scale, 1), min, max }, {}).colors).toEqual(middles);
});
