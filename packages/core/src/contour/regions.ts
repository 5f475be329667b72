// The regions at or above a level. d3-contour outlines them tile by tile, and the tiles are then joined.
// A vertex is a point of the half-step lattice: a sample where both coordinates are even, else a crossing.
import { contours } from 'd3-contour';
import { Pacer, type Task } from '../task.ts';
import type { Lattice } from './lattice.ts';
import { RingBuilder } from './ring-builder.ts';
import { isWholeQuad, type Tile } from './tiles.ts';
import { crossingBetween, saddleIsHigh } from './trace.ts';

/** Half-step coordinates x0, y0, x1, y1…, without the first again at the end. */
export type Ring = Int32Array;

type AddEdge = (x0: number, y0: number, x1: number, y1: number) => void;

function isJoinedSaddle({ xs, values }: Lattice, column: number, row: number, level: number): boolean {
  const at = row * xs.length + column;
  const a = values[at];
  const b = values[at + 1];
  const c = values[at + xs.length + 1];
  const d = values[at + xs.length];
  const isHigh = (value: number): boolean => value >= level;
  return isHigh(a) === isHigh(c) && isHigh(b) === isHigh(d) && saddleIsHigh(a, b, c, d, level);
}

function edgeAdder(lattice: Lattice, level: number, builder: RingBuilder): AddEdge {
  const stride = 2 * lattice.xs.length;
  return (x0, y0, x1, y1) => {
    const column = Math.min(x0, x1) >> 1;
    const row = Math.min(y0, y1) >> 1;
    const upright = x0 === x1 && x0 % 2 === 0;
    const flat = y0 === y1 && y0 % 2 === 0;
    if (upright || flat) {
      // An edge along a tile's frame is a seam, unless it has a hole or the outside on its other side.
      if (
        (x0 === x1 && y0 === y1) ||
        (isWholeQuad(lattice, column, row) && isWholeQuad(lattice, column - +upright, row - +flat))
      )
        return;
    } else if (x0 !== x1 && y0 !== y1 && isJoinedSaddle(lattice, column, row, level)) {
      // d3-contour always parts a saddle's high corners. Leaving by the opposite side joins them, as the lines do.
      [x1, y1] = [4 * column + 2 - x1, 4 * row + 2 - y1];
    }
    builder.add(y0 * stride + x0, y1 * stride + x1);
  };
}

/** Goes round the tile the way d3-contour goes round a region. */
function addFrame({ left, top, right, bottom }: Tile, add: AddEdge): void {
  for (let x = 2 * left; x < 2 * right; x += 2) {
    add(x + 2, 2 * top, x, 2 * top);
    add(x, 2 * bottom, x + 2, 2 * bottom);
  }
  for (let y = 2 * top; y < 2 * bottom; y += 2) {
    add(2 * left, y, 2 * left, y + 2);
    add(2 * right, y + 2, 2 * right, y);
  }
}

const outline = contours().smooth(false);

function addOutlines({ xs, values }: Lattice, { left, top, right, bottom }: Tile, level: number, add: AddEdge): void {
  const width = right - left + 1;
  const height = bottom - top + 1;
  const samples = new Float64Array(width * height);
  for (let row = 0; row < height; row++) {
    const from = (top + row) * xs.length + left;
    samples.set(values.subarray(from, from + width), row * width);
  }
  // d3-contour has samples at half units and runs half a unit outside them. Clamping brings that onto the frame.
  const halfSteps = (position: number, first: number, last: number): number =>
    Math.min(Math.max(2 * (first + position) - 1, 2 * first), 2 * last);
  for (const polygon of outline.size([width, height]).contour(samples as unknown as number[], level).coordinates) {
    for (const ring of polygon) {
      for (let index = 1; index < ring.length; index++) {
        const from = ring[index - 1];
        const to = ring[index];
        add(
          halfSteps(from[0], left, right),
          halfSteps(from[1], top, bottom),
          halfSteps(to[0], left, right),
          halfSteps(to[1], top, bottom),
        );
      }
    }
  }
}

/** Outlines and holes of the region at or above a level. With a level of -Infinity, that is all the data. */
export function* regionRings(lattice: Lattice, tiles: readonly Tile[], level: number): Task<Ring[]> {
  const builder = new RingBuilder();
  const add = edgeAdder(lattice, level, builder);
  const pacer = new Pacer(4000);
  for (const tile of tiles) {
    if (level > tile.max) continue;
    if (level <= tile.min) addFrame(tile, add);
    else addOutlines(lattice, tile, level, add);
    if (pacer.due(level <= tile.min ? 100 : 20 + (tile.right - tile.left) * (tile.bottom - tile.top))) yield;
  }
  const stride = 2 * lattice.xs.length;
  return (yield* builder.rings()).map((vertices) => {
    const ring = new Int32Array(2 * vertices.length);
    vertices.forEach((vertex, index) => {
      ring[2 * index] = vertex % stride;
      ring[2 * index + 1] = vertex / stride;
    });
    return ring;
  });
}

/** A ring in the lattice's own coordinates, closed, without repeats or needless points along straight borders. */
export function placeRing({ xs, ys, values }: Lattice, ring: Ring, level: number): Float64Array {
  const points: number[] = [];
  for (let at = 0; at < ring.length; at += 2) {
    const before = (at || ring.length) - 2;
    const after = (at + 2) % ring.length;
    const onStraight = (axis: number): boolean =>
      ring[at + axis] % 2 === 0 && ring[before + axis] === ring[at + axis] && ring[after + axis] === ring[at + axis];
    if (onStraight(0) || onStraight(1)) continue;
    const column = ring[at] >> 1;
    const row = ring[at + 1] >> 1;
    const sample = row * xs.length + column;
    const x =
      ring[at] % 2
        ? crossingBetween(xs[column], xs[column + 1], values[sample], values[sample + 1], level)
        : xs[column];
    const y =
      ring[at + 1] % 2
        ? crossingBetween(ys[row], ys[row + 1], values[sample], values[sample + xs.length], level)
        : ys[row];
    if (x !== points[points.length - 2] || y !== points[points.length - 1]) points.push(x, y);
  }
  if (points.length === 2 || points[0] !== points[points.length - 2] || points[1] !== points[points.length - 1])
    points.push(points[0], points[1]);
  return new Float64Array(points);
}
