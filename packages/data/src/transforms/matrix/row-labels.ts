// The names of a wide table's rows, from one label column or several.
import type { Task } from '@heat-map/core';
import { LEVEL_SEPARATOR } from '../../layout/heading-names.ts';
import { scanInBatches } from '../../table/number-reader.ts';
import { textOf, type Table } from '../../table/table.ts';
import { allDiffer } from '../../text/entries.ts';

export interface RowLabels {
  labels: string[];
  /** The column that they come from, unless several are joined. */
  field?: number;
}

export function* readColumnText(table: Table, field: number): Task<string[]> {
  const entries = new Array<string>(table.rowCount).fill('');
  yield* scanInBatches(table, 2, (from, to) =>
    table.scan(from, to, field, field + 1, {
      text: (text, start, end, row) => (entries[row] = text.slice(start, end)),
      other: (entry, row) => (entries[row] = textOf(entry)),
    }),
  );
  return entries;
}

function joined(columns: string[][]): string[] {
  return columns[0].map((_, row) =>
    columns
      .map((column) => column[row])
      .filter(Boolean)
      .join(LEVEL_SEPARATOR),
  );
}

/** A pivot table names each group of rows once, in its first row. */
function filledDown(column: string[]): string[] {
  let group = '';
  return column[0] === '' ? column : column.map((entry) => (group = entry || group));
}

/** The first of the fields whose entries all differ, or else all of them joined. */
export function* readRowLabels(table: Table, fields: readonly number[]): Task<RowLabels> {
  const columns: string[][] = [];
  for (const field of fields) {
    const labels = yield* readColumnText(table, field);
    if (fields.length === 1 || (allDiffer(labels) && !labels.includes(''))) return { labels, field };
    columns.push(labels);
  }
  // Blanks stand for the group above only where the innermost labels start again with each group.
  const innermost = columns[columns.length - 1];
  const isGrouped = !innermost.includes('') && new Set(innermost).size <= innermost.length * 0.75;
  return { labels: joined(isGrouped ? columns.map(filledDown) : columns) };
}
