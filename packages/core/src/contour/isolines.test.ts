import { contours } from 'd3-contour';
import fc from 'fast-check';
import { readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { Grid } from '../grid/grid.ts';
import { isolines } from './isolines.ts';

const pairsOf = (points) => Array.from({ length: points.length / 2 }, (_, at) => [points[2 * at], points[2 * at + 1]]);
const segmentsOf = (lines) =>
  lines.flatMap(({ points }) =>
    pairsOf(points)
      .slice(1)
      .map((end, at) => [pairsOf(points)[at], end]),
  );
const lengthOf = ({ points }) =>
  pairsOf(points).reduce(
    (sum, [x, y], at) => sum + (at && Math.hypot(x - points[2 * at - 2], y - points[2 * at - 1])),
    0,
  );
const gridOf = (rows, options) => new Grid(rows[0].length, rows.length, { values: rows.flat(), ...options });

describe('one quad', () => {
  // Corners go anticlockwise from the bottom left; side n runs from corner n to the next.
  const quad = ([a, b, c, d], level) =>
    isolines(
      gridOf(
        [
          [a, b],
          [d, c],
        ],
        { x: [0, 1], y: [0, 1] },
      ),
      [level],
    )[0].lines;
  const sideOf = ([x, y]) => (y === 0 ? 0 : x === 1 ? 1 : y === 1 ? 2 : 3);
  const joins = (corners, level) =>
    segmentsOf(quad(corners, level))
      .map((ends) => ends.map(sideOf).sort().join(''))
      .sort()
      .join(' ');
  const cornersOf = (bits) => [0, 1, 2, 3].map((corner) => (bits >> corner) & 1);

  test.each(
    ['', '03', '01', '13', '12', '01 23', '02', '23', '23', '02', '03 12', '12', '13', '01', '03', ''].map(
      (sides, bits) => [bits, sides],
    ),
  )('case %i joins sides "%s"', (bits, sides) => {
    expect(joins(cornersOf(bits), 0.4)).toBe(sides);
    expect(joins(cornersOf(bits), 0.5)).toBe(sides);
  });

  test('a saddle whose mean is below the level parts its high corners', () => {
    expect([joins(cornersOf(5), 0.6), joins(cornersOf(10), 0.6)]).toEqual(['03 12', '01 23']);
  });

  test('any missing corner leaves no line', () => {
    for (let bits = 0; bits < 16; bits++) {
      for (const corner of [0, 1, 2, 3])
        for (const missing of [NaN, Infinity, -Infinity])
          expect(quad(cornersOf(bits).with(corner, missing), 0.5)).toEqual([]);
    }
  });
});

test.each([
  [[[1, 2, 3]]],
  [[[1], [2], [3]]],
  [
    [
      [2, 2],
      [2, 2],
    ],
  ],
])('%j has no lines', (rows) => {
  expect(isolines(gridOf(rows), [2, 1.5])).toEqual([
    { level: 2, lines: [] },
    { level: 1.5, lines: [] },
  ]);
});

test.each([
  ['uneven', [1, 2, 8], 5],
  ['descending', [8, 2, 1], 1.5],
  ['log', { centers: [1, 10, 1000], scale: 'log' }, 100],
])('lines lie right on a %s axis', (_, x, expected) => {
  const [{ points }] = isolines(
    gridOf(
      [
        [0, 1, 2],
        [0, 1, 2],
      ],
      { x },
    ),
    [1.5],
  )[0].lines;
  expect([points[0], points[2]]).toEqual([expected, expected]);
});

test('a level that is no number is refused', () => {
  expect(() => isolines(gridOf([[1]]), [1, NaN])).toThrow(/levels\[1\]/);
});

describe('any grid', () => {
  const cell = fc.oneof({ arbitrary: fc.integer({ min: 0, max: 6 }), weight: 15 }, fc.constant(NaN));
  const size = fc.integer({ min: 2, max: 7 });
  const anyRows = fc
    .tuple(size, size)
    .chain(([width, height]) =>
      fc.array(fc.array(cell, { minLength: width, maxLength: width }), { minLength: height, maxLength: height }),
    );
  const LEVELS = [1, 2.5, 3, 4.25, 6];
  const shape = (rows, move = (point) => point, levels = LEVELS, options = {}) =>
    isolines(gridOf(rows, options), levels).map(({ lines }) =>
      segmentsOf(lines)
        .map((ends) =>
          ends
            .map((point) =>
              move(point)
                .map((value) => value.toFixed(6))
                .join(),
            )
            .sort()
            .join(' '),
        )
        .sort(),
    );

  test('every point interpolates to its level, and none is repeated', () => {
    fc.assert(
      fc.property(anyRows, (rows) => {
        for (const { level, lines } of isolines(gridOf(rows), LEVELS)) {
          for (const { points, closed } of lines) {
            const pairs = pairsOf(points);
            expect(pairs.length).toBeGreaterThan(1);
            if (closed) expect(pairs.at(-1)).toEqual(pairs[0]);
            pairs.forEach(([x, y], at) => {
              expect(pairs[at - 1]).not.toEqual([x, y]);
              const [from, to] = [Math.floor, Math.ceil].map((round) => rows[round(y - 0.5)][round(x - 0.5)]);
              expect(from + (to - from) * (((x - 0.5) % 1) + ((y - 0.5) % 1))).toBeCloseTo(level, 9);
            });
          }
        }
      }),
    );
  });

  test('lines do not cross', () => {
    const turn = ([a, b], c) =>
      Math.sign(Math.round(1e9 * ((b[0] - a[0]) * (c[1] - a[1]) - (b[1] - a[1]) * (c[0] - a[0]))));
    const parts = (line, [from, to]) => turn(line, from) * turn(line, to) < 0;
    fc.assert(
      fc.property(anyRows, (rows) => {
        const segments = segmentsOf(isolines(gridOf(rows), LEVELS).flatMap(({ lines }) => lines));
        expect(segments.filter((one) => segments.some((other) => parts(one, other) && parts(other, one)))).toEqual([]);
      }),
    );
  });

  test('transposing or flipping the grid does the same to the lines', () => {
    fc.assert(
      fc.property(anyRows, (rows) => {
        expect(
          shape(
            rows[0].map((_, col) => rows.map((row) => row[col])),
            ([x, y]) => [y, x],
          ),
        ).toEqual(shape(rows));
        expect(shape(rows.toReversed(), ([x, y]) => [x, rows.length - y])).toEqual(shape(rows));
      }),
    );
  });

  test('scales from 1e-9 to 1e9 change nothing', () => {
    const power = fc.integer({ min: -9, max: 9 }).map((exponent) => 10 ** exponent);
    const levels = [0.9, 2.4, 4.1];
    fc.assert(
      fc.property(anyRows, power, power, (rows, gain, step) => {
        const scaled = shape(
          rows.map((row) => row.map((value) => value * gain)),
          ([x, y]) => [x / step, y],
          levels.map((level) => level * gain),
          { x: { step } },
        );
        expect(scaled).toEqual(shape(rows, undefined, levels));
      }),
    );
  });

  test("the crossings are d3-contour's", () => {
    fc.assert(
      fc.property(anyRows, (holed) => {
        const rows = holed.map((row) => row.map((value) => value || 0));
        const [width, height] = [rows[0].length, rows.length];
        const keys = (points) => new Set(points.map((point) => point.map((value) => value.toFixed(9)).join()));
        const theirs = contours()
          .size([width, height])
          .contour(rows.flat(), 2.5)
          .coordinates.flat(2)
          .filter(([x, y]) => x > 0 && y > 0 && x < width && y < height);
        expect(keys(isolines(gridOf(rows), [2.5])[0].lines.flatMap(({ points }) => pairsOf(points)))).toEqual(
          keys(theirs),
        );
      }),
    );
  });
});

// Level, lines, closed lines and total length, from contourpy 1.0.7 with corner_mask off.
test.each([
  [
    'volcano',
    false,
    [
      [100.3, 4, 0, 87.719585],
      [120.3, 1, 0, 211.728629],
      [140.3, 1, 1, 182.328858],
      [160.3, 2, 2, 155.923059],
      [180.3, 1, 1, 73.209558],
    ],
  ],
  [
    'volcano',
    true,
    [
      [100.3, 4, 0, 87.719585],
      [120.3, 1, 0, 211.728629],
      [140.3, 1, 0, 176.609184],
      [160.3, 2, 0, 120.33226],
      [180.3, 1, 1, 73.209558],
    ],
  ],
  [
    'annual-precip',
    false,
    [
      [250.3, 204, 202, 2340.174381],
      [500.3, 436, 433, 4517.318912],
      [1000.3, 480, 467, 5628.450352],
      [2000.3, 335, 328, 3302.103239],
      [4000.3, 145, 145, 823.051784],
    ],
  ],
])('%s (with a hole: %s) matches contourpy', (name, holed, figures) => {
  const { width, height, values } = JSON.parse(readFileSync(`node_modules/vega-datasets/data/${name}.json`, 'utf8'));
  if (holed) for (let row = 20; row < 30; row++) values.fill(NaN, row * width + 25, row * width + 45);
  isolines(
    new Grid(width, height, { values }),
    figures.map(([level]) => level),
  ).forEach(({ lines }, index) => {
    const [, count, closed, length] = figures[index];
    expect([lines.length, lines.filter((line) => line.closed).length]).toEqual([count, closed]);
    expect(Math.abs(lines.reduce((sum, line) => sum + lengthOf(line), 0) / length - 1)).toBeLessThan(1e-6);
  });
});
