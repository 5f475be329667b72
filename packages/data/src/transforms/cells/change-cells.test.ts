import { expect, test } from 'vitest';
import { greatestDifference, read } from '../../../test/read.js';
import { normalizations } from '../../../test/statistics.json';

const SQUARE = [
  [1, 2, 3],
  [4, 5, 6],
  [7, 8, 9],
];
const NAMED = { z: SQUARE, x: ['a', 'b', 'c'], y: ['a', 'b', 'c'] };
const kept = async (source, options) => (await read(source, options)).rows.flat().filter(Boolean);

test.each(Object.entries(normalizations.answers))(
  'normalization="%s" gives what SciPy does',
  async (normalization, expected) => {
    const { rows, warnings } = await read(normalizations.rows, { normalization });
    expect(greatestDifference(rows, expected)).toBeLessThan(1e-9);
    expect(warnings).toEqual([]);
  },
);

test('a row that cannot be normalised is left empty, and named', async () => {
  const { rows, warnings } = await read('name,a,b,c\nflat,0.1,0.1,0.1\nup,1,2,3\n', { normalization: 'row-zscore' });
  expect(rows).toEqual([
    [null, null, null],
    [-1, 0, 1],
  ]);
  expect(warnings).toEqual(['1 row is left empty, as its values do not vary: "flat".']);
  expect((await read([[0.1, 0.2, -0.3]], { normalization: 'row' })).rows).toEqual([[null, null, null]]);
  expect((await read([[3, -1]], { normalization: 'row' })).warnings).toEqual([expect.stringMatching(/both signs/)]);
});

test('mask hides the half that is shown above or below the diagonal, whichever way y runs', async () => {
  expect(await kept(NAMED, { mask: 'upper' })).toEqual([1, 4, 5, 7, 8, 9]);
  expect(await kept(NAMED, { mask: 'lower diagonal' })).toEqual([2, 3, 6]);
  expect(await kept(NAMED, { mask: 'upper', yReverse: true })).toEqual([1, 2, 3, 5, 6, 9]);
  // Row 0 of a bare matrix is at the bottom.
  expect(await kept(SQUARE, { mask: 'upper' })).toEqual([1, 2, 3, 5, 6, 9]);
  expect(await kept(SQUARE, { mask: 'upper', yDomain: '3 0' })).toEqual([1, 4, 5, 7, 8, 9]);
  expect(await kept({ z: SQUARE, y: [30, 20, 10] }, { mask: 'upper' })).toEqual([1, 4, 5, 7, 8, 9]);
});

test('mask comes after ordering, needs a square, and warns if the axes are in different orders', async () => {
  expect(await kept(NAMED, { mask: 'upper diagonal', xOrder: 'c b a', yOrder: 'c b a' })).toEqual([6, 3, 2]);
  expect((await read(NAMED, { mask: 'upper', xOrder: 'c b a' })).warnings).toEqual([
    expect.stringMatching(/different orders/),
  ]);
  expect((await read({ ...NAMED, y: ['a', 'z', 'c'] }, { mask: 'upper' })).warnings).toEqual([
    expect.stringMatching(/column "b" and the row "z"/),
  ]);
  await expect(
    read(
      [
        [1, 2, 3],
        [4, 5, 6],
      ],
      { mask: 'upper' },
    ),
  ).rejects.toThrow('mask needs a square grid, but this one has 3 columns and 2 rows.');
});
