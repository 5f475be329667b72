import { Pacer, type Task } from '../task.ts';
import type { Lattice } from './lattice.ts';

/** A rectangle of quads with no missing corner. Its bounds are the indices of its outermost samples. */
export interface Tile {
  left: number;
  top: number;
  right: number;
  bottom: number;
  min: number;
  max: number;
}

/** d3-contour's time grows with the square of the number of rings, so it is given only this many quads a side. */
const TILE_QUADS = 32;

/** Whether the quad with this sample as its first corner exists and has all its corners. */
export function isWholeQuad({ xs, ys, values }: Lattice, column: number, row: number): boolean {
  if (column < 0 || row < 0 || column >= xs.length - 1 || row >= ys.length - 1) return false;
  const at = row * xs.length + column;
  return !Number.isNaN(values[at] + values[at + 1] + values[at + xs.length] + values[at + xs.length + 1]);
}

/** `min` and `max` are NaN if a sample is missing. */
function measureTile({ xs, values }: Lattice, left: number, top: number, right: number, bottom: number): Tile {
  let min = Infinity;
  let max = -Infinity;
  for (let row = top; row <= bottom; row++) {
    for (let at = row * xs.length + left; at <= row * xs.length + right; at++) {
      min = Math.min(min, values[at]);
      max = Math.max(max, values[at]);
    }
  }
  return { left, top, right, bottom, min, max };
}

/** Covers the whole quads of a block that has holes with rectangles, each as wide and then as tall as it can be. */
function tilesAroundHoles(lattice: Lattice, block: Tile): Tile[] {
  const tiles: Tile[] = [];
  const coveredUntil = new Int32Array(block.right - block.left);
  const isFree = (column: number, row: number): boolean =>
    coveredUntil[column - block.left] <= row && isWholeQuad(lattice, column, row);
  const freeUntil = (column: number, limit: number, row: number): number => {
    while (column < limit && isFree(column, row)) column++;
    return column;
  };
  for (let top = block.top; top < block.bottom; top++) {
    for (let left = block.left; left < block.right; left++) {
      const right = freeUntil(left, block.right, top);
      if (right === left) continue;
      let bottom = top + 1;
      while (bottom < block.bottom && freeUntil(left, right, bottom) === right) bottom++;
      coveredUntil.fill(bottom, left - block.left, right - block.left);
      tiles.push(measureTile(lattice, left, top, right, bottom));
    }
  }
  return tiles;
}

/** Tiles that cover exactly the whole quads, so that d3-contour never meets a missing value. */
export function* tilesOf(lattice: Lattice): Task<Tile[]> {
  const lastColumn = lattice.xs.length - 1;
  const lastRow = lattice.ys.length - 1;
  const tiles: Tile[] = [];
  const pacer = new Pacer(16);
  for (let top = 0; top < lastRow; top += TILE_QUADS) {
    for (let left = 0; left < lastColumn; left += TILE_QUADS) {
      const block = measureTile(
        lattice,
        left,
        top,
        Math.min(left + TILE_QUADS, lastColumn),
        Math.min(top + TILE_QUADS, lastRow),
      );
      tiles.push(...(Number.isNaN(block.min) ? tilesAroundHoles(lattice, block) : [block]));
      if (pacer.due()) yield;
    }
  }
  return tiles;
}
