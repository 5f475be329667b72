import { createSvg, isChartPart, RichText, setAttributes, type Attributes, type Theme } from '@heat-map/chart';
import {
  alphaOf,
  BLACK,
  boundsOf,
  boundsOverlap,
  inkOn,
  parseColor,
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
import { lookOf, type Look } from './look.ts';
import { panOffset } from './pan-offset.ts';
import { nameOf, type ShapeNode } from './tree.ts';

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
  label?: { group: SVGGElement; width: number; height: number };
  warnings: string[];
  /** What it was last positioned for, and its bounds then, both without the pan. */
  placed?: { outline: Outline; numbers: number[]; bounds: Bounds };
}

const RIM = 'rgba(0, 0, 0, 0.55)';
const LABEL_WIDTH = 260;
/** A shape this many pixels outside the plot may still reach into it with its label or shadow. */
const REACH = 200;
const ENDS: Point[] = [
  [0, 0],
  [1, 1],
];

/** Text that sets no colour of its own gets one that shows, with a rim of the opposite. */
function labelOf(node: ShapeNode, { fill }: Look, theme: Theme, parent: SVGElement): Drawing['label'] {
  if (![...node.element.childNodes].some((child) => !isChartPart(child) && child.textContent?.trim())) return undefined;
  const text = new RichText(node.element, LABEL_WIDTH);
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
  private readonly brokenImages = new Set<string>();
  private readonly onBrokenImage: () => void;
  /** A pan moves the whole group by `offset` from where it was for `base`, and leaves the shapes in it alone. */
  private base?: PlotView;
  private offset: Point = [0, 0];

  constructor(onBrokenImage: () => void) {
    this.onBrokenImage = onBrokenImage;
  }

  paint(group: SVGGElement, roots: ShapeNode[], easel: Easel): void {
    const { x, y, width, height } = easel.view;
    const offset = this.base && panOffset(this.base, easel.view);
    if (!offset) this.base = { x, y, width, height };
    this.offset = offset ?? [0, 0];
    setAttributes(group, { transform: this.offset.some(Boolean) ? `translate(${this.offset})` : undefined });
    const bodies = roots.flatMap((root) => this.bodiesOf(root, easel, easel.theme.key));
    if (bodies.length !== group.children.length || bodies.some((body, index) => body !== group.children[index]))
      group.replaceChildren(...bodies);
  }

  private bodiesOf(node: ShapeNode, easel: Easel, outerKey: string): SVGGElement[] {
    const { element, figure } = node;
    const styleKey = [
      outerKey,
      element.fill,
      element.stroke,
      element.strokeWidth,
      element.shadow,
      element.getAttribute('style'),
      element.className,
    ].join('|');
    const label = [...element.childNodes].map((child) =>
      isChartPart(child) ? '' : ((child as Element).outerHTML ?? child.textContent),
    );
    const key = [styleKey, figure.type, element.src, ...label].join('|');
    const known = this.drawings.get(element);
    const drawing = known?.key === key ? known : this.build(node, key, easel.theme);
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

  private build(node: ShapeNode, key: string, theme: Theme): Drawing {
    const { figure, element } = node;
    const warnings: string[] = [];
    const look = lookOf(node, theme, (message) => warnings.push(message));
    const body = createSvg('g', { part: 'shape', 'data-id': element.id || undefined });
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
      ...(look.rimmed ? [path({ stroke: RIM, 'stroke-width': look.width + 2 })] : []),
      path({ fill: filled ? toCss(look.fill as Rgba) : 'none', stroke, 'stroke-width': look.width }),
    ];
    const head =
      figure.type === 'arrow'
        ? path({ fill: stroke, stroke: look.rimmed ? RIM : 'none', 'stroke-width': 2, 'paint-order': 'stroke' })
        : undefined;
    return { key, look, body, paths, head, image, warnings, label: labelOf(node, look, theme, body) };
  }

  /** False if the shape is out of sight. */
  private position(node: ShapeNode, drawing: Drawing, { width, height }: PlotView): boolean {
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
    drawing.placed = unmoved ? placed : { outline, numbers, bounds };
    return true;
  }

  private move({ figure, placement, sized }: ShapeNode, { paths, head, image, label, look }: Drawing): void {
    const { matrix, turn, corners } = placement;
    const [start, end, middle] = [0, 1, 0.5].map((fraction) => apply(matrix, [fraction, fraction]));
    const arrow = head && arrowHead(start, end, look.width);
    const d = arrow ? `M${start.join(' ')}L${arrow.base.join(' ')}` : sized ? outlineData(figure.outline, matrix) : '';
    for (const path of paths) path.setAttribute('d', d);
    if (arrow) head.setAttribute('d', arrow.d);
    // An image and a label stand upright whichever way the axes run.
    const [[x0, y0], [x1, y1]] = corners;
    if (image)
      setAttributes(image, {
        transform: `matrix(${compose(turn, [Math.abs(x1 - x0), 0, 0, Math.abs(y1 - y0), Math.min(x0, x1), Math.min(y0, y1)])})`,
      });
    if (!label) return;
    const line = isLine(figure);
    const [dx, dy] = line
      ? [end[0] - start[0], end[1] - start[1]]
      : turn[0] * turn[3] > turn[1] * turn[2]
        ? [turn[0], turn[1]]
        : [turn[3], -turn[2]];
    const upright = dx < -1e-9 && (line || figure.type !== 'text') ? -1 : 1;
    const degrees = (Math.atan2(dy * upright, dx * upright) * 180) / Math.PI;
    label.group.setAttribute(
      'transform',
      `translate(${middle}) rotate(${degrees}) translate(0,${line ? -label.height / 2 - look.width - 1 : 0})`,
    );
  }
}
