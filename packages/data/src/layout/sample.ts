// What the columns of a table hold, judged from some of its rows.
import { range } from 'd3-array';
import { areCodes } from '../table/codes.ts';
import { isMostlyText } from '../table/columns.ts';
import { spreadRows, textColumns, type Table } from '../table/table.ts';
import { allDiffer, isCensored, kindOfEntry, numberIn } from '../text/entries.ts';

const SPREAD_ROWS = 300;
const SPREAD_ENTRIES = 10_000;
const FEWEST_ROWS = 8;
const FIRST_ROWS = 5000;

interface Census {
  numbers: number;
  dates: number;
  words: string[];
}

export class Sample {
  readonly table: Table;
  readonly fields: number[];
  private readonly isMarker: (entry: string) => boolean;
  private spreadColumns?: string[][];
  private readonly firstColumns = new Map<number, string[]>();
  private readonly censuses = new Map<number, Census>();

  /** `isMarker` tells the user's own no-data markers. */
  constructor(table: Table, isMarker: (entry: string) => boolean) {
    this.table = table;
    this.isMarker = isMarker;
    this.fields = range(table.names.length);
  }

  /** A field's entries in rows from all over the table. */
  spread(field: number): string[] {
    const { table, fields } = this;
    const count = Math.min(Math.max(Math.round(SPREAD_ENTRIES / fields.length), FEWEST_ROWS), SPREAD_ROWS);
    this.spreadColumns ??= textColumns(table, spreadRows(table, count), 0, fields.length);
    return this.spreadColumns[field];
  }

  /** A field's entries in the first rows. */
  first(field: number): string[] {
    const entries =
      this.firstColumns.get(field) ??
      textColumns(this.table, range(Math.min(this.table.rowCount, FIRST_ROWS)), field, field + 1)[0];
    this.firstColumns.set(field, entries);
    return entries;
  }

  numbers(field: number): number[] {
    return this.spread(field).map(numberIn);
  }

  /** Whether a field holds numbers or nothing, but for a few slips. */
  holdsValues(field: number): boolean {
    const { numbers, dates, words } = this.census(field);
    return dates <= numbers && !isMostlyText(words, numbers + dates + words.length);
  }

  /** The same, for a field whose heading already says so. */
  mayHoldValues(field: number): boolean {
    const { numbers, dates, words } = this.census(field);
    return numbers * 2 >= dates + words.length;
  }

  /** Whether a field has more than one entry, and so tells rows apart at all. */
  varies(field: number): boolean {
    return new Set(this.spread(field)).size > 1 || new Set(this.first(field)).size > 1;
  }

  holdsCodes(field: number): boolean {
    return areCodes(this.spread(field), this.table.names[field]);
  }

  /** Whether no two of the first rows agree in all of these fields. */
  tellApart(fields: readonly number[]): boolean {
    const columns = fields.map((field) => this.first(field));
    return fields.length > 0 && allDiffer(columns[0].map((_, row) => columns.map((column) => column[row]).join('\n')));
  }

  /** Whether two fields each repeat their entries, and never as a pair. */
  formLattice(x: number, y: number): boolean {
    return !this.tellApart([x]) && !this.tellApart([y]) && this.tellApart([x, y]);
  }

  /** The same, with at least half of the possible pairs present, which chance does not bring about. */
  fillLattice(x: number, y: number): boolean {
    const [xs, ys] = [x, y].map((field) => new Set(this.first(field)).size);
    const rows = this.first(x).length;
    const isEnough = xs * ys === rows ? rows >= 4 : rows >= 12 && xs * ys <= 2 * rows;
    return isEnough && this.formLattice(x, y);
  }

  private census(field: number): Census {
    let census = this.censuses.get(field);
    if (census) return census;
    census = { numbers: 0, dates: 0, words: [] };
    for (const entry of this.spread(field)) {
      const kind = this.isMarker(entry) ? 'missing' : kindOfEntry(entry);
      if (kind === 'number') census.numbers++;
      else if (kind === 'date') census.dates++;
      else if (kind === 'word') census.words.push(entry);
    }
    // Such marks stand among readings. The first column may be states, or age groups.
    if (field > 0 && census.words.every(isCensored) && (census.numbers > 0 || new Set(census.words).size === 1))
      census.words = [];
    this.censuses.set(field, census);
    return census;
  }
}
