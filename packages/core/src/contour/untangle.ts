// Where a value lies exactly on the level, the outlines round it meet. Valid polygons may touch each other, but not themselves.
import type { Lattice } from './lattice.ts';
import type { Ring } from './regions.ts';
import { crossingBetween } from './trace.ts';

/** The ways out of each vertex. Vertices are numbered along the rows of the half-step lattice. */
type Ways = Map<number, number[]>;

/** The sample that a crossing lies on, or else the crossing itself. */
function snapped({ xs, ys, values }: Lattice, x: number, y: number, level: number): [number, number] {
  if (x % 2 === 0 && y % 2 === 0) return [x, y];
  const sample = (y >> 1) * xs.length + (x >> 1);
  const [from, to] = x % 2 ? [xs[x >> 1], xs[(x >> 1) + 1]] : [ys[y >> 1], ys[(y >> 1) + 1]];
  const place = crossingBetween(from, to, values[sample], values[sample + (x % 2 ? 1 : xs.length)], level);
  const shift = place === from ? -1 : place === to ? 1 : 0;
  return x % 2 ? [x + shift, y] : [x, y + shift];
}

/** An edge that is also walked the other way bounds nothing, so the two cancel. */
function addEdge(ways: Ways, from: number, to: number): void {
  const back = ways.get(to) ?? [];
  if (back.includes(from)) back.splice(back.indexOf(from), 1);
  else if (from !== to) ways.set(from, [...(ways.get(from) ?? []), to]);
}

/** Takes the way out that keeps to the same piece of the region, which lies on the same hand of every edge. */
function takeWay(ways: Ways, previous: number, vertex: number, stride: number): number {
  const angleTo = (other: number): number =>
    Math.atan2(Math.floor(other / stride) - Math.floor(vertex / stride), (other % stride) - (vertex % stride));
  const turnTo = (next: number): number => (angleTo(next) - angleTo(previous) + 2 * Math.PI) % (2 * Math.PI);
  const own = ways.get(vertex) as number[];
  return own.length === 1 ? own[0] : own.reduce((best, next) => (turnTo(next) < turnTo(best) ? next : best));
}

/** Rings round the same area, none of which touches itself or runs along another. */
export function untangle(lattice: Lattice, rings: readonly Ring[], level: number): Ring[] {
  const stride = 2 * lattice.xs.length;
  const ways: Ways = new Map();
  for (const ring of rings) {
    const vertices = Array.from({ length: ring.length / 2 }, (_, at) => {
      const [x, y] = snapped(lattice, ring[2 * at], ring[2 * at + 1], level);
      return y * stride + x;
    });
    vertices.forEach((vertex, at) => addEdge(ways, vertex, vertices[(at + 1) % vertices.length]));
  }

  const loops: number[][] = [];
  const walked = new Set<number>();
  const edgeOf = (from: number, to: number): number => from * 8 + (ways.get(from) as number[]).indexOf(to);
  for (const [start, firsts] of ways) {
    for (const first of firsts) {
      // A walk round one piece is cut into loops wherever it comes to a vertex again.
      const path = [start];
      const places = new Map([[start, 0]]);
      for (
        let from = start, to = first;
        !walked.has(edgeOf(from, to));
        [from, to] = [to, takeWay(ways, from, to, stride)]
      ) {
        walked.add(edgeOf(from, to));
        const earlier = places.get(to);
        if (earlier === undefined) {
          places.set(to, path.push(to) - 1);
          continue;
        }
        const loop = path.splice(earlier + 1);
        for (const vertex of loop) places.delete(vertex);
        loops.push([to, ...loop]);
      }
    }
  }
  return loops.map((loop) => Int32Array.from(loop.flatMap((vertex) => [vertex % stride, Math.floor(vertex / stride)])));
}
