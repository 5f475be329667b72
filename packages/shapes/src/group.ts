import { flag, keyword } from '@heat-map/chart';
import type { Flag, Setting } from '@heat-map/core';
import { ShapeElement } from './shape-element.ts';

/**
 * Shapes that move, turn and resize together. Its own text is its label.
 *
 * @tagname heat-map-group
 * @fires heat-map-shape-change - As for `<heat-map-shape>`.
 */
export class HeatMapGroup extends ShapeElement {
  /** @internal */
  readonly shapeKind = 'group';
  /** Draws its own outline and label over its children, not behind them. */
  @flag above: Flag = false;
  /** What a click picks: the `group` (default), `group-first` and then a child, or the `shapes` in it. */
  @keyword select: Setting<'group' | 'group-first' | 'shapes'> = 'group';
}
