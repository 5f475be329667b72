import { isDate, type Task, type TimeZone } from '@heat-map/core';

export type ColumnKind = 'number' | 'time' | 'text';
export const ROLES = ['x', 'y', 'value'] as const;
export type Role = (typeof ROLES)[number];
/** The field that plays each role. A strip has no x or no y, and records that are counted have no value. */
export type Roles = Partial<Record<Role, number>>;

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
  /** What else each field answers to, when it has several headings. */
  readonly aliases?: readonly (readonly string[])[];
  /** The rows that the names were made from, when there are several. */
  readonly headingRows?: readonly (readonly string[])[];
  readonly rowCount: number;
  readonly ragged: readonly RaggedRow[];
  /** The code of the character between fields, in a delimited file. */
  readonly delimiter?: number;
  /** Lines of nothing but delimiters that were skipped between rows. */
  readonly emptyRows?: readonly (() => string)[];
  /** A comment on the first line of the file. */
  readonly remark?: string;
  /** What the format itself says: the roles of its fields, and the kinds that their entries would not show. */
  readonly roles?: Roles;
  readonly kinds?: readonly (ColumnKind | undefined)[];
  /** Whether the rows are the cells of an array, whose coordinates are all there are. */
  readonly isArray?: boolean;
  /** Gives the sink the entries of some rows and fields, row by row. Absent entries are left out. */
  scan(fromRow: number, toRow: number, fromField: number, toField: number, sink: EntrySink): void;
  /** A shortcut that reads the plain numbers of `width` fields into `target`, row by row, and gives the row at which it stopped. */
  takeNumbers?(
    fromRow: number,
    toRow: number,
    field: number,
    width: number,
    decimalCode: number,
    target: Float64Array,
  ): number;
  /** Decodes a field of a packed file in steps. Otherwise the first scan of it does so in one go. */
  decode?(field: number): Task<void>;
  /** A shortcut to the epoch milliseconds of a field that `kinds` says is of times. */
  timesOf?(field: number, zone: TimeZone): Task<Float64Array>;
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

/** An entry as a label shows it. */
export function textOf(entry: unknown): string {
  return isDate(entry) ? (entry.toJSON() ?? '') : Number.isNaN(entry) ? '' : String(entry ?? '');
}

/** The entries of some rows as text, a list for each field. */
export function textColumns(table: Table, rows: readonly number[], fromField: number, toField: number): string[][] {
  const columns = Array.from({ length: toField - fromField }, () => new Array<string>(rows.length).fill(''));
  let at = 0;
  const sink: EntrySink = {
    text: (text, start, end, _, field) => (columns[field - fromField][at] = text.slice(start, end)),
    other: (entry, _, field) => (columns[field - fromField][at] = textOf(entry)),
  };
  for (; at < rows.length; at++) table.scan(rows[at], rows[at] + 1, fromField, toField, sink);
  return columns;
}

/** Up to `limit` rows, spread evenly. */
export function spreadRows({ rowCount }: Table, limit: number): number[] {
  const count = Math.min(limit, rowCount);
  return Array.from({ length: count }, (_, index) => Math.floor((index * rowCount) / count));
}
