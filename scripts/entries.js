/** The published entries: the import path, the source, and the script-tag build if there is one. */
export const ENTRIES = [
  { name: 'index', specifier: 'heat-map-element', source: 'packages/heat-map/src/index.ts', script: 'heat-map' },
  { name: 'core', specifier: 'heat-map-element/core', source: 'packages/data/src/public.ts' },
  {
    name: 'formula',
    specifier: 'heat-map-element/formula',
    source: 'packages/formula/src/public.ts',
    script: 'heat-map-formula',
  },
  {
    name: 'surface',
    specifier: 'heat-map-element/surface',
    source: 'packages/surface/src/index.ts',
    script: 'heat-map-surface',
  },
  {
    name: 'shapes',
    specifier: 'heat-map-element/shapes',
    source: 'packages/shapes/src/index.ts',
    script: 'heat-map-shapes',
  },
  {
    name: 'controls',
    specifier: 'heat-map-element/controls',
    source: 'packages/controls/src/index.ts',
    script: 'heat-map-controls',
  },
];
