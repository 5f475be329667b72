import { fillMessage } from '@heat-map/chart';
import { readFlag, sameInputs } from '@heat-map/core';
import { applyEdit, nodeToEdit } from './edits.ts';
import type { Point } from './geometry/matrix.ts';
import { Handles, type Grip } from './handles.ts';
import { reportShape, Snapshot } from './history.ts';
import { editFor, isEditingKey, isSameHandle, MOVE, stopsOf, type KeyEdit } from './key-edits.ts';
import { keptInPlot, plotPointOf } from './plot-point.ts';
import type { EditedLayer } from './shape-host.ts';
import type { ShapeSource } from './shape-source.ts';
import { allNodes, inherited, type ShapeNode } from './tree.ts';
import { wordsOf } from './words.ts';

const CLICK_SLOP = 3;

const modeOf = ({ element }: ShapeNode): string => String(element.select).trim().toLowerCase();

/** A press on a shape, which becomes a drag once it has moved. */
interface Press extends Grip {
  start: Point;
  pointerId: number;
  /** What a click would pick. */
  picks?: ShapeSource;
  dragged?: { before: Snapshot; origins: ShapeNode[] };
}

/** Lets the mouse, fingers and keys change the editable shapes of one chart. */
export class Editor {
  selected: ReadonlySet<ShapeSource> = new Set();
  private readonly layer: EditedLayer;
  private handles?: Handles;
  private active = MOVE;
  private press?: Press;
  /** A shape that is to get the focus as soon as it is on show. */
  private awaited?: ShapeSource;
  /** Whether the focus is being moved within the selection. */
  private keepsSelection = false;

  constructor(layer: EditedLayer) {
    this.layer = layer;
  }

  /** What can be picked now. A group that is picked first opens to its children once it, or one of them, is selected. */
  private pickable(nodes: ShapeNode[]): ShapeNode[] {
    return nodes.flatMap((node) => {
      const own = readFlag(inherited(node, 'editable')) && modeOf(node) !== 'shapes';
      const open =
        !own || (modeOf(node) === 'group-first' && [...this.selected].some((each) => node.element.contains(each)));
      return [...(own ? [node] : []), ...(open ? this.pickable(node.children) : [])];
    });
  }

  show(roots: ShapeNode[]): void {
    const { chart } = this.layer;
    const { picture, shell } = chart;
    const nodes = this.pickable(roots);
    const controlled = allNodes(roots).filter(({ controlPoints }) => controlPoints.length > 0);
    this.selected = new Set(nodes.map(({ element }) => element).filter((element) => this.selected.has(element)));
    if (!picture || !shell || (nodes.length + controlled.length === 0 && !this.handles)) return;
    this.handles ??= this.attach(shell.stage);
    const nameOf = ({ element, figure }: ShapeNode): string =>
      fillMessage(picture.settings.messages.shape, { name: element.textContent.trim() || element.id || figure.type });
    this.handles.show(nodes, picture.layout.plot, this.selected, this.active, nameOf);
    this.handles.showControlPoints(controlled, picture, wordsOf(chart).handle);
    if (!nodes.some(({ element }) => element === this.awaited)) return;
    this.handles.focus(this.awaited as ShapeSource);
    this.awaited = undefined;
  }

