import { runSliced, stepOf } from '@heat-map/core';
import fc from 'fast-check';
import { expect, test, vi } from 'vitest';
import { compile } from '../../test/read.js';
import { keyOf } from '../options/option-stages.ts';
import { startReading } from '../options/reading.ts';
import { StageCache } from '../options/stage-cache.ts';
import { buildField, queryField } from './build-field.ts';
import { openSource } from './open-source.ts';

const open = (source) =>
  runSliced(
    openSource(
      source,
      startReading({}, () => {}),
    ),
  );

/** What a dataset gives for some options, as plain data. */
async function outcome(dataset, options) {
  const warnings = new Set();
  const reading = startReading({ ...options, compile }, (message) => warnings.add(message));
  const attempt = (task, show) => runSliced(task).then(show, ({ message }) => message);
  const showField = ({ overview: { x, y, values } }) => [
    x.labels ?? [...x.edges],
    y.labels ?? [...y.edges],
    [...values],
  ];
  return [
    await attempt(buildField(dataset, reading), showField),
    await attempt(queryField(dataset, 'x', reading), (summary) => summary),
    [...warnings].sort(),
  ];
}

test("a stage's key follows the options up to that stage, by what they hold", () => {
  const isSame = (stage, a, b) => keyOf(stage, a) === keyOf(stage, b);
  expect(isSame('open', { delimiter: ';' }, { delimiter: ',' })).toBe(false);
  expect(isSame('open', { xBins: 2 }, { xBins: 3 })).toBe(true);
  expect(isSame('cells', { delimiter: ';' }, { delimiter: ',' })).toBe(false);
  expect(isSame('cells', { xBins: [1, 2], x: null }, { xBins: [1, 2] })).toBe(true);
  expect(isSame('cells', { xDomain: [0n, 1n] }, { xDomain: [0n, 2n] })).toBe(false);
  expect(isSame('params', { params: { picked: new Set([1]) } }, { params: { picked: new Set([2]) } })).toBe(false);
});

test('a stage runs again only for its own options, cannot see later ones, and repeats its warnings', async () => {
  const cache = new StageCache('entries');
  const source = {};
  const work = vi.fn(({ options, warn }) => stepOf(() => (warn('doubt'), options)));
  const warn = vi.fn();
  const run = (options) => runSliced(cache.run(source, 'column', startReading(options, warn), work));
  expect(await run({ decimal: ',', xBins: 2 })).toEqual({ decimal: ',' });
  await run({ decimal: ',', xBins: 3 });
  expect([work.mock.calls.length, warn.mock.calls.length]).toEqual([1, 2]);
  expect(await run({ decimal: '.' })).toEqual({ decimal: '.' });
});

const CHOICES = {
  x: ['x', 'when'],
  y: ['y', '=x * 2'],
  value: ['v', '=value * $k', 'picked'],
  filter: ['=x > $k'],
  params: [
    { k: 1, set: new Set([1]) },
    { k: 1, set: new Set([2]) },
    { k: 2, set: new Set() },
  ],
  fields: [{ picked: (row, params) => +params.set.has(row.x) }],
  aggregate: ['sum', 'max'],
  headerRows: [0, 1],
  labelColumns: [0, 1],
  layout: ['matrix', 'records'],
  decimal: [','],
  missing: [3],
  dateFormat: ['dmy', 'mdy'],
  timeZone: ['Asia/Tokyo'],
  xType: ['category'],
  xStep: [10],
  xBins: [2],
  yOrder: ['label', 'cluster'],
  correlate: [true, false],
  normalization: ['row'],
  empty: ['zero'],
  mask: ['upper'],
  blurSigma: [1],
};
const anyOptions = fc.record(
  Object.fromEntries(Object.entries(CHOICES).map(([name, values]) => [name, fc.constantFrom(...values)])),
  { requiredKeys: [] },
);
const fewOptions = fc
  .tuple(anyOptions, fc.subarray(Object.keys(CHOICES), { maxLength: 6 }))
  .map(([options, names]) => Object.fromEntries(names.map((name) => [name, options[name]])));

test.each([
  ['records', 'x;y;v;when\n1;b;1.500;01/02/2024\n2;b;3;02/02/2024\n1;a;4;01/02/2024\n2;a;5;03/02/2024\n'],
  ['a wide table', 'name,1,2\nb,1,3\na,4,5\n'],
  [
    'a matrix',
    [
      [1, 2, 3],
      [4, 5, 6],
    ],
  ],
])('whatever %s gave for earlier options, the next give what they would have first', async (_, source) => {
  await fc.assert(
    fc.asyncProperty(fc.array(fewOptions, { minLength: 2, maxLength: 5 }), async (changes) => {
      const dataset = await open(source);
      let options = {};
      for (const change of changes) {
        options = { ...options, ...change };
        expect(await outcome(dataset, options)).toEqual(await outcome(await open(source), options));
      }
    }),
  );
});
