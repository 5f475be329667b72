import { HeatMapError, type Task, type Warn } from '@heat-map/core';
import { readCount } from '../../layout/stated.ts';
import type { ReadOptions } from '../../options/read-options.ts';
import type { Cut, Sheet, SheetRow } from '../../table/sheet.ts';
import type { Table } from '../../table/table.ts';
import { isWord } from '../../text/entries.ts';
import { isNumberText } from '../../text/numbers.ts';
import { Tally } from '../../text/tally.ts';
import type { Blocks } from '../decode.ts';
import { alignFields, type Token } from './aligned.ts';
import { declaredDelimiter, detectDialect } from './dialect.ts';
import { FieldCursor, lineEnd, SPACES, WIDE_SPACES } from './field-cursor.ts';
import { RowIndex } from './row-index.ts';
import { TextTable } from './text-table.ts';

/** A field that runs on for this long has lost its closing quote. */
const LONGEST_ROW = 1 << 27;
/** How far a row of the wrong length looks for a full one. */
const NEARBY_ROWS = 30;

/** A delimited file. */
class TextSheet implements Sheet {
  readonly rowCount: number;
  readonly fieldCount: number;
  readonly width: number;
  readonly spaced: boolean;
  private readonly index: RowIndex;
  readonly remark?: string;

  constructor(index: RowIndex, remark?: string) {
    this.index = index;
    this.remark = remark;
    this.rowCount = index.rowCount;
    this.fieldCount = index.fieldCount;
    this.width = index.width;
    this.spaced = index.delimiter === SPACES || index.delimiter === WIDE_SPACES;
  }

  row(row: number): SheetRow {
    const cursor = this.index.cursorAt(row);
    const { text: page, at: start } = cursor;
    const fields = cursor.row();
    const text = page.slice(start, cursor.at).trimEnd();
    const placed = this.spaced && fields.length !== this.fieldCount ? this.align(row) : undefined;
    return { fields: placed ?? fields, text, afterGap: row > 0 && start > 0 && this.endOf(row - 1) !== start };
  }

  linesAbove(row: number): number {
    return this.index.lineOfRow(row) - 1;
  }

  place(row: number): string {
    return `line ${this.index.lineOfRow(row)}`;
  }

  leadingComment(): { fields: string[]; linesAbove: number } | undefined {
    const { leadingComment: start, pages, delimiter } = this.index;
    if (start === undefined) return undefined;
    const text = pages[0].text.slice(start, lineEnd(pages[0].text, start)).replace(/^(#+|\/\/) */, '');
    const fields = Object.assign(new FieldCursor(delimiter), { text }).row();
    return { fields, linesAbove: this.index.lineOf(0, start) - 1 };
  }

  cut(cut: Cut, warn: Warn): Table {
    const table = new TextTable(this.index, cut);
    table.remark = this.remark;
    const width = cut.fromField + cut.names.length;
    const short = new Tally();
    const long = new Tally();
    for (const { row, count, used } of this.index.irregular) {
      if (row < cut.fromRow || row >= cut.toRow || (count >= width && used <= width)) continue;
      const fields = this.spaced ? this.align(row) : undefined;
      const isText = fields?.slice(1).some(isWord) && !fields.some(isNumberText);
      if (!fields || isText) {
        const fieldCount = count - cut.fromField;
        table.ragged.push({ row: row - cut.fromRow, fieldCount, shifted: this.spaced || used > width });
      } else if (count < width) {
        table.aligned.set(row - cut.fromRow, fields);
        short.add(() => this.place(row));
      } else {
        long.add(() => this.place(row));
      }
    }
    short.report(warn, 'row has blanks, which count as missing', 'rows have blanks, which count as missing');
    long.report(warn, 'row ends in a remark, which is ignored', 'rows end in remarks, which are ignored');
    return table;
  }

  private endOf(row: number): number {
    const cursor = this.index.cursorAt(row);
    while (cursor.next());
    return cursor.at;
  }

  private tokensOf(row: number): Token[] {
    const cursor = this.index.cursorAt(row);
    const lineStart = cursor.at;
    const tokens: Token[] = [];
    for (let more = true; more;) {
      more = cursor.next();
      const quotes = cursor.text[cursor.start - 1] === '"' ? 1 : 0;
      tokens.push({
        text: cursor.field,
        start: cursor.start - quotes - lineStart,
        end: cursor.end + quotes - lineStart,
      });
    }
    return tokens;
  }

  /** Places a row's fields by the nearest full row of numbers. */
  private align(row: number): string[] | undefined {
    for (let distance = 1; distance <= NEARBY_ROWS; distance++) {
      for (const near of [row - distance, row + distance].filter((each) => each >= 0 && each < this.rowCount)) {
        const full = this.tokensOf(near);
        if (full.length === this.fieldCount && full.slice(1).some(({ text }) => isNumberText(text)))
          return alignFields(this.tokensOf(row), full);
      }
    }
    return undefined;
  }
}

function withoutLines(blocks: Blocks, count: number): Blocks {
  const lineBreak = /\r\n?|\n/g;
  let skipped = 0;
  for (const [index, block] of blocks.entries()) {
    let start = 0;
    for (lineBreak.lastIndex = 0; skipped < count && lineBreak.test(block); skipped++) start = lineBreak.lastIndex;
    if (skipped === count) return [block.slice(start) + (blocks[index + 1] ?? ''), ...blocks.slice(index + 2)];
  }
  return [''];
}

/** MATLAB starts a comment with %. As a label may too, only a block of such lines at the top counts. */
function withHashComments(text: string): string {
  return text.replace(/^(%(?:[\s%].*)?\r?\n){2,}(?=\s*\S)/, (block) => block.replace(/^%+/gm, '# '));
}

export function* readTextSheet(whole: Blocks, options: ReadOptions): Task<Sheet> {
  const declared = declaredDelimiter(whole[0]);
  const stated = readCount('skip-rows', options.skipRows);
  const skipped = Math.max(stated ?? 0, declared ? 1 : 0);
  const [first, ...others] = skipped > 0 ? withoutLines(whole, skipped) : whole;
  const blocks = [withHashComments(first), ...others];
  const noRows = (): HeatMapError =>
    new HeatMapError(
      'parse',
      stated ? `skip-rows="${stated}" leaves no rows of data.` : 'The file has no rows of data.',
    );
  const dialect = detectDialect(blocks[0], options.delimiter || declared);
  if (!dialect) throw noRows();
  const index = new RowIndex(dialect, skipped);
  let rest = '';
  for (const [at, block] of blocks.entries()) {
    yield 0.2 + (0.8 * at) / blocks.length;
    const text = rest + block;
    rest = index.addPage(text, at === blocks.length - 1 || text.length > LONGEST_ROW);
  }
  if (index.rowCount === 0) throw noRows();
  return new TextSheet(index, /^#[^\r\n]*/.exec(whole[0])?.[0]);
}
