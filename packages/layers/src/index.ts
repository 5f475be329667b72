// The published entry `heat-map-element/layers`.
import { define } from '@heat-map/chart';
import { HeatMapLayer } from './layer.ts';

export { HeatMapLayer };

define('heat-map-layer', HeatMapLayer);

declare global {
  interface HTMLElementTagNameMap {
    'heat-map-layer': HeatMapLayer;
  }
}
