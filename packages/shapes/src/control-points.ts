// The `<heat-map-handle>` children of a shape, as its formulas and its editor see them.
import { HeatMapError, quote, type Scope } from '@heat-map/core';
import type { Point } from './geometry/matrix.ts';
import { readPlace, type MeasureContext } from './measures.ts';
import type { Measure } from './shape-properties.ts';

export interface ControlPointSource extends HTMLElement {
  readonly isControlPoint: true;
  name?: string | null;
  x: Measure;
  y: Measure;
}

export interface ControlPoint {
  element: ControlPointSource;
  /** In data units. */
  place: Point;
}

export function isControlPoint(element: Element): element is ControlPointSource {
  return 'isControlPoint' in element;
}

/** `origin` is what the shape's own numbers count from. */
export function readControlPoints(shape: Element, origin: Point, context: MeasureContext): ControlPoint[] {
  return [...shape.children].filter(isControlPoint).map((element) => {
    if (!/^[\p{L}_][\p{L}\d_]*$/u.test(element.name ?? ''))
      throw new HeatMapError('data', `Its handle has the name ${quote(element.name ?? '')}, which must be one word.`);
    const placeOf = (index: 0 | 1): number =>
      readPlace(
        `${element.name}_${index ? 'y' : 'x'}`,
        index ? element.y : element.x,
        index,
        origin[index],
        0.5,
        context,
      );
    return { element, place: [placeOf(0), placeOf(1)] };
  });
}

/** The names that formulas know them by, with places that count from `origin`. */
export function scopeOf(points: ControlPoint[], origin: Point): Scope {
  return Object.fromEntries(
    points.flatMap(({ element: { name }, place }) => [
      [`${name}_x`, place[0] - origin[0]],
      [`${name}_y`, place[1] - origin[1]],
    ]),
  );
}
