// The first rows of a sheet, and what its columns hold, which together show where its table starts.
import { EXPORT_CORNER } from '@heat-map/core';
import { range } from 'd3-array';
import type { Sheet, SheetRow } from '../table/sheet.ts';
import { kindOfEntry, type EntryKind } from '../text/entries.ts';

const ROWS_WITH_NUMBERS = 60;
const MOST_ROWS = 1000;
const MOST_ENTRIES = 10_000;
const FEWEST_ROWS = 8;
/** Only so many columns are judged. */
const MOST_COLUMNS = 200;

export interface JudgedRow extends SheetRow {
  /** The entries of the columns of numbers or dates: how many are such, and how many are words. */
  values: number;
  words: number;
  /** One past the last field that is not empty. */
  used: number;
  filled: number;
}

const isValue = (kind: EntryKind): boolean => kind === 'number' || kind === 'date';

function kindOfColumn(kinds: EntryKind[]): EntryKind {
  const [numbers, dates, words] = ['number', 'date', 'word'].map(
    (kind) => kinds.filter((each) => each === kind).length,
  );
  if (numbers + dates + words === 0) return 'missing';
  return words > numbers + dates ? 'word' : dates > numbers ? 'date' : 'number';
}

export class Head {
  readonly sheet: Sheet;
  readonly rows: JudgedRow[];
  /** What each column holds below its heading. */
  readonly columns: EntryKind[];
  /** The number of empty columns on the left. */
  readonly margin: number;
  /** One past the last column in use. */
  readonly width: number;
  /** Whether any column holds numbers or dates. */
  readonly hasValues: boolean;
  readonly isExport: boolean;
  /** The columns that hold numbers or dates, or nothing yet. */
  readonly typedFields: number[];

  constructor(sheet: Sheet) {
    const sample: { row: SheetRow; kinds: EntryKind[] }[] = [];
    let withValues = 0;
    let entries = 0;
    const wantsMore = (): boolean =>
      sample.length < FEWEST_ROWS || (withValues < ROWS_WITH_NUMBERS && entries < MOST_ENTRIES);
    while (sample.length < Math.min(sheet.rowCount, MOST_ROWS) && wantsMore()) {
      const row = sheet.row(sample.length);
      const kinds = row.fields.slice(0, MOST_COLUMNS).map(kindOfEntry);
      sample.push({ row, kinds });
      entries += row.fields.length;
      if (row.fields.length === sheet.fieldCount && kinds.some(isValue)) withValues++;
    }
    // Titles and headings come first, so the later rows speak for the data.
    const regular = sample.filter(({ row }) => row.fields.length === sheet.fieldCount);
    const numeric = regular.filter(({ kinds }) => kinds.some(isValue));
    const typical = numeric.length > 0 ? numeric : regular.length > 0 ? regular : sample;
    const body = typical.slice(Math.floor(typical.length / (typical.length > 4 ? 3 : 2)));

    this.sheet = sheet;
    this.hasValues = numeric.length > 0;
    this.columns = range(Math.min(sheet.fieldCount, MOST_COLUMNS)).map((field) =>
      kindOfColumn(body.map(({ kinds }) => kinds[field] ?? 'missing')),
    );
    this.isExport = sample[0].row.fields[0] === EXPORT_CORNER;
    this.margin = this.isExport ? 0 : Math.min(...typical.map(({ row }) => Math.max(row.fields.findIndex(Boolean), 0)));
    this.width = Math.max(...typical.map(({ row }) => row.fields.findLastIndex(Boolean) + 1));
    this.typedFields = range(this.margin, Math.min(this.width, MOST_COLUMNS)).filter(
      (field) => this.columns[field] !== 'word',
    );
    // Where every line is followed by an empty one, gaps mean nothing.
    const doubleSpaced = body.length > 1 && body.every(({ row }) => row.afterGap);
    this.rows = sample.map(({ row, kinds }) => this.judge(doubleSpaced ? { ...row, afterGap: false } : row, kinds));
  }

  /** The number of columns after the margin that hold words or dates, before the first that does not. */
  get textColumns(): number {
    const count = this.columns.slice(this.margin).findIndex((kind) => kind === 'number' || kind === 'missing');
    return count < 0 ? this.columns.length - this.margin : count;
  }

  judge(row: SheetRow, kinds = row.fields.slice(0, MOST_COLUMNS).map(kindOfEntry)): JudgedRow {
    let values = 0;
    let words = 0;
    kinds.forEach((kind, field) => {
      const column = this.columns[field];
      if (kind === 'missing' || column === 'word' || column === undefined) return;
      // Dates over numbers are headings. Numbers among dates may be dates that were not recognised.
      if (kind === 'number' || (kind === 'date' && column === 'date')) values++;
      else words++;
    });
    return {
      ...row,
      values,
      words,
      used: row.fields.findLastIndex(Boolean) + 1,
      filled: row.fields.filter(Boolean).length,
    };
  }

  /** Whether a row has about as many fields as the table. R writes one fewer above its row names. */
  fits({ fields, used }: JudgedRow): boolean {
    const { fieldCount, spaced } = this.sheet;
    return fields.length >= Math.max(this.width - 1, Math.min(this.width, 2)) && used <= fieldCount + (spaced ? 0 : 1);
  }

  /** Whether a row reaches across the table, with most of its fields filled. */
  spans(row: JudgedRow): boolean {
    const width = Math.min(this.width, row.fields.length);
    const isMostlyFilled = row.filled * 2 > width - this.margin || !row.fields[this.margin];
    // Columns of flags or remarks are mostly empty, also in the headings.
    const numeric = this.typedFields.filter((field) => this.columns[field] === 'number');
    if (numeric.length > 1 && this.fits(row) && numeric.every((field) => row.fields[field])) return true;
    return this.fits(row) && isMostlyFilled && (row.used >= width || row.filled * 4 >= width * 3);
  }

  /** A row's entries after the margin, and those of the next rows that hold values. */
  entriesFrom(index: number, count: number): string[][] {
    const below = this.rows.slice(index + 1, index + count).filter((row) => this.fits(row) && holdsValues(row));
    // Flags and remarks among or after the numbers say nothing about them.
    const firstNumber = this.columns.indexOf('number');
    const isBeside = (field: number): boolean =>
      firstNumber >= 0 &&
      field > firstNumber &&
      (this.columns[field] === 'word' || (this.columns[field] === 'missing' && !this.rows[index].fields[field]));
    return [this.rows[index], ...below].map(({ fields }) =>
      fields.slice(0, this.width).filter((_, field) => field >= this.margin && !isBeside(field)),
    );
  }
}

export const holdsWords = ({ values, words }: JudgedRow): boolean => words > values;
export const holdsValues = ({ values, words }: JudgedRow): boolean => values > 0 && values >= words;
