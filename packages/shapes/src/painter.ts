import { createSvg, isChartPart, setAttributes, type Attributes, type Theme } from '@heat-map/chart';
import {
  boundsOf,
  boundsOverlap,
  quote,
  readFlag,
  toCss,
  type Bounds,
  type PlotView,
  type Rgba,
  type Warn,
} from '@heat-map/core';
import { isLine } from './geometry/figure.ts';
import { apply, compose, type Point } from './geometry/matrix.ts';
import { outlineData, type Outline } from './geometry/outline.ts';
import { keepChildren } from './keep-children.ts';
import { labelLimit, labelOf, placeLabel, type ShapeLabel } from './label.ts';
import { lookOf, type Look } from './look.ts';
import { panOffset } from './pan-offset.ts';
import { inherited, nameOf, type ShapeNode } from './tree.ts';

export interface Easel {
  view: PlotView;
  theme: Theme;
  warn: Warn;
}

/** The elements of one shape. They last until something other than the view changes. */
interface Drawing {
  key: string;
  look: Look;
  body: SVGGElement;
  paths: SVGPathElement[];
  head?: SVGPathElement;
  image?: SVGImageElement;
  label?: ShapeLabel;
  warnings: string[];
  /** What it was last positioned for, and its bounds then, both without the pan. */
  placed?: { outline: Outline; numbers: number[]; bounds: Bounds };
}

const RIM = 'rgba(0, 0, 0, 0.55)';
/** A shape this many pixels outside the plot may still reach into it with its label or shadow. */
const REACH = 200;
const ENDS: Point[] = [
  [0, 0],
  [1, 1],
];

function arrowHead([x0, y0]: Point, [x1, y1]: Point, width: number): { d: string; base: Point } {
  const length = Math.hypot(x1 - x0, y1 - y0) || 1;
  const size = Math.min(6 + 3 * width, length);
  const dx = ((x1 - x0) / length) * size;
  const dy = ((y1 - y0) / length) * size;
  return {
    d: `M${x1} ${y1}L${x1 - dx - dy * 0.4} ${y1 - dy + dx * 0.4}L${x1 - dx + dy * 0.4} ${y1 - dy - dx * 0.4}Z`,
    base: [x1 - dx * 0.9, y1 - dy * 0.9],
  };
}

/** Draws shapes into an SVG group, keeping their elements from one view to the next. */
export class Painter {
  private readonly drawings = new WeakMap<Element, Drawing>();
  private readonly lowBodies = new WeakSet<Element>();
  private hasLowBodies = false;
  private readonly brokenImages = new Set<string>();
  private readonly onBrokenImage: () => void;
  /** A pan moves the whole group by `offset` from where it was for `base`, and leaves the shapes in it alone. */
  private base?: PlotView;
  private offset: Point = [0, 0];

  constructor(onBrokenImage: () => void) {
    this.onBrokenImage = onBrokenImage;
  }

  /** `below` gives the group under the cells, which is made only if a shape asks for it. */
  paint(group: SVGGElement, below: () => SVGGElement, roots: ShapeNode[], easel: Easel): void {
    const { x, y, width, height } = easel.view;
    const offset = this.base && panOffset(this.base, easel.view);
    if (!offset) this.base = { x, y, width, height };
    this.offset = offset ?? [0, 0];
    const bodies = roots.flatMap((root) => this.bodiesOf(root, easel, easel.theme.key));
    const lower = bodies.filter((body) => this.lowBodies.has(body));
    this.fill(group, lower.length > 0 ? bodies.filter((body) => !this.lowBodies.has(body)) : bodies);
    this.hasLowBodies ||= lower.length > 0;
    if (this.hasLowBodies) this.fill(below(), lower);
  }

  private fill(group: SVGGElement, bodies: SVGGElement[]): void {
    setAttributes(group, { transform: this.offset.some(Boolean) ? `translate(${this.offset})` : undefined });
    keepChildren(group, bodies);
  }

  private bodiesOf(node: ShapeNode, easel: Easel, outerKey: string): SVGGElement[] {
    const { element, figure } = node;
    const styleKey = [
      outerKey,
      element.fill,
      element.stroke,
      element.strokeWidth,
      element.shadow,
      element.dash,
      element.below,
      element.getAttribute('style'),
      element.className,
    ].join('|');
    const label = [...element.childNodes].map((child) =>
      isChartPart(child) ? '' : ((child as Element).outerHTML ?? child.textContent),
    );
    const key = [
      styleKey,
      element.id,
      figure.type,
      figure.isEvenOdd,
      element.src,
      label.length > 0 && labelLimit(easel.view),
      ...label,
    ].join('|');
    const known = this.drawings.get(element);
    const drawing = known?.key === key ? known : this.build(node, key, easel);
    this.drawings.set(element, drawing);
    const broken =
      drawing.image && this.brokenImages.has(drawing.image.href.baseVal)
        ? [`Its image ${quote(drawing.image.href.baseVal)} did not load.`]
        : [];
    for (const message of [...drawing.warnings, ...broken]) easel.warn(`${nameOf(element)}: ${message}`);
    const own = broken.length === 0 && this.position(node, drawing, easel.view) ? [drawing.body] : [];
    const children = node.children.flatMap((child) => this.bodiesOf(child, easel, styleKey));
    return readFlag(element.above) ? [...children, ...own] : [...own, ...children];
  }

