import { expect, test } from 'vitest';
import { compile, greatestDifference, read } from '../../../test/read.js';
import { aggregates } from '../../../test/statistics.json';

const XY = { x: 'x', y: 'y' };

test.each(Object.entries(aggregates.answers))('aggregate="%s" gives what pandas does', async (aggregate, expected) => {
  const { rows, warnings } = await read(aggregates.csv, {
    ...XY,
    value: 'v',
    aggregate,
    xOrder: 'label',
    yOrder: 'label',
  });
  expect(greatestDifference(rows, expected)).toBeLessThan(1e-9);
  expect(warnings).toEqual([]);
});

test('distinct counts names too, and a percentile beyond 100% warns', async () => {
  const visits = 'x,y,user\na,p,ann\na,p,bob\na,p,ann\nb,p,ann\n';
  expect((await read(visits, { ...XY, value: 'user', aggregate: 'distinct' })).rows).toEqual([[2, 1]]);
  const { warnings } = await read(aggregates.csv, { ...XY, value: 'v', aggregate: '101%' });
  expect(warnings).toEqual([expect.stringMatching(/aggregate="101%" is not valid.*percentile/)]);
});

test('empty="zero" fills the bins that have no records, and not those whose values are unknown', async () => {
  const records = 'x,y,v\na,p,3\nb,q,\nb,p,1\n';
  const rowsFor = async (options) => (await read(records, { ...XY, value: 'v', ...options })).rows;
  expect(await rowsFor({ aggregate: 'sum' })).toEqual([
    [3, 1],
    [null, null],
  ]);
  expect(await rowsFor({ aggregate: 'sum', empty: 'zero' })).toEqual([
    [3, 1],
    [0, null],
  ]);
  expect(await rowsFor({ aggregate: 'count', empty: 'zero' })).toEqual([
    [1, 1],
    [0, 0],
  ]);
});

test('a class that was never predicted has its column of zeros', async () => {
  const records = 'y,x\ncat,dog\ncat,cat\nfox,dog\ndog,dog\n';
  expect(await read(records, { ...XY, empty: 'zero' })).toEqual({
    x: ['cat', 'fox', 'dog'],
    y: ['cat', 'fox', 'dog'],
    rows: [
      [1, 0, 1],
      [0, 0, 1],
      [0, 0, 1],
    ],
    warnings: [],
  });
});

test('label-field gives text as written, lists what differs, and may be a formula over a matrix', async () => {
  const records = 'x,y,v,p\na,r,1,0.050\nb,r,2,0.1\nb,r,3,0.2\n';
  const labelsOf = async (source, options) => (await read(source, { compile, ...options })).grid.metadata.labels;
  expect(await labelsOf(records, { ...XY, value: 'v', labelField: 'p' })).toEqual(['0.050', '0.1, 0.2']);
  expect(await labelsOf([[1, 5]], { labelField: '=IF(value > 2, "high", "low")' })).toEqual(['low', 'high']);
  await expect(read(records, { ...XY, labelField: 'q' })).rejects.toThrow(/label-field="q" is not a field/);
});

test('numbered classes are matched too, but not hours and days', async () => {
  const classes = { y: [0, 0, 1, 1, 2, 2, 3], x: [0, 0, 1, 2, 2, 2, 1] };
  expect(await read(classes, { ...XY, empty: 'zero' })).toMatchObject({ x: [0, 1, 2, 3], y: [0, 1, 2, 3] });
  const masked = await read({ y: [1, 2, 3, 3], x: [2, 2, 3, 4] }, { ...XY, mask: 'diagonal' });
  expect(masked.rows.flat().flatMap((count, cell) => (count ? cell : []))).toEqual([1, 11]);
  const times = [0, 1, 2, 3].flatMap((x) => [1, 2, 3, 4, 5].map((y) => ({ x, y })));
  expect(await read(times, { ...XY, empty: 'zero' })).toMatchObject({ x: [0, 1, 2, 3], y: [1, 2, 3, 4, 5] });
});
