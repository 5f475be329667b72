import type { Task } from '@heat-map/core';
import { Delaunay } from 'd3-delaunay';
import type { Aggregate } from '../../options/read-options.ts';
import { distinctOf, inBatches, type Distinct } from '../../table/distinct.ts';
import { aggregateCells } from './aggregate.ts';

/** Different points with a value each, and the triangles between them. */
export interface Triangulation {
  xs: Float64Array;
  ys: Float64Array;
  values: Float64Array;
  /** Three points for each; none if there are fewer than three points, or all lie on one line. */
  triangles: Uint32Array;
  /** The point nearest to a place. `start` is a point to search from. */
  nearest(x: number, y: number, start: number): number;
}

/** Ranges that differ by more than this are taken to be in different units, and are stretched to the same length. */
const SAME_UNITS = 8;

function isCollinear(points: Float64Array): boolean {
  const [x0, y0] = points;
  let far = 0;
  const distance = (at: number): number => Math.hypot(points[at] - x0, points[at + 1] - y0);
  for (let at = 2; at < points.length; at += 2) if (distance(at) > distance(far)) far = at;
  const dx = points[far] - x0;
  const dy = points[far + 1] - y0;
  return points.every(
    (x, at) => at % 2 === 1 || Math.abs((x - x0) * dy - (points[at + 1] - y0) * dx) <= 1e-9 * (dx * dx + dy * dy),
  );
}

/** Points with a missing coordinate or value are dropped, and those in one place are combined. */
export function* triangulate(
  x: Float64Array,
  y: Float64Array,
  amounts: Float64Array,
  aggregate: Aggregate,
): Task<Triangulation> {
  const across = (yield* distinctOf(x, Infinity)) as Distinct;
  const down = (yield* distinctOf(y, Infinity)) as Distinct;
  const keys = new Float64Array(x.length);
  yield* inBatches(x.length, (from, to) => {
    for (let row = from; row < to; row++)
      keys[row] = Number.isNaN(x[row] + y[row] + amounts[row])
        ? NaN
        : down.codes[row] * across.values.length + across.codes[row];
  });
  const places = (yield* distinctOf(keys, Infinity)) as Distinct;
  const { values } = yield* aggregateCells(places.codes, places.values.length, 1, amounts, aggregate);
  const xs = places.values.map((key) => across.values[key % across.values.length]);
  const ys = places.values.map((key) => down.values[Math.floor(key / across.values.length)]);

  const [width, height] = [across, down].map(({ values: sorted }) => sorted[sorted.length - 1] - sorted[0] || 1);
  const longer = Math.max(width, height);
  const [xUnit, yUnit] = longer / Math.min(width, height) > SAME_UNITS ? [width, height] : [longer, longer];
  // d3-delaunay nudges points that it takes for collinear, which it judges in absolute terms.
  const toX = (value: number): number => (1000 * (value - across.values[0])) / xUnit;
  const toY = (value: number): number => (1000 * (value - down.values[0])) / yUnit;
  const points = new Float64Array(2 * xs.length).map((_, at) => (at % 2 ? toY(ys[at >> 1]) : toX(xs[at >> 1])));
  yield;
  const delaunay = xs.length < 3 || isCollinear(points) ? undefined : new Delaunay(points);
  return {
    xs,
    ys,
    values,
    triangles: delaunay?.triangles ?? new Uint32Array(),
    nearest: (px, py, start) => delaunay?.find(toX(px), toY(py), start) ?? 0,
  };
}
