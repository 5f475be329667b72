import type { PlotView } from '@heat-map/core';
import { apply, compose, IDENTITY, invert, turnAbout, type Matrix, type Point } from './matrix.ts';
import type { Outline } from './outline.ts';

export const SHAPE_TYPES = ['rect', 'ellipse', 'path', 'text', 'image', 'line', 'arrow', 'rule'] as const;
export type ShapeType = (typeof SHAPE_TYPES)[number];

/** @internal A shape's place in data units. */
export interface Figure {
  type: ShapeType | 'group';
  /** A box's lowest and highest corners before it is turned, or a line's two ends. */
  from: Point;
  to: Point;
  angle: number;
  /** Set if it turns in data units: the lengths along x and y that count as equal. */
  turnUnits?: Point;
  /** The axis along which it reaches across the whole plot, if any. */
  spans?: 0 | 1;
  isEvenOdd?: boolean;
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
  return type === 'line' || type === 'arrow' || type === 'rule';
}

/** @internal */
export function toPixels({ x, y, width, height }: PlotView, [dataX, dataY]: Point): Point {
  return [x.fractionOf(dataX) * width, y.fractionOf(dataY) * height];
}

/** @internal */
export function toData({ x, y, width, height }: PlotView, [pixelX, pixelY]: Point): Point {
  return [x.coordinateAt(pixelX / width), y.coordinateAt(pixelY / height)];
}

/** @internal From the space that a figure turns in to pixels, apart from where they count from. There, y runs down, as on screen. */
export function turningSpace({ turnUnits }: Figure, { x, y, width, height }: PlotView): Matrix {
  if (!turnUnits) return IDENTITY;
  const [across, down] = [x, y].map(
    ({ ascending, length }, axis) => ((ascending ? 1 : -1) * turnUnits[axis] * (axis ? height : width)) / length,
  );
  return [across, 0, 0, -down, 0, 0];
}

/** @internal A turn about a point in pixels, as a figure makes it. */
export function turnOf(figure: Figure, view: PlotView, pin: Point, degrees: number, signs?: Point): Matrix {
  if (!figure.turnUnits) return turnAbout(pin, degrees, signs);
  const space = turningSpace(figure, view);
  return compose(space, compose(turnAbout(apply(invert(space), pin), degrees, signs), invert(space)));
}

/** @internal Unless it turns in data units, turns happen on screen, so that a turned rectangle keeps its right angles whatever the axes' units. */
export function place(figure: Figure, view: PlotView, outer: Matrix): Placement {
  const from = toPixels(view, figure.from);
  const to = toPixels(view, figure.to);
  const unit: Matrix = [to[0] - from[0], 0, 0, to[1] - from[1], ...from];
  const pin = apply(unit, figure.pin);
  const turn = compose(outer, turnOf(figure, view, pin, figure.angle, figure.signs));
  return { outer, turn, matrix: compose(turn, unit), corners: [from, to], pin };
}
