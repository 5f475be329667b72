import { Grid, toCsv } from '@heat-map/core';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { read } from '../../test/read.js';

test('any grid reads back the same', async () => {
  const label = fc.oneof(
    fc.stringMatching(/^[a-c0-9=+@'",;|#\\\n-]{0,6}$/),
    fc.constantFrom('2024', 'Total', 'NA', '2024-01-01', 'New York'),
  );
  const axis = (length) => {
    const rising = (count) =>
      fc
        .uniqueArray(fc.integer({ min: 1, max: 4000 }), { minLength: count, maxLength: count })
        .map((list) => list.sort((a, b) => a - b));
    return fc.oneof(
      fc.constantFrom(
        undefined,
        { origin: -3, step: 0.1 },
        { origin: 9, step: -2 },
        { origin: new Date(0), step: 3_600_000 },
      ),
      fc.array(label, { minLength: length, maxLength: length }),
      rising(length),
      rising(length + 1),
      rising(length).map((centers) => ({ centers, scale: 'log' })),
      rising(length).map((days) => days.map((day) => new Date(day * 86_400_000))),
    );
  };
  const size = fc.integer({ min: 1, max: 4 });
  const anyGrid = fc.tuple(size, size).chain(([width, height]) =>
    fc
      .record({
        values: fc.array(
          fc.option(
            fc.double({ min: -1e9, max: 1e9, noNaN: true }).map((value) => value + 0),
            { freq: 3 },
          ),
          { minLength: width * height, maxLength: width * height },
        ),
        x: axis(width),
        y: axis(height),
      })
      .map((options) => new Grid(width, height, options)),
  );
  const axisOf = ({ type, scale, labels, edges }) => ({
    type,
    scale,
    labels,
    edges: Array.from(edges, (edge) => +edge.toFixed(6) + 0),
  });
  await fc.assert(
    fc.asyncProperty(anyGrid, async (grid) => {
      const back = await read(toCsv(grid));
      expect([back.rows, back.warnings, axisOf(back.grid.x), axisOf(back.grid.y)]).toEqual([
        (await read(grid)).rows,
        [],
        axisOf(grid.x),
        axisOf(grid.y),
      ]);
    }),
    { numRuns: 1500 },
  );
});

test('labels cannot run as formulas', () => {
  expect(toCsv(new Grid(2, 1, { values: [-1, null], x: ['=A()', '@b'], y: ['-c'] }))).toBe(
    'y\\x,"\'=A()","\'@b"\r\n"\'-c",-1,\r\n',
  );
});

test('format 1 stays readable, and a later one is refused', async () => {
  const file = '# heat-map 1; x category; y log 1 10 100\r\ny\\x,"2019","\'=a"\r\n3,1,2\r\n30,,4\r\n';
  const { x, rows, grid } = await read(file);
  expect([x, rows, grid.y.scale, [...grid.y.edges]]).toEqual([
    ['2019', '=a'],
    [
      [1, 2],
      [null, 4],
    ],
    'log',
    [1, 10, 100],
  ]);
  await expect(read(file.replace('1;', '3;'))).rejects.toMatchObject({ code: 'unsupported' });
});
