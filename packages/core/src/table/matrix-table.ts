import { extent } from 'd3-array';
import { HeatMapError, quote } from '../error.ts';
import type { Axis } from '../grid/axis.ts';
import type { AxisInput } from '../grid/create-axis.ts';
import { Grid } from '../grid/grid.ts';
import { checkSize } from '../grid/values.ts';
import type { Reading } from '../read/read-options.ts';
import { readAxisNotes, unescapeLabel } from '../read/text/axis-notes.ts';
import { Tally } from '../read/text/tally.ts';
import type { Task } from '../task.ts';
import type { Columns } from './columns.ts';
import { hasRowHeadings } from './infer.ts';
import { axisFromHeadings } from './list-axis.ts';
import { warnAboutKeptTotals, withoutFootnotes, withoutTotals } from './margins.ts';
import { readNumbers, scanInBatches } from './number-reader.ts';
import { entryAt, type Table } from './table.ts';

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

/** A first row of a name and different whole numbers may be codes that head the columns. */
function cellsMayBeHeadings({ named, delimiter }: Table, { y, width, height, values }: Grid): boolean {
  if (named || delimiter === undefined || !y.labels || width < 2 || height < 2) return false;
  // Names such as a, b or run1, run2 are of one kind, so the first is no corner.
  const [first, second] = y.labels.slice(0, 2).map((name) => name.replace(/\d+|^\p{L}$/gu, ''));
  if (first === second) return false;
  const row = Array.from(values.subarray(0, width));
  return row.every((value) => Number.isInteger(value) && value >= 0) && new Set(row).size === width;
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
  if (!reading.options.layout && cellsMayBeHeadings(table, grid)) {
    reading.warn(
      `The row ${quote(entryAt(table, 0, 0))} on ${table.place(0)} is read as values. Set layout="matrix" to confirm it, or empty its first cell if it holds the headings.`,
    );
  }
  if (!notes) warnAboutKeptTotals(grid, reading);
  return grid;
}
