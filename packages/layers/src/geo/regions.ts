// Features in the plot's pixels.
import { boundsOf, type Bounds, type Polyline } from '@heat-map/core';
import type { Picture } from '@heat-map/heat-map/parts';
import { greatest, range } from 'd3-array';
import type { Point } from '../layer-content.ts';
import { linesInView, thinned } from '../polylines.ts';
import { turnsInto } from './seam.ts';

export interface Bounded {
  points: Float64Array;
  bounds: Bounds;
}

/** A feature, ready to be placed. */
export interface GeoRegion {
  strokes: Bounded[];
  fills: Bounded[];
  points: Bounded[];
  label?: string;
  value?: string | number;
}

/** A region in the plot's pixels. */
export interface PlacedRegion {
  region: GeoRegion;
  lines: Polyline[];
  areas: Polyline[];
  dots: Point[];
  /** The middle of its largest part, and how wide that is. */
  anchor?: { place: Point; width: number };
}

export const withBounds = (points: Float64Array): Bounded => ({ points, bounds: boundsOf(points) });

function centroidOf(ring: Float64Array): { place: Point; area: number } {
  let area = 0;
  let x = 0;
  let y = 0;
  for (let at = 0; at < ring.length; at += 2) {
    const next = (at + 2) % ring.length;
    const cross = ring[at] * ring[next + 1] - ring[next] * ring[at + 1];
    area += cross / 2;
    x += (ring[at] + ring[next]) * cross;
    y += (ring[at + 1] + ring[next + 1]) * cross;
  }
  return { place: [x / (6 * area), y / (6 * area)], area: Math.abs(area) };
}

export function encloses(areas: Polyline[], x: number, y: number): boolean {
  let isInside = false;
  for (const { points } of areas) {
    for (let at = 0; at < points.length; at += 2) {
      const next = (at + 2) % points.length;
      const along = (y - points[at + 1]) / (points[next + 1] - points[at + 1]);
      const crosses = Math.min(points[at + 1], points[next + 1]) <= y && y < Math.max(points[at + 1], points[next + 1]);
      if (crosses && x < points[at] + along * (points[next] - points[at])) isInside = !isInside;
    }
  }
  return isInside;
}

export function placeRegion(region: GeoRegion, isGlobal: boolean, picture: Picture): PlacedRegion {
  const { x, y, width, height } = picture;
  const [south, north] = y.domain;
  const copiesOf = ({ points, bounds }: Bounded): Float64Array[] => {
    if (bounds.bottom < south || bounds.top > north) return [];
    return (isGlobal ? turnsInto(bounds, x.domain) : [0]).map((shift) =>
      points.map((coordinate, at) =>
        at % 2 ? y.fractionOf(coordinate) * height : x.fractionOf(coordinate + shift) * width,
      ),
    );
  };
  const isInView = ([across, down]: Point): boolean => across >= 0 && across <= width && down >= 0 && down <= height;
  const lines = region.strokes.flatMap(copiesOf).flatMap((points) => linesInView(points, picture));
  const areas = region.fills.flatMap(copiesOf).map((points) => ({ points: thinned(points), closed: false }));
  const dots = region.points
    .flatMap(copiesOf)
    .flatMap((points) => range(0, points.length, 2).map((at): Point => [points[at], points[at + 1]]))
    .filter(isInView);
  const parts = areas
    .map(({ points }) => ({ ...centroidOf(points), bounds: boundsOf(points) }))
    .filter(({ place }) => isInView(place));
  const largest = greatest(parts, ({ area }) => area);
  const longest = greatest(lines, ({ points }) => points.length)?.points;
  const middle = longest && 2 * (longest.length >> 2);
  const place: Point | undefined =
    largest?.place ?? dots[0] ?? (longest && middle !== undefined ? [longest[middle], longest[middle + 1]] : undefined);
  return {
    region,
    lines,
    areas,
    dots,
    anchor: place && {
      place,
      width: largest ? largest.bounds.right - largest.bounds.left : areas.length > 0 ? 0 : Infinity,
    },
  };
}
