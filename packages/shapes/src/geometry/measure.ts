import { boundsOf, type Axis, type Grid, type Interval, type PlotView } from '@heat-map/core';
import { isLine, toData, type Figure, type Placement } from './figure.ts';
import { apply, invert, type Matrix, type Point } from './matrix.ts';
import { polygonsOf, RECTANGLE } from './outline.ts';

/** The cells under a shape, from its `stats()`. With no cells, `count` and `sum` are 0 and the rest NaN. */
export interface ShapeStats {
  /** How many of them have a value. */
  count: number;
  /** The sum of their values. */
  sum: number;
  /** The mean of their values. */
  mean: number;
  /** The lowest value. */
  min: number;
  /** The highest value. */
  max: number;
  /**
   * False if these figures are estimates, from a coarser level or from part of the cells. Only sources that are larger
   * than memory have this.
   */
  exact?: boolean;
}

/** One point along a line, from a shape's `profile()`. */
export interface ProfileSample {
  /** How far it is from the line's start, in data units. */
  distance: number;
  /** Its x in data units. */
  x: number;
  /** Its y in data units. */
  y: number;
  /** The value of the cell there; NaN if it is missing or there is none. */
  value: number;
  /**
   * False while the value is an estimate from a coarser level, or is not loaded yet. Only sources that are larger than
   * memory have this.
   */
  exact?: boolean;
}

/** Lets a centre that lies on the outline count as covered. In fractions of the box. */
const SLACK = 1e-9;

/** The stretches of a row of pixels that a shape covers. */
type Coverage = (y: number) => Interval[];

function boxCoverage(matrix: Matrix): Coverage {
  const [a, b, c, d, e, f] = invert(matrix);
  return (y) => {
    let from = -Infinity;
    let to = Infinity;
    for (const [slope, start] of [
      [a, c * y + e],
      [b, d * y + f],
    ]) {
      const low = (-SLACK - start) / slope;
      const high = (1 + SLACK - start) / slope;
      [from, to] = [Math.max(from, Math.min(low, high)), Math.min(to, Math.max(low, high))];
    }
    return from <= to ? [[from, to]] : [];
  };
}

function ellipseCoverage(matrix: Matrix): Coverage {
  const [a, b, c, d, e, f] = invert(matrix);
  return (y) => {
    const u = c * y + e - 0.5;
    const v = d * y + f - 0.5;
    const square = a * a + b * b;
    const middle = -(a * u + b * v) / (a * a + b * b);
    const half = Math.sqrt((0.25 + SLACK - (a * middle + u) ** 2 - (b * middle + v) ** 2) / square);
    return half >= 0 ? [[middle - half, middle + half]] : [];
  };
}

/** By the rule that the shape is filled by. */
function polygonCoverage(polygons: Point[][], isEvenOdd = false): Coverage {
  return (y) => {
    const crossings: [x: number, direction: number][] = [];
    for (const polygon of polygons) {
      polygon.forEach(([x1, y1], at) => {
        const [x0, y0] = polygon.at(at - 1) as Point;
        if (Math.min(y0, y1) <= y && y < Math.max(y0, y1))
          crossings.push([x0 + ((y - y0) * (x1 - x0)) / (y1 - y0), Math.sign(y1 - y0)]);
      });
    }
    const stretches: Interval[] = [];
    let winding = 0;
    for (const [x, direction] of crossings.sort((a, b) => a[0] - b[0])) {
      if (winding === 0) stretches.push([x, x]);
      stretches[stretches.length - 1][1] = x;
      winding = isEvenOdd ? 1 - winding : winding + direction;
    }
    return stretches;
  };
}

/** The cells whose centres lie between two coordinates. */
function cellsBetween(axis: Axis, ends: number[]): Interval {
  return ends.map((end) => axis.centersBefore(end)).sort((a, b) => a - b) as Interval;
}

/** @internal Reads only the cells that the shape covers, a row at a time. */
export function statsOf(grid: Grid, view: PlotView, figure: Figure, { matrix }: Placement): ShapeStats {
  const polygons = polygonsOf(figure.type === 'path' ? figure.outline : RECTANGLE, matrix);
  const coverage =
    figure.type === 'path'
      ? polygonCoverage(polygons, figure.isEvenOdd)
      : (figure.type === 'ellipse' ? ellipseCoverage : boxCoverage)(matrix);
  const { top, bottom } = boundsOf(polygons.flat(2));
  const [firstRow, lastRow] = isLine(figure)
    ? [0, 0]
    : cellsBetween(
        grid.y,
        [top - 0.01, bottom + 0.01].map((y) => view.y.coordinateAt(y / view.height)),
      );
  let count = 0;
  let sum = 0;
  let min = Infinity;
  let max = -Infinity;
  for (let row = firstRow; row < lastRow; row++) {
    for (const stretch of coverage(view.y.fractionOf(grid.y.center(row)) * view.height)) {
      const [first, last] = cellsBetween(
        grid.x,
        stretch.map((x) => view.x.coordinateAt(x / view.width)),
      );
      for (let col = first; col < last; col++) {
        const value = grid.get(col, row);
        if (Number.isNaN(value)) continue;
        count++;
        sum += value;
        min = Math.min(min, value);
        max = Math.max(max, value);
      }
    }
  }
  return count > 0 ? { count, sum, mean: sum / count, min, max } : { count, sum, mean: NaN, min: NaN, max: NaN };
}

/** @internal Evenly spaced along the line as it is drawn; by default about one for each cell that it passes. */
export function profileOf(grid: Grid, view: PlotView, { matrix }: Placement, samples?: number): ProfileSample[] {
  const pointAt = (fraction: number): Point =>
    toData(view, apply(matrix, [fraction, fraction])).map((value) => +value.toPrecision(14)) as Point;
  const start = pointAt(0);
  const end = pointAt(1);
  const passed = [grid.x, grid.y].map((axis, index) =>
    Math.abs(axis.nearestIndex(end[index]) - axis.nearestIndex(start[index])),
  );
  const count = Math.max(samples ?? Math.max(...passed) + 1, 2);
  return Array.from({ length: count }, (_, index) => {
    const [x, y] = pointAt(index / (count - 1));
    const col = grid.x.indexAt(x);
    const row = grid.y.indexAt(y);
    return {
      distance: Math.hypot(x - start[0], y - start[1]),
      x,
      y,
      value: col < 0 || row < 0 ? NaN : grid.get(col, row),
    };
  });
}
