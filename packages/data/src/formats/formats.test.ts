import { Grid, HeatMapError } from '@heat-map/core';
import fc from 'fast-check';
import { gzipSync } from 'node:zlib';
import { describe, expect, test } from 'vitest';
import { npy, read } from '../../test/read.js';
import { readGrid } from '../stages/read-grid.ts';

const HILL = 'NCOLS 3\nnrows 2\nxllcorner 100\nyllcorner 200\ncellsize 10\nNODATA_value -9999\n1 2 -9999\n4 5 6';

describe('.npy', () => {
  const TYPES = {
    i1: 'Int8',
    u1: 'Uint8',
    i2: 'Int16',
    u2: 'Uint16',
    i4: 'Int32',
    u4: 'Uint32',
    i8: 'BigInt64',
    u8: 'BigUint64',
    f4: 'Float32',
    f8: 'Float64',
  };
  test.each(Object.entries(TYPES))('%s in both byte orders and both layouts', async (code, type) => {
    const last = code[0] === 'u' ? 200 : -6;
    for (const order of '<>') {
      for (const [fortran, values] of [
        [false, [1, 2, 3, 4, 5, last]],
        [true, [1, 4, 2, 5, 3, last]],
      ]) {
        const view = new DataView(new ArrayBuffer(6 * code[1]));
        values.forEach((value, at) =>
          view[`set${type}`](at * code[1], type.startsWith('Big') ? BigInt(value) : value, order === '<'),
        );
        expect((await read(npy(order + code, [2, 3], view.buffer, fortran))).rows).toEqual([
          [1, 2, 3],
          [4, 5, last],
        ]);
      }
    }
  });

  test.each([
    ['|b1', '0100', [1, 0]],
    ['<f2', '003e00c0007c0100', [1.5, -2, null, 2 ** -24]],
    ['<f16', '00000000000000c0ff3f0000000000000000000000000080' + '00c0000000000000', [1.5, -2]],
    ['<f16', '0000000000000000000000000080ff3f', [1.5]],
  ])('%s %s', async (descr, hex, row) => {
    expect((await read(npy(descr, [row.length], Buffer.from(hex, 'hex')))).rows).toEqual([row]);
  });
});

test('an Esri grid runs from north to south, from its corner or its first centre', async () => {
  const hill = {
    x: [105, 115, 125],
    y: [205, 215],
    rows: [
      [4, 5, 6],
      [1, 2, null],
    ],
    warnings: [],
  };
  expect(await read(HILL)).toEqual(hill);
  expect(
    await read('ncols 3\r\nnrows 2\r\nxllcenter 105\r\nyllcenter 205\r\ndx 10\r\ndy 10\r\n1 2\r\n-9999 4 5 6\r\n'),
  ).toEqual(hill);
});

test('a GRASS grid may have degrees, its own null and a multiplier', async () => {
  const text = 'north: 1:30N\nsouth: 0:30S\neast: 1W\nwest: 3W\nrows: 2\ncols: 2\nnull: -1\nmultiplier: 2\n1 *\n-1 4';
  // prettier-ignore
  expect(await read(text)).toEqual({ x: [-2.5, -1.5], y: [0, 1], rows: [[null, 8], [2, null]], warnings: [] });
});

test.each([
  [
    'records',
    [
      { a: 'p', b: 1, v: 5 },
      { v: 6, a: 'q', b: 1 },
    ],
  ],
  ['columns', { a: ['p', 'q'], b: Int8Array.of(1, 1), v: [5, '6'] }],
  [
    'rows under names',
    [
      ['a', 'b', 'v'],
      ['p', 1, 5],
      ['q', 1, 6],
    ],
  ],
  ['JSON Lines', '{"a":"p","b":1,"v":5}\r\n\r\n{"a":"q","b":1,"v":6}\r\n'],
  ['wrapped records', '{"count":2,"items":[{"a":"p","b":1,"v":5},{"a":"q","b":1,"v":6,"w":NaN}]}'],
])('a table as %s', async (_, source) => {
  expect(await read(source, { x: 'a', y: 'b', value: 'v' })).toEqual({
    x: ['p', 'q'],
    y: [1],
    rows: [[5, 6]],
    warnings: [],
  });
});

test('large JSON, which is parsed in pieces, equals the whole', async () => {
  const z = Array.from({ length: 400 }, (_, row) => Array.from({ length: 400 }, (_, col) => row * 1000 + col));
  const y = z.map((_, row) => `"], {\\ ${row}`);
  expect(await read(JSON.stringify({ y, z }, null, 1))).toMatchObject({ y, rows: z });
});

test('time slivers: timestamps an hour apart make cells an hour wide', async () => {
  const { x } = await readGrid({
    x: ['2024-01-01T00:00', '2024-01-01T01:00', '2024-01-01T02:00'],
    z: [
      [1, 2, 3],
      [4, 5, 6],
    ],
  });
  expect([x.type, x.edges[1] - x.edges[0], x.centers[0]]).toEqual(['time', 3_600_000, Date.UTC(2024, 0)]);
});

test('a matrix takes labels, a dated origin, markers and an order, and is itself left alone', async () => {
  const grid = new Grid(2, 3, { values: Float32Array.of(5, -9999.9, 1, 2, 3, 4) });
  const options = { xOrigin: '2024-03-01', xStep: '2 days', yLabels: 'b10, c, b9', missing: -9999.9 };
  expect(await read(grid, { ...options, yOrder: 'label' })).toMatchObject({
    x: ['2024-03-02', '2024-03-04'],
    y: ['b9', 'b10', 'c'],
    rows: [
      [3, 4],
      [5, null],
      [1, 2],
    ],
  });
  expect((await read(grid, { ...options, yOrder: 'value' })).y).toEqual(['c', 'b9', 'b10']);
  expect(grid.get(1, 0)).toBe(Math.fround(-9999.9));
});

