// The published entry `heat-map-element/controls`.
import { define } from '@heat-map/chart';
import { HeatMapControl } from './control.ts';

export { HeatMapControl };

define('heat-map-control', HeatMapControl);

declare global {
  interface HTMLElementTagNameMap {
    'heat-map-control': HeatMapControl;
  }
}
