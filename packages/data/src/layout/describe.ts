import type { Task } from '@heat-map/core';
import type { Reading } from '../options/reading.ts';
import { holdsCategories } from '../table/category-reader.ts';
import { Columns } from '../table/columns.ts';
import type { Sheet } from '../table/sheet.ts';
import type { Table } from '../table/table.ts';
import type { Description } from './description.ts';
import { layoutOf } from './layout.ts';

export function* describeTable(source: Sheet | Table, reading: Reading): Task<Description> {
  const layout = yield* layoutOf(source, reading);
  const { table, skipRows, headerRows } = layout;
  const columns = new Columns(table, reading);
  const drawn = new Set(layout.kind === 'matrix' ? layout.valueFields : [layout.roles.value]);
  const fields = [...drawn].filter((field): field is number => field !== undefined && field >= 0);
  const valueType = fields.length > 0 && holdsCategories(table, fields, reading) ? 'text' : 'number';
  return {
    layout: layout.kind,
    ...(skipRows !== undefined && { skipRows, headerRows }),
    labelColumns: layout.kind === 'matrix' ? layout.labelColumns : 0,
    fields: table.names.map((name, field) => ({ name, type: drawn.has(field) ? valueType : columns.typeOf(field) })),
  };
}
