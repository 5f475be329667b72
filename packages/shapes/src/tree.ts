// Turns the shape elements in a chart into figures and places them.
import {
  Axis,
  boundsOf,
  HeatMapError,
  isUnset,
  Projection,
  quote,
  readFlag,
  readKeyword,
  type PlotView,
  type Warn,
} from '@heat-map/core';
import { readControlPoints, scopeOf, type ControlPoint } from './control-points.ts';
import { isLine, place, SHAPE_TYPES, toData, type Figure, type Placement } from './geometry/figure.ts';
import { IDENTITY, type Matrix, type Point } from './geometry/matrix.ts';
import { ELLIPSE, LINE, parseOutline, polygonsOf, RECTANGLE, type Outline } from './geometry/outline.ts';
import { readLength, readPlace, readPlain, type MeasureContext } from './measures.ts';
import { isShapeSource, type ShapeSource } from './shape-source.ts';

export interface ShapeNode {
  element: ShapeSource;
  parent?: ShapeNode;
  children: ShapeNode[];
  figure: Figure;
  placement: Placement;
  /** What its own numbers count from, and what its children's do. */
  origin: Point;
  innerOrigin: Point;
  /** A group with no size of its own takes its children's bounds. */
  sized: boolean;
  controlPoints: ControlPoint[];
}

export interface TreeContext extends MeasureContext {
  view: PlotView;
  /** Whether a parameter that is missing is about to be supplied. */
  awaits(error: HeatMapError): boolean;
  warn: Warn;
}

const outlines = new WeakMap<Element, { d: unknown; outline?: Outline }>();

/** How a warning names a shape: by its id, else its label, else its place among its siblings. */
export function nameOf(element: Element): string {
  const label = element.textContent.trim();
  const which = element.id
    ? `#${element.id}`
    : label
      ? quote(label)
      : `number ${[...(element.parentElement?.children ?? [])].indexOf(element) + 1}`;
  return `<${element.localName}> ${which}`;
}

function outlineOf(element: ShapeSource, type: Figure['type']): Outline {
  if (type !== 'path')
    return type === 'ellipse' ? ELLIPSE : type === 'line' || type === 'arrow' || type === 'rule' ? LINE : RECTANGLE;
  if (outlines.get(element)?.d !== element.d || !outlines.has(element))
    outlines.set(element, { d: element.d, outline: parseOutline(String(element.d ?? '')) });
  const outline = outlines.get(element)?.outline;
  if (!outline) throw new HeatMapError('data', `d=${quote(element.d ?? '')} is not SVG path data.`);
  return outline;
}

function readEnds(
  element: ShapeSource,
  type: Figure['type'],
  index: 0 | 1,
  origin: number,
  context: MeasureContext,
): Point {
  const [name, size] = index ? (['y', 'height'] as const) : (['x', 'width'] as const);
  const line = type === 'line' || type === 'arrow';
  if (type === 'rule') {
    const place = readPlace(name, element[name], index, origin, 0.5, context);
    return [place, place];
  }
  const rawEnd = element[`${name}2`];
  const rawSize = element[size];
  const pointLike = isUnset(rawEnd) && isUnset(rawSize) && (type === 'text' || type === 'group');
  const start =
    type === 'group' && isUnset(element[name])
      ? origin
      : readPlace(name, element[name], index, origin, line || (pointLike && type === 'text') ? 0.5 : 0, context);
  if (pointLike) return [start, start];
  const end =
    line || (isUnset(rawSize) && !isUnset(rawEnd))
      ? readPlace(`${name}2`, rawEnd, index, origin, line ? 0.5 : 1, context)
      : start + readLength(size, rawSize, context);
  if (!line && end < start)
    throw new HeatMapError('data', `Its ${size} is negative. ${name} is its lowest side; flip-${name} mirrors it.`);
  return [start, end];
}

/** The axis that a rule or a rectangle says nothing of, and so reaches along. */
function spannedAxis(element: ShapeSource, type: Figure['type']): 0 | 1 | undefined {
  const saysX = ![element.x, element.x2, element.width].every(isUnset);
  const saysY = ![element.y, element.y2, element.height].every(isUnset);
  if (type === 'rule' && saysX === saysY) throw new HeatMapError('data', 'A rule takes either x or y.');
  return (type === 'rule' || type === 'rect') && saysX !== saysY ? (saysX ? 1 : 0) : undefined;
}

/** All the cells and all the plot, so that its measures do not change with the view. */
function wholeAlong(index: 0 | 1, { axes, view }: TreeContext): Point {
  const ends = [...axes[index].domain, ...(index ? view.y : view.x).domain];
  return [Math.min(...ends), Math.max(...ends)];
}

/** A time or a name has no length in common with a number, so on such axes a turn in `data` is made in cells. */
function turnUnitsOf(space: 'screen' | 'data' | 'grid' | undefined, { axes }: TreeContext): Point | undefined {
  const wholeOf = ({ domain, scale }: Axis): number => new Projection(...domain, scale).length;
  const [x, y] = axes;
  if (space === 'grid') return [wholeOf(x), wholeOf(y)];
  if (space !== 'data') return undefined;
  return x.type === y.type && x.scale === y.scale ? [1, 1] : [wholeOf(x) / x.length, wholeOf(y) / y.length];
}

