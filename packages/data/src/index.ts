// What the other packages use. The published names are in public.ts.
export { isBlob } from './formats/bytes.ts';
export { type Dataset } from './formats/dataset.ts';
export { arrivedFrom, isPending, loadFailure, readResponse, Served } from './formats/response.ts';
export { type Description } from './layout/description.ts';
export { keyOf, OPTION_NAMES } from './options/option-stages.ts';
export {
  formulasIn,
  isComputed,
  usesFormulas,
  type AxisTypeName,
  type Coordinate,
  type ReadOptions,
} from './options/read-options.ts';
export { fileNameIn, shortAddress, startReading } from './options/reading.ts';
export { buildField, queryField } from './stages/build-field.ts';
export { expectsTable, preloadDataParts } from './stages/data-parts.ts';
export { describeDataset } from './stages/describe.ts';
export { openSource } from './stages/open-source.ts';
export { type Data } from './stages/read-grid.ts';
export { type FieldSummary } from './transforms/formulas/query.ts';
export { triangulate } from './transforms/records/triangulate.ts';
