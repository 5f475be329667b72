// What stands among and round the cells of a pivot table: lines of text, and totals.
import { HeatMapError, quote, type Warn } from '../error.ts';
import type { Grid } from '../grid/grid.ts';
import { isWord, kindOfEntry } from '../layout/entries.ts';
import { TOTAL } from '../layout/find-notes.ts';
import type { MatrixLayout } from '../layout/layout.ts';
import { isExported, readAxisNotes } from '../read/text/axis-notes.ts';
import { Tally } from '../read/text/tally.ts';
import type { Task } from '../task.ts';
import { readColumnText } from './row-labels.ts';
import { firstRows, withoutRows } from './selection.ts';
import { textColumns, type RaggedRow, type Table } from './table.ts';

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
  const labels = named && names[0] !== '' && !isExported(table) ? yield* readColumnText(table, 0) : [];
  labels.forEach((label, row) => {
    if (label === names[0] && entriesOf(table, row).join() === names.join()) dropped.add(row);
  });
  const skipped = new Tally();
  for (const row of [...dropped].sort((a, b) => a - b))
    skipped.add(() => `${quote(entriesOf(table, row).find(Boolean))} on ${table.place(row)}`);
  skipped.report(warn, 'line of text among the rows was skipped', 'lines of text among the rows were skipped');
  return dropped.size > 0 ? withoutRows(table, dropped) : table;
}

/** The table and its value columns without their totals, which would swamp the colour scale. */
export function withoutTotals(table: Table, layout: MatrixLayout, warn: Warn): { table: Table; fields: number[] } {
  const { names, rowCount } = table;
  const { valueFields, labelColumns, isListed } = layout;
  // An export has a version line if any of its names is that of a total.
  if (readAxisNotes(layout.table.remark)) return { table, fields: valueFields };
  const lastRow =
    rowCount > 2 && labelColumns > 0
      ? entriesOf(table, rowCount - 1)
          .slice(0, labelColumns)
          .find(Boolean)
      : undefined;
  const lastColumn =
    valueFields.length > 2 || isListed
      ? names[isListed ? names.length - 1 : (valueFields.at(-1) as number)]
      : undefined;
  // pandas calls both of its margins "All".
  const areMargins = lastRow === 'All' && /^All( \/ |$)/.test(lastColumn ?? '') && !isExported(layout.table);
  const isTotal = (name?: string): name is string => name !== undefined && (areMargins || TOTAL.test(name));
  const dropsColumn = isTotal(lastColumn) && !isListed;
  if (isTotal(lastRow)) warn(`The row ${quote(lastRow)} on ${table.place(rowCount - 1)} is left out as a total.`);
  if (dropsColumn) warn(`The column ${quote(lastColumn)} is left out as a total.`);
  return {
    table: isTotal(lastRow) ? firstRows(table, rowCount - 1) : table,
    fields: dropsColumn ? valueFields.slice(0, -1) : valueFields,
  };
}

export function warnAboutKeptTotals({ x, y }: Grid, { isListed }: MatrixLayout, warn: Warn): void {
  for (const [noun, { labels }] of Object.entries(isListed ? { row: y } : { column: x, row: y })) {
    const name = labels && labels.length > 2 && labels.find((label) => TOTAL.test(label));
    if (name) warn(`The ${noun} ${quote(name)} is drawn like any other, as only a last ${noun} is taken for totals.`);
  }
}