function readFigure(element: ShapeSource, origin: Point, context: TreeContext): Figure {
  const refuse: Warn = (message) => {
    throw new HeatMapError('data', message);
  };
  const type =
    element.shapeKind === 'group' ? 'group' : (readKeyword('type', element.type, SHAPE_TYPES, refuse) ?? 'rect');
  if (type === 'image' && isUnset(element.src)) refuse('It has no src.');
  const spans = spannedAxis(element, type);
  const [xs, ys] = ([0, 1] as const).map((index) =>
    index === spans ? wholeAlong(index, context) : readEnds(element, type, index, origin[index], context),
  );
  const figure: Figure = {
    type,
    from: [xs[0], ys[0]],
    to: [xs[1], ys[1]],
    angle: 0,
    pin: [0.5, 0.5],
    signs: [1, 1],
    outline: outlineOf(element, type),
    spans,
    isEvenOdd: readKeyword('fill-rule', element.fillRule, ['nonzero', 'evenodd'], refuse) === 'evenodd',
  };
  if (isLine(figure) || spans !== undefined) return figure;
  const pin: Point = [readPlain('pin-x', element.pinX, 0.5, context), readPlain('pin-y', element.pinY, 0.5, context)];
  return {
    ...figure,
    pin,
    turnUnits: turnUnitsOf(
      readKeyword('angle-space', element.angleSpace, ['screen', 'data', 'grid'] as const, refuse),
      context,
    ),
    angle: readPlain('angle', element.angle, 0, context),
    signs: [readFlag(element.flipX) ? -1 : 1, readFlag(element.flipY) ? -1 : 1],
  };
}

function placeTree(node: ShapeNode, view: PlotView, outer: Matrix): void {
  node.placement = place(node.figure, view, outer);
  for (const child of node.children) placeTree(child, view, node.placement.turn);
}

function readNode(element: ShapeSource, parent: ShapeNode | undefined, outer: TreeContext): ShapeNode {
  const origin = parent?.innerOrigin ?? [0, 0];
  const controlPoints = element.childElementCount > 0 ? readControlPoints(element, origin, outer) : [];
  const inReach: ControlPoint[] = [...controlPoints];
  for (let group = parent; group; group = group.parent) inReach.unshift(...group.controlPoints);
  const context = inReach.length > 0 ? { ...outer, scope: { ...outer.scope, ...scopeOf(inReach, origin) } } : outer;
  const figure = readFigure(element, origin, context);
  const { from, to } = figure;
  const sized = figure.type !== 'group' || (to[0] > from[0] && to[1] > from[1]);
  const node: ShapeNode = {
    element,
    parent,
    figure,
    origin,
    innerOrigin: from,
    sized,
    controlPoints,
    children: [],
    placement: place(figure, context.view, IDENTITY),
  };
  if (figure.type !== 'group') return node;
  const scope = sized ? { ...context.scope, width: to[0] - from[0], height: to[1] - from[1] } : context.scope;
  node.children = readNodes(element, node, { ...context, scope });
  if (sized || node.children.length === 0) return node;
  const { left, top, right, bottom } = boundsOf(
    node.children.flatMap(({ figure: own, placement }) =>
      polygonsOf(isLine(own) ? LINE : RECTANGLE, placement.matrix).flat(2),
    ),
  );
  const a = toData(context.view, [left, top]);
  const b = toData(context.view, [right, bottom]);
  node.figure = {
    ...figure,
    from: [Math.min(a[0], b[0]), Math.min(a[1], b[1])],
    to: [Math.max(a[0], b[0]), Math.max(a[1], b[1])],
  };
  node.placement = place(node.figure, context.view, IDENTITY);
  return node;
}

function readNodes(container: Element, parent: ShapeNode | undefined, context: TreeContext): ShapeNode[] {
  return [...container.children].flatMap((element) => {
    if (!isShapeSource(element) || element.hasAttribute('hidden')) return [];
    try {
      return readNode(element, parent, context);
    } catch (thrown) {
      if (!(thrown instanceof HeatMapError)) throw thrown;
      if (!context.awaits(thrown)) context.warn(`${nameOf(element)} is skipped. ${thrown.message}`);
      return [];
    }
  });
}

/** The chart's valid shapes. Any other is skipped, with a warning that names it. */
export function readTree(chart: Element, context: TreeContext): ShapeNode[] {
  const roots = readNodes(chart, undefined, context);
  for (const root of roots) if (root.children.length > 0) placeTree(root, context.view, IDENTITY);
  return roots;
}

export function allNodes(roots: ShapeNode[]): ShapeNode[] {
  return roots.flatMap((node) => [node, ...allNodes(node.children)]);
}

/** The node's own value of an attribute, or else the nearest group's. */
export function inherited<Name extends keyof ShapeSource>(
  node: ShapeNode | undefined,
  name: Name,
): ShapeSource[Name] | undefined {
  const own = node?.element[name];
  return node && (own === undefined || own === null || own === false) ? inherited(node.parent, name) : own;
}
