import type { Cut } from '../../table/sheet.ts';
import type { EntrySink, RaggedRow, Table } from '../../table/table.ts';
import { takePlainNumbers } from './plain-rows.ts';
import type { RowIndex } from './row-index.ts';

/** A table within a delimited file. Its fields are found in the text when they are wanted. */
export class TextTable implements Table {
  readonly names: string[];
  readonly named: boolean;
  readonly rowCount: number;
  readonly delimiter: number;
  readonly ragged: RaggedRow[] = [];
  readonly emptyRows: (() => string)[];
  /** The fields of the short rows that were put in their columns by where they stand. */
  readonly aligned = new Map<number, string[]>();
  remark?: string;
  private readonly index: RowIndex;
  private readonly firstRow: number;
  private readonly margin: number;

  constructor(index: RowIndex, { fromRow, toRow, fromField, names, named }: Cut) {
    this.index = index;
    this.firstRow = fromRow;
    this.margin = fromField;
    this.names = names;
    this.named = named;
    this.rowCount = toRow - fromRow;
    this.delimiter = index.delimiter;
    this.emptyRows = index.emptyRows
      .filter(({ nextRow }) => nextRow >= fromRow && nextRow < toRow)
      .map(({ place }) => place);
  }

  place(row: number): string {
    return `line ${this.index.lineOfRow(row + this.firstRow)}`;
  }

  scan(fromRow: number, toRow: number, fromField: number, toField: number, sink: EntrySink): void {
    const { cursor, pages } = this.index;
    const { firstRow: shift, margin } = this;
    const aligned = this.aligned.size > 0 ? this.aligned : undefined;
    for (let row = fromRow, page = this.index.pageOf(row + shift); row < toRow; page++) {
      const { text, starts, firstRow } = pages[page];
      cursor.text = text;
      for (const last = Math.min(toRow, firstRow + starts.length - shift); row < last; row++) {
        const fields = aligned?.get(row);
        if (fields) {
          for (let field = fromField; field < Math.min(toField, fields.length); field++)
            sink.text(fields[field], 0, fields[field].length, row, field);
          continue;
        }
        cursor.at = starts[row + shift - firstRow];
        for (let field = -margin | 0, more = true; more && field < toField; field++) {
          more = cursor.next();
          if (field < fromField) continue;
          if (cursor.escaped) sink.text(cursor.field, 0, cursor.field.length, row, field);
          else sink.text(text, cursor.start, cursor.end, row, field);
        }
      }
    }
  }

  takeNumbers(
    fromRow: number,
    toRow: number,
    field: number,
    width: number,
    decimal: number,
    target: Float64Array,
  ): number {
    const row = fromRow + this.firstRow;
    const { text, starts, firstRow, plain } = this.index.pages[this.index.pageOf(row)];
    if (!plain) return fromRow;
    const from = row - firstRow;
    const to = Math.min(from + toRow - fromRow, starts.length);
    const stop = takePlainNumbers(
      text,
      starts,
      from,
      to,
      this.delimiter,
      field + this.margin,
      width,
      decimal,
      target,
      fromRow * width,
    );
    return fromRow + stop - from;
  }
}
