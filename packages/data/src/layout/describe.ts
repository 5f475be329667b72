import type { Reading } from '../options/read-options.ts';
import type { Description } from '../stages/description.ts';
import { Columns } from '../table/columns.ts';
import type { Sheet } from '../table/sheet.ts';
import type { Table } from '../table/table.ts';
import { layoutOf } from './layout.ts';

export function describeTable(source: Sheet | Table, reading: Reading): Description {
  const layout = layoutOf(source, reading);
  const { table, skipRows, headerRows } = layout;
  const columns = new Columns(table, reading);
  const drawn = new Set(layout.kind === 'matrix' ? layout.valueFields : [layout.roles.value]);
  return {
    layout: layout.kind,
    ...(skipRows !== undefined && { skipRows, headerRows }),
    labelColumns: layout.kind === 'matrix' ? layout.labelColumns : 0,
    fields: table.names.map((name, field) => ({ name, type: drawn.has(field) ? 'number' : columns.typeOf(field) })),
  };
}
