// What a field says of each column or row of a grid, for a panel of colours beside it.
import { Grid, HeatMapError, ignoreWarning, isOff, nameKey, quote, type Task } from '@heat-map/core';
import { range } from 'd3-array';
import type { Dataset } from '../formats/dataset.ts';
import { recordsIn } from '../layout/layout.ts';
import type { Reading } from '../options/reading.ts';
import { listNames, type Column } from '../table/columns.ts';
import { inBatches } from '../table/distinct.ts';
import type { Table } from '../table/table.ts';
import { coordinateNames } from '../text/coordinate-names.ts';
import { Tally } from '../text/tally.ts';
import { withoutTextRows } from '../transforms/matrix/margins.ts';
import { readColumnText } from '../transforms/matrix/row-labels.ts';
import type { BinnedAxis } from '../transforms/records/binned-axis.ts';
import { entryIn, entryText, namedColumn } from '../transforms/records/named-column.ts';
import { binnedAxes } from '../transforms/records/record-axes.ts';
import { readRecords } from '../transforms/records/records.ts';
import { openColumns } from './build-field.ts';
import { interpret } from './interpret.ts';

/** An entry for each column or row; undefined where it has none. */
export type LineEntries = (string | number | undefined)[];

/** Times become names. */
function entriesOf(column: Column, rows: readonly number[], { zone }: Reading): LineEntries {
  return rows.map((row) => {
    const entry = row < 0 ? undefined : entryIn(column, row);
    return entry !== undefined && column.kind === 'time' ? entryText(entry, 'time', zone) : entry;
  });
}

/** A row of headings goes by its entry above the labels, or by its number. */
function headingRow({ names, headingRows = [names] }: Table, labelColumns: number, field: string): readonly string[] {
  const cornerOf = (row: readonly string[]): string[] => row.slice(0, Math.max(labelColumns, 1)).filter(Boolean);
  const found =
    headingRows.find((row) => cornerOf(row).some((name) => nameKey(name) === nameKey(field))) ??
    headingRows[Number(field) - 1];
  if (found) return found;
  const known = headingRows.map((row, index) => cornerOf(row)[0] ?? String(index + 1));
  throw new HeatMapError('field', `field=${quote(field)} is not a row of headings. Those are ${listNames(known)}.`);
}

/** For each line of the binned records, a record that stands for it; -1 where they have no entry, or differ. */
function* representatives(
  column: Column,
  { cells, length }: BinnedAxis,
  onMixed: (line: number) => void,
): Task<Int32Array> {
  const rows = new Int32Array(length).fill(-1);
  const mixed = new Set<number>();
  yield* inBatches(cells.length, (from, to) => {
    for (let row = from; row < to; row++) {
      const line = cells[row];
      const entry = line < 0 ? undefined : entryIn(column, row);
      if (entry === undefined) continue;
      if (rows[line] < 0) rows[line] = row;
      else if (entry !== entryIn(column, rows[line])) mixed.add(line);
    }
  });
  for (const line of mixed) {
    rows[line] = -1;
    onMixed(line);
  }
  return rows;
}

/** From the chart's own data: its records, a label column or a row of headings. `reading` has the chart's options. */
export function* lineEntries(
  dataset: Dataset,
  grid: Grid,
  along: 'x' | 'y',
  field: string,
  reading: Reading,
): Task<LineEntries> {
  const quiet = { ...reading, warn: ignoreWarning };
  const { layout } = yield* interpret(dataset, quiet);
  if (!layout)
    throw new HeatMapError(
      'field',
      `field=${quote(field)} is not a field of the data, which is a matrix. Give the panel a src of its own.`,
    );
  const lines = grid.metadata.sourceLines?.[along] ?? range(grid[along].length);
  // Both axes of a correlation matrix are the columns that were compared.
  const axis = isOff(reading.options.correlate) ? along : 'x';
  const { table } = layout;
  if (layout.kind === 'matrix' && axis === 'y') {
    const drawn = yield* withoutTextRows(table, ignoreWarning);
    const { columns, calculator } = yield* openColumns({}, drawn, quiet, [field]);
    return entriesOf(yield* namedColumn('field', field, columns, calculator), lines, reading);
  }
  if (layout.kind === 'matrix' || Object.keys(layout.roles).length === 0) {
    const headings = headingRow(table, layout.kind === 'matrix' ? layout.labelColumns : 1, field);
    return lines.map((line) => headings[layout.kind === 'matrix' ? layout.valueFields[line] : line] || undefined);
  }
  if (!grid.metadata.counts)
    throw new HeatMapError('field', `field=${quote(field)} needs records in bins, which this gridding does not make.`);
  const { columns, calculator } = yield* openColumns(dataset, table, quiet, [field]);
  const records = yield* readRecords(columns, layout.roles, calculator, quiet);
  const column = yield* namedColumn('field', field, columns, calculator);
  const [x, y] = yield* binnedAxes(records, table, quiet);
  // A record that one axis leaves out says nothing of the other.
  const own = axis === 'x' ? x : y;
  const placed = { ...own, cells: own.cells.map((line, row) => (x.cells[row] < 0 || y.cells[row] < 0 ? -1 : line)) };
  const names = coordinateNames(grid[along], reading.zone);
  const mixed = new Tally();
  const rows = yield* representatives(column, placed, (line) => mixed.add(() => quote(names[lines.indexOf(line)])));
  const noun = along === 'x' ? 'column' : 'row';
  mixed.report(
    reading.warn,
    `${noun} has no colour, as its records differ in ${quote(field)}`,
    `${noun}s have no colour, as their records differ in ${quote(field)}`,
  );
  return entriesOf(
    column,
    lines.map((line) => rows[line] ?? -1),
    reading,
  );
}

/** From a table of its own, by the field that holds most of the columns' or rows' names. */
export function* entriesByName(
  dataset: Dataset,
  names: readonly string[],
  field: string,
  given: Reading,
): Task<LineEntries> {
  // A table of nothing but names gives no sign that its first row holds headings.
  const reading = { ...given, options: { ...given.options, headerRows: dataset.format === 'csv' ? 1 : undefined } };
  if (!dataset.table)
    throw new HeatMapError('field', `field=${quote(field)} is not a field of the panel's data, which is no table.`);
  const table = yield* recordsIn(dataset.table, reading);
  const { columns, calculator } = yield* openColumns(dataset, table, reading, [field]);
  const column = yield* namedColumn('field', field, columns, calculator);
  let rows: number[] = [];
  let best = 0;
  for (const key of table.names.keys()) {
    const entries = yield* readColumnText(table, key);
    const rowOf = new Map(entries.map((entry, row) => [entry.normalize('NFC'), row] as const).reverse());
    const matches = names.map((name) => rowOf.get(name.normalize('NFC')) ?? -1);
    const count = matches.filter((row) => row >= 0).length;
    if (count > best) [rows, best] = [matches, count];
  }
  if (best === 0)
    throw new HeatMapError(
      'field',
      `No field of the panel's data holds the chart's names, such as ${quote(names[0])}.`,
    );
  const absent = new Tally();
  names.forEach((name, line) => rows[line] < 0 && absent.add(() => quote(name)));
  absent.report(reading.warn, "name is not in the panel's data", "names are not in the panel's data");
  return entriesOf(column, rows, reading);
}
