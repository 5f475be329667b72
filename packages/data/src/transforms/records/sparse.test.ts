import { afterEach, expect, test, vi } from 'vitest';
import { compile } from '../../../test/read.js';
import { adviceIn } from '../../../test/tool-tables.js';
import { readGrid } from '../../stages/read-grid.ts';

const pairs = (name) =>
  [
    'user,item,stars',
    ...Array.from({ length: 4000 }, (_, row) => `${name(row)},${name((row * 7) % 4000)},${1 + (row % 5)}`),
  ].join('\n');
const FIELDS = { x: 'user', y: 'item', value: 'stars' };

afterEach(() => vi.unstubAllGlobals());

test.each([
  ['names', (index) => `u${index}`],
  ['codes', (index) => String(index * 13).padStart(5, '0')],
])('a huge, empty grid of %s takes four bytes a cell, and says how to bin it', async (_, name) => {
  const warnings = [];
  const onWarning = (message) => warnings.push(message);
  const grid = await readGrid(pairs(name), { ...FIELDS, onWarning });
  expect([grid.values.byteLength, grid.get(3, 21), grid.get(3, 22)]).toEqual([64e6, 4, NaN]);
  expect(warnings).toEqual([expect.stringMatching(/4,000 records make a grid of 4,000 × 4,000 cells/)]);
  const binned = await readGrid(pairs(name), { ...FIELDS, ...adviceIn(warnings.pop()), compile, onWarning });
  expect([binned.width <= 200, binned.height <= 200, warnings]).toEqual([true, true, []]);
});

test('a failed allocation names the size', async () => {
  vi.stubGlobal('Float32Array', new Proxy(Float32Array, { construct: (Type) => new Type(-1) }));
  await expect(
    readGrid(
      pairs((index) => `u${index}`),
      FIELDS,
    ),
  ).rejects.toMatchObject({
    code: 'limit',
    message: 'There is not enough memory for a grid of 4,000 × 4,000 cells (64 MB).',
  });
});
