import { bandOf } from '../search.ts';
import { Pacer, type Task } from '../task.ts';
import type { Lattice } from './lattice.ts';

/** The lower neighbours that a terrace's outer corner has. */
const OUTER_CORNER = 5;

function liftOf({ xs, ys, values }: Lattice, column: number, row: number): number {
  const value = values[row * xs.length + column];
  let lower = 0;
  let equal = -1;
  let higher = 0;
  let drop = Infinity;
  for (let y = Math.max(row - 1, 0); y <= Math.min(row + 1, ys.length - 1); y++) {
    for (let x = Math.max(column - 1, 0); x <= Math.min(column + 1, xs.length - 1); x++) {
      const fall = value - values[y * xs.length + x];
      if (fall < 0) higher++;
      if (fall === 0) equal++;
      if (fall > 0) [lower, drop] = [lower + 1, Math.min(drop, fall)];
    }
  }
  // On a slope, the level runs through the sample and needs no help.
  return lower > 0 && equal > 0 && equal >= higher ? (drop * Math.max(OUTER_CORNER - lower, 0.5)) / 4 : 0;
}

/**
 * Rounded data has terraces that lie exactly on a level, and a smooth surface would follow every step of their rims.
 * Lifting the rims, most in their inner corners, rounds the steps off and leaves every sample in its band.
 */
export function* liftTerraces<T extends Lattice>(lattice: T, levels: Float64Array): Task<T> {
  const { xs, ys, values } = lattice;
  const lifted = values.slice();
  const pacer = new Pacer(30_000);
  for (let row = 0; row < ys.length; row++) {
    for (let column = 0, at = row * xs.length; column < xs.length; column++, at++) {
      const band = bandOf(levels, values[at]);
      if (band === 0 || levels[band - 1] !== values[at]) continue;
      lifted[at] += Math.min(liftOf(lattice, column, row), ((levels[band] ?? Infinity) - values[at]) / 2);
    }
    if (pacer.due(xs.length)) yield;
  }
  return { ...lattice, values: lifted };
}
