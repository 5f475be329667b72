import { expect, test } from 'vitest';
import { read } from '../../test/read.js';
import { loadToolTables, outcomeOf } from '../../test/tool-tables.js';

const FILES = loadToolTables(new URL('../../test/tool-tables.jsonl', import.meta.url));

test('no file that the tools wrote is silently wrong or ill advised, and nine in ten need no attribute', async () => {
  const outcomes = [];
  for (const file of FILES) outcomes.push({ file: `${file.way}; ${file.grid}`, outcome: await outcomeOf(read, file) });
  expect(outcomes.filter(({ outcome }) => !['right', 'warned', 'refused'].includes(outcome))).toEqual([]);
  expect(outcomes.length).toBeGreaterThan(500);
  expect(outcomes.filter(({ outcome }) => outcome === 'right').length / outcomes.length).toBeGreaterThan(0.9);
});
