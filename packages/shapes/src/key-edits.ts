// What the keys do to the shape that has the focus.
import { readFlag, type PlotView } from '@heat-map/core';
import { handlesOf, type Handle } from './geometry/drag.ts';
import { toData, toPixels, turnOf } from './geometry/figure.ts';
import { apply, compose, invert, type Point } from './geometry/matrix.ts';
import { isName } from './measure-text.ts';
import { keptInPlot } from './plot-point.ts';
import type { PlacedShapes } from './shape-host.ts';
import { inherited, type ShapeNode } from './tree.ts';

const ARROWS: Record<string, Point> = { ArrowLeft: [-1, 0], ArrowRight: [1, 0], ArrowUp: [0, -1], ArrowDown: [0, 1] };
const KEY_PIXELS = 5;
const KEY_DEGREES = { free: 5, snapped: 15 };

export const MOVE: Handle = { kind: 'move' };

export interface KeyEdit {
  handle: Handle;
  start: Point;
  end: Point;
}

export const isSameHandle = (a: Handle, b: Handle): boolean => JSON.stringify(a) === JSON.stringify(b);

export function isEditingKey(key: string): boolean {
  return Object.hasOwn(ARROWS, key) || key === '[' || key === ']';
}

/** The shape itself, and then its handles, in the order that Enter steps through them. */
export function stopsOf({ figure, placement }: ShapeNode): { handle: Handle; point: Point }[] {
  return [{ handle: MOVE, point: apply(placement.matrix, [0.5, 0.5]) }, ...handlesOf(figure, placement)];
}

export function controlPointAt({ controlPoints, placement }: ShapeNode, index: number, view: PlotView): Point {
  return apply(placement.outer, toPixels(view, controlPoints[index].place));
}

/** Where an arrow key takes a point: a few pixels on, or a cell if it keeps to those. */
function stepped(point: Point, [right, down]: Point, byCells: boolean[], { grid, view }: PlacedShapes): Point {
  const data = toData(view, point);
  const cell = [grid.x, grid.y].map((axis, index) => axis.nearestIndex(data[index]));
  const [from, to] = [0, 1].map((side) => toPixels(view, [grid.x.edge(cell[0] + side), grid.y.edge(cell[1] + side)]));
  const size = (axis: number): number => (byCells[axis] ? Math.abs(to[axis] - from[axis]) : KEY_PIXELS);
  return keptInPlot([point[0] + right * size(0), point[1] + down * size(1)], view, point);
}

/** The drag that an editing key stands for, if it has one for this shape. */
export function editFor(
  { key, shiftKey }: KeyboardEvent,
  node: ShapeNode,
  active: Handle,
  placed: PlacedShapes,
): KeyEdit | undefined {
  const arrow = Object.hasOwn(ARROWS, key) ? ARROWS[key] : undefined;
  const snaps = readFlag(inherited(node, 'snap'));
  const written = active.kind === 'control' ? node.controlPoints[active.index]?.element : node.element;
  if (!written) return undefined;
  const byCells = (['x', 'y'] as const).map((name) => snaps || isName(written[name], placed.grid[name]));
  if (active.kind === 'control') {
    const start = controlPointAt(node, active.index, placed.view);
    return arrow && { handle: active, start, end: stepped(start, arrow, byCells, placed) };
  }
  const stops = stopsOf(node);
  const current = Math.max(
    stops.findIndex(({ handle }) => isSameHandle(handle, active)),
    0,
  );
  const chosen = arrow
    ? stops[shiftKey && current === 0 ? 1 : current]
    : stops.find(({ handle }) => handle.kind === 'rotate');
  if (!chosen) return undefined;
  const { handle, point: start } = chosen;
  if (arrow && handle.kind !== 'rotate') return { handle, start, end: stepped(start, arrow, byCells, placed) };
  const degrees =
    (snaps ? KEY_DEGREES.snapped : KEY_DEGREES.free) * (arrow ? arrow[0] + arrow[1] : key === ']' ? 1 : -1);
  const { outer, pin } = node.placement;
  const turn = compose(outer, compose(turnOf(node.figure, placed.view, pin, degrees), invert(outer)));
  return { handle, start, end: apply(turn, start) };
}
