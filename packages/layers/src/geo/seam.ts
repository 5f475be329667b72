// Outlines on a map that is cut open somewhere. They are made continuous, and drawn once for each turn of the world in view.
import { boundsOf, type Bounds, type Interval } from '@heat-map/core';
import { range } from 'd3-array';

/** Within this many degrees, a position is on the 180th meridian or at a pole. */
const ON_EDGE = 1e-3;

/** Whether coordinates may be longitudes and latitudes. */
export function areDegrees({ left, right, top, bottom }: Bounds): boolean {
  return left >= -361 && right <= 721 && top >= -92 && bottom <= 92;
}

/** The longest step that is taken as written. An area's edge may well span half the world; a route takes the short way. */
export const LONGEST_STEP = { ring: 270, line: 180 };

/** A longer step goes the other way round: across the 180th meridian, or across any on a chart of the whole world. */
export function unwrapped(points: Float64Array, longest: number, isWorld: boolean): Float64Array {
  const result = points.slice();
  let shift = 0;
  for (let at = 2; at < points.length; at += 2) {
    const step = points[at] - points[at - 2];
    if (Math.abs(step) > longest && (isWorld || points[at] * points[at - 2] < 0)) shift -= 360 * Math.sign(step);
    result[at] += shift;
  }
  const { left, right } = boundsOf(result);
  // A band that is drawn from edge to edge of the map does not go the other way.
  return right - left < ON_EDGE ? points : result;
}

/** A ring that goes round the world encloses the nearer pole. */
export function closedRing(ring: Float64Array): Float64Array {
  const last = ring[ring.length - 2];
  if (!(Math.abs(last - ring[0]) > 180)) return ring;
  const { top, bottom } = boundsOf(ring);
  const pole = top + bottom < 0 ? -90 : 90;
  return Float64Array.from([...ring, last, pole, ring[0], pole]);
}

/** A ring without the edges along which its file has cut it: the 180th meridian and the poles. */
export function withoutCuts(ring: Float64Array): Float64Array[] {
  const isOnMeridian = (at: number): boolean => Math.abs((Math.abs(ring[at]) % 360) - 180) < ON_EDGE;
  const isAtPole = (at: number): boolean => Math.abs(ring[at + 1]) > 90 - ON_EDGE;
  const pieces: Float64Array[] = [];
  let start = 0;
  for (let at = 2; at <= ring.length; at += 2) {
    const isCut =
      at === ring.length ||
      (isOnMeridian(at - 2) && isOnMeridian(at) && Math.abs(ring[at] - ring[at - 2]) < 180) ||
      (isAtPole(at - 2) && isAtPole(at));
    if (!isCut) continue;
    if (at - start > 2) pieces.push(ring.subarray(start, at));
    start = at;
  }
  return pieces;
}

/** The multiples of 360° by which something must be moved to reach into a range of longitudes. */
export function turnsInto({ left, right }: Bounds, [west, east]: Interval): number[] {
  return range(Math.ceil((west - right) / 360), Math.floor((east - left) / 360) + 1).map((turns) => turns * 360);
}
