// What stands among and round the cells of a pivot table: lines of text, and totals.
import { HeatMapError, NOTED_TOTAL, quote, type Grid, type Task, type Warn } from '@heat-map/core';
import { range, sum } from 'd3-array';
import { familyOf } from '../../layout/families.ts';
import type { MatrixLayout } from '../../layout/layout-types.ts';
import { isExported, readAxisNotes } from '../../table/axis-notes.ts';
import { firstRows, withoutRows } from '../../table/selection.ts';
import { textColumns, type RaggedRow, type Table } from '../../table/table.ts';
import { isWord, kindOfEntry, numberIn, TOTAL } from '../../text/entries.ts';
import { Tally } from '../../text/tally.ts';
import { readColumnText } from './row-labels.ts';

const SUMMARY = /^(total .*|mean|average|avg|median|normal|min(imum)?|max(imum)?|st\.? ?dev|std|sd)[.:]?$/i;
const MOST_ROWS_ADDED = 1000;
const MOST_COLUMNS_ADDED = 10;

const entriesOf = (table: Table, row: number): string[] => textColumns(table, [row], 0, table.names.length).flat();

/** A cohort table is a triangle, and some programs write nothing for its empty half. */
function isTriangle({ named, ragged, rowCount }: Table): boolean {
  const narrows = ({ row, fieldCount, shifted }: RaggedRow, at: number): boolean =>
    !shifted && row === rowCount - ragged.length + at && fieldCount < (ragged[at - 1]?.fieldCount ?? Infinity);
  return named && ragged.length > 1 && ragged.every(narrows);
}

/** The table without the lines of text among its rows. Any other row of the wrong length is an error. */
export function* withoutTextRows(table: Table, warn: Warn): Task<Table> {
  const { names, named } = table;
  const dropped = new Set<number>();
  for (const { row, fieldCount } of isTriangle(table) ? [] : table.ragged) {
    const entries = entriesOf(table, row);
    if (!named || !entries.some(isWord) || entries.some((entry) => kindOfEntry(entry) === 'number')) {
      const has = `${fieldCount} ${fieldCount === 1 ? 'field' : 'fields'}`;
      throw new HeatMapError(
        'parse',
        `The row on ${table.place(row)} has ${has}, not ${names.length}. All rows of a matrix must be equally long.`,
      );
    }
    dropped.add(row);
  }
  // Tables made for print repeat their headings.
  const labels = named && isWord(names[0]) && !isExported(table) ? yield* readColumnText(table, 0) : [];
  labels.forEach((label, row) => {
    if (label === names[0] && entriesOf(table, row).join() === names.join()) dropped.add(row);
  });
  const skipped = new Tally();
  for (const row of [...dropped].sort((a, b) => a - b))
    skipped.add(() => `${quote(entriesOf(table, row).find(Boolean))} on ${table.place(row)}`);
  skipped.report(warn, 'line of text among the rows was skipped', 'lines of text among the rows were skipped');
  return dropped.size > 0 ? withoutRows(table, dropped) : table;
}

/** Whether the last row has no label, and adds up the rows above it. */
function endsInSums(table: Table, { labelColumns, valueFields }: MatrixLayout): boolean {
  if (
    table.rowCount > MOST_ROWS_ADDED ||
    entriesOf(table, table.rowCount - 1)
      .slice(0, labelColumns)
      .some(Boolean)
  )
    return false;
  return valueFields.slice(0, MOST_COLUMNS_ADDED).every((field) => {
    const [total, ...parts] = textColumns(table, range(table.rowCount), field, field + 1)[0]
      .map(numberIn)
      .reverse();
    return total !== 0 && Math.abs(sum(parts) - total) <= Math.abs(total) * 1e-3;
  });
}

/** The number of rows before those at the end that sum the others up. */
function rowsBeforeSummaries(
  table: Table,
  layout: MatrixLayout,
  isTotal: (name: string) => boolean,
  warn: Warn,
): number {
  const { labelColumns } = layout;
  const labelOf = (row: number): string => entriesOf(table, row).slice(0, labelColumns).find(Boolean) ?? '';
  let { rowCount } = table;
  if (labelColumns === 0 || rowCount <= 2) return rowCount;
  if (!isExported(layout.table) && endsInSums(table, layout)) {
    warn(`The row on ${table.place(--rowCount)} is left out as a total.`);
    return rowCount;
  }
  // Among names, Max may be one of them; under years it cannot.
  const isUnderCoordinates = familyOf(labelOf(0)) === 'coordinate' && !isExported(layout.table);
  for (; rowCount > 2; rowCount--) {
    const name = labelOf(rowCount - 1);
    const isLastTotal = isTotal(name) && (rowCount === table.rowCount || isUnderCoordinates);
    if (!isLastTotal && !(isUnderCoordinates && SUMMARY.test(name))) break;
    warn(
      `The row ${quote(name)} on ${table.place(rowCount - 1)} is left out as a ${isLastTotal ? 'total' : 'summary'}.`,
    );
  }
  return rowCount;
}

/** The table and its value columns without their totals, which would swamp the colour scale. */
export function withoutTotals(table: Table, layout: MatrixLayout, warn: Warn): { table: Table; fields: number[] } {
  const { names, rowCount } = table;
  const { valueFields, isListed } = layout;
  if (readAxisNotes(layout.table.remark)) return { table, fields: valueFields };
  const lastColumn = names[isListed ? names.length - 1 : valueFields[valueFields.length - 1]];
  // pandas calls both of its margins "All".
  const areMargins =
    /^All( \/ |$)/.test(lastColumn) && entriesOf(table, rowCount - 1)[0] === 'All' && rowCount > 2 && names.length > 3;
  const isTotal = (name: string): boolean =>
    isExported(layout.table) ? NOTED_TOTAL.test(name) : TOTAL.test(name) || (areMargins && /^All\b/.test(name));
  const kept = rowsBeforeSummaries(table, layout, isTotal, warn);
  const dropsColumn = !isListed && valueFields.length > 2 && isTotal(lastColumn);
  if (dropsColumn) warn(`The column ${quote(lastColumn)} is left out as a total.`);
  return {
    table: kept < rowCount ? firstRows(table, kept) : table,
    fields: dropsColumn ? valueFields.slice(0, -1) : valueFields,
  };
}

export function warnAboutKeptTotals({ x, y }: Grid, { isListed, table }: MatrixLayout, warn: Warn): void {
  if (isExported(table)) return;
  for (const [noun, { labels = [] }] of Object.entries(isListed ? { row: y } : { column: x, row: y })) {
    if (labels.length <= 2) continue;
    // Beside spring, "sum" is summer.
    const total = labels.find((label, at) => TOTAL.test(label) && !/^spr/i.test(labels[at - 1] ?? ''));
    const last = labels[labels.length - 1];
    if (total) warn(`The ${noun} ${quote(total)} is drawn like any other, as only a last ${noun} is taken for totals.`);
    else if (noun === 'row' && /^(total |mean$|average$)/i.test(last) && !/^total /i.test(labels[0]))
      warn(
        `The row ${quote(last)} is drawn like any other. To leave it empty, set filter='=y<>${JSON.stringify(last)}'.`,
      );
  }
}
