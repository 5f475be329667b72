// The published entry `heat-map-element/core`.
export { colorize, type ColorizeOptions, type Pixels } from './color/colorize.ts';
export type { PaletteOptions } from './color/color-settings.ts';
export type { FieldDefinition } from './computed/formula.ts';
export type { Polyline } from './contour/crossings.ts';
export { isolines, type Isolines } from './contour/isolines.ts';
export { contourPolygons, type ContourPolygons } from './contour/polygons.ts';
export { HeatMapError, type ErrorCode } from './error.ts';
export type { Axis } from './grid/axis.ts';
export type { AxisInput } from './grid/create-axis.ts';
export { Grid, type GridOptions } from './grid/grid.ts';
export { describe } from './read/describe.ts';
export type { Description } from './read/description.ts';
export { readGrid, type Data, type Source } from './read/read-grid.ts';
export type { ReadOptions } from './read/read-options.ts';
