import { expect, test } from 'vitest';
import { read } from '../../test/read.js';

const warningsFor = async (x, options) => (await read({ x, z: [x.map((_, at) => at)] }, options)).warnings;

test.each([[[0.001, 0.01, 0.1, 1]], [[1000, 500, 200, 100, 50, 20, 10, 5]]])(
  '%j calls for a log axis, until the type is stated',
  async (x) => {
    expect(await warningsFor(x)).toEqual([expect.stringContaining('Set x-type="log"')]);
    for (const xType of ['log', 'linear']) expect(await warningsFor(x, { xType })).toEqual([]);
  },
);

test.each([[[1, 2, 4, 8]], [[1, 100, 200, 300]], [[0, 1, 10, 100]], [[-1, 1, 10, 100]]])('%j does not', async (x) => {
  expect(await warningsFor(x)).toEqual([]);
});
