/** Receives the entries of a table. Text comes as a part of a larger string, to save making one for each. */
export interface EntrySink {
  text(text: string, start: number, end: number, row: number, field: number): void;
  other(value: unknown, row: number, field: number): void;
}

/** A row that has too few or too many fields. */
export interface RaggedRow {
  row: number;
  fieldCount: number;
  /** Whether its fields cannot be trusted to lie in the right columns. */
  shifted: boolean;
}

/** Rows of fields whose types are not yet known. */
export interface Table {
  readonly names: readonly string[];
  /** False if the names are only the columns' numbers, counted from 1. */
  readonly named: boolean;
  readonly rowCount: number;
  readonly ragged: readonly RaggedRow[];
  /** The code of the character between fields, in a delimited file. */
  readonly delimiter?: number;
  /** Lines of nothing but delimiters that were skipped between rows. */
  readonly emptyRows?: readonly (() => string)[];
  /** A comment on the first line of the file. */
  readonly remark?: string;
  /** Gives the sink the entries of some rows and fields, row by row. Absent entries are left out. */
  scan(fromRow: number, toRow: number, fromField: number, toField: number, sink: EntrySink): void;
  /** A shortcut that reads a field's plain numbers into `target[row]`, and gives the row at which it stopped. */
  takeNumbers?(fromRow: number, toRow: number, field: number, decimalCode: number, target: Float64Array): number;
  /** A row as messages name it, such as "line 7". */
  place(row: number): string;
}

/** One entry; undefined if it is absent. */
export function entryAt(table: Table, row: number, field: number): unknown {
  let entry: unknown;
  table.scan(row, row + 1, field, field + 1, {
    text: (text, start, end) => (entry = text.slice(start, end)),
    other: (value) => (entry = value),
  });
  return entry;
}

/** Up to `limit` rows, spread evenly. */
export function spreadRows({ rowCount }: Table, limit: number): number[] {
  const count = Math.min(limit, rowCount);
  return Array.from({ length: count }, (_, index) => Math.floor((index * rowCount) / count));
}

/** Field names match whatever their case, padding and Unicode form. */
export function nameKey(name: string): string {
  return name.normalize('NFC').trim().toLowerCase().replace(/\s+/g, ' ');
}