  /** Gives a shape the focus, once it is on show. */
  focus(shape: ShapeSource): void {
    this.awaited = shape;
    this.layer.invalidate();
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
    on('pointerdown', (event, grip) => grip && event.button === 0 && this.pressOn(event, grip));
    on('pointermove', (event) => this.move(event));
    on('pointerup', (event) => this.release(event));
    on('pointercancel', (event) => this.release(event));
    on(
      'keydown',
      (event, grip) => grip && !event.ctrlKey && !event.metaKey && this.key(event, grip) && event.preventDefault(),
    );
    // These would scroll the page, move the focus and reset the zoom.
    for (const name of ['touchstart', 'mousedown', 'dblclick'] as const) on(name, (event) => event.preventDefault());
    stage.addEventListener('keydown', (event) => this.travel(event) && event.preventDefault());
    // On the svg itself, focus listeners would make it a tab stop.
    stage.addEventListener('focusin', ({ target }) => {
      const grip = handles.grips.get(target as EventTarget);
      if (!this.keepsSelection) this.select(grip && grip.handle.kind !== 'control' ? [grip.element] : []);
    });
    stage.addEventListener(
      'focusout',
      ({ relatedTarget }) => (relatedTarget && handles.grips.has(relatedTarget)) || this.select([]),
    );
    stage.append(svg);
    return handles;
  }

  private select(elements: ShapeSource[]): void {
    if (sameInputs([...this.selected], elements)) return;
    this.selected = new Set(elements);
    this.active = MOVE;
    this.layer.invalidate();
  }

  private focusWithin(element: ShapeSource): void {
    this.keepsSelection = true;
    this.handles?.focus(element);
    this.keepsSelection = false;
  }

  /** The selected shapes, less those that move with a selected group anyway. */
  private get outermost(): ShapeSource[] {
    const all = [...this.selected];
    return all.filter((element) => !all.some((other) => other !== element && other.contains(element)));
  }

  private pressOn(event: PointerEvent, grip: Grip): void {
    event.preventDefault();
    const { selected } = this;
    const isBody = grip.handle.kind === 'move';
    if (event.shiftKey && isBody) {
      const others = [...selected].filter((element) => element !== grip.element);
      this.select(selected.has(grip.element) ? others : [...others, grip.element]);
      return this.focusWithin([...this.selected].at(-1) ?? grip.element);
    }
    if (event.isTrusted) this.handles?.svg.setPointerCapture(event.pointerId);
    // While a group is selected, a drag on a child moves the group, and only a click picks the child.
    const element = (isBody && [...selected].find((each) => each.contains(grip.element))) || grip.element;
    const start = plotPointOf(this.layer.chart, event);
    this.press = { ...grip, element, picks: grip.element, start, pointerId: event.pointerId };
    if (grip.handle.kind === 'control') return (event.target as SVGElement).focus({ preventScroll: true });
    if (!isBody || !selected.has(element)) this.select([element]);
    this.focusWithin(element);
  }

  /** Moving one of several moves them all. */
  private begin({ element, handle }: Grip, movesAll = handle.kind === 'move'): NonNullable<Press['dragged']> {
    const elements = movesAll && this.selected.has(element) ? this.outermost : [element];
    const before = new Snapshot(elements);
    const nodeOf = (each: ShapeSource): ShapeNode | undefined =>
      handle.kind === 'control' ? this.layer.placeShapes()?.nodes.get(each) : nodeToEdit(this.layer, each);
    return { before, origins: elements.flatMap((each) => nodeOf(each) ?? []) };
  }

  private edit(origins: ShapeNode[], { handle, start, end }: KeyEdit, done: boolean): void {
    for (const origin of origins) applyEdit(this.layer, origin, handle, start, end);
    for (const { element } of origins) reportShape(this.layer.chart, element, 'change', done);
  }

  private move(event: PointerEvent): void {
    const { press } = this;
    const { chart } = this.layer;
    if (press?.pointerId !== event.pointerId || !chart.picture) return;
    const { handle, start } = press;
    const point = plotPointOf(chart, event);
    if (!press.dragged && Math.hypot(point[0] - start[0], point[1] - start[1]) < CLICK_SLOP) return;
    // The part that was taken hold of stays in view.
    const end = handle.kind === 'rotate' ? point : keptInPlot(point, chart.picture, start);
    this.edit((press.dragged ??= this.begin(press)).origins, { handle, start, end }, false);
  }

