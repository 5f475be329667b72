import { createSvg, fillMessage, markerPath, MARKERS, setAttributes, type Box } from '@heat-map/chart';
import type { PlotView } from '@heat-map/core';
import { handlesOf, type Handle } from './geometry/drag.ts';
import { isLine } from './geometry/figure.ts';
import { apply } from './geometry/matrix.ts';
import { outlineData, RECTANGLE } from './geometry/outline.ts';
import { controlPointAt } from './key-edits.ts';
import { keepChildren } from './keep-children.ts';
import type { ShapeSource } from './shape-source.ts';
import type { ShapeNode } from './tree.ts';

export interface Grip {
  element: ShapeSource;
  handle: Handle;
}

/** With more editable shapes than this, only the selected one shows its handles. */
const MOST_WITH_HANDLES = 20;
/** An outline of more pieces than this, as a lasso is, shows its points only while it is selected. */
const MOST_POINTS = 24;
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
  private readonly controlGroup = createSvg('g', {}, this.svg);
  private controls = new Map<Element, SVGElement>();
  private areas = new Map<ShapeSource, SVGPathElement>();

  focus(element: ShapeSource): void {
    this.areas.get(element)?.focus({ preventScroll: true });
  }

  /** `active` is the handle that the arrow keys move. */
  show(
    nodes: ShapeNode[],
    plot: Box,
    selected: ReadonlySet<ShapeSource>,
    active: Handle,
    nameOf: (node: ShapeNode) => string,
  ): void {
    setAttributes(styled(this.svg, { left: `${plot.x}px`, top: `${plot.y}px` }), {
      width: plot.width,
      height: plot.height,
    });
    const areas = new Map(
      nodes.map((node) => [node.element, this.areaOf(node, selected.has(node.element), nameOf(node))]),
    );
    // Areas are moved only if they are out of order, as moving one would take its focus away.
    keepChildren(this.areaGroup, [...areas.values()]);
    this.areas = areas;
    const handled = nodes.filter(({ element }) => nodes.length <= MOST_WITH_HANDLES || selected.has(element));
    this.handleGroup.replaceChildren(
      ...handled.flatMap((node) => this.handlesFor(node, selected.has(node.element) ? active : undefined)),
    );
  }

  /** They are there whether or not their shapes are editable, and each takes the focus itself. */
  showControlPoints(nodes: ShapeNode[], view: PlotView, message: string): void {
    const controls = new Map<Element, SVGElement>();
    for (const node of nodes) {
      node.controlPoints.forEach(({ element }, index) => {
        const control =
          this.controls.get(element) ??
          styled(
            createSvg(
              'path',
              { part: 'shape-handle', tabindex: 0, role: 'button', 'stroke-width': 1.5, 'pointer-events': 'all' },
              this.controlGroup,
            ),
            { fill: ACCENT, stroke: '#fff', cursor: 'move' },
          );
        const d = markerPath(MARKERS.diamond, ...controlPointAt(node, index, view), 8);
        setAttributes(control, { d, 'aria-label': fillMessage(message, { name: element.name ?? '' }) });
        this.grips.set(control, { element: node.element, handle: { kind: 'control', index } });
        controls.set(element, control);
      });
    }
    for (const [element, control] of this.controls) if (!controls.has(element)) control.remove();
    this.controls = controls;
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
    const showsPoints = active !== undefined || figure.outline.length <= MOST_POINTS;
    const handles = handlesOf(figure, placement)
      .filter(({ handle }) => showsPoints || handle.kind !== 'point')
      .map(({ handle, point: [cx, cy] }) => {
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
        const isMinor =
          handle.kind === 'resize'
            ? handle.at.includes(0.5)
            : handle.kind === 'point' && figure.outline.length > MOST_POINTS;
        const radius = marked ? 6 : isMinor ? 3 : 4;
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
