import type { Polyline } from './crossings.ts';

export interface Bounds {
  left: number;
  top: number;
  right: number;
  bottom: number;
}

/** A part of a segment, as fractions of it. */
export type Stretch = [from: number, to: number];

export const WHOLE: readonly Stretch[] = [[0, 1]];

export function boundsOf(points: ArrayLike<number>): Bounds {
  let left = Infinity;
  let top = Infinity;
  let right = -Infinity;
  let bottom = -Infinity;
  for (let at = 0; at < points.length; at += 2) {
    const x = points[at];
    const y = points[at + 1];
    if (x < left) left = x;
    if (x > right) right = x;
    if (y < top) top = y;
    if (y > bottom) bottom = y;
  }
  return { left, top, right, bottom };
}

/** The fractions of a segment between which it lies within the bounds; empty when the first is not the lower. */
export function segmentWithin(
  x: number,
  y: number,
  dx: number,
  dy: number,
  { left, top, right, bottom }: Bounds,
): Stretch {
  let enter = 0;
  let leave = 1;
  for (const [start, change, low, high] of [
    [x, dx, left, right],
    [y, dy, top, bottom],
  ]) {
    if (change === 0) {
      if (start < low || start > high) return [1, 0];
      continue;
    }
    const a = (low - start) / change;
    const b = (high - start) / change;
    enter = Math.max(enter, Math.min(a, b));
    leave = Math.min(leave, Math.max(a, b));
  }
  return [enter, leave];
}

/** What is left of a line when each segment keeps only the fractions that `keep` gives for it, in order. */
export function cutLine(
  line: Polyline,
  keep: (x: number, y: number, dx: number, dy: number) => readonly Stretch[],
): Polyline[] {
  const { points } = line;
  const pieces: number[][] = [];
  let continuing = false;
  let startsWhole = false;
  for (let at = 0; at + 2 < points.length; at += 2) {
    const x = points[at];
    const y = points[at + 1];
    const dx = points[at + 2] - points[at];
    const dy = points[at + 3] - points[at + 1];
    let reachedEnd = false;
    const stretches = keep(x, y, dx, dy);
    if (stretches === WHOLE && continuing) {
      pieces[pieces.length - 1].push(x + dx, y + dy);
      continue;
    }
    for (const [from, to] of stretches) {
      if (from >= to) continue;
      if (at === 0 && from === 0) startsWhole = true;
      if (!continuing || from > 0) pieces.push([x + dx * from, y + dy * from]);
      pieces[pieces.length - 1].push(x + dx * to, y + dy * to);
      reachedEnd = to === 1;
    }
    continuing = reachedEnd;
  }
  if (startsWhole && continuing) {
    if (pieces.length === 1) return [line];
    // A ring's first and last pieces meet at its start.
    if (line.closed) pieces[0] = (pieces.pop() as number[]).concat(pieces[0].slice(2));
  }
  return pieces.map((piece) => ({ points: new Float64Array(piece), closed: false }));
}

/** The parts of a line within the bounds. `own` is the line's own bounds. */
export function clipLine(line: Polyline, own: Bounds, bounds: Bounds): Polyline[] {
  const { left, top, right, bottom } = bounds;
  if (own.left >= left && own.right <= right && own.top >= top && own.bottom <= bottom) return [line];
  if (!boundsOverlap(own, bounds)) return [];
  const holds = (x: number, y: number): boolean => x >= left && x <= right && y >= top && y <= bottom;
  return cutLine(line, (x, y, dx, dy) =>
    holds(x, y) && holds(x + dx, y + dy) ? WHOLE : [segmentWithin(x, y, dx, dy, bounds)],
  );
}

export function boundsOverlap(a: Bounds, b: Bounds): boolean {
  return a.left <= b.right && b.left <= a.right && a.top <= b.bottom && b.top <= a.bottom;
}
