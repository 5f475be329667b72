import type { Flag, Setting } from '@heat-map/core';
import type { ShapeType } from './geometry/figure.ts';
import { ShapeProperties } from './shape-properties.ts';

/** A shape or a group, as the code that places, draws and edits it sees it. */
export interface ShapeSource extends ShapeProperties {
  readonly shapeKind: 'shape' | 'group';
  /** Rises with every change. */
  revision?: number;
  /** Only a shape has these. */
  type?: Setting<ShapeType>;
  d?: string | null;
  src?: string | null;
  fillRule?: unknown;
  /** Only a group has these. */
  above?: Flag;
  select?: unknown;
}

/** Under any tag name, and from any copy of the library. */
export function isShapeSource(element: Element): element is ShapeSource {
  return 'shapeKind' in element;
}
