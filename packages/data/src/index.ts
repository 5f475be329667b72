// What the other packages use. The published names are in public.ts.
export { checkByteCount, collect } from './formats/bytes.ts';
export {
  CONTEXT_OPTIONS,
  MATRIX_OPTIONS,
  PARSE_OPTIONS,
  RECORD_OPTIONS,
  usesFormulas,
  type AxisTypeName,
  type Coordinate,
  type Reading,
  type ReadOptions,
} from './options/read-options.ts';
export { buildGrid, plotsFormula, queryField } from './stages/build-field.ts';
export { describeDataset } from './stages/describe.ts';
export { type Description } from './stages/description.ts';
export { openSource, type Dataset } from './stages/open-source.ts';
export { startReading, type Data } from './stages/read-grid.ts';
export { type FieldSummary } from './transforms/formulas/query.ts';
export { readStep } from './transforms/matrix/place-matrix.ts';
export { triangulate } from './transforms/records/triangulate.ts';
