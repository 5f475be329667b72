// pandas stores a frame's index after its columns, but as the labels of the rows it belongs before them.
import type { StoredColumn } from './column.ts';

function indexNamesIn(metadata: string | undefined): unknown[] {
  try {
    const names = (JSON.parse(metadata ?? '{}') as { index_columns?: unknown }).index_columns;
    return Array.isArray(names) ? names : [];
  } catch {
    return [];
  }
}

/** An index with no name gets an empty heading, as in the CSV that pandas writes. */
export function withIndexFirst(columns: StoredColumn[], metadata: string | undefined): StoredColumn[] {
  const names = indexNamesIn(metadata);
  const index = columns.filter(({ name }) => names.includes(name));
  return [
    ...index.map((column) => (column.name === '__index_level_0__' ? { ...column, name: '' } : column)),
    ...columns.filter((column) => !index.includes(column)),
  ];
}
