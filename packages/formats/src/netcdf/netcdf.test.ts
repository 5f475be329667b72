import { HeatMapError, runNow } from '@heat-map/core';
import { wholeOf } from '@heat-map/data/readers';
import { expect, test } from 'vitest';
import { bytesOf, expectVariables, readingInto } from '../../test/stored-variables.ts';
import { openNetcdf } from './netcdf.ts';

const open = (bytes: Uint8Array) => runNow(openNetcdf(bytes, readingInto()));

test.each(['cdf1', 'cdf2', 'cdf5', 'one-record'])('reads %s as netCDF4 does', async (name) => {
  await expectVariables(open(bytesOf(`netcdf/${name}.nc`)), `netcdf/${name}.json`);
});

test('counts the records of a streamed file', async () => {
  await expectVariables(open(bytesOf('netcdf/cdf1.nc').fill(0xff, 4, 8)), 'netcdf/cdf1.json');
});

test('refuses a file that is cut anywhere before its last padding', () => {
  const bytes = bytesOf('netcdf/cdf1.nc');
  for (let end = 0; end < bytes.length - 3; end += 3) expect(() => open(bytes.subarray(0, end))).toThrow(/cut short/);
});

test('throws only its own errors, whichever byte is wrong', () => {
  const bytes = bytesOf('netcdf/cdf2.nc');
  for (let at = 0; at < bytes.length; at++) {
    try {
      for (const variable of open(bytes.with(at, 0xf0)).variables!) runNow(variable.read(wholeOf(variable)));
    } catch (error) {
      expect(error).toBeInstanceOf(HeatMapError);
    }
  }
});
