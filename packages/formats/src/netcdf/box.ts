// The size of a box of indices, and the limits on it.
import { checkSize } from '@heat-map/core';
import { countOf, shapeOf, checkByteCount, type IndexBox } from '@heat-map/data/readers';

/** About what a short string takes in memory. */
export const BYTES_PER_STRING = 32;

/** How many entries a box has. Throws if they are too many to hold. */
export function countEntries(box: IndexBox, bytesPerEntry: number): number {
  const lengths = shapeOf(box);
  if (lengths.includes(0)) return 0;
  checkSize(lengths.at(-1) ?? 1, countOf(lengths.slice(0, -1)));
  checkByteCount(countOf(lengths) * bytesPerEntry);
  return countOf(lengths);
}

/** The corners of the blocks that tile a box, with the last dimension running fastest. One array is used for all. */
export function* cornersOf(box: IndexBox, block: readonly number[]): Generator<readonly number[]> {
  if (shapeOf(box).includes(0)) return;
  const corner = box.map(([from]) => from);
  for (;;) {
    yield corner;
    let axis = box.length - 1;
    for (; axis >= 0; axis--) {
      corner[axis] += block[axis] - (corner[axis] % block[axis]);
      if (corner[axis] < box[axis][1]) break;
      corner[axis] = box[axis][0];
    }
    if (axis < 0) return;
  }
}
