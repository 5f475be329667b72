/** The published entries: the import path and the source. */
export const ENTRIES = [
  { name: 'index', specifier: 'heat-map-element', source: 'packages/heat-map/src/index.ts' },
  { name: 'core', specifier: 'heat-map-element/core', source: 'packages/data/src/public.ts' },
  { name: 'formula', specifier: 'heat-map-element/formula', source: 'packages/formula/src/public.ts' },
  { name: 'formats', specifier: 'heat-map-element/formats', source: 'packages/formats/src/index.ts' },
  { name: 'hdf5', specifier: 'heat-map-element/hdf5', source: 'packages/formats/src/hdf5.ts' },
  { name: 'surface', specifier: 'heat-map-element/surface', source: 'packages/surface/src/index.ts' },
  { name: 'shapes', specifier: 'heat-map-element/shapes', source: 'packages/shapes/src/index.ts' },
  { name: 'controls', specifier: 'heat-map-element/controls', source: 'packages/controls/src/index.ts' },
  { name: 'layers', specifier: 'heat-map-element/layers', source: 'packages/layers/src/index.ts' },
  { name: 'panels', specifier: 'heat-map-element/panels', source: 'packages/panels/src/index.ts' },
  { name: 'facets', specifier: 'heat-map-element/facets', source: 'packages/facets/src/index.ts' },
];

const scriptOf = (entry) => ({ name: `heat-map-${entry}`, source: ENTRIES.find(({ name }) => name === entry).source });

export const MAIN_SCRIPT = { name: 'heat-map', source: 'packages/script-tags/src/heat-map.ts' };

/** The scripts that share code, and fetch more of it on demand. */
export const SCRIPTS = [
  MAIN_SCRIPT,
  ...['formula', 'surface', 'shapes', 'controls', 'layers', 'panels', 'facets'].map(scriptOf),
];

/** The scripts that stand alone. One with a `global` is a classic script, which sets it. */
export const SINGLE_FILES = [
  scriptOf('core'),
  { name: 'heat-map-all', source: 'packages/script-tags/src/all.ts' },
  { name: 'heat-map-all.classic', source: 'packages/script-tags/src/all.ts', global: 'HeatMapElement' },
];
