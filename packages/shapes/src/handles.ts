import { createSvg, setAttributes, type Box } from '@heat-map/chart';
import { handlesOf, type Handle } from './geometry/drag.ts';
import { isLine } from './geometry/figure.ts';
import { apply } from './geometry/matrix.ts';
import { outlineData, RECTANGLE } from './geometry/outline.ts';
import type { ShapeSource } from './shape-source.ts';
import type { ShapeNode } from './tree.ts';

export interface Grip {
  element: ShapeSource;
  handle: Handle;
}

/** With more editable shapes than this, only the selected one shows its handles. */
const MOST_WITH_HANDLES = 20;
const ACCENT = 'var(--heat-map-accent-color, #2f6feb)';
const TEXT_GRIP = 24;
const RESIZE_CURSORS = ['ew', 'nwse', 'ns', 'nesw'];

function styled<T extends SVGElement>(element: T, styles: Record<string, string>): T {
  for (const [name, value] of Object.entries(styles)) element.style.setProperty(name, value);
  return element;
}

/** What can be grabbed and focused. It is apart from the picture, so it is in no export and not hidden from screen readers. */
export class Handles {
  readonly svg = styled(createSvg('svg'), {
    position: 'absolute',
    'pointer-events': 'none',
    'touch-action': 'none',
    'forced-color-adjust': 'none',
  });
  readonly grips = new WeakMap<EventTarget, Grip>();
  private readonly areaGroup = createSvg('g', {}, this.svg);
  private readonly handleGroup = createSvg('g', { 'aria-hidden': 'true' }, this.svg);
  private areas = new Map<ShapeSource, SVGPathElement>();

  focus(element: ShapeSource): void {
    this.areas.get(element)?.focus({ preventScroll: true });
  }

  /** `active` is the handle that the arrow keys move. */
  show(
    nodes: ShapeNode[],
    plot: Box,
    selected: ShapeSource | undefined,
    active: Handle,
    nameOf: (node: ShapeNode) => string,
  ): void {
    setAttributes(styled(this.svg, { left: `${plot.x}px`, top: `${plot.y}px` }), {
      width: plot.width,
      height: plot.height,
    });
    const areas = new Map(
      nodes.map((node) => [node.element, this.areaOf(node, node.element === selected, nameOf(node))]),
    );
    for (const [element, area] of this.areas) if (!areas.has(element)) area.remove();
    // Areas are moved only if they are out of order, as moving one would take its focus away.
    [...areas.values()].forEach(
      (area, index) =>
        this.areaGroup.children[index] === area ||
        this.areaGroup.insertBefore(area, this.areaGroup.children[index] ?? null),
    );
    this.areas = areas;
    const handled = nodes.filter(({ element }) => nodes.length <= MOST_WITH_HANDLES || element === selected);
    this.handleGroup.replaceChildren(
      ...handled.flatMap((node) => this.handlesFor(node, node.element === selected ? active : undefined)),
    );
  }

  private areaOf({ element, figure, placement }: ShapeNode, selected: boolean, name: string): SVGPathElement {
    const area =
      this.areas.get(element) ??
      styled(
        createSvg('path', { tabindex: 0, role: 'button', fill: 'none', 'stroke-width': 12, 'pointer-events': 'all' }),
        { cursor: 'move', outline: 'none', stroke: ACCENT },
      );
    const [x, y] = apply(placement.matrix, [0.5, 0.5]);
    const point = String(figure.from) === String(figure.to);
    const d = point
      ? outlineData(RECTANGLE, [2 * TEXT_GRIP, 0, 0, TEXT_GRIP, x - TEXT_GRIP, y - TEXT_GRIP / 2])
      : outlineData(figure.outline, placement.matrix);
    setAttributes(area, { d, 'aria-label': name, 'stroke-opacity': selected ? 0.3 : 0 });
    this.grips.set(area, { element, handle: { kind: 'move' } });
    return area;
  }

  private handlesFor({ element, figure, placement }: ShapeNode, active?: Handle): SVGElement[] {
    const [middleX, middleY] = apply(placement.matrix, [0.5, 0.5]);
    const handles = handlesOf(figure, placement).map(({ handle, point: [cx, cy] }) => {
      const sector = Math.round((Math.atan2(cy - middleY, cx - middleX) / Math.PI) * 4 + 8) % 4;
      const cursor =
        handle.kind === 'rotate'
          ? 'grab'
          : handle.kind === 'resize' && !isLine(figure)
            ? `${RESIZE_CURSORS[sector]}-resize`
            : 'crosshair';
      const group = styled(createSvg('g', { 'pointer-events': 'all' }), { cursor });
      // The unseen circle is what a finger has to hit.
      createSvg('circle', { cx, cy, r: 10, fill: 'none' }, group);
      const marked = JSON.stringify(handle) === JSON.stringify(active);
      const radius = marked ? 6 : handle.kind === 'resize' && handle.at.includes(0.5) ? 3 : 4;
      const colors =
        marked || handle.kind !== 'resize' ? { fill: ACCENT, stroke: '#fff' } : { fill: '#fff', stroke: ACCENT };
      styled(createSvg('circle', { part: 'shape-handle', cx, cy, r: radius, 'stroke-width': 1.5 }, group), colors);
      for (const child of group.children) this.grips.set(child, { element, handle });
      return group;
    });
    if (figure.type !== 'ellipse' && figure.type !== 'path') return handles;
    // Their corner handles stand away from the outline, and would seem to belong to nothing.
    const box = createSvg('path', {
      d: outlineData(RECTANGLE, placement.matrix),
      fill: 'none',
      'stroke-dasharray': '3 3',
    });
    return [styled(box, { stroke: ACCENT }), ...handles];
  }
}
