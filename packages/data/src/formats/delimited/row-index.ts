import { countWhile, HeatMapError } from '@heat-map/core';
import { lineAt } from '../decode.ts';
import { isComment, type Dialect } from './dialect.ts';
import { FieldCursor, lineEnd } from './field-cursor.ts';
import { takePlainRows } from './plain-rows.ts';

/** Whole rows of text, and where each starts. */
export interface Page {
  text: string;
  starts: Int32Array;
  firstRow: number;
  /** Whether it has no quotes, and one character between fields. */
  plain?: boolean;
}

/** A row that does not have the usual number of fields. `used` leaves out the empty ones at its end. */
interface IrregularRow {
  row: number;
  count: number;
  used: number;
}

const MOST_EMPTY_ROWS = 1000;

/** Holds the starts of a page's rows until their number is known. */
let scratch = new Int32Array(1 << 16);

/** The rows of a delimited file, less comments and empty rows. Only their starts are kept. */
export class RowIndex {
  rowCount = 0;
  /** The number of columns, less any at the end that are empty throughout. */
  width = 0;
  readonly delimiter: number;
  readonly fieldCount: number;
  readonly pages: Page[] = [];
  readonly irregular: IrregularRow[] = [];
  /** Lines of nothing but delimiters, each with the row that follows it. */
  readonly emptyRows: { nextRow: number; place: () => string }[] = [];
  /** Where the last comment with any text above the first row starts. */
  leadingComment?: number;
  readonly cursor: FieldCursor;
  private readonly skippedLines: number;

  constructor({ delimiter, fieldCount }: Dialect, skippedLines: number) {
    this.delimiter = delimiter;
    this.fieldCount = fieldCount;
    this.skippedLines = skippedLines;
    this.cursor = new FieldCursor(delimiter);
  }

  /** The number of the line that a position in a page lies on. */
  lineOf(page: number, position: number): number {
    const before = this.pages.slice(0, page).reduce((sum, { text }) => sum + lineAt(text, Infinity) - 1, 0);
    return this.skippedLines + before + lineAt(this.pages[page].text, position);
  }

  lineOfRow(row: number): number {
    const page = this.pageOf(row);
    return this.lineOf(page, this.pages[page].starts[row - this.pages[page].firstRow]);
  }

  pageOf(row: number): number {
    return countWhile(this.pages.length, (page) => this.pages[page].firstRow <= row) - 1;
  }

  /** The cursor, moved to the start of a row. */
  cursorAt(row: number): FieldCursor {
    const { text, starts, firstRow } = this.pages[this.pageOf(row)];
    return Object.assign(this.cursor, { text, at: starts[row - firstRow] });
  }

  /** Finds the rows of a piece of text, and gives back an unfinished last one. */
  addPage(text: string, last: boolean): string {
    const { cursor, fieldCount } = this;
    const page = this.pages.length;
    const firstRow = this.rowCount;
    const plain = this.delimiter >= 0 && !text.includes('"');
    let start = 0;
    for (cursor.text = text; start < text.length; start = cursor.at) {
      const found = this.rowCount - firstRow;
      if (found + 2 > scratch.length) {
        const larger = new Int32Array(2 * scratch.length);
        larger.set(scratch);
        scratch = larger;
      }
      scratch[found] = start;
      const taken =
        plain && this.width === fieldCount ? takePlainRows(text, this.delimiter, fieldCount, scratch, found) : found;
      if (taken > found) {
        this.rowCount = firstRow + taken;
        cursor.at = scratch[taken];
        continue;
      }
      let count = 0;
      let used = 0;
      cursor.at = start;
      cursor.unclosed = false;
      for (let more = true; more;) {
        more = cursor.next();
        count++;
        if (cursor.end > cursor.start) used = count;
      }
      if (!last && (cursor.at > text.length || (cursor.at === text.length && text.endsWith('\r')))) break;
      if (isComment(text, start, count, fieldCount)) {
        cursor.at = lineEnd(text, start) + 1;
        if (this.rowCount === 0 && page === 0 && /\w/.test(text.slice(start, cursor.at))) this.leadingComment = start;
      } else if (cursor.unclosed) {
        this.pages.push({ text, starts: new Int32Array(), firstRow });
        throw new HeatMapError('parse', `A quote that opens on line ${this.lineOf(page, start)} is never closed.`);
      } else if (used > 0) {
        this.addRow(count, used);
      } else if (count > 1 && this.emptyRows.length < MOST_EMPTY_ROWS) {
        const position = start;
        this.emptyRows.push({ nextRow: this.rowCount, place: () => `line ${this.lineOf(page, position)}` });
      }
    }
    this.pages.push({
      text: text.slice(0, start),
      starts: scratch.slice(0, this.rowCount - firstRow),
      firstRow,
      plain,
    });
    return text.slice(start);
  }

  private addRow(count: number, used: number): void {
    if (count !== this.fieldCount) this.irregular.push({ row: this.rowCount, count, used });
    if (used > this.width && used <= this.fieldCount) this.width = used;
    this.rowCount++;
  }
}
