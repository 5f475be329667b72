import { clientBoxOf, fillMessage } from '@heat-map/chart';
import { readFlag } from '@heat-map/core';
import { dragged, handlesOf, type Handle } from './geometry/drag.ts';
import { toData, toPixels } from './geometry/figure.ts';
import { apply, turnAbout, type Point } from './geometry/matrix.ts';
import { Handles, type Grip } from './handles.ts';
import type { EditedLayer, PlacedShapes } from './shape-host.ts';
import type { ShapeSource } from './shape-source.ts';
import { snapFor } from './snap.ts';
import { inherited, type ShapeNode } from './tree.ts';
import { settleGroup, writeFigure } from './write.ts';

const MOVE: Handle = { kind: 'move' };
const ARROWS: Record<string, Point> = { ArrowLeft: [-1, 0], ArrowRight: [1, 0], ArrowUp: [0, -1], ArrowDown: [0, 1] };
const KEY_PIXELS = 5;
const KEY_DEGREES = { free: 5, snapped: 15 };
const CLICK_SLOP = 3;

const modeOf = ({ element }: ShapeNode): string => String(element.select).trim().toLowerCase();
const flagOf = (node: ShapeNode, name: 'editable' | 'snap'): boolean => readFlag(inherited(node, name));

/** Lets the mouse, fingers and keys change the editable shapes of one chart. */
export class Editor {
  selected?: ShapeSource;
  private readonly layer: EditedLayer;
  private handles?: Handles;
  private active = MOVE;
  private drag?: Grip & { start: Point; origin?: ShapeNode; pointerId: number; picks?: ShapeSource };

  constructor(layer: EditedLayer) {
    this.layer = layer;
  }

  /** What can be picked now. A group that is picked first opens to its children once it, or one of them, is selected. */
  private pickable(nodes: ShapeNode[]): ShapeNode[] {
    return nodes.flatMap((node) => {
      const own = flagOf(node, 'editable') && modeOf(node) !== 'shapes';
      const open = !own || (modeOf(node) === 'group-first' && node.element.contains(this.selected ?? null));
      return [...(own ? [node] : []), ...(open ? this.pickable(node.children) : [])];
    });
  }

  show(roots: ShapeNode[]): void {
    const { picture, shell } = this.layer.chart;
    const nodes = this.pickable(roots);
    if (!nodes.some(({ element }) => element === this.selected)) this.selected = undefined;
    if (!picture || !shell || (nodes.length === 0 && !this.handles)) return;
    this.handles ??= this.attach(shell.stage);
    const nameOf = ({ element, figure }: ShapeNode): string =>
      fillMessage(picture.settings.messages.shape, { name: element.textContent.trim() || element.id || figure.type });
    this.handles.show(nodes, picture.layout.plot, this.selected, this.active, nameOf);
  }

  private attach(stage: HTMLElement): Handles {
    const handles = new Handles();
    const { svg } = handles;
    const on = <Name extends keyof SVGElementEventMap>(
      name: Name,
      listener: (event: SVGElementEventMap[Name], grip?: Grip) => void,
    ): void =>
      svg.addEventListener(name, (event) => listener(event, handles.grips.get(event.target as EventTarget)), {
        passive: false,
      });
    on('pointerdown', (event, grip) => grip && event.button === 0 && this.press(event, grip));
    on('pointermove', (event) => this.move(event));
    on('pointerup', (event) => this.release(event));
    on('pointercancel', (event) => this.release(event));
    on(
      'keydown',
      (event, grip) =>
        grip && !event.ctrlKey && !event.metaKey && this.key(event, grip.element) && event.preventDefault(),
    );
    // These would scroll the page, move the focus and reset the zoom.
    for (const name of ['touchstart', 'mousedown', 'dblclick'] as const) on(name, (event) => event.preventDefault());
    // On the svg itself, focus listeners would make it a tab stop.
    stage.addEventListener('focusin', ({ target }) => this.select(handles.grips.get(target as EventTarget)?.element));
    stage.addEventListener(
      'focusout',
      ({ relatedTarget }) => (relatedTarget && handles.grips.has(relatedTarget)) || this.select(undefined),
    );
    stage.append(svg);
    return handles;
  }

  private select(element: ShapeSource | undefined): void {
    if (element === this.selected) return;
    [this.selected, this.active] = [element, MOVE];
    this.layer.invalidate();
  }

  private pointOf({ clientX, clientY }: PointerEvent): Point {
    const { picture, shell } = this.layer.chart;
    const box = shell && clientBoxOf(shell.canvas);
    if (!picture || !box) return [0, 0];
    return [((clientX - box.left) / box.width) * picture.width, ((clientY - box.top) / box.height) * picture.height];
  }

