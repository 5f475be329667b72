// Puts edits into the attributes, so that saved markup gives the same shapes back.
import { isFormula, isUnset, type Grid, type PlotView } from '@heat-map/core';
import { isLine, toData, toPixels, type Figure } from './geometry/figure.ts';
import { IDENTITY, type Point } from './geometry/matrix.ts';
import { outlineData } from './geometry/outline.ts';
import { numberText } from './measures.ts';
import type { ShapeNode } from './tree.ts';

export interface Canvas {
  grid: Grid;
  view: PlotView;
}

const NAMES = [
  ['x', 'x2', 'width'],
  ['y', 'y2', 'height'],
] as const;

/** Writes whatever differs from the node's figure, so that a formula or a name that is not affected stays. */
export function writeFigure(
  { element, figure: old, origin, parent }: ShapeNode,
  next: Figure,
  { grid, view }: Canvas,
  { keepFormulas = false, all = false } = {},
): void {
  const pixel = toPixels(view, next.from);
  const neighbor = toData(view, [pixel[0] + 1, pixel[1] + 1]);
  NAMES.forEach(([start, end, size], axis) => {
    const perPixel = Math.abs(neighbor[axis] - next.from[axis]);
    const write = (name: (typeof NAMES)[number][number], was: number, value: number, dated: boolean): void => {
      if ((!all && Math.abs(value - was) <= perPixel * 1e-6) || (keepFormulas && isFormula(element[name]))) return;
      const text = dated ? new Date(Math.round(value)).toJSON() : numberText(value, perPixel);
      element.setAttribute(name, text);
      // The attribute may have said the same while the property said otherwise.
      element[name] = text;
    };
    const dated = grid[start].type === 'time' && !parent;
    write(start, old.from[axis] - origin[axis], next.from[axis] - origin[axis], dated);
    if (isLine(old) || (isUnset(element[size]) && !isUnset(element[end])))
      write(end, old.to[axis] - origin[axis], next.to[axis] - origin[axis], dated);
    else if (next.to[axis] > next.from[axis])
      write(size, old.to[axis] - old.from[axis], next.to[axis] - next.from[axis], false);
  });
  if (next.angle !== old.angle) element.setAttribute('angle', String(next.angle));
  if (next.outline !== old.outline) element.setAttribute('d', outlineData(next.outline, IDENTITY, 5));
}

/** Gives a group with no size its children's bounds as a box, and makes their numbers count from it. */
export function settleGroup(node: ShapeNode, canvas: Canvas): void {
  const { from } = node.figure;
  for (const child of node.children) {
    if (!child.sized) settleGroup(child, canvas);
    writeFigure({ ...child, origin: from }, child.figure, canvas, { all: true });
  }
  writeFigure(node, node.figure, canvas, { all: true });
}

/** Makes a child follow its group's change of size by the given factors. A formula follows by itself. */
export function followResize(child: ShapeNode, factors: Point, canvas: Canvas): void {
  const { figure, origin, element } = child;
  const scaled = (point: Point): Point =>
    point.map((value, axis) => origin[axis] + (value - origin[axis]) * factors[axis]) as Point;
  let from = scaled(figure.from);
  let to = scaled(figure.to);
  if (String(element.resize).trim().toLowerCase() === 'reposition') {
    const pin = figure.from.map((value, axis) => value + (figure.to[axis] - value) * figure.pin[axis]) as Point;
    [from, to] = [figure.from, figure.to].map(
      (point) => point.map((value, axis) => value + scaled(pin)[axis] - pin[axis]) as Point,
    );
  }
  writeFigure(child, { ...figure, from, to }, canvas, { keepFormulas: true });
}
