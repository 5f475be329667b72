// A shape's text.
import { createSvg, isChartPart, RichText, type Attributes, type Theme } from '@heat-map/chart';
import { alphaOf, BLACK, boundsOf, boundsOverlap, inkOn, parseColor, toCss, type PlotView } from '@heat-map/core';
import { isLine } from './geometry/figure.ts';
import { apply, type Point } from './geometry/matrix.ts';
import { polygonsOf, RECTANGLE } from './geometry/outline.ts';
import type { Look } from './look.ts';
import type { ShapeNode } from './tree.ts';

const WIDEST = 260;
/** Between a label and the plot's edge, or the line that it names. */
const MARGIN = 3;

export interface ShapeLabel {
  group: SVGGElement;
  width: number;
  height: number;
}

export function hasLabel({ element }: ShapeNode): boolean {
  return [...element.childNodes].some((child) => !isChartPart(child) && child.textContent?.trim());
}

/** A label wraps at this width. */
export function labelLimit({ width }: PlotView): number {
  return Math.min(WIDEST, width - 2 * MARGIN);
}

/** Text that sets no colour of its own gets one that shows, with a rim of the opposite. */
export function labelOf(
  node: ShapeNode,
  { fill }: Look,
  theme: Theme,
  limit: number,
  parent: SVGElement,
): ShapeLabel | undefined {
  if (!hasLabel(node)) return undefined;
  const text = new RichText(node.element, limit);
  const group = createSvg('g', { part: 'shape-label' }, parent);
  const backed = fill !== undefined && alphaOf(fill) > 200 && !isLine(node.figure);
  const ink = node.figure.type === 'text' && fill !== undefined ? fill : backed ? inkOn(fill) : BLACK;
  const rim = {
    stroke: toCss(inkOn(ink)),
    'stroke-opacity': inkOn(ink) === BLACK ? 0.65 : 0.9,
    'stroke-width': 3,
    'stroke-linejoin': 'round',
    'paint-order': 'stroke',
  };
  text.draw(group, (color): Attributes => (parseColor(color) === theme.text ? { fill: toCss(ink), ...rim } : {}));
  return { group, width: text.width, height: text.height };
}

/** The direction that its lines run in: along a line, or along a box's turned side, and upright. */
function directionOf({ figure, placement: { matrix, turn } }: ShapeNode): Point {
  if (figure.spans !== undefined) return [1, 0];
  const line = isLine(figure);
  const [dx, dy] = line
    ? [matrix[0] + matrix[2], matrix[1] + matrix[3]]
    : turn[0] * turn[3] > turn[1] * turn[2]
      ? [turn[0], turn[1]]
      : [turn[3], -turn[2]];
  const length = (dx < -1e-9 && (line || figure.type !== 'text') ? -1 : 1) * Math.hypot(dx, dy);
  return length ? [dx / length, dy / length] : [1, 0];
}

/** What spans the plot is named at its top or its right end. A rule's label stands on the side that has room. */
function centerOf(
  node: ShapeNode,
  { width, height }: ShapeLabel,
  [cos, sin]: Point,
  lineWidth: number,
  view: PlotView,
): Point {
  const { figure, placement } = node;
  const [x, y] = apply(placement.matrix, [0.5, 0.5]);
  const isRule = figure.type === 'rule';
  const beside = width / 2 + lineWidth + MARGIN;
  const above = isLine(figure) ? height / 2 + lineWidth + 1 : 0;
  if (figure.spans === 1) return [isRule ? x + (x + beside + width / 2 > view.width ? -beside : beside) : x, 0];
  if (figure.spans === 0) return [view.width, y - above < height / 2 ? y + above : y - above];
  return [x + sin * above, y - cos * above];
}

/** While any of the shape is in view, its label is kept inside the plot. `offset` is how far a pan has moved its group. */
export function placeLabel(node: ShapeNode, label: ShapeLabel, lineWidth: number, view: PlotView, offset: Point): void {
  const [cos, sin] = directionOf(node);
  const center = centerOf(node, label, [cos, sin], lineWidth, view);
  const bounds = boundsOf(
    polygonsOf(isLine(node.figure) ? node.figure.outline : RECTANGLE, node.placement.matrix).flat(2),
  );
  const isInView = boundsOverlap(bounds, { left: 0, top: 0, right: view.width, bottom: view.height });
  const halves = [
    Math.abs(cos) * label.width + Math.abs(sin) * label.height,
    Math.abs(sin) * label.width + Math.abs(cos) * label.height,
  ].map((size) => size / 2 + MARGIN);
  const [x, y] = [view.width, view.height].map(
    (size, axis) =>
      (isInView ? Math.max(Math.min(center[axis], size - halves[axis]), halves[axis]) : center[axis]) - offset[axis],
  );
  const transform = `translate(${+x.toFixed(2)},${+y.toFixed(2)}) rotate(${+((Math.atan2(sin, cos) * 180) / Math.PI).toFixed(3)})`;
  if (label.group.getAttribute('transform') !== transform) label.group.setAttribute('transform', transform);
}