  private release({ pointerId }: PointerEvent): void {
    const { press, layer } = this;
    if (press?.pointerId !== pointerId) return;
    this.press = undefined;
    if (press.dragged) {
      layer.history.record(press.dragged.before);
      for (const { element } of press.dragged.origins) reportShape(layer.chart, element, 'change');
    } else if (press.picks && press.handle.kind !== 'control') {
      this.select([press.picks]);
      this.focusWithin(press.picks);
    }
  }

  private giveUpDrag({ before }: NonNullable<Press['dragged']>): void {
    this.press = undefined;
    before.restore();
    for (const shape of before.shapes) reportShape(this.layer.chart, shape, 'change');
  }

  private removeSelected(): void {
    const { chart, history } = this.layer;
    const shapes = this.outermost.sort((a, b) =>
      a.compareDocumentPosition(b) & Node.DOCUMENT_POSITION_FOLLOWING ? -1 : 1,
    );
    history.record(new Snapshot(shapes));
    // The focus stays in the chart, where the next key may be an undo.
    chart.focus({ preventScroll: true });
    for (const shape of shapes) shape.remove();
    for (const shape of shapes) reportShape(chart, shape, 'remove');
    chart.announce(wordsOf(chart).removed);
  }

  /** Undoes with Ctrl+Z, and does again with Shift as well, or with Ctrl+Y. Says whether it did. */
  private travel({ key, ctrlKey, metaKey, shiftKey }: KeyboardEvent): boolean {
    const { chart, history } = this.layer;
    const letter = key.toLowerCase();
    if (!(ctrlKey || metaKey) || (letter !== 'z' && letter !== 'y') || this.press) return false;
    const isUndo = letter === 'z' && !shiftKey;
    const shapes = history.go(isUndo ? 'undo' : 'redo', chart);
    if (!shapes) return false;
    if (shapes.some((shape) => !chart.contains(shape))) chart.focus({ preventScroll: true });
    if (isUndo) chart.announce(wordsOf(chart).undone);
    return true;
  }

  private stepThroughHandles(key: string, element: ShapeSource): boolean {
    const node = this.layer.placeShapes()?.nodes.get(element);
    if (!node || (key === 'Escape' && this.active === MOVE)) return false;
    const stops = stopsOf(node);
    const current = stops.findIndex(({ handle }) => isSameHandle(handle, this.active));
    this.active = key === 'Escape' ? MOVE : stops[(Math.max(current, 0) + 1) % stops.length].handle;
    this.layer.invalidate();
    return true;
  }

  private key(event: KeyboardEvent, grip: Grip): boolean {
    const { key } = event;
    const { layer, press } = this;
    const isControl = grip.handle.kind === 'control';
    if (press?.dragged) {
      if (key === 'Escape') this.giveUpDrag(press.dragged);
      return key === 'Escape';
    }
    if ((key === 'Delete' || key === 'Backspace') && this.selected.size > 0) {
      this.removeSelected();
      return true;
    }
    if (key === 'Enter' || key === ' ' || key === 'Escape')
      return !isControl && this.stepThroughHandles(key, grip.element);
    if (!isEditingKey(key)) return false;
    const active = isControl ? grip.handle : this.active;
    const movesAll = active === MOVE && !event.shiftKey && key.startsWith('Arrow');
    const { before, origins } = this.begin({ element: grip.element, handle: active }, movesAll);
    const placed = layer.placeShapes();
    const node = origins.find(({ element }) => element.contains(grip.element));
    const edit = placed && node && editFor(event, node, active, placed);
    if (!edit) return false;
    layer.history.record(before);
    this.edit(origins, edit, true);
    const { element } = active.kind === 'control' ? node.controlPoints[active.index] : node;
    const said = ['x', 'y', 'x2', 'y2', 'width', 'height', 'angle'].filter((name) => element.hasAttribute(name));
    layer.chart.announce(said.map((name) => `${name} ${element.getAttribute(name)}`).join(', '));
    return true;
  }
}
