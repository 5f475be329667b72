import { HeatMapError, type Warn } from '../../error.ts';
import { countWhile } from '../../search.ts';
import type { EntrySink, RaggedRow, Table } from '../../table/table.ts';
import type { Task } from '../../task.ts';
import { lineAt, type Blocks } from '../decode.ts';
import { detectDialect, isComment, type Dialect } from './dialect.ts';
import { FieldCursor, SPACES, WIDE_SPACES } from './field-cursor.ts';
import { isHeaderRow } from './header.ts';
import { takePlainNumbers, takePlainRows } from './plain-rows.ts';
import { Tally } from './tally.ts';

/** Whole rows of text, and where each starts. */
interface Page {
  text: string;
  starts: Int32Array;
  firstRow: number;
  /** Whether it has no quotes, and one character between fields. */
  plain?: boolean;
}

/** Holds the starts of a page's rows until their number is known. */
let scratch = new Int32Array(1 << 16);

/** A field that runs on for this long has lost its closing quote. */
const LONGEST_ROW = 1 << 27;

/** A delimited file. Only the starts of the rows are kept; fields are found again when they are wanted. */
class Sheet implements Table {
  names: string[] = [];
  named = false;
  rowCount = 0;
  ragged: RaggedRow[] = [];
  emptyRows: (() => string)[] = [];
  remark?: string;
  readonly delimiter: number;
  private readonly pages: Page[] = [];
  private readonly cursor: FieldCursor;
  private readonly fieldCount: number;
  /** The number of columns, less any at the end that are empty throughout. */
  private width = 0;
  private blanks: (() => string)[] = [];
  private readonly irregular: { row: number; count: number; used: number }[] = [];

  constructor({ delimiter, fieldCount }: Dialect) {
    this.delimiter = delimiter;
    this.fieldCount = fieldCount;
    this.cursor = new FieldCursor(delimiter);
  }

  lineOf(page: number, position: number): string {
    const before = this.pages.slice(0, page).reduce((sum, { text }) => sum + lineAt(text, Infinity) - 1, 0);
    return `line ${before + lineAt(this.pages[page].text, position)}`;
  }

  place(row: number): string {
    const index = row + +this.named;
    const page = this.pageOf(index);
    return this.lineOf(page, this.pages[page].starts[index - this.pages[page].firstRow]);
  }

  scan(fromRow: number, toRow: number, fromField: number, toField: number, sink: EntrySink): void {
    const { cursor, pages } = this;
    const shift = +this.named;
    for (let row = fromRow, page = this.pageOf(row + shift); row < toRow; page++) {
      const { text, starts, firstRow } = pages[page];
      cursor.text = text;
      for (const last = Math.min(toRow, firstRow + starts.length - shift); row < last; row++) {
        cursor.at = starts[row + shift - firstRow];
        for (let field = 0, more = true; more && field < toField; field++) {
          more = cursor.next();
          if (field < fromField) continue;
          if (cursor.escaped) sink.text(cursor.field, 0, cursor.field.length, row, field);
          else sink.text(text, cursor.start, cursor.end, row, field);
        }
      }
    }
  }

  takeNumbers(fromRow: number, toRow: number, field: number, decimal: number, target: Float64Array): number {
    const index = fromRow + +this.named;
    const { text, starts, firstRow, plain } = this.pages[this.pageOf(index)];
    const from = index - firstRow;
    const to = Math.min(from + toRow - fromRow, starts.length);
    return plain
      ? fromRow + takePlainNumbers(text, starts, from, to, this.delimiter, field, decimal, target, fromRow) - from
      : fromRow;
  }

