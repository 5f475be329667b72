import { toCsv } from '@heat-map/core';
import { expect, test } from 'vitest';
import { compile, read, readGrid } from '../../test/read.js';

const FIELDS = { x: 'x', y: 'y', value: 'v' };
const along = (places) => `x,y,v\n${places.map((x, at) => `${x},a,${at + 1}`).join('\n')}`;
const edgesOf = ({ grid }) => Array.from(grid.x.edges, (edge) => new Date(edge).toJSON().slice(0, 16));

test("a step of a day follows the zone's midnights, also when its clocks change", async () => {
  const options = { ...FIELDS, xStep: '1 day', timeZone: 'America/New_York', aggregate: 'count' };
  const records = await read(along(['2024-03-09 08:00', '2024-03-09 20:00', '2024-03-10 23:30']), options);
  const midnights = ['2024-03-09T05:00', '2024-03-10T05:00', '2024-03-11T04:00'];
  expect([records.rows, edgesOf(records)]).toEqual([[[2, 1]], midnights]);
  expect(
    edgesOf(await read([[1, 2]], { xOrigin: '2024-03-09', xStep: '1 day', timeZone: 'America/New_York' })),
  ).toEqual(midnights);
  expect(
    edgesOf(await read(along(['2024-03-09 08:10']), { ...options, xStep: 'hour', timeZone: 'Asia/Kolkata' }))[0],
  ).toBe('2024-03-09T02:30');
});

test.each([
  [undefined, '2024-01-01', 'Mon'],
  ['sunday', '2023-12-31', 'Sun'],
  ['Sat', '2023-12-30', 'Sat'],
])('with week-start=%s, a week starts on %s', async (weekStart, date, day) => {
  for (const bins of [{ xBins: 'week' }, { xStep: '1 week' }]) {
    const calendar = await read('d\n2024-01-04', { x: 'd', y: 'd', yBins: 'day-of-week', weekStart, ...bins });
    expect([edgesOf(calendar)[0], calendar.y[0], calendar.rows[calendar.y.indexOf('Thu')]]).toEqual([
      `${date}T00:00`,
      day,
      [1],
    ]);
  }
});

test.each(['.999999', '.999999999', ',9999999'])(
  "a year's last instant, at 59%s seconds, stays in it",
  async (fraction) => {
    for (const year of [2024, 1960]) {
      const result = await read([{ x: `${year}-12-31 23:59:59${fraction}`, y: 'a', v: 1 }], {
        ...FIELDS,
        xBins: 'year',
      });
      expect(edgesOf(result)[0]).toBe(`${year}-01-01T00:00`);
    }
  },
);

test.each([250, 1])('timestamps %i µs apart are separate cells, and stay so in an export', async (step) => {
  const times = [0, 1, 2, 3].map((index) => `2024-05-01T12:00:00.${String(index * step).padStart(6, '0')}Z`);
  const { grid, rows } = await read(along(times), FIELDS);
  expect(rows).toEqual([[1, 2, 3, 4]]);
  expect((await readGrid(toCsv(grid))).x.centers).toEqual(grid.x.centers);
});

test.each([
  [3, 2, 0],
  [25, 2, 3],
  [4, 1, 58],
  [3, 3, 55],
])('%i hosts read once a minute, %i s apart from second %i, fill cells of a minute', async (hosts, apart, first) => {
  const records = Array.from({ length: 10 * hosts }, (_, at) => ({
    x: new Date(Date.UTC(2024, 0, 1, 0, Math.floor(at / hosts), first + (at % hosts) * apart)),
    y: `host ${at % hosts}`,
    v: at,
  }));
  const { grid, rows } = await read(records, FIELDS);
  expect((grid.x.edges[grid.width] - grid.x.edges[0]) / grid.width).toBeCloseTo(60_000, -3);
  expect(rows.flat()).toEqual(Array(10 * hosts).fill(expect.any(Number)));
});

