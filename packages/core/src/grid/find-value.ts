import type { Task } from '../task.ts';
import type { Grid } from './grid.ts';

const CHUNK = 1 << 18;

/** The first cell, in memory, that holds a value. */
export function* findValue({ store }: Grid, value: number): Task<{ col: number; row: number } | undefined> {
  const { values, width, height, firstColumn, firstRow } = store;
  for (let from = 0; values && from < values.length; from += CHUNK) {
    const cell = from + values.subarray(from, from + CHUNK).indexOf(value);
    if (cell >= from)
      return {
        col: ((cell % width) - firstColumn + width) % width,
        row: (Math.floor(cell / width) - firstRow + height) % height,
      };
    yield;
  }
  return undefined;
}
