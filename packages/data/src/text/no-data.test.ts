import { expect, test } from 'vitest';
import { npy, read } from '../../test/read.js';
import { noDataTest } from './no-data.ts';

test.each([
  [9.96921e36, 9.969209968386869e36, true],
  [9.969209968386869e36, 9.96921e36, true],
  [1e20, 1.0000000200408773e20, true],
  [1e20, 1.00000002e20, true],
  [-3.40282e38, -3.4028234663852886e38, true],
  [-3.4028235e38, -3.4028234663852886e38, true],
  [-99.99, Math.fround(-99.99), true],
  [1e20, 1.00001e20, false],
  [-9999, -9999.0001, false],
  [16_777_216, 16_777_217, false],
  [0, 1e-300, false],
])('the marker %s and the value %s: %s', (marker, value, matches) => {
  expect(noDataTest([marker])(value)).toBe(matches);
});

test.each([
  ['a matrix', '1,9.969209968386869e+36'],
  ['records', 'x,y,z\n0,0,1\n1,0,9.969209968386869e+36'],
  ['JSON', '[[1, 9.969209968386869e+36]]'],
  ['an array', npy('<f8', [1, 2], Float64Array.of(1, 9.969209968386869e36).buffer)],
])('a fill value in %s is pointed out, and then matched', async (_, source) => {
  expect((await read(source)).warnings).toEqual([expect.stringContaining('missing="9.96921e+36"')]);
  expect(await read(source, { missing: '9.96921e36' })).toMatchObject({ rows: [[1, null]], warnings: [] });
});
