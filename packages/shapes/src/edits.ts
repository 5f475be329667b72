// Turns the drag of a handle into attributes.
import { readFlag } from '@heat-map/core';
import { dragged, snappedPoint, type Handle, type Snap } from './geometry/drag.ts';
import { toData, toPixels } from './geometry/figure.ts';
import { apply, invert, type Point } from './geometry/matrix.ts';
import { isName } from './measure-text.ts';
import type { EditedLayer, PlacedShapes } from './shape-host.ts';
import type { ShapeSource } from './shape-source.ts';
import { snapFor } from './snap.ts';
import { inherited, type ShapeNode } from './tree.ts';
import { placeText, setMeasure, settleGroup, writeFigure } from './write.ts';

/** A shape as it stood when an edit began. A group with no size gets one first. */
export function nodeToEdit(layer: EditedLayer, element: ShapeSource): ShapeNode | undefined {
  const placed = layer.placeShapes();
  const node = placed?.nodes.get(element);
  if (!placed || !node || node.sized) return node;
  settleGroup(node, placed);
  return layer.placeShapes()?.nodes.get(element);
}

function moveControlPoint(origin: ShapeNode, index: number, placed: PlacedShapes, start: Point, end: Point): void {
  const { element, place } = origin.controlPoints[index];
  const { view } = placed;
  const undo = invert(origin.placement.outer);
  const [from, to] = [start, end].map((point) => apply(undo, point));
  const [x, y] = toPixels(view, place);
  const snap = snapFor(origin, placed.roots, placed, element);
  const next = snappedPoint(toData(view, [x + to[0] - from[0], y + to[1] - from[1]]), { snap });
  (['x', 'y'] as const).forEach((name, axis) => {
    const keepsNumbers = origin.parent || (placed.grid[name].labels && !isName(element[name], placed.grid[name]));
    if (from[axis] !== to[axis])
      setMeasure(element, name, placeText(next, axis, 0.5, keepsNumbers ? origin.origin : undefined, placed));
  });
}

/** `origin` is the shape as it stood when the handle was at `start`. */
export function applyEdit(layer: EditedLayer, origin: ShapeNode, handle: Handle, start: Point, end: Point): void {
  const placed = layer.placeShapes();
  const node = placed?.nodes.get(origin.element);
  if (!placed || !node) return;
  if (handle.kind === 'control') return moveControlPoint(origin, handle.index, placed, start, end);
  const snapsAngle = readFlag(inherited(node, 'snap'));
  const align = snapFor(origin, placed.roots, placed);
  // Without `snap`, a coordinate that was not moved is not rounded either.
  const snap: Snap = (axis, coordinates) =>
    !snapsAngle && start[axis] === end[axis] && !origin.figure.angle ? coordinates : align(axis, coordinates);
  if (handle.kind === 'move')
    origin.controlPoints.forEach((_, index) => moveControlPoint(origin, index, placed, start, end));
  const figure = dragged(origin.figure, origin.placement, handle, { view: placed.view, start, end, snap, snapsAngle });
  // A formula over its handles follows them, and must not be replaced by a number.
  writeFigure(node, figure, placed, { keepFormulas: origin.controlPoints.length > 0 });
  // The children of a resized group are brought up to date before the page can save them.
  layer.placeShapes();
}
