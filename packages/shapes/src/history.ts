// What the user has done to a chart's shapes, so that it can be undone.
import { setAttributes } from '@heat-map/chart';
import { isControlPoint } from './control-points.ts';
import { isShapeSource, type ShapeSource } from './shape-source.ts';

const MOST_STEPS = 200;
const EDITED = ['x', 'y', 'x2', 'y2', 'width', 'height', 'angle', 'd'];

/** How some shapes stood at one moment: where in the page, and with what measures, their children's included. */
export class Snapshot {
  private readonly places: { shape: ShapeSource; parent: Element | null; next: Node | null }[];
  private readonly measures: { element: Element; name: string; attribute: string | null; property: unknown }[];

  constructor(shapes: Iterable<ShapeSource>) {
    this.places = [...shapes].map((shape) => ({ shape, parent: shape.parentElement, next: shape.nextSibling }));
    this.measures = this.shapes
      .flatMap((shape) => [shape, ...shape.querySelectorAll('*')])
      .filter((element) => isShapeSource(element) || isControlPoint(element))
      .flatMap((element) =>
        EDITED.filter((name) => name in element).map((name) => ({
          element,
          name,
          attribute: element.getAttribute(name),
          property: Reflect.get(element, name),
        })),
      );
  }

  get shapes(): ShapeSource[] {
    return this.places.map(({ shape }) => shape);
  }

  restore(): void {
    for (const { element, name, attribute, property } of this.measures) {
      if (element.getAttribute(name) !== attribute) setAttributes(element, { [name]: attribute ?? undefined });
      Reflect.set(element, name, property);
    }
    // A shape's neighbour may be a later one of these.
    for (const { shape, parent, next } of this.places.toReversed()) {
      if (!parent) shape.remove();
      else if (shape.parentElement !== parent) parent.insertBefore(shape, next?.parentNode === parent ? next : null);
    }
  }
}

/** Tells the page that the user has added, removed or changed a shape. */
export function reportShape(chart: Element, shape: ShapeSource, event: 'add' | 'remove' | 'change', done = true): void {
  // A shape that is gone can no longer send an event up through its chart.
  const target = event === 'change' ? shape : chart;
  const detail = event === 'change' ? { shape, done } : { shape };
  target.dispatchEvent(new CustomEvent(`heat-map-shape-${event}`, { detail, bubbles: true, composed: true }));
}

export class History {
  private readonly steps: Record<'undo' | 'redo', Snapshot[]> = { undo: [], redo: [] };

  /** Call with how the shapes stood before a change. */
  record(before: Snapshot): void {
    this.steps.undo = [...this.steps.undo.slice(1 - MOST_STEPS), before];
    this.steps.redo = [];
  }

  /** Gives the shapes that it has changed, or undefined if there is no such step. */
  go(direction: 'undo' | 'redo', chart: Element): ShapeSource[] | undefined {
    const step = this.steps[direction].pop();
    if (!step) return undefined;
    const { shapes } = step;
    const wasThere = shapes.map((shape) => chart.contains(shape));
    this.steps[direction === 'undo' ? 'redo' : 'undo'].push(new Snapshot(shapes));
    step.restore();
    shapes.forEach((shape, at) => {
      const isThere = chart.contains(shape);
      if (isThere || wasThere[at])
        reportShape(chart, shape, isThere === wasThere[at] ? 'change' : isThere ? 'add' : 'remove');
    });
    return shapes;
  }
}
