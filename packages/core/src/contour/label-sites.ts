import { keepCompiled } from '../keep-compiled.ts';
import { countWhile } from '../search.ts';
import type { Bounds } from './clip.ts';
import type { Polyline } from './crossings.ts';

export interface Size {
  width: number;
  height: number;
}

/** A place on a line where a label could stand. */
export interface Site {
  x: number;
  y: number;
  /** The line's direction there, in radians. */
  angle: number;
  /** How far along the line it is. */
  along: number;
  /** How far the line strays from the label's axis, in label heights. */
  bend: number;
  /** The upright box round the turned label. */
  bounds: Bounds;
}

/** A line that can be walked by distance. A ring goes on for ever. */
export class Route {
  readonly length: number;
  readonly closed: boolean;
  private readonly points: Float64Array;
  private readonly distances: Float64Array;

  constructor({ points, closed }: Polyline) {
    const distances = new Float64Array(points.length / 2);
    for (let index = 1; index < distances.length; index++) {
      const dx = points[2 * index] - points[2 * index - 2];
      const dy = points[2 * index + 1] - points[2 * index - 1];
      distances[index] = distances[index - 1] + Math.sqrt(dx * dx + dy * dy);
    }
    this.points = points;
    this.closed = closed;
    this.distances = distances;
    this.length = distances[distances.length - 1];
  }

  pointAt(distance: number): [x: number, y: number] {
    const { points, distances, length } = this;
    const along = this.closed ? (distance + length) % length : distance;
    const index = Math.min(
      Math.max(countWhile(distances.length, (at) => distances[at] <= along) - 1, 0),
      distances.length - 2,
    );
    const share = (along - distances[index]) / (distances[index + 1] - distances[index]) || 0;
    const at = 2 * index;
    return [
      points[at] + (points[at + 2] - points[at]) * share,
      points[at + 1] + (points[at + 3] - points[at + 1]) * share,
    ];
  }

  /** The distance along the line between two places on it. */
  between(a: number, b: number): number {
    const direct = Math.abs(a - b);
    return this.closed ? Math.min(direct, this.length - direct) : direct;
  }
}
keepCompiled(new Route({ points: Float64Array.of(0, 0, 1, 1), closed: false }));

const PROBES = [-0.25, 0, 0.25];

function siteAt(route: Route, along: number, { width, height }: Size): Site {
  const [x0, y0] = route.pointAt(along - width / 2);
  const [x1, y1] = route.pointAt(along + width / 2);
  const chord = Math.hypot(x1 - x0, y1 - y0) || 1;
  const cos = (x1 - x0) / chord;
  const sin = (y1 - y0) / chord;
  const offsets = PROBES.map((share) => {
    const [x, y] = route.pointAt(along + share * width);
    return (y - y0) * cos - (x - x0) * sin;
  });
  // The label stands halfway between the chord and the line's bulge.
  const x = (x0 + x1) / 2 - (sin * offsets[1]) / 2;
  const y = (y0 + y1) / 2 + (cos * offsets[1]) / 2;
  const halfWidth = (Math.abs(cos) * width + Math.abs(sin) * height) / 2;
  const halfHeight = (Math.abs(sin) * width + Math.abs(cos) * height) / 2;
  const bend = (Math.max(...offsets.map(Math.abs)) + (width - chord)) / height;
  return {
    x,
    y,
    along,
    bend,
    angle: Math.atan2(sin, cos),
    bounds: { left: x - halfWidth, right: x + halfWidth, top: y - halfHeight, bottom: y + halfHeight },
  };
}

/** Sites about `spacing` apart at which a label lies on the line and inside the plot. */
export function sitesOn(route: Route, label: Size, plot: Size, spacing: number): Site[] {
  const margin = route.closed ? 0 : label.width * 0.6;
  const count = Math.ceil((route.length - 2 * margin) / spacing);
  const sites: Site[] = [];
  for (let step = 0; step < count; step++) {
    const site = siteAt(route, margin + ((step + 0.5) * (route.length - 2 * margin)) / count, label);
    const { left, top, right, bottom } = site.bounds;
    if (left >= 0 && top >= 0 && right <= plot.width && bottom <= plot.height) sites.push(site);
  }
  return sites;
}
