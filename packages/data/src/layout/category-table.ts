// A wide table whose cells are names, such as a status board.
import { isFormula, isUnset, quote, type Warn } from '@heat-map/core';
import { least, range } from 'd3-array';
import { correlatesFields, type ReadOptions } from '../options/read-options.ts';
import type { Reading } from '../options/reading.ts';
import { readAxisNotes } from '../table/axis-notes.ts';
import { holdsCategories } from '../table/category-reader.ts';
import { Columns } from '../table/columns.ts';
import { withFields } from '../table/selection.ts';
import type { Sheet } from '../table/sheet.ts';
import { spreadRows, textColumns, type Table } from '../table/table.ts';
import { readValueType } from '../text/categories.ts';
import { allDiffer, isWord, TOTAL } from '../text/entries.ts';
import { areOneFamily } from './families.ts';
import { filled, findCells } from './find-categories.ts';
import { nameColumns, type ColumnNames } from './heading-names.ts';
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

/** The row after the last of the table. Below it stand notes, which fill only the first column, and totals. */
function endOf(sheet: Sheet, from: number, warn: Warn): number {
  let end = sheet.rowCount;
  for (; end > from + 1; end--) {
    const { fields, afterGap } = sheet.row(end - 1);
    const [label = '', ...cells] = fields;
    const isNote =
      !cells.some(Boolean) && (afterGap || fields.length < sheet.width || (/:/.test(label) && isWord(label)));
    if (!isNote && !(TOTAL.test(label) && !cells.some(isWord))) break;
    warn(`The line ${quote(label)} on ${sheet.place(end - 1)} is left out as a ${isNote ? 'note' : 'total'}.`);
  }
  return end;
}

function asksForRecords(options: ReadOptions): boolean {
  const { x, value, layout, fields } = options;
  if (/matrix/i.test(String(layout))) return false;
  const namesValue = !isUnset(value) && !isFormula(value) && !fields;
  return /records/i.test(String(layout)) || !isUnset(x) || namesValue || correlatesFields(options);
}

function cutFrom(sheet: Sheet, from: number, headerRows: number, labelColumns: number, warn: Warn): Table {
  // R writes no corner above its row names.
  const levels = range(from, from + headerRows).map((row) => {
    const { fields } = sheet.row(row);
    const whole = fields.length === sheet.width - 1 ? ['', ...fields] : fields;
    return range(sheet.width).map((field) => whole[field] ?? '');
  });
  const { names, ...headings }: ColumnNames =
    headerRows > 0 ? nameColumns(levels, labelColumns) : { names: range(1, sheet.width + 1).map(String) };
  const cut = {
    fromRow: from + headerRows,
    toRow: labelColumns > 0 && !sheet.remark ? endOf(sheet, from + headerRows, warn) : sheet.rowCount,
    fromField: 0,
    names,
    named: headerRows > 0,
  };
  return Object.assign(sheet.cut(cut, warn), headings);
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
  const notes = isTable ? undefined : readAxisNotes(source.remark);
  const isExport = Boolean(notes);
  if (notes && !notes.categories) return undefined;
  if (source.rowCount === 0 || (isTable && source.roles) || asksForRecords(options)) return undefined;
  if (!isExport && (readValueType(reading) === 'number' || !endsInWords(source))) return undefined;

  const stated = isExport ? { headerRows: 1, labelColumns: 1, skipRows: 0 } : readStated(options);
  const { from, rows } = firstRowsOf(source, stated);
  const found = findCells(rows, isTable ? { ...stated, headerRows: 1 } : stated, reading);
  if (!found) return undefined;
  const { headerRows, labelColumns } = found;
  // These count only if it turns out to be a table of categories.
  const warnings: string[] = [];
  const table = isTable ? source : cutFrom(source, from, headerRows, labelColumns, (message) => warnings.push(message));
  const columns = new Columns(table, reading);
  const isListed = !isUnset(options.valueColumns);
  // A table of numbers may have further rows of headings, and so other names than these.
  const mayHoldCategories = (field: number): boolean => holdsCategories(table, [field], reading);
  if (isListed && !isExport && !range(labelColumns, table.names.length).some(mayHoldCategories)) return undefined;
  const valueFields = isListed ? listedColumns(options.valueColumns, columns) : range(labelColumns, table.names.length);
  const remarks = !isListed && !isExport && endsInRemarks(table, valueFields) ? valueFields.pop() : undefined;
  if (valueFields.length === 0 || !(isExport || holdsCategories(table, valueFields, reading))) return undefined;
  const shown = isUnset(options.y) || isFormula(options.y) ? -1 : columns.find(String(options.y), 'y');
  if (shown >= labelColumns) return undefined;
  const labelFields = shown >= 0 ? [shown] : range(Math.min(labelColumns, least(valueFields) as number));
  for (const message of warnings) warn(message);
  if (remarks !== undefined) {
    const advice = `Set ${asAttribute(table.names, valueFields)} to confirm that.`;
    warn(
      `The column ${quote(table.names[remarks])} is left out, as it holds none of the categories before it. ${advice}`,
    );
  }
  const isDoubtful =
    !isTable && stated.headerRows === undefined && headerRows > 0 && labelColumns === 0 && !areOneFamily(table.names);
  if (isDoubtful)
    warn(
      `The row on ${source.place(from)} is read as headings. If it holds values, set header-rows="0"; if not, set it to ${headerRows}.`,
    );
  const place = isTable ? {} : { skipRows: source.linesAbove(from), headerRows };
  return { kind: 'matrix', table, ...place, labelColumns, labelFields, valueFields, isListed };
}
