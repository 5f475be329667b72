import type { TickDomain } from '@heat-map/chart';
import {
  growsDownwards,
  hasValues,
  HeatMapError,
  lowFirst,
  Projection,
  readDomain,
  type Extent,
  type Grid,
  type Interval,
  type Warn,
} from '@heat-map/core';
import { nice } from 'd3-array';
import type { Space } from './geometry/build-mesh.ts';
import type { SurfaceSettings } from './settings.ts';

export interface Ranges {
  space: Space;
  domains: Record<keyof Space, TickDomain>;
  /** Whether some of the data lies outside the box. */
  clipped: boolean;
}

const extents = new WeakMap<object, Partial<Record<'x' | 'y', Interval>>>();

function extentOfPlaces(grid: Grid, name: 'x' | 'y', places: ArrayLike<number>): Interval {
  const known = extents.get(grid) ?? {};
  extents.set(grid, known);
  if (known[name]) return known[name];
  let min = Infinity;
  let max = -Infinity;
  for (let cell = 0; cell < places.length; cell++) {
    if (!Number.isFinite(places[cell]) || !Number.isFinite(grid.values[cell])) continue;
    min = Math.min(min, places[cell]);
    max = Math.max(max, places[cell]);
  }
  return (known[name] = min <= max ? [min, max] : [0, 1]);
}

function widened([min, max]: Interval): Interval {
  const half = Math.max(Math.abs(min) * 1e-6, 0.5);
  return min < max ? [min, max] : [min - half, max + half];
}

function dataDomain(name: 'x' | 'y', grid: Grid, settings: SurfaceSettings): TickDomain {
  const points = grid.metadata.points?.[name];
  if (points) {
    const domain = widened(extentOfPlaces(grid, name, points.places));
    if (settings[name].log && domain[0] <= 0)
      throw new HeatMapError('data', `${name} reaches ${domain[0]}, but a log axis needs coordinates above zero.`);
    return { type: points.type, labels: points.labels, scale: settings[name].log ? 'log' : 'linear', domain };
  }
  const axis = grid[name];
  const { type, scale, labels, length } = axis;
  // The box reaches the cells' edges where the surface, which ends at their centres, would leave no visible gap.
  const domain = length > 60 || length < 2 ? axis.domain : lowFirst([axis.center(0), axis.center(length - 1)]);
  return { type, scale, labels, domain };
}

/** The ranges of the three axes. */
export function rangesOf(grid: Grid, extent: Extent, settings: SurfaceSettings, warn: Warn): Ranges {
  const heights: Interval = hasValues(extent) ? [extent.min, extent.max] : [0, 1];
  const rounded = nice(...widened(heights), 10) as Interval;
  let clipped = false;
  const [x, y, z] = (['x', 'y', 'z'] as const).map((name) => {
    const own: TickDomain =
      name === 'z' ? { type: 'number', scale: 'linear', domain: rounded } : dataDomain(name, grid, settings);
    const given = readDomain(`${name}-domain`, settings[name].domain, own, settings.locale.zone, warn);
    const [low, high] = lowFirst(given ?? own.domain);
    clipped ||= given !== undefined;
    const downwards = name === 'y' && !grid.metadata.points && growsDownwards(grid.y, false);
    const flipped = (settings[name].reverse !== downwards) !== (given !== undefined && given[0] > given[1]);
    return {
      domain: { ...own, domain: [low, high] as Interval },
      projection: flipped ? new Projection(high, low, own.scale) : new Projection(low, high, own.scale),
    };
  });
  return {
    space: { x: x.projection, y: y.projection, z: z.projection },
    domains: { x: x.domain, y: y.domain, z: z.domain },
    clipped,
  };
}
