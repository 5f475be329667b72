import type { EntrySink, Table } from './table.ts';

/** Some of a table's fields, in the order given. */
export function withFields(table: Table, fields: readonly number[]): Table {
  const positions: (number | undefined)[] = [];
  fields.forEach((field, position) => (positions[field] = position));
  const first = positions.findIndex((position) => position !== undefined);
  return {
    names: fields.map((field) => table.names[field]),
    named: table.named,
    rowCount: table.rowCount,
    ragged: [],
    delimiter: table.delimiter,
    place: (row) => table.place(row),
    scan(fromRow, toRow, fromField, toField, sink) {
      const isWanted = (position = -1): boolean => position >= fromField && position < toField;
      table.scan(fromRow, toRow, first, positions.length, {
        text: (text, start, end, row, field) =>
          isWanted(positions[field]) && sink.text(text, start, end, row, positions[field] as number),
        other: (entry, row, field) => isWanted(positions[field]) && sink.other(entry, row, positions[field] as number),
      });
    },
  };
}

/** A table without some of its rows. */
export function withoutRows(table: Table, dropped: ReadonlySet<number>): Table {
  const kept = Array.from({ length: table.rowCount }, (_, row) => row).filter((row) => !dropped.has(row));
  return {
    names: table.names,
    named: table.named,
    aliases: table.aliases,
    headingRows: table.headingRows,
    rowCount: kept.length,
    ragged: [],
    delimiter: table.delimiter,
    place: (row) => table.place(kept[row]),
    scan(fromRow, toRow, fromField, toField, sink) {
      let row = fromRow;
      const renumbered: EntrySink = {
        text: (text, start, end, _, field) => sink.text(text, start, end, row, field),
        other: (entry, _, field) => sink.other(entry, row, field),
      };
      for (; row < toRow; row++) table.scan(kept[row], kept[row] + 1, fromField, toField, renumbered);
    },
  };
}

/** The first rows of a table. */
export function firstRows(table: Table, rowCount: number): Table {
  return Object.assign(Object.create(table) as Table, { rowCount });
}