test('blur spreads a spike as a Gaussian, and ignores missing cells', async () => {
  const [spread] = (await read([Array.from({ length: 21 }, (_, col) => +(col === 10))], { blurSigma: 1 })).rows;
  expect([spread[10], spread[11]]).toEqual([expect.closeTo(0.39894, 4), expect.closeTo(0.24197, 4)]);
  expect(
    (
      await read(
        [
          [7, null, 7],
          [7, 7, 7],
        ],
        { blurSigma: 2 },
      )
    ).rows,
  ).toEqual([
    [7, null, 7],
    [7, 7, 7],
  ]);
});

test.each([
  [
    Buffer.from(`PK\x03\x04${'\0'.repeat(26)}[Content_Types].xml`),
    'unsupported',
    /workbook.*import 'heat-map-element\/formats'/,
  ],
  [Buffer.from('d0cf11e0a1b11ae1', 'hex'), 'unsupported', /\.xls/],
  [Buffer.from('PAR1\x15\x04'), 'unsupported', /Parquet/],
  [Buffer.from('\x01\0\0\0\x07\0\0\x09'), 'unsupported', /binary/],
  [npy('<c16', [1], Buffer.alloc(16)), 'unsupported', /"<c16"/],
  [Buffer.from('GRIB\0\0\0\x02'), 'unsupported', /GRIB.*NetCDF/],
  [Buffer.from('SIMPLE  =                    T'), 'unsupported', /FITS/],
  [npy('<f8', [20_000, 20_000], []), 'parse', /cut short/],
  [npy('<f8', [1e6, 1e6], []), 'limit', /500,000,000 cells/],
  [HILL.replace('3', '900000000'), 'limit', /500,000,000 cells/],
  [HILL.replace('3', '9000000'), 'parse', /far fewer/],
  [`${HILL} 7`, 'parse', /6 values, but has 7/],
  [gzipSync(HILL).subarray(0, 40), 'parse', /gzip/],
  [Buffer.concat([gzipSync('1').subarray(0, 10), Buffer.alloc(2e6), Buffer.from('00000050', 'hex')]), 'limit', /1 GB/],
  ['DSAA\n2 2\n0 1', 'parse', /Surfer.*eight numbers/],
  ['%%MatrixMarket matrix coordinate real general\n2 2 1\n1 1 5', 'unsupported', /Matrix Market/],
  ['[[1, 2],\n[3 4]]', 'parse', /line 2/],
  ['// rows\n[[1, 2]]', 'parse', /JSON is not valid/],
  [{ a: [1, 2], b: [1] }, 'data', /"b" has 1 entries/],
])('refusal %#', async (source, code, message) => {
  await expect(readGrid(source)).rejects.toMatchObject({ code, message: expect.stringMatching(message) });
});

test('cut and corrupted bytes give a grid or a HeatMapError', async () => {
  const samples = [
    HILL,
    gzipSync(HILL),
    'DSAA\n2 1\n0 1\n0 1\n2 8\n2 8',
    ',a,a\nk,1,2\nn,,\n5,1 p,2\n6,3,4\nNote',
    'Hill\n  y  m    t\n        mm\n  1  1  5.0*\n  1  2  7.0  New',
    '{"columns":["a","b"],"index":[1,2],"data":[[1,2],[3,4]]}',
    '{"dims":["y","x"],"data":[[1,2]],"coords":{"x":{"dims":["x"],"data":[1,2]}}}',
    '{"resultType":"matrix","result":[{"metric":{"a":"b"},"values":[[1,"2"]]}]}',
    npy('>f4', [2, 2], Buffer.alloc(16, 65), true),
    '{"width":2,"height":1,"values":[1,2],"x":[1,2],"scale":[1,1],"colors":["red",null]}',
    '{"z":[[1,2],[3,4]],"x":["2024-01-01","2024-01-02"],"y":{"origin":1,"step":2}}',
    '[{"t":"2024-01-01","k":"a","v":1},{"t":"2024-01-03","k":"b","v":2}]',
    '{"t":1,"k":2,"v":3}\n{"t":2,"k":2,"v":4}\n',
    'Title\nt;k;v\n13.01.2024;"a";1,5\n14.01.2024;b;2,5\n15.01.2024;b;3\n',
    Buffer.from('\ufeff\ta\tb\r\np\t1\t2\r\nq\t3\t4', 'utf16le'),
    '1,2,3\n4,5,6\n7,8,9',
  ].map((sample) => Buffer.from(sample));
  const byte = fc.oneof(fc.nat(255), fc.constantFrom(...Buffer.from('\n",;#9e-[]{} ')));
  await fc.assert(
    fc.asyncProperty(
      fc.constantFrom(...samples),
      fc.array(fc.tuple(fc.nat(999), byte), { maxLength: 4 }),
      fc.option(fc.nat(160)),
      async (sample, changes, cut) => {
        const bytes = Uint8Array.from(sample);
        for (const [at, value] of changes) bytes[at % bytes.length] = value;
        const outcome = await readGrid(bytes.subarray(0, cut ?? undefined)).catch((thrown) => thrown);
        if (outcome instanceof HeatMapError) expect(outcome.cause instanceof RangeError).toBe(false);
        else expect(outcome).toBeInstanceOf(Grid);
      },
    ),
    { numRuns: 4000 },
  );
});
