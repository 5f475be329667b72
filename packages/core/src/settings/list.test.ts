import { expect, test } from 'vitest';
import { parseList } from './list.ts';

test.each([
  ['1 2  3', ['1', '2', '3']],
  ['New York, Los Angeles', ['New York', 'Los Angeles']],
  ['rgb(1, 2, 3) red', ['rgb(1, 2, 3)', 'red']],
  ['[1, "a, b"]', [1, 'a, b']],
  [Float32Array.of(1, 2), [1, 2]],
  ['', []],
  [null, []],
])('%j', (raw, entries) => {
  expect(parseList(raw)).toEqual(entries);
});
