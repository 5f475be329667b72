import { expect, test } from 'vitest';
import { compile, read } from '../../../test/read.js';

const reply = (...series) => ({
  status: 'success',
  data: { resultType: 'matrix', result: series.map(([metric, ...values]) => ({ metric, values })) },
});

test('Prometheus buckets come in order of size, and an outage stays empty', async () => {
  const bucket = (le, count) => [{ job: 'api', le }, [0, count], [60, 'NaN'], [180, count]];
  const { x, y, rows } = await read(reply(bucket('+Inf', '9'), bucket('10', '7'), bucket('2.5', '4')));
  expect([x.length, y, rows[0]]).toEqual([4, ['2.5', '10', '+Inf'], [4, null, null, 4]]);
});

test("Prometheus' labels are fields, and its errors are passed on", async () => {
  const two = reply(
    [{ host: 'a', cpu: '0' }, [0, '1']],
    [{ host: 'a', cpu: '1' }, [0, '2']],
    [{ host: 'b', cpu: '0' }, [0, '5']],
  );
  expect((await read(two)).y).toEqual(['a / 0', 'a / 1', 'b / 0']);
  expect(await read(two, { y: 'host', aggregate: 'sum' })).toMatchObject({ y: ['a', 'b'], rows: [[3], [5]] });
  await expect(read('{"status":"error","errorType":"bad_data","error":"no step"}')).rejects.toThrow(
    /Prometheus.*no step/,
  );
});

// prettier-ignore
const CUBE = {
  dims: ['time', 'lat', 'lon'], name: 'air', data: [[[1, 2, 3]], [[5, 6, 7]]].map(([row]) => [row, row.map((value) => value * 10)]),
  coords: { time: { dims: ['time'], data: [0, 1] }, lat: { dims: ['lat'], data: [50, 40] }, lon: { dims: ['lon'], data: [10, 20, 40] } },
};

test("xarray's last two dimensions are the axes, and a further one is pointed out or filtered", async () => {
  expect((await read(CUBE)).warnings).toEqual([expect.stringContaining('over "time"')]);
  // prettier-ignore
  expect(await read(CUBE, { filter: '=[time]=1', compile })).toEqual({ x: [10, 20, 40], y: [40, 50], rows: [[50, 60, 70], [5, 6, 7]], warnings: [] });
  await expect(read({ ...CUBE, data: [[[1]]] })).rejects.toThrow(/does not fit its dimension/);
});

test('a Dataset with several variables needs value', async () => {
  const variable = (data) => ({ dims: ['y', 'x'], data });
  const dataset = { coords: {}, data_vars: { u: variable([[1, 2]]), v: variable([[3, 4]]) } };
  await expect(read(dataset)).rejects.toMatchObject({
    code: 'ambiguous',
    message: expect.stringMatching(/value.*"u", "v"/),
  });
  expect((await read(dataset, { value: 'v' })).rows).toEqual([[3, 4]]);
});

test.each([
  [
    'split',
    {
      columns: [
        ['a', 1],
        ['a', 2],
      ],
      index: [
        ['N', 'x'],
        ['N', 'y'],
      ],
      data: [
        [1, 2],
        [3, 4],
      ],
    },
  ],
  ['columns', { "('a', 1)": { "('N', 'x')": 1, "('N', 'y')": 3 }, "('a', 2)": { "('N', 'x')": 2, "('N', 'y')": 4 } }],
])("pandas' MultiIndex in the orient %s", async (_, source) => {
  // prettier-ignore
  expect(await read(source)).toEqual({ x: [1, 2], y: ['x', 'y'], rows: [[1, 2], [3, 4]], warnings: [] });
});
