import { HeatMapError } from '@heat-map/core';
import { expect, test } from 'vitest';
import { read } from '../../data/test/read.js';
import { bytesOf } from '../test/stored-variables.ts';
import './index.ts';

const REAL = [
  [0, 1, 2],
  [3, 4, 5],
];

test('a complex member is left out, and is refused as complex if it is wanted', async () => {
  const mixed = bytesOf('archives/mixed.npz');
  expect(await read(mixed)).toMatchObject({ rows: REAL, warnings: [expect.stringMatching(/wave.*complex/)] });
  await expect(read(mixed, { value: 'wave' })).rejects.toThrow(/"wave" cannot be drawn.*complex/);
  await expect(read(bytesOf('archives/complex.npz'))).rejects.toThrow(/"wave" cannot be drawn.*complex/);
});

test('x and y may name lists of coordinates, which go to the dimensions of their lengths', async () => {
  const drawn = (options) => read(bytesOf('archives/axes.npz'), options);
  expect(await drawn({ value: 'real', x: 't', y: 'f' })).toEqual({
    x: [0.5, 1, 4],
    y: [10, 20],
    rows: REAL,
    warnings: [],
  });
  expect(await drawn({ value: 'real', x: 'f', y: 't' })).toMatchObject({
    x: [10, 20],
    rows: [
      [0, 3],
      [1, 4],
      [2, 5],
    ],
  });
  expect(await drawn({ value: 'square', x: 'g', y: 'f' })).toMatchObject({
    x: [1, 3],
    y: [10, 20],
    rows: [
      [0, 1],
      [3, 4],
    ],
  });
  expect(await drawn({ value: 'square', y: 'f' })).toMatchObject({
    y: [10, 20],
    rows: [
      [0, 1],
      [3, 4],
    ],
  });
  await expect(drawn({ value: 'square', x: 't' })).rejects.toThrow(/x names "t"/);
});

test('a changed number is found by its checksum', async () => {
  const bytes = Buffer.from(bytesOf('archives/mixed.npz'));
  bytes[bytes.indexOf(Buffer.from(Float64Array.of(5).buffer)) + 6] ^= 1;
  await expect(read(bytes)).rejects.toThrow(/"real.npy" in the ZIP archive is damaged.*checksum/);
});

test('a ZIP64 archive is read rightly or refused, whichever byte is wrong', async () => {
  const bytes = bytesOf('archives/zip64.npz');
  expect((await read(bytes)).rows).toEqual(REAL);
  for (let at = 4; at < bytes.length; at += 3) {
    const outcome = await read(bytes.with(at, bytes[at] ^ 0x55), { value: 'real' }).catch((thrown: unknown) => thrown);
    if (!(outcome instanceof HeatMapError)) expect(outcome).toMatchObject({ rows: REAL });
  }
});
