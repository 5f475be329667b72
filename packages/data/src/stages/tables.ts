// Loaded only for data that is a table.
import { LazyPart, NoDataError, type Grid, type Task } from '@heat-map/core';
import { layoutOf, type Layout, type MatrixLayout, type RecordsLayout } from '../layout/layout.ts';
import type { Reading } from '../options/read-options.ts';
import { Columns } from '../table/columns.ts';
import type { Sheet } from '../table/sheet.ts';
import type { Table } from '../table/table.ts';
import { gridFromMatrixTable } from '../transforms/matrix/matrix-table.ts';

export { describeTable } from '../layout/describe.ts';
export { openObject } from '../formats/json/object-table.ts';
export { readTextSheet } from '../formats/delimited/text-sheet.ts';
export { doubtTriples, sheetFromGrid, sheetFromRows } from '../formats/arrays/array-sheet.ts';
export { axisFromHeadings } from '../transforms/matrix/list-axis.ts';
export { tableFromRecords } from '../table/object-tables.ts';

const recordsPart = new LazyPart('records', () => import('../transforms/records/grid-from-records.ts'));

const matrices = new WeakMap<Layout, { key: string; grid: Grid; warnings: string[] }>();

/** The layout of a table that has rows. A matrix must be free of faults; records may still be queried. */
export function readLayout(source: Sheet | Table, reading: Reading): Layout {
  const layout = layoutOf(source, reading);
  layout.warnings.forEach((message) => reading.warn(message));
  if (layout.table.rowCount === 0 || layout.table.names.length === 0) throw new NoDataError('The table has no rows.');
  if (layout.fault && layout.kind === 'matrix') throw layout.fault;
  return layout;
}

export function* matrixIn(layout: MatrixLayout, reading: Reading): Task<Grid> {
  const { options, warn } = reading;
  const key = JSON.stringify([options.decimal, options.xType, options.yType, reading.zone.name]);
  let known = matrices.get(layout);
  if (known?.key !== key) {
    const warnings: string[] = [];
    known = {
      key,
      warnings,
      grid: yield* gridFromMatrixTable(layout, { ...reading, warn: (message) => warnings.push(message) }),
    };
    matrices.set(layout, known);
  }
  known.warnings.forEach((message) => warn(message));
  return known.grid;
}

export async function gridFromTable({ table, roles, fault }: RecordsLayout, reading: Reading): Promise<Grid> {
  if (fault) throw fault;
  return (await recordsPart.load()).gridFromRecords(new Columns(table, reading), roles, reading);
}
