// The published entry `heat-map-element/facets`.
import '@heat-map/heat-map';
import { define } from '@heat-map/chart';
import { HeatMapFacets } from './facets.ts';

export { HeatMapFacets };

define('heat-map-facets', HeatMapFacets);

declare global {
  interface HTMLElementTagNameMap {
    'heat-map-facets': HeatMapFacets;
  }
}
