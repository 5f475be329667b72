// A wide table whose cells are names, such as a status board. No numbers show where its headings and labels end,
// but its cells share a few words, which the headings and labels do not.
import { EXPORT_CORNER, isFormula, isUnset, quote, type Warn } from '@heat-map/core';
import { least, range } from 'd3-array';
import type { ReadOptions } from '../options/read-options.ts';
import type { Reading } from '../options/reading.ts';
import { readAxisNotes } from '../table/axis-notes.ts';
import { holdsCategories } from '../table/category-reader.ts';
import { Columns } from '../table/columns.ts';
import { Markers } from '../table/number-reader.ts';
import { withFields } from '../table/selection.ts';
import type { Sheet } from '../table/sheet.ts';
import { spreadRows, textColumns, type Table } from '../table/table.ts';
import { readValueType } from '../text/categories.ts';
import { allDiffer, isWord } from '../text/entries.ts';
import { areOneFamily, familyOf } from './families.ts';
import { nameColumns } from './heading-names.ts';
import type { MatrixLayout } from './layout-types.ts';
import { readStated, type Stated } from './stated.ts';
import { asAttribute, listedColumns } from './value-columns.ts';

const ROWS_JUDGED = 200;
const COLUMNS_JUDGED = 100;

/** The first rows as text, from the first that is mostly filled, which leaves titles out. */
function firstRowsOf(source: Sheet | Table, { skipRows }: Stated): { from: number; rows: string[][] } {
  const count = Math.min(source.rowCount, ROWS_JUDGED);
  if ('names' in source) {
    const columns = textColumns(source, range(count), 0, Math.min(source.names.length, COLUMNS_JUDGED));
    return {
      from: 0,
      rows: [source.names.slice(0, COLUMNS_JUDGED), ...range(count).map((row) => columns.map((column) => column[row]))],
    };
  }
  const width = Math.min(source.width, COLUMNS_JUDGED);
  const rows = range(count).map((row) => source.row(row).fields.slice(0, width));
  const isTitle = (row: string[]): boolean => row.length < width - 1 || (width > 2 && !row.slice(1).some(Boolean));
  const from =
    skipRows === undefined
      ? Math.max(
          rows.findIndex((row) => !isTitle(row)),
          0,
        )
      : 0;
  return { from, rows: rows.slice(from) };
}

/** A quick look at the last column, which spares tables of numbers the rest. */
function endsInWords(source: Sheet | Table): boolean {
  const rows = range(1, 6).map((fifth) => Math.floor(((source.rowCount - 1) * fifth) / 5));
  const last = (row: number): string[] =>
    'names' in source
      ? textColumns(source, [row], Math.max(source.names.length - 3, 0), source.names.length).flat()
      : source.row(row).fields.filter(Boolean).slice(-3);
  return rows.flatMap(last).filter(Boolean).slice(-9).some(isWord);
}

const filled = (entries: (string | undefined)[]): string[] =>
  entries.filter((entry): entry is string => Boolean(entry));

/** Headings differ from each other, and are not among the cells below them. */
function startsWithHeadings([first, ...rest]: string[][]): boolean {
  const cells = new Set(filled(rest.flatMap((row) => row.slice(1))));
  const names = filled(first.slice(1));
  return (
    rest.length > 0 && (first[0] === EXPORT_CORNER || (allDiffer(names) && !names.some((name) => cells.has(name))))
  );
}

/** The leading columns that have no entry in common with the columns after them. */
function countLabels(columns: string[][]): number {
  const isApart = (field: number): boolean => {
    const later = new Set(columns.slice(field + 1).flat());
    return !columns[field].some((entry) => later.has(entry));
  };
  let count = 0;
  // The labels are complete once they tell the rows apart.
  while (count < columns.length - 1 && isApart(count) && !(count > 0 && allDiffer(columns[count - 1]))) count++;
  return count;
}

function asksForRecords({ x, value, layout, fields }: ReadOptions): boolean {
  if (/matrix/i.test(String(layout))) return false;
  const namesValue = !isUnset(value) && !isFormula(value) && !fields;
  return /records/i.test(String(layout)) || !isUnset(x) || namesValue;
}

function cutFrom(sheet: Sheet, from: number, headerRows: number, labelColumns: number, warn: Warn): Table {
  // R writes no corner above its row names.
  const levels = range(from, from + headerRows).map((row) => {
    const { fields } = sheet.row(row);
    const whole = fields.length === sheet.width - 1 ? ['', ...fields] : fields;
    return range(sheet.width).map((field) => whole[field] ?? '');
  });
  const { names, aliases } =
    headerRows > 0
      ? nameColumns(levels, labelColumns)
      : { names: range(1, sheet.width + 1).map(String), aliases: undefined };
  const cut = { fromRow: from + headerRows, toRow: sheet.rowCount, fromField: 0, names, named: headerRows > 0 };
  return Object.assign(sheet.cut(cut, warn), { aliases });
}

