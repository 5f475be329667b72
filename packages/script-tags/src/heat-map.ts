// `heat-map.min.js`. With script tags a chart fetches its children's code; with a bundler the page imports it.
import { provideChildren } from '@heat-map/chart';
import { LazyPart } from '@heat-map/core';
import '@heat-map/formats';
import '@heat-map/formats/hdf5';

export * from '@heat-map/heat-map';

provideChildren(['heat-map-layer'], new LazyPart('layers', () => import('@heat-map/layers')));
provideChildren(['heat-map-panel'], new LazyPart('panels', () => import('@heat-map/panels')));
provideChildren(['heat-map-shape', 'heat-map-group'], new LazyPart('shapes', () => import('@heat-map/shapes')));
