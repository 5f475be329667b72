import { expect, test } from 'vitest';
import { readGrid } from '../../stages/read-grid.ts';

test.each([
  [
    'rows',
    [
      [1, 2],
      [null, 4],
    ],
  ],
  ['typed rows', [Float32Array.of(1, 2), Float32Array.of(NaN, 4)]],
  [
    'z',
    {
      z: [
        [1, 2],
        [undefined, 4],
      ],
    },
  ],
  ['flat values', { width: 2, height: 2, values: [1, 2, null, 4] }],
  ['JSON', '[[1, 2], [null, 4]]'],
  ['CSV', '1,2\n,4\n'],
  ['bytes', new TextEncoder().encode('1,2\r\n,4')],
  ['a blob', new Blob(['{"z": [[1, 2], [null, 4]]}'])],
])('reads %s', async (_, source) => {
  const grid = await readGrid(source);
  expect([grid.width, grid.height, ...grid.values]).toEqual([2, 2, 1, 2, NaN, 4]);
});

test('translate and scale are origin and step', async () => {
  const { x, y } = await readGrid({ width: 2, height: 1, values: [1, 2], translate: [-180, 87], scale: [1, -1] });
  expect([[...x.edges], [...y.edges]]).toEqual([
    [-180, -179, -178],
    [87, 86],
  ]);
});

test('options place a matrix without copying it', async () => {
  const values = Float32Array.of(1, 2);
  const grid = await readGrid({ width: 2, height: 1, values }, { xOrigin: '10', xStep: -5 });
  expect([...grid.x.edges]).toEqual([10, 5, 0]);
  expect(grid.values).toBe(values);
});

test.each([
  [[[1, 2], [3]], 'data', /data\[1\] has 1 values, but data\[0\] has 2/],
  [{ z: [[1, {}]] }, 'data', /z\[0\]\[1\]/],
  [{ width: 2, height: 2, values: [1, 2, 3] }, 'data', /3 entries/],
  [{ width: 2, height: 2 }, 'data', /neither values nor colors/],
  ['<!doctype html><p>Sign in', 'parse', /HTML page/],
  ['[[1, 2], [3,', 'parse', /JSON/],
  ['1,2,3\n4,5\n7,8,9', 'parse', /line 2/],
  [42, 'data', /not a form of data/],
])('refuses %j', async (source, code, message) => {
  await expect(readGrid(source)).rejects.toMatchObject({
    name: 'HeatMapError',
    code,
    message: expect.stringMatching(message),
  });
});

test('timestamps, one more than the cells, are edges in the time zone', async () => {
  const data = { z: [[1, 2]], x: ['2024-01-01', '2024-01-02', '2024-01-05T06:00'] };
  const { x } = await readGrid(JSON.stringify(data), { timeZone: 'Asia/Tokyo' });
  expect([x.type, ...x.edges]).toEqual([
    'time',
    ...['01T00', '02T00', '05T06'].map((at) => Date.parse(`2024-01-${at}:00+09:00`)),
  ]);
  await expect(readGrid({ z: [[1]], x: ['2024-01-01', '2024-13-01'] })).rejects.toThrow(
    /x\[1\] is "2024-13-01", which is not a date/,
  );
  await expect(readGrid({ z: [[1]], x: ['a', 'b'] })).rejects.toThrow('x has 2 labels for 1 column');
});
