import { colorize, Grid, isolines, toCsv } from '@heat-map/core';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { read } from '../../test/read.js';

test('after any pushes, a grid reads, traces and exports like one built in that order', async () => {
  const push = fc.tuple(fc.boolean(), fc.array(fc.nat(9), { minLength: 4, maxLength: 4 }));
  await fc.assert(
    fc.asyncProperty(fc.array(push, { maxLength: 12 }), async (pushes) => {
      let rows = Array(3).fill([0, 0, 0, 0]);
      const values = new Float32Array(12);
      const grid = new Grid(4, 3, { values });
      for (const [isRow, line] of pushes) {
        if (isRow) grid.pushRow(line);
        else grid.pushColumn(line.slice(1));
        rows = isRow ? [...rows.slice(1), line] : rows.map((row, at) => [...row.slice(1), line[at + 1]]);
      }
      const rowPushes = pushes.filter(([isRow]) => isRow).length;
      const plain = new Grid(4, 3, {
        values: rows.flat(),
        x: { origin: pushes.length - rowPushes },
        y: { origin: rowPushes },
      });
      expect(grid.values).toBe(values);
      expect([await read(grid), await read(toCsv(grid))]).toEqual([await read(plain), await read(plain)]);
      expect([isolines(grid, [4.5]), colorize(grid)]).toEqual([isolines(plain, [4.5]), colorize(plain)]);
    }),
  );
});

test('pushed coordinates scroll the axis, and unplaced columns take the spacing of the first two', () => {
  const grid = new Grid(4, 1);
  for (const time of [5000, 5200]) grid.pushColumn([1], new Date(time));
  expect([grid.x.type, ...grid.x.centers]).toEqual(['time', 4600, 4800, 5000, 5200]);
  grid.pushColumn([1], 5700);
  grid.pushColumn([1]);
  expect([...grid.x.centers]).toEqual([5000, 5200, 5700, 6200]);
});

test('a bad push changes nothing', () => {
  const grid = new Grid(2, 2, { values: Uint8Array.of(1, 2, 3, 4), x: [1, 2] });
  expect(() => grid.pushColumn([5])).toThrow(/needs 2 values/);
  expect(() => grid.pushColumn([5, NaN])).toThrow(/missing value/);
  expect(() => grid.pushColumn([5, 6], 1)).toThrow(/keep rising/);
  expect([grid.get(0, 0), grid.get(1, 1), ...grid.x.centers]).toEqual([1, 4, 1, 2]);
});
