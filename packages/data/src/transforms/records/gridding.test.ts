import fc from 'fast-check';
import { readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { read } from '../../../test/read.js';

const XY = { x: 'x', y: 'y' };
const XYV = { ...XY, value: 'v' };
const along = (x, options) =>
  read({ x, y: x.map(() => 'a'), v: x.map((_, index) => index + 1) }, { ...XYV, ...options });
const dataset = (name) => readFileSync(`node_modules/vega-datasets/data/${name}`);

describe('lattices', () => {
  test('come back in any order, with gaps, repeats and rounding noise', async () => {
    const size = fc.integer({ min: 4, max: 12 });
    await fc.assert(
      fc.asyncProperty(
        size,
        size,
        fc.constantFrom(0, 1e-16, 1e-7, 1e-3),
        fc.constantFrom(0.1, 1, 2500),
        fc.infiniteStream(fc.noBias(fc.nat(1e6))),
        async (width, height, noise, step, stream) => {
          const random = () => stream.next().value / 1e6;
          const rows = Array.from({ length: height }, (_, row) =>
            Array.from({ length: width }, (_, col) => (col === 2 || (row === 1 && col === 1) ? null : row * 100 + col)),
          );
          const place = (index) => (index + 3 + (random() - 0.5) * noise) * step;
          const records = rows.flatMap((row, y) =>
            row.flatMap((v, x) =>
              v === null
                ? []
                : Array.from({ length: 1 + (random() < 0.2) }, () => ({
                    x: place(x),
                    y: place(y),
                    v,
                    order: random(),
                  })),
            ),
          );
          expect(
            (
              await read(
                records.sort((a, b) => a.order - b.order),
                XYV,
              )
            ).rows,
          ).toEqual(rows);
        },
      ),
    );
  });

  test.each([
    ['a regular axis keeps its gaps', [0, 1, 2, 5], [0, 1, 2, 3, 4, 5]],
    ['an uneven one stays uneven', [1, 2, 5, 10, 20], [1, 2, 5, 10, 20]],
    ['powers stay powers', [1, 10, 100], [1, 10, 100]],
    ['two bursts are not two noisy points', [0, 1, 2, 100, 101, 102], [...Array(103).keys()]],
    ['thirds may be rounded', [0, 0.33, 0.67, 1.33], [0, 0.33, 0.67, 0.9975, 1.33]],
    [
      'months follow the calendar',
      ['2024-01-01', '2024-02-01', '2024-04-01'],
      ['2024-01-01', '2024-02-01', '2024-03-01', '2024-04-01'],
    ],
    [
      'so do month ends',
      ['2023-12-31', '2024-01-31', '2024-03-31'],
      ['2023-12-31', '2024-01-31', '2024-02-29', '2024-03-31'],
    ],
    ['categories come as they appear', ['b', 'NA', 'a', 'b'], ['b', 'NA', 'a']],
  ])('%s', async (_, x, centers) => {
    expect((await along(x)).x).toEqual(centers);
  });

  test('days stay regular across a change of the clocks', async () => {
    expect((await along(['2024-03-30', '2024-03-31', '2024-04-02'], { timeZone: 'Europe/Paris' })).x).toEqual([
      '2024-03-29T23:00',
      '2024-03-30T23:00',
      '2024-03-31T22:00',
      '2024-04-01T22:00',
    ]);
  });

  test('names that multiply into billions are refused, and numbers binned', async () => {
    const numbers = Array.from({ length: 60_000 }, (_, index) => index);
    const names = numbers.map((index) => `n${index}`);
    await expect(read({ x: names, y: names }, XY)).rejects.toMatchObject({ code: 'limit' });
    expect((await read({ x: numbers, y: numbers }, XY)).grid.values.length).toBeLessThan(40_000);
  });
});

describe('bins', () => {
  test.each(Object.entries({ mean: 4, count: 4, sum: 16, min: 1, max: 10, median: 2.5 }))(
    '%s is %s, and an empty bin is missing',
    async (aggregate, value) => {
      const { rows } = await read(
        { x: [0, 0.1, 0.2, 0.3, 0.4, 3], y: [0, 0, 0, 0, 0, 0], v: [10, 1, null, 3, 2, 1] },
        { ...XYV, xBins: 3, aggregate },
      );
      expect(rows).toEqual([[value, null, 1]]);
    },
  );

  test("counts equal NumPy's histogram2d", async () => {
    const { rows } = await read(dataset('flights-20k.json'), {
      x: 'distance',
      y: 'delay',
      xBins: 5,
      yBins: 4,
      xDomain: '0 2500',
      yDomain: [-20, 60],
    });
    expect(rows).toEqual([
      [4291, 2697, 1014, 500, 258],
      [3078, 2050, 801, 386, 171],
      [788, 556, 285, 123, 79],
      [353, 248, 106, 54, 28],
    ]);
  });

  test.each([
    ['a list of edges', { xBins: '0, 1, 10' }, [0, 1, 10], [1, 3]],
    ['a step', { xStep: 5 }, [0, 5, 10, 15], [2, 1, 1]],
    ['an origin and a step', { xOrigin: -4, xStep: 8 }, [-4, 4, 12], [2, 2]],
    ['a count on a log axis', { xBins: 2, xType: 'log' }, [0.1, 1, 10], [1, 3]],
  ])('by %s', async (_, options, edges, counts) => {
    const { grid, rows } = await along([0.1, 1, 5, 10], { ...options, aggregate: 'count' });
    expect([[...grid.x.edges], rows[0]]).toEqual([edges, counts]);
  });

  test('continuous readings are binned unasked, and none is lost', async () => {
    const { grid } = await read(dataset('flights-20k.json'), { x: 'distance', y: 'delay' });
    expect([grid.width > 10 && grid.width < 150, grid.height > 10 && grid.height < 150]).toEqual([true, true]);
    expect(grid.values.reduce((sum, count) => sum + (count || 0), 0)).toBe(20_000);
    const cars = await read(dataset('cars.json'), { x: 'Weight_in_lbs', y: 'Cylinders' });
    expect([cars.x.length < 40, cars.y]).toEqual([true, [3, 4, 5, 6, 7, 8]]);
  });

  test('days and hours follow the zone, through both changes of the clocks', async () => {
    const hours = (from) =>
      Array.from({ length: 72 }, (_, hour) => ({ t: new Date(Date.parse(from) + hour * 3_600_000) }));
    const options = { x: 't', y: 't', xBins: 'day', yBins: 'hour-of-day', timeZone: 'America/New_York' };
    const spring = await read(hours('2024-03-09T05:00Z'), options);
    expect([spring.rows[2].slice(0, 3), (spring.grid.x.edges[2] - spring.grid.x.edges[1]) / 3_600_000]).toEqual([
      [1, null, 1],
      23,
    ]);
    const autumn = await read(hours('2024-11-02T04:00Z'), options);
    expect(autumn.rows[1]).toEqual([1, 2, 1]);
  });

  test('weeks start on Monday, and cycles are named in the language', async () => {
    const days = ['2024-01-07', '2024-01-08', '2024-02-29'];
    expect(new Date((await along(days, { xBins: 'week' })).grid.x.edges[0]).toJSON()).toBe('2024-01-01T00:00:00.000Z');
    expect(await along(days, { xBins: 'day-of-week' })).toMatchObject({
      x: ['Mon', 'Tue', 'Wed', 'Thu', 'Fri', 'Sat', 'Sun'],
      rows: [[2, null, null, 3, null, null, 1]],
    });
    expect((await along(days, { xBins: 'month-of-year', lang: 'de' })).x[2]).toBe('Mär');
  });

  test('absurdly many are refused', async () => {
    await expect(along(['1900-01-01', '2100-01-01'], { xBins: 'second' })).rejects.toMatchObject({ code: 'limit' });
    await expect(along([0, 1], { xStep: 1e-12 })).rejects.toMatchObject({ code: 'limit' });
  });
});

describe('scattered points', () => {
  const TRIANGLE = { x: [0, 10, 0, 0, null], y: [0, 0, 10, 10, 3], v: [0, 10, 19, 21, 5] };

  test('linear gridding gives the plane, and nothing outside the hull', async () => {
    const { x, y, rows } = await read(TRIANGLE, { ...XYV, gridding: 'linear', xBins: 10, yBins: 10 });
    expect(rows).toEqual(
      y.map((down) => x.map((across) => (across + down <= 10 ? expect.closeTo(across + 2 * down, 9) : null))),
    );
  });

  test('nearest gridding takes the nearest point', async () => {
    const { rows } = await read(TRIANGLE, { ...XYV, gridding: 'nearest', xBins: 4, yBins: 4 });
    expect(rows).toEqual([
      [0, 0, 10, 10],
      [0, 0, 10, null],
      [20, 20, null, null],
      [20, null, null, null],
    ]);
  });

  test('points on one line are binned, with a warning', async () => {
    const { rows, warnings } = await read({ x: [0, 1, 2], y: [0, 1, 2], v: [1, 2, 3] }, { ...XYV, gridding: 'linear' });
    expect([rows[1], warnings]).toEqual([[null, 2, null], [expect.stringContaining('one line')]]);
  });
});
