import type { PlotView } from '@heat-map/core';
import { isLine, place, toData, toPixels, turningSpace, type Figure, type Placement } from './figure.ts';
import { apply, invert, type Point } from './matrix.ts';

/** What is being dragged. A corner or side of a box, and an end of a line, is given in the box's own coordinates. */
export type Handle =
  | { kind: 'move' | 'rotate' }
  | { kind: 'resize'; at: Point }
  | { kind: 'point'; segment: number }
  | { kind: 'control'; index: number };

/** Takes some coordinates along an axis that move together, and gives them moved so that one of them is aligned. */
export type Snap = (axis: 0 | 1, coordinates: number[]) => number[];

export interface Drag {
  view: PlotView;
  /** In the plot's pixels. */
  start: Point;
  end: Point;
  snap?: Snap;
  /** Whether a turn goes by whole steps. */
  snapsAngle?: boolean;
}

const SNAP_DEGREES = 15;
/** A box is not dragged smaller than this many pixels. */
const SMALLEST = 2;
const AXES = [0, 1] as const;

function travel({ start, end }: Drag, matrix: Placement['outer']): Point {
  const from = apply(invert(matrix), start);
  const to = apply(invert(matrix), end);
  return [to[0] - from[0], to[1] - from[1]];
}

const plus = (a: Point, b: Point): Point => [a[0] + b[0], a[1] + b[1]];

function moved(figure: Figure, { outer, corners }: Placement, drag: Drag): Figure {
  const [from, to] = corners.map((corner) => toData(drag.view, plus(corner, travel(drag, outer))));
  const [xs, ys] = AXES.map((axis) => {
    if (axis === figure.spans) return [figure.from[axis], figure.to[axis]];
    return drag.snap?.(axis, [from[axis], to[axis]]) ?? [from[axis], to[axis]];
  });
  return { ...figure, from: [xs[0], ys[0]], to: [xs[1], ys[1]] };
}

/** @internal A point in data units, aligned if the drag aligns anything. */
export function snappedPoint(point: Point, { snap }: Pick<Drag, 'snap'>): Point {
  return AXES.map((axis) => snap?.(axis, [point[axis]])[0] ?? point[axis]) as Point;
}

function resized(figure: Figure, placement: Placement, at: Point, drag: Drag): Figure {
  const { view, snap } = drag;
  const change = travel(drag, placement.turn);
  const ends: [Point, Point] = [[...figure.from], [...figure.to]];
  for (const axis of AXES.filter((each) => at[each] !== 0.5)) {
    const own = placement.corners[at[axis]][axis];
    const other = placement.corners[1 - at[axis]][axis];
    const sign = Math.sign(own - other);
    const pixel = isLine(figure)
      ? own + change[axis]
      : other + sign * Math.max(sign * (own + change[axis] - other), SMALLEST);
    const coordinate = toData(view, [pixel, pixel])[axis];
    const snapped = snap?.(axis, [coordinate])[0] ?? coordinate;
    const collapses = !isLine(figure) && (snapped - ends[1 - at[axis]][axis]) * (at[axis] ? 1 : -1) <= 0;
    ends[at[axis]][axis] = collapses ? coordinate : snapped;
  }
  // A new size moves the pin, and with it the whole turned box, so the far corner is put back where it was.
  const next = { ...figure, from: ends[0], to: ends[1] };
  const far: Point = [at[0] === 0 ? 1 : 0, at[1] === 0 ? 1 : 0];
  const nextPlacement = place(next, view, placement.outer);
  const start = apply(nextPlacement.matrix, far);
  const end = apply(placement.matrix, far);
  return Math.hypot(end[0] - start[0], end[1] - start[1]) < 1e-6
    ? next
    : moved(next, nextPlacement, { view, start, end });
}

function rotated(figure: Figure, { outer, pin }: Placement, { view, start, end, snapsAngle }: Drag): Figure {
  const [before, after] = [start, end].map((point) => {
    const [across, down] = apply(invert(outer), point);
    const [x, y] = apply(invert(turningSpace(figure, view)), [across - pin[0], down - pin[1]]);
    return (Math.atan2(y, x) * 180) / Math.PI;
  });
  const step = snapsAngle ? SNAP_DEGREES : 0.1;
  const angle = Math.round((figure.angle + after - before) / step) * step;
  return { ...figure, angle: +(((angle % 360) + 360) % 360).toFixed(1) };
}

/** The control points beside a point move with it, so that the curve keeps its character. */
function reshaped(figure: Figure, { matrix }: Placement, segment: number, drag: Drag): Figure {
  const { outline } = figure;
  const old = outline[segment].points.at(-1) as Point;
  const free = toData(drag.view, plus(apply(matrix, old), [drag.end[0] - drag.start[0], drag.end[1] - drag.start[1]]));
  const snapped = snappedPoint(free, drag);
  const [x, y] = apply(invert(matrix), toPixels(drag.view, snapped));
  const endsThere = (index: number): boolean => String(outline[index]?.points.at(-1)) === String(old);
  const follows = (index: number, at: number): boolean => {
    const { command, points } = outline[index];
    return at === points.length - 1 ? endsThere(index) : command === 'C' && endsThere(at === 0 ? index - 1 : index);
  };
  return {
    ...figure,
    outline: outline.map(({ command, points }, index) => ({
      command,
      points: points.map((point, at) => (follows(index, at) ? plus(point, [x - old[0], y - old[1]]) : point)),
    })),
  };
}

/** The figure after one of its handles has been dragged. */
export function dragged(figure: Figure, placement: Placement, handle: Handle, drag: Drag): Figure {
  if (handle.kind === 'resize') return resized(figure, placement, handle.at, drag);
  if (handle.kind === 'point') return reshaped(figure, placement, handle.segment, drag);
  return (handle.kind === 'move' ? moved : rotated)(figure, placement, drag);
}

const ROTATE_DISTANCE = 22;
const BOX_HANDLES: Point[] = [
  [1, 1],
  [0, 1],
  [0, 0],
  [1, 0],
  [1, 0.5],
  [0.5, 1],
  [0, 0.5],
  [0.5, 0],
];

/** A figure's handles, other than the figure itself, and where they are in the plot's pixels. */
export function handlesOf(figure: Figure, { matrix, turn, corners }: Placement): { handle: Handle; point: Point }[] {
  const resizing = (at: Point): { handle: Handle; point: Point } => ({
    handle: { kind: 'resize', at },
    point: apply(matrix, at),
  });
  if (figure.type === 'rule') return [];
  if (isLine(figure)) return [resizing([1, 1]), resizing([0, 0])];
  if (figure.spans !== undefined) return [1, 0].map((side) => resizing(figure.spans ? [side, 0.5] : [0.5, side]));
  const [[x0, y0], [x1, y1]] = corners;
  const rotating = {
    handle: { kind: 'rotate' } as Handle,
    point: apply(turn, [(x0 + x1) / 2, Math.min(y0, y1) - ROTATE_DISTANCE]),
  };
  const points = figure.outline.flatMap(({ points: own }, segment) =>
    figure.type === 'path' && own.length > 0
      ? { handle: { kind: 'point', segment } as Handle, point: apply(matrix, own[own.length - 1]) }
      : [],
  );
  return [...(x0 === x1 || y0 === y1 ? [] : BOX_HANDLES.map(resizing)), rotating, ...points];
}
