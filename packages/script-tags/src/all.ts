// `heat-map-all.min.js` and `heat-map-all.classic.min.js`: every entry but `hdf5`, in one file that fetches no other.
import '@heat-map/formats';

export * from '@heat-map/heat-map';
export * from '@heat-map/controls';
export * from '@heat-map/facets';
export * from '@heat-map/layers';
export * from '@heat-map/panels';
export * from '@heat-map/shapes';
export * from '@heat-map/surface';
export * from '@heat-map/data/public';
export * from '@heat-map/formula/public';
