// The first rows of a format that names its own fields: JSON records, Parquet and Arrow.
import type { Task } from '@heat-map/core';
import { textColumns, type Table } from '@heat-map/data/inspect';
import { range } from 'd3-array';
import { MOST_COLUMNS, type Line, type Rows } from './preview.ts';

export function* namedRows(table: Table, drawn: Table, lineCount: number): Task<Pick<Rows, 'lines' | 'hasMore'>> {
  const names = table.names.slice(0, MOST_COLUMNS);
  const rows = range(Math.min(table.rowCount, lineCount));
  for (const field of names.keys()) if (table.decode) yield* table.decode(field);
  const columns = textColumns(table, rows, 0, names.length);
  const places = new Set(range(Math.min(drawn.rowCount, lineCount)).map((row) => drawn.place(row)));
  const lines = rows.map((row): Line => ({
    number: row + 1,
    role: places.has(table.place(row)) ? 'values' : 'left out',
    content: columns.map((column) => column[row]),
  }));
  return { lines: [{ number: 0, role: 'heading', content: names }, ...lines], hasMore: table.rowCount > lineCount };
}
