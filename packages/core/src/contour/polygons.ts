import type { Grid } from '../grid/grid.ts';
import { readRow } from '../grid/read-row.ts';
import { runNow } from '../task.ts';
import { extendToEdges } from './extend.ts';
import { checkLevels, spaceOf } from './grid-space.ts';
import type { CellLattice } from './lattice.ts';
import { placeRing, regionRings, type Ring } from './regions.ts';
import { tilesOf } from './tiles.ts';
import { untangle } from './untangle.ts';

/** Filled contours as GeoJSON. Outlines run anticlockwise and holes clockwise. */
export interface ContourPolygons {
  /** The type of GeoJSON object. */
  type: 'FeatureCollection';
  /** One feature for each level. */
  features: {
    type: 'Feature';
    properties: { level: number };
    geometry: { type: 'MultiPolygon'; coordinates: [x: number, y: number][][][] };
  }[];
}

function signedArea(points: ArrayLike<number>): number {
  let sum = 0;
  for (let at = 2; at + 2 < points.length; at += 2) {
    sum +=
      (points[at] - points[0]) * (points[at + 3] - points[1]) -
      (points[at + 2] - points[0]) * (points[at + 1] - points[1]);
  }
  return sum / 2;
}

/** For each ring, the ring just round it, or -1. One sweep along every half-step row finds them all. */
function enclosingRings(rings: readonly Ring[]): Int32Array {
  const rows: number[][] = [];
  rings.forEach((ring, index) => {
    for (let at = 0; at < ring.length; at += 2) {
      const x0 = ring[at];
      const y0 = ring[at + 1];
      const x1 = ring[(at + 2) % ring.length];
      const y1 = ring[(at + 3) % ring.length];
      for (let y = Math.min(y0, y1); y < Math.max(y0, y1); y++) {
        // Four times the x at which the edge crosses the middle of the row is whole, and is packed with its ring for sorting.
        const x = 4 * (x0 + ((x1 - x0) * (y + 0.5 - y0)) / (y1 - y0));
        (rows[y] ??= []).push(x * rings.length + index);
      }
    }
  });
  const enclosing = new Int32Array(rings.length);
  rows.forEach((row) => {
    const open: number[] = [];
    for (const crossing of Float64Array.from(row).sort()) {
      const index = crossing % rings.length;
      if (open.at(-1) === index) {
        open.pop();
      } else {
        enclosing[index] = open.at(-1) ?? -1;
        open.push(index);
      }
    }
  });
  return enclosing;
}

function cellLatticeOf(grid: Grid): CellLattice {
  const values = new Float64Array(grid.width * grid.height);
  for (let row = 0; row < grid.height; row++) readRow(grid, row, values, row * grid.width);
  for (let cell = 0; cell < values.length; cell++) if (!Number.isFinite(values[cell])) values[cell] = NaN;
  const [[xs, xEdges], [ys, yEdges]] = [grid.x, grid.y].map((axis) =>
    [axis.centers, axis.edges].map((list) => list.map(spaceOf(axis).forward)),
  );
  return { xs, ys, xEdges, yEdges, values };
}

/** The regions where the value is at or above each level, in data units. They reach the edges of the cells that have values. */
export function contourPolygons(grid: Grid, levels: ArrayLike<number>): ContourPolygons {
  const wanted = checkLevels(levels);
  const lattice = runNow(extendToEdges(cellLatticeOf(grid), 'linear'));
  const tiles = runNow(tilesOf(lattice));
  const xSpace = spaceOf(grid.x);
  const ySpace = spaceOf(grid.y);
  const features = wanted.map((level): ContourPolygons['features'][number] => {
    const rings = untangle(lattice, runNow(regionRings(lattice, tiles, level)), level);
    const enclosing = enclosingRings(rings);
    const polygons = new Map<number, [number, number][][]>();
    for (const holes of [false, true]) {
      rings.forEach((ring, index) => {
        const isHole = signedArea(ring) > 0;
        if (isHole !== holes) return;
        const points = placeRing(lattice, ring, level);
        const area = signedArea(points);
        // Values exactly on the level can shrink a ring to a point or a line.
        if (area === 0) return;
        const pairs = Array.from({ length: points.length / 2 }, (_, at): [number, number] => [
          xSpace.inverse(points[2 * at]),
          ySpace.inverse(points[2 * at + 1]),
        ]);
        const windsWrongly = holes ? area > 0 : area <= 0;
        if (windsWrongly) pairs.reverse();
        if (holes) polygons.get(enclosing[index])?.push(pairs);
        else polygons.set(index, [pairs]);
      });
    }
    return {
      type: 'Feature',
      properties: { level },
      geometry: { type: 'MultiPolygon', coordinates: [...polygons.values()] },
    };
  });
  return { type: 'FeatureCollection', features };
}
