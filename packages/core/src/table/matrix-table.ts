import { extent } from 'd3-array';
import { HeatMapError, quote } from '../error.ts';
import type { Axis } from '../grid/axis.ts';
import type { AxisInput } from '../grid/create-axis.ts';
import { Grid } from '../grid/grid.ts';
import { checkSize } from '../grid/values.ts';
import type { Reading } from '../read/read-options.ts';
import { readAxisNotes, unescapeLabel } from '../read/text/axis-notes.ts';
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

const TOTAL = /^(grand total|totals?|sum)$/i;

/** A pivot table's totals would swamp the colour scale. */
function withoutTotals(table: Table, { warn }: Reading): Table {
  const { names, rowCount, remark } = table;
  const ours = readAxisNotes(remark) !== undefined;
  const [row, column] = [
    rowCount > 2 && String(entryAt(table, rowCount - 1, 0)),
    names.length > 3 && names[names.length - 1],
  ].map((name) => !ours && name && TOTAL.test(name) && name);
  if (row) warn(`The row ${quote(row)} on ${table.place(rowCount - 1)} is left out.`);
  if (column) warn(`The column ${quote(column)} is left out.`);
  return Object.assign(Object.create(table) as Table, {
    rowCount: rowCount - (row ? 1 : 0),
    names: column ? names.slice(0, -1) : names,
  });
}

/** Numbers round an empty corner are taken for headings, though they might be a matrix whose first cell is missing. */
function headingsMayBeCells({ names }: Table, { x, y, values }: Grid): boolean {
  if (names[0] !== '' || x.type !== 'number' || y.type !== 'number' || (x.center(0) === 0 && y.center(0) === 0))
    return false;
  const [min, max] = extent(values as Float64Array);
  const isUneven = ({ centers }: Axis): boolean =>
    centers.length < 3 || Math.abs(centers[2] + centers[0] - 2 * centers[1]) > 1e-6 * Math.abs(centers[1] - centers[0]);
  return [x, y].every(
    (axis) => isUneven(axis) && axis.centers.every((center) => center >= (min as number) && center <= (max as number)),
  );
}

function reportFaults(
  table: Table,
  bare: boolean,
  { values, strays }: { values: Float64Array; strays: Tally },
  { warn }: Reading,
): void {
  const refuse = (message: string): never => {
    throw new HeatMapError('parse', `The file holds no numbers. ${message}`);
  };
  strays.report(
    strays.count > 0 && values.every(Number.isNaN) ? refuse : warn,
    'entry is not a number and counts as missing',
    'entries are not numbers and count as missing',
  );
  const empty = new Tally();
  for (const place of (bare && table.emptyRows) || []) empty.add(place);
  const advice = 'write NaN in it to keep it as missing cells';
  empty.report(warn, `empty row was skipped (${advice})`, `empty rows were skipped (${advice})`);
}

/** A bare matrix, or a pivot table with headings for its columns, its rows or both. */
export function* gridFromMatrixTable(columns: Columns, reading: Reading): Task<Grid> {
  const table = withoutTotals(withoutFootnotes(columns.table, reading), reading);
  const { names, named, rowCount, delimiter } = table;
  const first = hasRowHeadings(columns) ? 1 : 0;
  checkSize(names.length - first, rowCount);
  const cells = yield* readNumbers(table, first, names.length, reading);
  reportFaults(table, first === 0, cells, reading);

  const notes = readAxisNotes(table.remark);
  const axisOf = function* (name: 'x' | 'y', escaped: readonly string[]): Task<AxisInput> {
    const [headings, note] = [escaped.map(unescapeLabel), notes?.[name]];
    if (note?.type === 'category') return { labels: headings };
    return { ...(yield* axisFromHeadings(name, headings, reading, { delimiter })), ...note };
  };
  const x = named ? yield* axisOf('x', names.slice(first)) : undefined;
  const y = first ? yield* axisOf('y', yield* rowHeadingsOf(table)) : undefined;
  const grid = new Grid(names.length - first, rowCount, { values: cells.values, x, y });
  if (!reading.options.layout && headingsMayBeCells(table, grid)) {
    reading.warn(
      'The first row and column are read as headings. Set layout="matrix" to confirm it, or write NaN in the corner if they are cells.',
    );
  }
  return grid;
}
