import { boundsOf, clipLine, type Polyline } from '@heat-map/core';
import type { Picture } from '@heat-map/heat-map/parts';

/** A step shorter than this, in pixels, does not show. */
const FINEST_STEP = 0.3;
/** Lines are cut this far outside the plot, where their ends do not show. */
const OVERHANG = 20;

/** Without the points that are too near the one before to matter. */
export function thinned(points: ArrayLike<number>): Float64Array {
  const kept: number[] = [];
  for (let at = 0; at < points.length; at += 2) {
    const step = Math.abs(points[at] - kept[kept.length - 2]) + Math.abs(points[at + 1] - kept[kept.length - 1]);
    if (!(step < FINEST_STEP) || at === points.length - 2) kept.push(points[at], points[at + 1]);
  }
  return Float64Array.from(kept);
}

/** The parts of an open line, in the plot's pixels, that are in view. */
export function linesInView(points: ArrayLike<number>, { width, height }: Picture): Polyline[] {
  const line = { points: thinned(points), closed: false };
  return clipLine(line, boundsOf(line.points), {
    left: -OVERHANG,
    top: -OVERHANG,
    right: width + OVERHANG,
    bottom: height + OVERHANG,
  });
}
