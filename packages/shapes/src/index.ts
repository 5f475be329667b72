// The published entry `heat-map-element/shapes`.
import { define } from '@heat-map/chart';
import { HeatMapGroup } from './group.ts';
import { HeatMapShape } from './shape.ts';

export type { ProfileSample, ShapeStats } from './geometry/measure.ts';
export { HeatMapGroup, HeatMapShape };

define('heat-map-shape', HeatMapShape);
define('heat-map-group', HeatMapGroup);

declare global {
  interface HTMLElementTagNameMap {
    'heat-map-shape': HeatMapShape;
    'heat-map-group': HeatMapGroup;
  }
  interface GlobalEventHandlersEventMap {
    'heat-map-shape-change': CustomEvent<{ shape: HeatMapShape | HeatMapGroup; done: boolean }>;
  }
}
