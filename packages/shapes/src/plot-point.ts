import { clientBoxOf, type Position } from '@heat-map/chart';
import type { PlotView } from '@heat-map/core';
import type { Point } from './geometry/matrix.ts';
import type { ShapeHost } from './shape-host.ts';

/** A client position in the plot's pixels. */
export function plotPointOf({ picture, shell }: ShapeHost, { clientX, clientY }: Position): Point {
  const box = shell && clientBoxOf(shell.canvas);
  if (!picture || !box) return [0, 0];
  return [((clientX - box.left) / box.width) * picture.width, ((clientY - box.top) / box.height) * picture.height];
}

/** The nearest point in the plot, or no further out than `start`, where that lies outside already. */
export function keptInPlot(point: Point, { width, height }: PlotView, start: Point = [0, 0]): Point {
  return [width, height].map((size, axis) =>
    Math.min(Math.max(point[axis], Math.min(0, start[axis])), Math.max(size, start[axis])),
  ) as Point;
}
