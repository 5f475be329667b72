// What stands round the cells of a pivot table: footnotes and totals.
import { HeatMapError, quote } from '../error.ts';
import type { Grid } from '../grid/grid.ts';
import type { Reading } from '../read/read-options.ts';
import { readAxisNotes } from '../read/text/axis-notes.ts';
import { isNumberText } from '../read/text/numbers.ts';
import { Tally } from '../read/text/tally.ts';
import { entryAt, type Table } from './table.ts';

const TOTAL = /^(grand total|totals?|sum)$/i;
const NOTE = /^(\*|(sources?|notes?)\b)/i;
const MOST_PADDED_NOTES = 20;

const nameOf = (table: Table, row: number): string => String(entryAt(table, row, 0) ?? '');
const isOurs = ({ remark }: Table): boolean => readAxisNotes(remark) !== undefined;

function hasOnlyName(table: Table, row: number): boolean {
  let filled = 0;
  table.scan(row, row + 1, 1, table.names.length, {
    text: (_, start, end) => (filled += end - start),
    other: () => filled++,
  });
  return filled === 0;
}

/** A spreadsheet pads a note with empty fields, so it differs from an empty row only by its words or a total above. */
function firstPaddedNote(table: Table, rowCount: number): number {
  if (isOurs(table) || table.names.length < 2) return rowCount;
  let [row, first] = [rowCount - 1, rowCount];
  for (; row > 0 && row >= rowCount - MOST_PADDED_NOTES && hasOnlyName(table, row); row--)
    if (NOTE.test(nameOf(table, row))) first = row;
  return row > 0 && TOTAL.test(nameOf(table, row)) ? row + 1 : first;
}

/** The table without the lines of text at its foot. Any other row of the wrong length is an error. */
export function withoutFootnotes(table: Table, { warn }: Reading): Table {
  const ragged = [...table.ragged];
  let { rowCount } = table;
  for (
    let last = ragged.at(-1);
    last?.row === rowCount - 1 && last.fieldCount === 1 && !isNumberText(nameOf(table, last.row));
    last = ragged.at(-1)
  ) {
    ragged.pop();
    rowCount--;
  }
  if (ragged.length > 0) {
    const [{ row, fieldCount }] = ragged;
    throw new HeatMapError(
      'parse',
      `The row on ${table.place(row)} has ${fieldCount} fields, not ${table.names.length}. All rows of a matrix must be equally long.`,
    );
  }
  rowCount = firstPaddedNote(table, rowCount);
  const notes = new Tally();
  for (let row = rowCount; row < table.rowCount; row++)
    notes.add(() => `${quote(nameOf(table, row))} on ${table.place(row)}`);
  notes.report(warn, 'line below the table was skipped', 'lines below the table were skipped');
  return Object.assign(Object.create(table) as Table, { rowCount });
}

/** A pivot table's totals would swamp the colour scale. */
export function withoutTotals(table: Table, { warn }: Reading): Table {
  const { names, rowCount } = table;
  const last = [rowCount > 2 && nameOf(table, rowCount - 1), names.length > 3 && names[names.length - 1]];
  // pandas calls both of its margins "All".
  const margins = last.every((name) => name === 'All');
  const [row, column] = last.map((name) => !isOurs(table) && name && (margins || TOTAL.test(name)) && name);
  if (row) warn(`The row ${quote(row)} on ${table.place(rowCount - 1)} is left out.`);
  if (column) warn(`The column ${quote(column)} is left out.`);
  return Object.assign(Object.create(table) as Table, {
    rowCount: rowCount - (row ? 1 : 0),
    names: column ? names.slice(0, -1) : names,
  });
}

export function warnAboutKeptTotals({ x, y }: Grid, { warn }: Reading): void {
  for (const [noun, { labels }] of Object.entries({ column: x, row: y })) {
    const name = labels && labels.length > 2 && labels.find((label) => TOTAL.test(label));
    if (name) warn(`The ${noun} ${quote(name)} is drawn like any other, as only a last ${noun} is taken for totals.`);
  }
}
