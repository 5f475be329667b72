import type { Point } from './matrix.ts';

function distanceToSegment([x, y]: Point, [x0, y0]: Point, [x1, y1]: Point): number {
  const dx = x1 - x0;
  const dy = y1 - y0;
  const along = Math.min(Math.max(((x - x0) * dx + (y - y0) * dy) / (dx * dx + dy * dy || 1), 0), 1);
  return Math.hypot(x0 + along * dx - x, y0 + along * dy - y);
}

/** The fewest of a line's points that keep within `tolerance` of it, by Douglas and Peucker's method. */
export function simplified(points: Point[], tolerance: number): Point[] {
  const [first] = points;
  const last = points[points.length - 1];
  const distances = points.map((point) => distanceToSegment(point, first, last));
  const farthest = distances.indexOf(Math.max(...distances));
  if (distances[farthest] <= tolerance) return points.length > 1 ? [first, last] : points;
  return [
    ...simplified(points.slice(0, farthest + 1), tolerance),
    ...simplified(points.slice(farthest), tolerance).slice(1),
  ];
}
