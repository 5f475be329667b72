// The published entry `heat-map-element/surface`.
import { define } from '@heat-map/chart';
import { HeatMapSurface } from './surface.ts';

export { HeatMapSurface };

define('heat-map-surface', HeatMapSurface);

declare global {
  interface HTMLElementTagNameMap {
    'heat-map-surface': HeatMapSurface;
  }
}
