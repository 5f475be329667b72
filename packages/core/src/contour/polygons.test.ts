import fc from 'fast-check';
import { expect, test } from 'vitest';
import { Grid } from '../grid/grid.ts';
import { isolines } from './isolines.ts';
import { contourPolygons } from './polygons.ts';

const areaOf = (ring) => ring.slice(1).reduce((sum, [x, y], at) => sum + (ring[at][0] * y - x * ring[at][1]) / 2, 0);
const polygonsOf = (grid, level) => contourPolygons(grid, [level]).features[0].geometry.coordinates;
const ringHolds = (ring, x, y) =>
  ring
    .slice(1)
    .filter(
      ([x1, y1], at) => y1 > y !== ring[at][1] > y && x < x1 + ((y - y1) * (ring[at][0] - x1)) / (ring[at][1] - y1),
    ).length %
    2 ===
  1;
const coverings = (polygons, x, y) =>
  polygons.filter(([outline, ...holes]) => ringHolds(outline, x, y) && !holes.some((hole) => ringHolds(hole, x, y)))
    .length;

test('gives GeoJSON that reaches the corners, in data units', () => {
  const { type, features } = contourPolygons(
    new Grid(2, 2, { values: [0, 1, 0, 1], x: { origin: 10, step: -5 } }),
    [0.5, 9],
  );
  expect([type, features.map(({ properties, geometry }) => [properties.level, geometry.type])]).toEqual([
    'FeatureCollection',
    [
      [0.5, 'MultiPolygon'],
      [9, 'MultiPolygon'],
    ],
  ]);
  const [[ring]] = features[0].geometry.coordinates;
  expect(ring).toEqual(
    expect.arrayContaining([
      [0, 0],
      [5, 0],
      [5, 2],
      [0, 2],
    ]),
  );
  expect([areaOf(ring), features[1].geometry.coordinates]).toEqual([10, []]);
});

test('rings within rings across many tiles get the right holes', () => {
  const values = Array.from(
    { length: 1e4 },
    (_, cell) =>
      Math.cos(Math.hypot((cell % 100) - 49.5, Math.floor(cell / 100) - 49.5) / 3.5) -
      (Math.hypot((cell % 100) - 49.5, Math.floor(cell / 100) - 49.5) > 33 ? 9 : 0),
  );
  expect(
    polygonsOf(new Grid(100, 100, { values }), 0)
      .map((polygon) => polygon.length)
      .sort(),
  ).toEqual([1, 2]);
});

const anyGrid = (holes) =>
  fc.tuple(fc.integer({ min: 2, max: 45 }), fc.integer({ min: 2, max: 8 }), fc.boolean()).chain(([long, short, tall]) =>
    fc.array(fc.integer({ min: holes ? -1 : 0, max: 5 }), { minLength: long * short, maxLength: long * short }).map(
      (values) =>
        new Grid(tall ? short : long, tall ? long : short, {
          values: values.map((value) => (value < 0 ? NaN : value)),
        }),
    ),
  );

test('a cell is covered once if it reaches the level, and a missing one nowhere', () => {
  fc.assert(
    fc.property(anyGrid(true), (grid) => {
      const polygons = polygonsOf(grid, 2.5);
      for (const [outline, ...holes] of polygons)
        expect([areaOf(outline) > 0, holes.every((hole) => areaOf(hole) < 0)]).toEqual([true, true]);
      grid.values.forEach((value, cell) => {
        const [x, y] = [(cell % grid.width) + 0.5, Math.floor(cell / grid.width) + 0.5];
        const offsets = Number.isNaN(value) ? [-0.49, 0.001, 0.49] : [0.001];
        for (const dx of offsets)
          for (const dy of offsets) expect(coverings(polygons, x + dx, y + dy)).toBe(value >= 2.5 ? 1 : 0);
      });
      expect(
        polygonsOf(grid, 0)
          .flat()
          .reduce((sum, ring) => sum + areaOf(ring), 0),
      ).toBeCloseTo(grid.values.filter(Number.isFinite).length, 9);
    }),
  );
});

test('every piece of an isoline, through saddles too, is an edge of a polygon', () => {
  const key = (...ends) =>
    ends
      .map((end) => end.map((value) => value.toFixed(9)).join())
      .sort()
      .join(' ');
  fc.assert(
    fc.property(anyGrid(false), (grid) => {
      const edges = new Set(
        polygonsOf(grid, 2.5)
          .flat()
          .flatMap((ring) => ring.slice(1).map((end, at) => key(ring[at], end))),
      );
      for (const { points } of isolines(grid, [2.5])[0].lines) {
        for (let at = 2; at < points.length; at += 2)
          expect(edges.has(key([points[at - 2], points[at - 1]], [points[at], points[at + 1]]))).toBe(true);
      }
    }),
  );
});

test('where a value lies on the level, polygons touch each other and never themselves', () => {
  const polygonsOf = (width, values) =>
    contourPolygons(new Grid(width, values.length / width, { values }), [1]).features[0].geometry.coordinates;
  expect(polygonsOf(3, [0, 0, 0, 2, 1, 2, 0, 0, 0])).toHaveLength(2);
  fc.assert(
    fc.property(fc.array(fc.constantFrom(0, 1, 1, 2, NaN), { minLength: 20, maxLength: 20 }), (values) => {
      for (const ring of polygonsOf(5, values).flat()) expect(new Set(ring.map(String)).size).toBe(ring.length - 1);
    }),
  );
});
