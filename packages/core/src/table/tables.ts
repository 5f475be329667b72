// Loaded only for data that is a table.
import { isFormula } from '../computed/formula.ts';
import { NoDataError } from '../error.ts';
import type { Grid } from '../grid/grid.ts';
import { LazyPart } from '../lazy-part.ts';
import type { Reading } from '../read/read-options.ts';
import { isUnset, readKeyword } from '../settings/setting.ts';
import type { Task } from '../task.ts';
import { Columns } from './columns.ts';
import { isMatrix } from './infer.ts';
import { gridFromMatrixTable } from './matrix-table.ts';
import type { Table } from './table.ts';

export { readSheet } from '../read/text/sheet.ts';
export { axisFromHeadings } from './list-axis.ts';
export { tableFromColumns, tableFromRecords, tableFromRows } from './object-tables.ts';

const recordsPart = new LazyPart('records', () => import('./grid-from-records.ts'));

const matrices = new WeakMap<Table, { key: string; grid: Grid; warnings: string[] }>();

/** The table as a grid if it is a matrix or a pivot table; undefined if it is records. */
export function* matrixIn(table: Table, reading: Reading): Task<Grid | undefined> {
  const { options, warn } = reading;
  if (table.rowCount === 0 || table.names.length === 0) throw new NoDataError('The table has no rows.');
  const columns = new Columns(table, reading);
  const layout = readKeyword('layout', options.layout, ['matrix', 'records'], warn);
  const namesField = (field?: string | null): boolean =>
    !isUnset(field) && !isFormula(field) && !Object.hasOwn(options.fields ?? {}, field);
  if (
    layout
      ? layout === 'records'
      : [options.x, options.y, options.value].some(namesField) ||
        (table.named && !isUnset(options.x) && !isUnset(options.y)) ||
        !isMatrix(columns)
  )
    return undefined;

  const key = JSON.stringify([
    layout,
    options.decimal,
    options.dateFormat,
    options.missing,
    options.xType,
    options.yType,
    reading.zone.name,
  ]);
  let known = matrices.get(table);
  if (known?.key !== key) {
    const warnings: string[] = [];
    known = {
      key,
      warnings,
      grid: yield* gridFromMatrixTable(columns, { ...reading, warn: (message) => warnings.push(message) }),
    };
    matrices.set(table, known);
  }
  known.warnings.forEach((message) => warn(message));
  return known.grid;
}

export async function gridFromTable(table: Table, reading: Reading): Promise<Grid> {
  return (await recordsPart.load()).gridFromRecords(new Columns(table, reading), reading);
}
