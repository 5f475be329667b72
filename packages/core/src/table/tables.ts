// Loaded only for data that is a table.
import { NoDataError } from '../error.ts';
import type { Grid } from '../grid/grid.ts';
import { LazyPart } from '../lazy-part.ts';
import type { Reading } from '../read/read-options.ts';
import { isUnset, readKeyword } from '../settings/setting.ts';
import { runSliced } from '../task.ts';
import { Columns } from './columns.ts';
import { isMatrix } from './infer.ts';
import { gridFromMatrixTable } from './matrix-table.ts';
import type { Table } from './table.ts';

export { readSheet } from '../read/text/sheet.ts';
export { axisFromHeadings } from './list-axis.ts';
export { tableFromColumns, tableFromRecords, tableFromRows } from './object-tables.ts';

const recordsPart = new LazyPart('records', () => import('./grid-from-records.ts'));

export async function gridFromTable(table: Table, reading: Reading): Promise<{ grid: Grid; matrix: boolean }> {
  const { options, warn } = reading;
  if (table.rowCount === 0 || table.names.length === 0) throw new NoDataError('The table has no rows.');
  const columns = new Columns(table, reading);
  const layout = readKeyword('layout', options.layout, ['matrix', 'records'], warn);
  const namesFields = [options.x, options.y, options.value].some((field) => !isUnset(field));
  const matrix = layout ? layout === 'matrix' : !namesFields && isMatrix(columns);
  const grid = matrix
    ? await runSliced(gridFromMatrixTable(columns, reading), reading)
    : await (await recordsPart.load()).gridFromRecords(columns, reading);
  return { grid, matrix };
}