  private press(event: PointerEvent, grip: Grip): void {
    event.preventDefault();
    if (event.isTrusted) this.handles?.svg.setPointerCapture(event.pointerId);
    // While a group is selected, a drag on a child moves the group, and only a click picks the child.
    const inSelectedGroup =
      grip.handle.kind === 'move' && this.selected !== grip.element && this.selected?.contains(grip.element);
    const element = inSelectedGroup ? (this.selected as ShapeSource) : grip.element;
    this.drag = { ...grip, element, picks: grip.element, start: this.pointOf(event), pointerId: event.pointerId };
    this.handles?.focus(element);
  }

  private move(event: PointerEvent): void {
    const { drag } = this;
    if (drag?.pointerId !== event.pointerId) return;
    const end = this.pointOf(event);
    if (!drag.origin && Math.hypot(end[0] - drag.start[0], end[1] - drag.start[1]) < CLICK_SLOP) return;
    drag.origin ??= this.editableNode(drag.element);
    if (drag.origin) this.edit(drag.origin, drag.handle, drag.start, end, false);
  }

  private release({ pointerId }: PointerEvent): void {
    const { drag } = this;
    if (drag?.pointerId !== pointerId) return;
    this.drag = undefined;
    if (drag.origin) this.report(drag.element, true);
    else if (drag.picks) this.handles?.focus(drag.picks);
  }

  private editableNode(element: ShapeSource): ShapeNode | undefined {
    const placed = this.layer.placeShapes();
    const node = placed?.nodes.get(element);
    if (!placed || !node || node.sized) return node;
    settleGroup(node, placed);
    return this.layer.placeShapes()?.nodes.get(element);
  }

  private edit(origin: ShapeNode, handle: Handle, start: Point, end: Point, done: boolean): void {
    const placed = this.layer.placeShapes();
    const node = placed?.nodes.get(origin.element);
    if (!placed || !node) return;
    const snap = flagOf(node, 'snap') ? snapFor(node, placed.roots, placed) : undefined;
    const figure = dragged(origin.figure, origin.placement, handle, { view: placed.view, start, end, snap });
    writeFigure(node, figure, placed);
    this.report(origin.element, done);
  }

  private report(shape: ShapeSource, done: boolean): void {
    // The children of a resized group are brought up to date before the page can save them.
    this.layer.placeShapes();
    shape.dispatchEvent(
      new CustomEvent('heat-map-shape-change', { detail: { shape, done }, bubbles: true, composed: true }),
    );
  }

  /** Where an arrow key takes a point: a few pixels on, or with `snap` a cell. */
  private stepped(point: Point, [right, down]: Point, snapping: boolean, { grid, view }: PlacedShapes): Point {
    const data = toData(view, point);
    const cell = [grid.x, grid.y].map((axis, index) => axis.nearestIndex(data[index]));
    const [from, to] = [0, 1].map((side) => toPixels(view, [grid.x.edge(cell[0] + side), grid.y.edge(cell[1] + side)]));
    const size = (axis: number): number => (snapping ? Math.abs(to[axis] - from[axis]) : KEY_PIXELS);
    return [point[0] + right * size(0), point[1] + down * size(1)];
  }

  private key({ key, shiftKey }: KeyboardEvent, element: ShapeSource): boolean {
    const arrow = Object.hasOwn(ARROWS, key) ? ARROWS[key] : undefined;
    const turning = key === '[' || key === ']';
    const node = arrow || turning ? this.editableNode(element) : this.layer.placeShapes()?.nodes.get(element);
    const placed = this.layer.placeShapes();
    if (!node || !placed) return false;
    const handles = [
      { handle: MOVE, point: apply(node.placement.matrix, [0.5, 0.5]) },
      ...handlesOf(node.figure, node.placement),
    ];
    const current = Math.max(
      handles.findIndex(({ handle }) => JSON.stringify(handle) === JSON.stringify(this.active)),
      0,
    );
    if (key === 'Enter' || key === ' ' || (key === 'Escape' && current > 0)) {
      this.active = key === 'Escape' ? MOVE : handles[(current + 1) % handles.length].handle;
      this.layer.invalidate();
      return true;
    }
    const chosen = turning
      ? handles.find(({ handle }) => handle.kind === 'rotate')
      : arrow && handles[shiftKey && current === 0 ? 1 : current];
    if (!chosen) return false;
    const snapping = flagOf(node, 'snap');
    const degrees =
      (snapping ? KEY_DEGREES.snapped : KEY_DEGREES.free) * (arrow ? arrow[0] + arrow[1] : key === ']' ? 1 : -1);
    const end =
      chosen.handle.kind === 'rotate' || !arrow
        ? apply(turnAbout(apply(node.placement.outer, node.placement.pin), degrees), chosen.point)
        : this.stepped(chosen.point, arrow, snapping, placed);
    this.edit(node, chosen.handle, chosen.point, end, true);
    const said = ['x', 'y', 'x2', 'y2', 'width', 'height', 'angle'].filter((name) => element.hasAttribute(name));
    this.layer.chart.announce(said.map((name) => `${name} ${element.getAttribute(name)}`).join(', '));
    return true;
  }
}
