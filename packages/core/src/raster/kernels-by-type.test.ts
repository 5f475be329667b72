import { expect, test } from 'vitest';
import { kernelsFor } from './kernels-by-type.ts';

test('each common kind of array has loops of its own, and the rest share one set', () => {
  const loopOf = (type) => kernelsFor(new type(1)).pickCells;
  const common = [Float32Array, Float64Array, Int16Array, Uint16Array, Uint8Array];
  expect(new Set([...common, Int32Array].map(loopOf)).size).toBe(common.length + 1);
  expect(loopOf(Int8Array)).toBe(loopOf(Int32Array));
});
