import type { PlotView } from '@heat-map/core';
import { apply, compose, turnAbout, type Matrix, type Point } from './matrix.ts';
import type { Outline } from './outline.ts';

export const SHAPE_TYPES = ['rect', 'ellipse', 'path', 'text', 'image', 'line', 'arrow'] as const;
export type ShapeType = (typeof SHAPE_TYPES)[number];

/** @internal A shape's place in data units. */
export interface Figure {
  type: ShapeType | 'group';
  /** A box's lowest and highest corners before it is turned, or a line's two ends. */
  from: Point;
  to: Point;
  angle: number;
  pin: Point;
  /** -1 along a side that is flipped. */
  signs: Point;
  /** In the box's own coordinates, from 0 at `from` to 1 at `to`. */
  outline: Outline;
}

/** @internal A figure in the plot's pixels. */
export interface Placement {
  /** What the groups round it do to it, and then that with its own turn and flips. */
  outer: Matrix;
  turn: Matrix;
  /** From the box's own coordinates to the plot's pixels. */
  matrix: Matrix;
  /** `from` and `to`, before any turn. */
  corners: [Point, Point];
  pin: Point;
}

/** @internal */
export function isLine({ type }: Figure): boolean {
  return type === 'line' || type === 'arrow';
}

/** @internal */
export function toPixels({ x, y, width, height }: PlotView, [dataX, dataY]: Point): Point {
  return [x.fractionOf(dataX) * width, y.fractionOf(dataY) * height];
}

/** @internal */
export function toData({ x, y, width, height }: PlotView, [pixelX, pixelY]: Point): Point {
  return [x.coordinateAt(pixelX / width), y.coordinateAt(pixelY / height)];
}

/** @internal Turns happen on screen, so that a turned rectangle keeps its right angles whatever the axes' units. */
export function place(figure: Figure, view: PlotView, outer: Matrix): Placement {
  const from = toPixels(view, figure.from);
  const to = toPixels(view, figure.to);
  const unit: Matrix = [to[0] - from[0], 0, 0, to[1] - from[1], ...from];
  const pin = apply(unit, figure.pin);
  const turn = compose(outer, turnAbout(pin, figure.angle, figure.signs));
  return { outer, turn, matrix: compose(turn, unit), corners: [from, to], pin };
}
