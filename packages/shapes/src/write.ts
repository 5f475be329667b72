// Puts edits into the attributes, so that saved markup gives the same shapes back.
import { isFormula, isUnset, TimeZone, type Grid, type PlotView } from '@heat-map/core';
import { isLine, toData, toPixels, type Figure } from './geometry/figure.ts';
import { IDENTITY, type Point } from './geometry/matrix.ts';
import { outlineData } from './geometry/outline.ts';
import { durationText, isName, nameText, numberText, timeText } from './measure-text.ts';
import type { ShapeNode } from './tree.ts';

export interface Canvas {
  grid: Grid;
  view: PlotView;
  zone: TimeZone;
}

const NAMES = [
  ['x', 'x2', 'width'],
  ['y', 'y2', 'height'],
] as const;

/** The attribute may have said the same while the property said otherwise, so both are set. */
export function setMeasure(element: Element, name: string, text: string): void {
  element.setAttribute(name, text);
  Reflect.set(element, name, text);
}

/** The data units in one pixel at a point. */
function perPixelAt(point: Point, view: PlotView): Point {
  const pixel = toPixels(view, point);
  const neighbor = toData(view, [pixel[0] + 1, pixel[1] + 1]);
  return [Math.abs(neighbor[0] - point[0]), Math.abs(neighbor[1] - point[1])];
}

/** `within` is where in a named cell the place is meant to lie. In a group, `origin` is what numbers count from. */
export function placeText(
  point: Point,
  index: number,
  within: number,
  origin: Point | undefined,
  { grid, view, zone }: Canvas,
): string {
  const axis = index ? grid.y : grid.x;
  if (!origin && axis.type === 'time') return timeText(point[index], zone);
  const name = origin ? undefined : nameText(point[index], within, axis);
  return name ?? numberText(point[index] - (origin?.[index] ?? 0), perPixelAt(point, view)[index]);
}

/** Writes whatever differs from the node's figure, so that a formula or a name that is not affected stays. */
export function writeFigure(
  { element, figure: old, origin, parent }: Pick<ShapeNode, 'element' | 'figure' | 'origin' | 'parent'>,
  next: Figure,
  canvas: Canvas,
  { keepFormulas = false, all = false } = {},
): void {
  const perPixel = perPixelAt(next.from, canvas.view);
  const from = parent && origin;
  NAMES.forEach(([start, end, size], axis) => {
    if (axis === old.spans) return;
    const write = (name: (typeof NAMES)[number][number], was: number, value: number, text: () => string): void => {
      const isChanged = all || Math.abs(value - was) > perPixel[axis] * 1e-6;
      if (isChanged && !(keepFormulas && isFormula(element[name]))) setMeasure(element, name, text());
    };
    const isCentered = isLine(old) || (old.type === 'text' && old.from[axis] === old.to[axis]);
    // A shape that was placed by numbers stays so.
    const keepsNumbers =
      canvas.grid[start].labels && !isUnset(element[start]) && !isName(element[start], canvas.grid[start]);
    const textOf = (point: Point, within: number): string =>
      placeText(point, axis, isCentered ? 0.5 : within, keepsNumbers ? origin : from, canvas);
    write(start, old.from[axis], next.from[axis], () => textOf(next.from, 0));
    if (old.type === 'rule') return;
    const length = next.to[axis] - next.from[axis];
    if (isLine(old) || (isUnset(element[size]) && !isUnset(element[end])))
      write(end, old.to[axis], next.to[axis], () => textOf(next.to, 1));
    else if (length > 0)
      write(size, old.to[axis] - old.from[axis], length, () =>
        canvas.grid[start].type === 'time' ? durationText(length) : numberText(length, perPixel[axis]),
      );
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
