import { createSvg } from '@heat-map/chart';
import {
  alphaOf,
  pathData,
  placeRing,
  regionRings,
  tilesOf,
  toCss,
  type Lattice,
  type Rgba,
  type Task,
} from '@heat-map/core';

/** Path data for all the data, and then for the region at or above each level. */
export function* regionPaths(lattice: Lattice, levels: Float64Array): Task<string[]> {
  const tiles = yield* tilesOf(lattice);
  const paths: string[] = [];
  for (const level of [-Infinity, ...levels]) {
    const rings = yield* regionRings(lattice, tiles, level);
    yield;
    paths.push(yield* pathData(rings.map((ring) => ({ points: placeRing(lattice, ring, level), closed: true }))));
  }
  return paths;
}

/**
 * Opaque regions are laid over each other, which leaves no seam between smoothed edges. Translucent ones would show
 * through, so each then has the next cut out of it, and hard edges that meet exactly.
 */
export function* bandElements(regions: readonly string[], colors: readonly Rgba[]): Task<SVGPathElement[]> {
  const opaque = colors.every((color) => alphaOf(color) === 255);
  const elements: SVGPathElement[] = [];
  for (const [band, region] of regions.entries()) {
    if (region === '') continue;
    const d = opaque ? region : region + (regions[band + 1] ?? '');
    elements.push(
      createSvg('path', {
        part: 'contour-band',
        d,
        fill: toCss(colors[band]),
        'fill-rule': 'evenodd',
        'shape-rendering': opaque ? undefined : 'crispEdges',
      }),
    );
    yield;
  }
  return elements;
}
