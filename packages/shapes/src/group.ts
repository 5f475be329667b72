import { flag, keyword } from '@heat-map/chart';
import type { Flag, Setting } from '@heat-map/core';
import { ShapeElement } from './shape-element.ts';

/**
 * Holds shapes that move, turn and resize together. The group's own text is its label.
 *
 * @tagname heat-map-group
 * @fires heat-map-shape-change - The user has edited the shape. During a drag, `detail.done` is false.
 */
export class HeatMapGroup extends ShapeElement {
  /** @internal */
  readonly shapeKind = 'group';
  /** Draws the group's own outline and label over its shapes, not behind them. */
  @flag above: Flag = false;
  /**
   * What a click selects: the whole `group`, one of its `shapes`, or with `group-first` the group and then, at the next
   * click, a shape.
   */
  @keyword select: Setting<'group' | 'group-first' | 'shapes'> = 'group';
}
