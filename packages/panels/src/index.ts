// The published entry `heat-map-element/panels`.
import { define } from '@heat-map/chart';
import { HeatMapPanel } from './panel.ts';

export { HeatMapPanel };

define('heat-map-panel', HeatMapPanel);

declare global {
  interface HTMLElementTagNameMap {
    'heat-map-panel': HeatMapPanel;
  }
}
