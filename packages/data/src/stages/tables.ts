// Loaded only for data that is a table.
export { doubtTriples, sheetFromGrid, sheetFromRows } from '../formats/arrays/array-sheet.ts';
export { matrixOfNames } from '../formats/arrays/named-cells.ts';
export { readTextSheet } from '../formats/delimited/text-sheet.ts';
export { openObject } from '../formats/json/object-table.ts';
export { refuseUnsupportedText } from '../formats/unsupported.ts';
export { describeTable } from '../layout/describe.ts';
export { readLayout } from '../layout/layout.ts';
export { Columns } from '../table/columns.ts';
export { tableFromColumns, tableFromRecords } from '../table/object-tables.ts';
export { layoutOfFacet } from '../transforms/matrix/facet-rows.ts';
export { matrixIn } from '../transforms/matrix/matrix-table.ts';
export { gridFromRecords } from '../transforms/records/grid-from-records.ts';
export { readRecords } from '../transforms/records/records.ts';
