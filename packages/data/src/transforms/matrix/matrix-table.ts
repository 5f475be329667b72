import { checkSize, fingerprint, Grid, HeatMapError, Memo, type AxisInput, type Task, type Warn } from '@heat-map/core';
import type { MatrixLayout } from '../../layout/layout-types.ts';
import type { Reading } from '../../options/reading.ts';
import { StageCache } from '../../options/stage-cache.ts';
import { isExported, readAxisNotes, unescapeLabel } from '../../table/axis-notes.ts';
import { holdsCategories, readCategories } from '../../table/category-reader.ts';
import { readNumbers, type Numbers } from '../../table/number-reader.ts';
import { withFields } from '../../table/selection.ts';
import type { Table } from '../../table/table.ts';
import { warnAboutMarkers } from '../../text/no-data.ts';
import { Tally } from '../../text/tally.ts';
import { axisFromHeadings } from './list-axis.ts';
import { warnAboutKeptTotals, withoutTextRows, withoutTotals } from './margins.ts';
import { readRowLabels } from './row-labels.ts';

const matrices = new StageCache<Grid>('headings');
/** Only the last choice of columns is kept for a table, as each holds a whole matrix. */
const choices = new WeakMap<Table, Memo<object>>();

function readCells(table: Table, fields: number[], reading: Reading): Task<Numbers> {
  const areAdjacent = fields.every((field, at) => field === fields[0] + at);
  return areAdjacent
    ? readNumbers(table, fields[0], fields[0] + fields.length, reading)
    : readNumbers(withFields(table, fields), 0, fields.length, reading);
}

function reportFaults(
  { table, labelColumns }: MatrixLayout,
  { values, strays }: Numbers,
  width: number,
  warn: Warn,
): void {
  const refuse = (message: string): never => {
    throw new HeatMapError('parse', `The columns to be drawn hold no numbers. ${message}`);
  };
  const isFirstRowText = strays.count >= width && width > 1 && values.subarray(0, width).every(Number.isNaN);
  const advise = (message: string): void =>
    warn(isFirstRowText ? `${message} If the first of these rows holds headings, count it in header-rows.` : message);
  strays.report(
    strays.count > 0 && values.every(Number.isNaN) ? refuse : advise,
    'entry is not a number and counts as missing',
    'entries are not numbers and count as missing',
  );
  const empty = new Tally();
  for (const place of (labelColumns === 0 && table.emptyRows) || []) empty.add(place);
  const advice = 'write NaN in it to keep it as missing cells';
  empty.report(warn, `empty row was skipped (${advice})`, `empty rows were skipped (${advice})`);
}

/** The rows and columns that are drawn, and their values. */
interface Cells {
  table: Table;
  fields: number[];
  values: Float64Array;
  categories?: readonly string[];
}

function* numberCells(layout: MatrixLayout, reading: Reading): Task<Cells> {
  const { warn } = reading;
  const { table, fields } = withoutTotals(yield* withoutTextRows(layout.table, warn), layout, warn);
  checkSize(fields.length, table.rowCount);
  const cells = yield* readCells(table, fields, reading);
  reportFaults(layout, cells, fields.length, warn);
  if (!isExported(layout.table)) yield* warnAboutMarkers(cells.values, reading.options.missing, warn);
  return { table, fields, values: cells.values };
}

function* categoryCells(
  { table, valueFields }: MatrixLayout,
  exported: string[] | undefined,
  reading: Reading,
): Task<Cells> {
  const { length } = table.names;
  const short = new Tally();
  for (const { row, fieldCount, shifted } of table.ragged) {
    if (shifted)
      throw new HeatMapError('parse', `The row on ${table.place(row)} has ${fieldCount} fields, not ${length}.`);
    short.add(() => `${table.place(row)} has ${fieldCount}`);
  }
  short.report(
    reading.warn,
    `row has fewer than ${length} fields, so its last are missing`,
    `rows have fewer than ${length} fields, so their last are missing`,
  );
  return { table, fields: valueFields, ...(yield* readCategories(withFields(table, valueFields), reading, exported)) };
}

/** A bare matrix, or a pivot table with headings for its columns, its rows or both. */
function* gridFromMatrixTable(layout: MatrixLayout, reading: Reading): Task<Grid> {
  const { warn } = reading;
  const { names, named, delimiter, remark } = layout.table;
  const notes = readAxisNotes(remark);
  const isNamed = notes?.categories ?? holdsCategories(layout.table, layout.valueFields, reading);
  const { table, fields, ...cells } = yield* isNamed
    ? categoryCells(layout, notes?.categories, reading)
    : numberCells(layout, reading);

  const axisOf = function* (name: 'x' | 'y', escaped: readonly string[], heading = ''): Task<AxisInput> {
    const headings = escaped.map(unescapeLabel);
    const note = notes?.[name];
    if (note?.type === 'category') return { labels: headings };
    return {
      ...(yield* axisFromHeadings(name, headings, reading, { delimiter, heading, isExport: Boolean(notes) })),
      ...note,
    };
  };
  const x = named
    ? yield* axisOf(
        'x',
        fields.map((field) => names[field]),
      )
    : undefined;
  const rows = layout.labelFields.length > 0 ? yield* readRowLabels(table, layout.labelFields) : undefined;
  const y = rows && (yield* axisOf('y', rows.labels, names[rows.field ?? -1]));
  const grid = new Grid(fields.length, table.rowCount, { ...cells, x, y });
  if (!notes && !isNamed) warnAboutKeptTotals(grid, layout, warn);
  return grid;
}

/** The matrix is read again only when its columns or the reading of their entries change. */
export function matrixIn(layout: MatrixLayout, reading: Reading): Task<Grid> {
  const { table, labelColumns, labelFields, valueFields, isListed } = layout;
  const choice = choices.get(table) ?? new Memo<object>();
  choices.set(table, choice);
  const chosen = choice.get([fingerprint([labelColumns, labelFields, valueFields, isListed])], () => ({}));
  return matrices.run(chosen, '', reading, (own) => gridFromMatrixTable(layout, own));
}
