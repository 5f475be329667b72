import { keepCompiled } from '../keep-compiled.ts';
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

  /** The first point of the segment that holds a place. */
  private segmentAt(along: number): number {
    const { distances } = this;
    let low = 0;
    let high = distances.length - 2;
    while (low < high) {
      const middle = (low + high + 1) >> 1;
      if (distances[middle] <= along) low = middle;
      else high = middle - 1;
    }
    return low;
  }

  /** Writes the x and y of a place into `target`. This runs thousands of times in a page's first drawing. */
  locate(distance: number, target: Float64Array, offset: number): void {
    const { points, distances, length } = this;
    const along = this.closed ? (distance + length) % length : distance;
    const index = this.segmentAt(along);
    const share = (along - distances[index]) / (distances[index + 1] - distances[index]) || 0;
    const at = 2 * index;
    target[offset] = points[at] + (points[at + 2] - points[at]) * share;
    target[offset + 1] = points[at + 1] + (points[at + 3] - points[at + 1]) * share;
  }

  /** The distance along the line between two places on it. */
  between(a: number, b: number): number {
    const direct = Math.abs(a - b);
    return this.closed ? Math.min(direct, this.length - direct) : direct;
  }
}
const NOWHERE = new Route({ points: Float64Array.of(0, 0, 1, 1), closed: false });
keepCompiled(NOWHERE);

/** Five points under a label, evenly spaced from its start to its end, as x and y. */
const probes = new Float64Array(10);

/** How far one of the probes lies to the side of the chord. */
function offsetOf(probe: number, cos: number, sin: number): number {
  return (probes[2 * probe + 1] - probes[1]) * cos - (probes[2 * probe] - probes[0]) * sin;
}

/**
 * Sites about `spacing` apart at which a label lies on the line and inside the plot. A plot has thousands, of which a
 * few are used, so they are kept as columns of numbers.
 */
export class Sites {
  count = 0;
  readonly xs: Float64Array;
  readonly ys: Float64Array;
  readonly angles: Float64Array;
  readonly alongs: Float64Array;
  /** How far the line strays from the label's axis, in label heights. */
  readonly bends: Float64Array;
  private readonly halfWidths: Float64Array;
  private readonly halfHeights: Float64Array;

  constructor(route: Route, label: Size, plot: Size, spacing: number) {
    const margin = route.closed ? 0 : label.width * 0.6;
    const most = Math.max(Math.ceil((route.length - 2 * margin) / spacing), 0);
    const column = (): Float64Array => new Float64Array(most);
    this.xs = column();
    this.ys = column();
    this.angles = column();
    this.alongs = column();
    this.bends = column();
    this.halfWidths = column();
    this.halfHeights = column();
    for (let step = 0; step < most; step++)
      this.addIfInside(route, margin + ((step + 0.5) * (route.length - 2 * margin)) / most, label, plot);
  }

  at(index: number): Site {
    const x = this.xs[index];
    const y = this.ys[index];
    const halfWidth = this.halfWidths[index];
    const halfHeight = this.halfHeights[index];
    const bounds = { left: x - halfWidth, right: x + halfWidth, top: y - halfHeight, bottom: y + halfHeight };
    return { x, y, angle: this.angles[index], along: this.alongs[index], bounds };
  }

  private addIfInside(route: Route, along: number, { width, height }: Size, plot: Size): void {
    for (let probe = 0; probe < 5; probe++) route.locate(along + ((probe - 2) * width) / 4, probes, 2 * probe);
    const x0 = probes[0];
    const y0 = probes[1];
    const x1 = probes[8];
    const y1 = probes[9];
    const chord = Math.hypot(x1 - x0, y1 - y0) || 1;
    const cos = (x1 - x0) / chord;
    const sin = (y1 - y0) / chord;
    const bulge = offsetOf(2, cos, sin);
    // The label stands halfway between the chord and the line's bulge.
    const x = (x0 + x1) / 2 - (sin * bulge) / 2;
    const y = (y0 + y1) / 2 + (cos * bulge) / 2;
    const halfWidth = (Math.abs(cos) * width + Math.abs(sin) * height) / 2;
    const halfHeight = (Math.abs(sin) * width + Math.abs(cos) * height) / 2;
    if (!(x >= halfWidth && y >= halfHeight && x + halfWidth <= plot.width && y + halfHeight <= plot.height)) return;
    const stray = Math.max(Math.abs(offsetOf(1, cos, sin)), Math.abs(bulge), Math.abs(offsetOf(3, cos, sin)));
    const index = this.count++;
    this.xs[index] = x;
    this.ys[index] = y;
    this.angles[index] = Math.atan2(sin, cos);
    this.alongs[index] = along;
    this.bends[index] = (stray + (width - chord)) / height;
    this.halfWidths[index] = halfWidth;
    this.halfHeights[index] = halfHeight;
  }
}
keepCompiled(new Sites(NOWHERE, { width: 1, height: 1 }, { width: 1, height: 1 }, 1));