  private build(node: ShapeNode, key: string, { theme, view }: Easel): Drawing {
    const { figure, element } = node;
    const warnings: string[] = [];
    const look = lookOf(node, theme, (message) => warnings.push(message));
    const body = createSvg('g', { part: 'shape', 'data-id': element.id || undefined });
    if (readFlag(inherited(node, 'below'))) this.lowBodies.add(body);
    if (look.shadow) body.style.setProperty('filter', `drop-shadow(${look.shadow})`);
    const src = String(element.src);
    const image =
      figure.type === 'image'
        ? createSvg('image', { href: src, width: 1, height: 1, preserveAspectRatio: 'none' }, body)
        : undefined;
    image?.addEventListener('error', () => this.brokenImages.add(src) && this.onBrokenImage());
    const stroke = look.stroke === undefined ? 'none' : toCss(look.stroke);
    const filled = look.fill !== undefined && !isLine(figure) && figure.type !== 'text' && figure.type !== 'image';
    const path = (attributes: Attributes): SVGPathElement =>
      createSvg('path', { fill: 'none', 'stroke-linejoin': 'round', ...attributes }, body);
    const paths = [
      ...(look.rimmed ? [path({ stroke: RIM, 'stroke-width': look.width + 2, 'stroke-dasharray': look.dash })] : []),
      path({
        fill: filled ? toCss(look.fill as Rgba) : 'none',
        'fill-rule': figure.isEvenOdd ? 'evenodd' : undefined,
        stroke,
        'stroke-width': look.width,
        'stroke-dasharray': look.dash,
      }),
    ];
    const head =
      figure.type === 'arrow'
        ? path({ fill: stroke, stroke: look.rimmed ? RIM : 'none', 'stroke-width': 2, 'paint-order': 'stroke' })
        : undefined;
    return { key, look, body, paths, head, image, warnings, label: labelOf(node, look, theme, labelLimit(view), body) };
  }

  /** False if the shape is out of sight. */
  private position(node: ShapeNode, drawing: Drawing, view: PlotView): boolean {
    const { width, height } = view;
    const [x, y] = this.offset;
    const { outline } = node.figure;
    const [matrix, turn] = [node.placement.matrix, node.placement.turn].map((each) =>
      compose([1, 0, 0, 1, -x, -y], each),
    );
    const numbers = [...matrix, turn[0], turn[1], turn[2], turn[3], Number(node.sized)];
    const { placed } = drawing;
    const unmoved =
      placed?.outline === outline && numbers.every((value, at) => Math.abs(value - placed.numbers[at]) < 1e-3);
    const bounds = unmoved
      ? placed.bounds
      : boundsOf([...ENDS, ...outline.flatMap(({ points }) => points)].flatMap((point) => apply(matrix, point)));
    if (
      !boundsOverlap(bounds, {
        left: -REACH - x,
        top: -REACH - y,
        right: width + REACH - x,
        bottom: height + REACH - y,
      })
    )
      return false;
    if (!unmoved) this.move({ ...node, placement: { ...node.placement, matrix, turn } }, drawing);
    if (drawing.label) placeLabel(node, drawing.label, drawing.look.width, view, this.offset);
    drawing.placed = unmoved ? placed : { outline, numbers, bounds };
    return true;
  }

  private move({ figure, placement, sized }: ShapeNode, { paths, head, image, look }: Drawing): void {
    const { matrix, turn, corners } = placement;
    const [start, end] = [0, 1].map((fraction) => apply(matrix, [fraction, fraction]));
    const arrow = head && arrowHead(start, end, look.width);
    const d = arrow ? `M${start.join(' ')}L${arrow.base.join(' ')}` : sized ? outlineData(figure.outline, matrix) : '';
    for (const path of paths) path.setAttribute('d', d);
    if (arrow) head.setAttribute('d', arrow.d);
    // An image stands upright whichever way the axes run.
    const [[x0, y0], [x1, y1]] = corners;
    if (image)
      setAttributes(image, {
        transform: `matrix(${compose(turn, [Math.abs(x1 - x0), 0, 0, Math.abs(y1 - y0), Math.min(x0, x1), Math.min(y0, y1)])})`,
      });
  }
}
