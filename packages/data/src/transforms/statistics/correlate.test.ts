import { expect, test } from 'vitest';
import { compile, greatestDifference, read } from '../../../test/read.js';
import { correlations } from '../../../test/statistics.json';

const FIELDS = ['rising', 'falling', 'tied', 'far', 'flat'];
const SMALL = 'team,a,b,c\nred,1,2,9\nred,2,4,7\nred,3,6,8\nblue,4,1,1\nblue,5,0,2\n';

test.each([
  ['', 'pearson'],
  [true, 'pearson'],
  ['spearman', 'spearman'],
])('correlate=%j gives what pandas does, with gaps, ties and a constant field', async (correlate, method) => {
  const { x, y, rows, warnings } = await read(correlations.csv, { correlate });
  expect([x, y]).toEqual([FIELDS, FIELDS]);
  expect(greatestDifference(rows, correlations[method])).toBeLessThan(1e-8);
  expect(warnings).toEqual(['1 column does not vary, and so has no correlations: "flat".']);
});

test('each cell counts the rows that its pair shares', async () => {
  const { grid } = await read(correlations.csv, { correlate: true });
  expect([...grid.metadata.counts.subarray(0, 3)]).toEqual([37, 37, 34]);
});

test('value-columns, filter and derived fields choose what is compared', async () => {
  const options = { correlate: true, compile, filter: '=team = "red"', fields: { minus: '=-a' } };
  const { x, rows } = await read(SMALL, { ...options, valueColumns: 'b, a, minus' });
  expect(x).toEqual(['b', 'a', 'minus']);
  expect(greatestDifference([rows[0]], [[1, 1, -1]])).toBeLessThan(1e-12);
});

test('row numbers, codes and a row of totals stay out', async () => {
  const numbered = await read(',zip,a,b\n0,01002,1,3\n1,01003,2,2\n2,02134,3,1\n', { correlate: true });
  expect(numbered.x).toEqual(['a', 'b']);
  const totalled = await read('name,a,b\np,1,3\nq,2,2\nr,3,1\nTotal,6,6\n', { correlate: true });
  expect(totalled.rows[0][1]).toBeCloseTo(-1, 12);
  expect(totalled.warnings).toEqual(['The row "Total" on line 5 is left out as a total.']);
});

test('records with x, y and value are gridded first, and so is a matrix', async () => {
  const long = 'day,share,price\n1,A,1\n2,A,2\n3,A,3\n1,B,9\n2,B,6\n3,B,3\n';
  const records = await read(long, { correlate: true, x: 'share', y: 'day', value: 'price' });
  expect(records.y).toEqual(['A', 'B']);
  const matrix = await read(
    [
      [1, 9],
      [2, 6],
      [3, 3],
    ],
    { correlate: true },
  );
  for (const { rows } of [records, matrix])
    expect(
      greatestDifference(rows, [
        [1, -1],
        [-1, 1],
      ]),
    ).toBeLessThan(1e-12);
});

test('an order for one axis holds for both', async () => {
  const { x, y, rows } = await read(SMALL, { correlate: true, xOrder: 'c, b, a' });
  expect([x, y]).toEqual([
    ['c', 'b', 'a'],
    ['c', 'b', 'a'],
  ]);
  expect(rows.map((row, at) => row[at])).toEqual([1, 1, 1]);
});

test.each([
  [{ valueColumns: 'a, speed' }, /value-columns="speed" is not a field/],
  [{ valueColumns: 'a, team' }, /"team" holds no numbers/],
  [{ valueColumns: 'a' }, /needs two fields of numbers, but has only "a"/],
])('%j is refused by name', async (options, message) => {
  await expect(read(SMALL, { correlate: true, ...options })).rejects.toThrow(message);
});
