import type { Warn } from '@heat-map/core';
import type { Table } from './table.ts';

/** One row of a sheet, as text. */
export interface SheetRow {
  /** In a file whose columns are lined up with spaces, a short row's fields are put in the columns they stand in. */
  fields: string[];
  /** The row as it is written, if it comes from a text file. */
  text?: string;
  /** Whether an empty line or a comment lies above it. */
  afterGap?: boolean;
}

/** The part of a sheet that holds a table's rows, and what its columns are called. */
export interface Cut {
  fromRow: number;
  toRow: number;
  fromField: number;
  names: string[];
  named: boolean;
}

/** The rows of a file that are not empty, before it is known which are titles, headings, data or notes. */
export interface Sheet {
  readonly rowCount: number;
  /** The usual number of fields in a row. */
  readonly fieldCount: number;
  /** The same, less any at the end that are empty throughout. */
  readonly width: number;
  /** Whether spaces separate the fields, so that a sentence is a row of many. */
  readonly spaced?: boolean;
  /** A comment on the first line of the file. */
  readonly remark?: string;
  row(index: number): SheetRow;
  /** The number of lines above a row, empty ones included. */
  linesAbove(index: number): number;
  /** A row as messages name it, such as "line 7". */
  place(index: number): string;
  /** The comment nearest above the first row, split into fields. */
  leadingComment?(): { fields: string[]; linesAbove: number } | undefined;
  cut(cut: Cut, warn: Warn): Table;
}
