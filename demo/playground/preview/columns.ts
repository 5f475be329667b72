// What a table's layout makes of each column, and which rows it leaves out.
import { ignoreWarning, type Task } from '@heat-map/core';
import type { Description, Reading } from '@heat-map/data';
import {
  holdsCategories,
  ROLES,
  withoutTextRows,
  withoutTotals,
  type MatrixLayout,
  type Table,
  type TableLayout,
} from '@heat-map/data/inspect';
import { range } from 'd3-array';
import { attempt } from './attempt.ts';
import { MOST_COLUMNS, type Column, type Rows } from './preview.ts';

/** The rows and the value columns that reach the chart. */
export interface Drawn {
  table: Table;
  fields: number[];
}

function* withoutMargins(layout: MatrixLayout): Task<Drawn> {
  return withoutTotals(yield* withoutTextRows(layout.table, ignoreWarning), layout, ignoreWarning);
}

export function* drawnPart(layout: TableLayout, reading: Reading): Task<Drawn> {
  if (layout.kind === 'records') return { table: layout.table, fields: [] };
  const whole = { table: layout.table, fields: layout.valueFields };
  if (layout.fault || holdsCategories(whole.table, whole.fields, reading)) return whole;
  return (yield* attempt(withoutMargins(layout))) ?? whole;
}

export function columnsOf(layout: TableLayout, drawn: Drawn, { fields }: Description): Column[] {
  const roleOf = (field: number): Column['role'] => {
    if (field < 0) return 'left out';
    if (layout.kind === 'records') return ROLES.find((role) => layout.roles[role] === field) ?? 'unused';
    if (drawn.fields.includes(field)) return 'values';
    return field < layout.labelColumns ? 'label' : layout.fault ? 'unused' : 'left out';
  };
  const margin = layout.margin ?? 0;
  return range(Math.min(margin + layout.table.names.length, MOST_COLUMNS))
    .map((column) => column - margin)
    .map((field) => ({ field, role: roleOf(field), type: fields?.[field]?.type }));
}

export function summaryOf(layout: TableLayout): Pick<Rows, 'size' | 'roles'> {
  const { names, rowCount } = layout.table;
  const roles = layout.kind === 'records' ? Object.entries(layout.roles) : [];
  return {
    size: { rows: rowCount, columns: names.length },
    roles: Object.fromEntries(roles.map(([role, field]) => [role, names[field]])),
  };
}