/** Whether columns are of one kind: their headings are a series, or most of them have a word in common with another. */
function areAlike(columns: string[][], headings: string[]): boolean {
  const entries = columns.flat();
  const sharesWord = (column: string[], at: number): boolean =>
    columns.some((other, index) => index !== at && column.some((entry) => other.includes(entry)));
  const isSeries = areOneFamily(headings) && familyOf(headings[0]) !== 'letter';
  const isNumeric = (column: string[]): boolean => new Set(column).size > 2 && !column.some(isWord);
  if (new Set(entries).size > Math.max(entries.length * 0.7, isSeries ? 4 : 3) || columns.some(isNumeric)) return false;
  return isSeries || columns.filter(sharesWord).length > columns.filter(({ length }) => length > 0).length / 2;
}

/** Where the cells start. Undefined unless the table is said to be wide, or clearly is. */
function findCells(
  rows: string[][],
  stated: Stated,
  { options }: Reading,
): { headerRows: number; labelColumns: number } | undefined {
  const headerRows = stated.headerRows ?? Number(startsWithHeadings(rows));
  const body = rows.slice(headerRows);
  const markers = new Markers(options.missing);
  const columns = range(Math.max(...rows.map(({ length }) => length))).map((field) =>
    filled(body.map((row) => row[field])).filter((entry) => !markers.holds(entry)),
  );
  const labelColumns = stated.labelColumns ?? countLabels(columns);
  const cells = columns.slice(labelColumns);
  const isBare = headerRows === 0 && labelColumns === 0;
  const isStated =
    Boolean(stated.labelColumns) ||
    !isUnset(options.valueColumns) ||
    /matrix/i.test(String(options.layout)) ||
    (isBare && !isUnset(options.valueType));
  const areLabelled = allDiffer(body.map((row) => row.slice(0, labelColumns).join('\n')));
  // Two headed columns with no labels are pairs to be counted, as for a confusion matrix.
  const hasShape = cells.length >= 2 && (labelColumns > 0 ? areLabelled : cells.length > 2 || isBare);
  const headings = headerRows > 0 ? rows[headerRows - 1].slice(-cells.length) : [];
  const areAlikeButLast = cells.length > 3 && areAlike(cells.slice(0, -1), headings.slice(0, -1));
  const isWide = hasShape && (areAlike(cells, headings) || areAlikeButLast);
  return body.length > 0 && (isStated || isWide) ? { headerRows, labelColumns } : undefined;
}

/** Whether a table's last column holds names or remarks, which occur once each and nowhere among the cells before it. */
function endsInRemarks(table: Table, fields: number[]): boolean {
  if (fields.length < 3 || areOneFamily(fields.slice(-2).map((field) => table.names[field]))) return false;
  const judged = withFields(table, fields.slice(-COLUMNS_JUDGED));
  const columns = textColumns(judged, spreadRows(table, ROWS_JUDGED), 0, judged.names.length).map(filled);
  const last = columns.pop() as string[];
  const cells = new Set(columns.flat());
  const isOdd = last.length > 1 || areOneFamily(judged.names.slice(0, -1));
  return isOdd && last.length > 0 && allDiffer(last) && !last.some((entry) => cells.has(entry));
}

/** Undefined for any other table. */
export function categoryLayout(source: Sheet | Table, reading: Reading): MatrixLayout | undefined {
  const { options, warn } = reading;
  const isTable = 'names' in source;
  const isExport = !isTable && Boolean(readAxisNotes(source.remark)?.categories);
  if (source.rowCount === 0 || (isTable && source.roles) || asksForRecords(options)) return undefined;
  if (!isExport && (readValueType(reading) === 'number' || !endsInWords(source))) return undefined;

  const stated = isExport ? { headerRows: 1, labelColumns: 1, skipRows: 0 } : readStated(options);
  const { from, rows } = firstRowsOf(source, stated);
  const found = findCells(rows, isTable ? { ...stated, headerRows: 1 } : stated, reading);
  if (!found) return undefined;
  const { headerRows, labelColumns } = found;
  const table = isTable ? source : cutFrom(source, from, headerRows, labelColumns, warn);
  const columns = new Columns(table, reading);
  const isListed = !isUnset(options.valueColumns);
  const valueFields = isListed ? listedColumns(options.valueColumns, columns) : range(labelColumns, table.names.length);
  const remarks = !isListed && !isExport && endsInRemarks(table, valueFields) ? valueFields.pop() : undefined;
  if (valueFields.length === 0 || !(isExport || holdsCategories(table, valueFields, reading))) return undefined;
  const shown = isUnset(options.y) || isFormula(options.y) ? -1 : columns.find(String(options.y), 'y');
  if (shown >= labelColumns) return undefined;
  const labelFields = shown >= 0 ? [shown] : range(Math.min(labelColumns, least(valueFields) as number));
  if (remarks !== undefined) {
    const advice = `Set ${asAttribute(table.names, valueFields)} to confirm that.`;
    warn(
      `The column ${quote(table.names[remarks])} is left out, as it holds none of the categories before it. ${advice}`,
    );
  }
  const place = isTable ? {} : { skipRows: source.linesAbove(from), headerRows };
  return { kind: 'matrix', table, ...place, labelColumns, labelFields, valueFields, isListed };
}
