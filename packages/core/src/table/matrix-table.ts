import { HeatMapError, quote } from '../error.ts';
import { Grid } from '../grid/grid.ts';
import { checkSize } from '../grid/values.ts';
import type { Reading } from '../read/read-options.ts';
import { isNumberText } from '../read/text/numbers.ts';
import { Tally } from '../read/text/tally.ts';
import type { Task } from '../task.ts';
import type { Columns } from './columns.ts';
import { hasRowHeadings } from './infer.ts';
import { axisFromHeadings } from './list-axis.ts';
import { readNumbers, scanInBatches } from './number-reader.ts';
import { entryAt, type Table } from './table.ts';

/** The table without the lines of text at its foot. Any other row of the wrong length is an error. */
function withoutFootnotes(table: Table, { warn }: Reading): Table {
  const ragged = [...table.ragged];
  const notes = new Tally();
  let { rowCount } = table;
  for (
    let last = ragged.at(-1);
    last?.row === rowCount - 1 && last.fieldCount === 1 && !isNumberText(String(entryAt(table, last.row, 0)));
    last = ragged.at(-1)
  ) {
    ragged.pop();
    const row = --rowCount;
    notes.add(() => `${quote(entryAt(table, row, 0))} on ${table.place(row)}`);
  }
  if (ragged.length > 0) {
    const [{ row, fieldCount }] = ragged;
    throw new HeatMapError(
      'parse',
      `The row on ${table.place(row)} has ${fieldCount} fields, not ${table.names.length}. All rows of a matrix must be equally long.`,
    );
  }
  notes.report(warn, 'line below the table was skipped', 'lines below the table were skipped');
  return Object.assign(Object.create(table) as Table, { rowCount });
}

function* rowHeadingsOf(table: Table): Task<string[]> {
  const headings = new Array<string>(table.rowCount).fill('');
  yield* scanInBatches(table, 2, (from, to) =>
    table.scan(from, to, 0, 1, {
      text: (text, start, end, row) => (headings[row] = text.slice(start, end)),
      other: (entry, row) => (headings[row] = entry instanceof Date ? (entry.toJSON() ?? '') : String(entry ?? '')),
    }),
  );
  return headings;
}

/** A bare matrix, or a pivot table with headings for its columns, its rows or both. */
export function* gridFromMatrixTable(columns: Columns, reading: Reading): Task<Grid> {
  const table = withoutFootnotes(columns.table, reading);
  const { names, named, rowCount, delimiter } = table;
  const first = hasRowHeadings(columns) ? 1 : 0;
  checkSize(names.length - first, rowCount);
  const { values, strays } = yield* readNumbers(table, first, names.length, reading);
  const warnings: string[] = [];
  strays.report(
    (message) => warnings.push(message),
    'entry is not a number and counts as missing',
    'entries are not numbers and count as missing',
  );
  if (strays.count > 0 && values.every(Number.isNaN))
    throw new HeatMapError('parse', `The file holds no numbers. ${warnings[0]}`);
  warnings.forEach((message) => reading.warn(message));
  if (first === 0) {
    const empty = new Tally();
    for (const place of table.emptyRows ?? []) empty.add(place);
    const advice = 'write NaN in it to keep it as missing cells';
    empty.report(reading.warn, `empty row was skipped (${advice})`, `empty rows were skipped (${advice})`);
  }

  const x = named ? yield* axisFromHeadings('x', names.slice(first), reading, { delimiter }) : undefined;
  const y = first ? yield* axisFromHeadings('y', yield* rowHeadingsOf(table), reading, { delimiter }) : undefined;
  return new Grid(names.length - first, rowCount, { values, x, y });
}
