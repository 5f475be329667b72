// The published entry `heat-map-element/shapes`.
import { define } from '@heat-map/chart';
import { HeatMapGroup } from './group.ts';
import { HeatMapHandle } from './handle.ts';
import { HeatMapShape } from './shape.ts';

export type { ProfileSample, ShapeStats } from './geometry/measure.ts';
export { HeatMapGroup, HeatMapHandle, HeatMapShape };

// A shape reads its handles as soon as it is defined.
define('heat-map-handle', HeatMapHandle);
define('heat-map-shape', HeatMapShape);
define('heat-map-group', HeatMapGroup);

declare global {
  interface HTMLElementTagNameMap {
    'heat-map-shape': HeatMapShape;
    'heat-map-group': HeatMapGroup;
    'heat-map-handle': HeatMapHandle;
  }
  interface GlobalEventHandlersEventMap {
    'heat-map-shape-change': CustomEvent<{ shape: HeatMapShape | HeatMapGroup; done: boolean }>;
    'heat-map-shape-add': CustomEvent<{ shape: HeatMapShape | HeatMapGroup }>;
    'heat-map-shape-remove': CustomEvent<{ shape: HeatMapShape | HeatMapGroup }>;
  }
}