  /** Finds the rows of a piece of text, and gives back an unfinished last one. */
  addPage(text: string, from: number, last: boolean): string {
    const { cursor, fieldCount } = this;
    const [page, firstRow] = [this.pages.length, this.rowCount];
    const plain = this.delimiter >= 0 && !text.includes('"');
    let start = from;
    for (cursor.text = text; start < text.length; start = cursor.at) {
      const found = this.rowCount - firstRow;
      if (found + 2 > scratch.length) {
        const larger = new Int32Array(2 * scratch.length);
        larger.set(scratch);
        scratch = larger;
      }
      scratch[found] = start;
      const taken =
        plain && this.width === fieldCount && this.blanks.length === 0
          ? takePlainRows(text, this.delimiter, fieldCount, scratch, found)
          : found;
      if (taken > found) {
        this.rowCount = firstRow + taken;
        cursor.at = scratch[taken];
        continue;
      }
      let [count, used] = [0, 0];
      cursor.at = start;
      cursor.unclosed = false;
      for (let more = true; more;) {
        more = cursor.next();
        count++;
        if (cursor.end > cursor.start) used = count;
      }
      if (!last && (cursor.at > text.length || (cursor.at === text.length && text.endsWith('\r')))) break;
      if (isComment(text, start, count, fieldCount)) {
        cursor.at = start + (/[\r\n]|$/.exec(text.slice(start))?.index ?? 0) + 1;
      } else if (cursor.unclosed) {
        this.pages.push({ text, starts: new Int32Array(), firstRow });
        throw new HeatMapError('parse', `A quote that opens on ${this.lineOf(page, start)} is never closed.`);
      } else if (used > 0) {
        this.addRow(count, used);
      } else if (count > 1) {
        this.blanks.push(this.lineOf.bind(this, page, start));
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
    if (this.blanks.length > 0)
      this.emptyRows = this.emptyRows.length < 1000 ? this.emptyRows.concat(this.blanks.splice(0)) : this.emptyRows;
    if (count !== this.fieldCount) this.irregular.push({ row: this.rowCount, count, used });
    if (used > this.width && used <= this.fieldCount) this.width = used;
    this.rowCount++;
  }

  private pageOf(index: number): number {
    return countWhile(this.pages.length, (page) => this.pages[page].firstRow <= index) - 1;
  }

  private fieldsOf(index: number): string[] {
    const { text, starts, firstRow } = this.pages[this.pageOf(index)];
    return Object.assign(this.cursor, { text, at: starts[index - firstRow] }).row();
  }

  /** Once all rows are in: decides whether the first is a header, and which rows do not fit. */
  finish(): void {
    const [first, ...below] = Array.from({ length: Math.min(this.rowCount, 20) }, (_, index) => this.fieldsOf(index));
    // R writes no corner above the row names.
    const cornerless = first.length === this.width - 1 && below.length > 0 && isHeaderRow(['', ...first], below, true);
    const header = cornerless ? ['', ...first] : first;
    this.named = cornerless || isHeaderRow(header, below, false);
    if (this.named) this.width = Math.max(header.findLastIndex(Boolean) + 1, Math.min(this.width, header.length));
    else if (below.length === 0 || this.irregular[0]?.row === 0) this.width = Math.min(this.width, first.length);
    this.names = Array.from({ length: this.width }, (_, field) =>
      this.named ? (header[field] ?? '') : String(field + 1),
    );
    this.rowCount -= +this.named;
    const aligned = this.delimiter === SPACES || this.delimiter === WIDE_SPACES;
    const misfits = this.irregular.filter(
      ({ row, count, used }) => row >= +this.named && (count < this.width || used > this.width),
    );
    if (
      this.fieldCount > this.width &&
      below.some((fields) => fields.length === this.fieldCount && fields.slice(this.width).some(Boolean))
    ) {
      throw new HeatMapError(
        'parse',
        `${this.lineOf(0, this.pages[0].starts[0]).replace('l', 'L')} has ${this.width} fields, but the rows below it have ${this.fieldCount}.`,
      );
    }
    this.ragged = misfits.map(({ row, count, used }) => ({
      row: row - +this.named,
      fieldCount: count,
      shifted: aligned || used > this.width,
    }));
  }
}

export function* readSheet(blocks: Blocks, rawDelimiter: unknown, warn: Warn): Task<Table> {
  const dialect = detectDialect(blocks[0], rawDelimiter);
  if (!dialect) throw new HeatMapError('parse', 'The file has no rows of data.');
  const sheet = new Sheet(dialect);
  sheet.remark = /^#[^\r\n]*/.exec(blocks[0])?.[0];
  let rest = '';
  for (const [index, block] of blocks.entries()) {
    yield 0.2 + (0.8 * index) / blocks.length;
    const text = rest + block;
    rest = sheet.addPage(
      text,
      index === 0 ? dialect.start : 0,
      index === blocks.length - 1 || text.length > LONGEST_ROW,
    );
  }
  if (sheet.rowCount === 0) throw new HeatMapError('parse', 'The file has no rows of data.');
  sheet.finish();
  const skipped = new Tally();
  for (const start of dialect.doubtful) skipped.add(() => sheet.lineOf(0, start));
  skipped.report(warn, 'row above the header was skipped', 'rows above the header were skipped');
  return sheet;
}