test.each([
  [['0.125', '0.25', '0.5', '1']],
  [['-Inf', '-10', '-5', '0', '+Inf']],
  [['0.25 mg', '0.5 mg', '10 mg']],
  [['-2', '0.25', '0.5', 'other', 'unknown']],
  [['-20 to -10', '-10 to -5', '-5 to 0', '0 to 5']],
  [['(-10, -5]', '(-5, 0]', '(0, 5]']],
  [['3.9.1', '3.10.0']],
  [['item 2', 'item 10']],
])('labels are sorted as %j', async (sorted) => {
  const x = [...sorted.slice(1).reverse(), sorted[0]];
  expect((await read({ x, z: [x.map(() => 1)] }, { xOrder: 'label', xType: 'category' })).x).toEqual(sorted);
});

test('an infinite coordinate or edge makes an open cell, which an export keeps', async () => {
  const cases = [
    [along([0.1, 0.5, 1, '+Inf']), {}, [1, 2, 3, 4]],
    [along([1, 10, 100, '+Inf']), { xType: 'log' }, [1, 2, 3, 4]],
    [[1, 2, Infinity].map((x) => ({ x, y: 'a', v: 7 })), {}, [7, 7, 7]],
    [along([5, 50, 500, 5e9, 'Infinity']), { xBins: '0 10 100 Infinity', aggregate: 'count' }, [1, 1, 3]],
  ];
  for (const [source, options, values] of cases) {
    const { grid, rows, warnings } = await read(source, { ...FIELDS, ...options });
    expect([rows, grid.x.open, warnings]).toEqual([[values], [false, true], []]);
    const back = await readGrid(toCsv(grid));
    expect([back.x.open, back.x.edges, back.values]).toEqual([grid.x.open, grid.x.edges, grid.values]);
  }
  expect((await read(along([-5, 5]), { ...FIELDS, xBins: '-Infinity 0 10' })).rows).toEqual([[1, 2]]);
});

test('headings that end in +Inf are buckets, and not a row of values', async () => {
  expect(await read('t,0.1,0.5,1,+Inf\na,1,2,3,4\nb,1,2,3,4')).toMatchObject({
    x: ['0.1', '0.5', '1', '+Inf'],
    y: ['a', 'b'],
  });
});

test('longitudes that pass the date line, or zero, make one axis', async () => {
  expect((await read({ x: [170, 180, -170], z: [[1, 2, 3]] })).x).toEqual([170, 180, 190]);
  expect((await read('lat,170,180,-170\n0,1,2,3\n10,4,5,6')).x).toEqual([170, 180, 190]);
  expect((await read({ x: [10, 0, 350], z: [[1, 2, 3]] })).x).toEqual([370, 360, 350]);
  expect((await read('lon,lat,v\n170,0,1\n-170,0,3\n180,0,2')).rows).toEqual([[1, 2, 3]]);
  await expect(readGrid({ x: [200, 300, 10], z: [[1, 2, 3]] })).rejects.toThrow(/must only rise/);
});

test.each([
  [{ x: [0, 10, 20], z: [[1, 2, 3]] }, {}],
  ['Hz,0,10,20\na,1,2,3', { headerRows: 1 }],
  [[[1, 2, 3]], { xStep: 10 }],
  [along([0, 10, 20]), FIELDS],
  [along([5, 15, 25]), { ...FIELDS, xBins: '0 10 20 30' }],
])('a log axis leaves out what lies at zero, and says so (%#)', async (source, options) => {
  const { grid, rows, warnings } = await read(source, { ...options, xType: 'log' });
  expect([rows, grid.x.scale, warnings]).toEqual([[[2, 3]], 'log', [expect.stringMatching(/log axis cannot show/)]]);
});

test('y takes the order of x when both have the same names, unless an order is set', async () => {
  const pairs = 'actual,predicted\ncat,dog\ndog,dog\ncat,cat';
  expect(await read(pairs)).toMatchObject({
    x: ['cat', 'dog'],
    y: ['cat', 'dog'],
    rows: [
      [1, null],
      [1, 1],
    ],
  });
  expect((await read(pairs, { yOrder: 'none' })).y).toEqual(['dog', 'cat']);
});

test.each([
  ['=v / x', 'v / x'],
  ['=[v] * 2', 'v * 2'],
  ['=1/COUNTIF(y, "a")', undefined],
  ['=0', undefined],
])('the formula %s gives the title %s', async (value, title) => {
  expect((await read(along([1, 2]), { ...FIELDS, value, compile })).grid.metadata.names.value).toBe(title);
});
