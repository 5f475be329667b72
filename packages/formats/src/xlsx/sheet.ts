// A worksheet's cells as the layout step takes them: as the rows of the CSV file that Excel would save.
import { countWhile, HeatMapError } from '@heat-map/core';
import { readCount, tableOf, type Reading, type Sheet } from '@heat-map/data/readers';
import type { Cells } from './cells.ts';

/** A label that is merged down several rows of data belongs to each. Merged headings are the layout step's to fill. */
function fillMergedLabels({ rows, merges }: Cells): void {
  const headingRows = new Set(
    merges.filter(({ first, last }) => last.field > first.field).map(({ first }) => first.row),
  );
  for (const { first, last } of merges) {
    const top = countWhile(rows.length, (index) => rows[index].number < first.row);
    if (rows[top]?.number !== first.row || headingRows.has(first.row)) continue;
    const { cells } = rows[top];
    if (!cells.some((cell, field) => field > first.field && typeof cell === 'number')) continue;
    for (let index = top + 1; rows[index]?.number <= last.row; index++)
      rows[index].cells[first.field] = cells[first.field];
  }
}

export function sheetOf(cells: Cells, { options }: Reading): Sheet {
  fillMergedLabels(cells);
  const { width } = cells;
  const skipped = readCount('skip-rows', options.skipRows) ?? 0;
  const rows = cells.rows.filter(({ number }) => number > skipped);
  if (rows.length === 0) throw new HeatMapError('parse', `skip-rows="${skipped}" leaves no rows of data.`);
  const place = (index: number): string => `row ${rows[index].number}`;
  return {
    rowCount: rows.length,
    fieldCount: width,
    width,
    place,
    linesAbove: (index) => rows[index].number - 1,
    row: (index) => ({
      fields: Array.from({ length: width }, (_, field) => {
        const cell = rows[index].cells[field];
        return Number.isNaN(cell) ? '#N/A' : String(cell ?? '');
      }),
      afterGap: index > 0 && rows[index].number > rows[index - 1].number + 1,
    }),
    cut: ({ fromRow, toRow, fromField, names, named }) => ({
      ...tableOf(names, toRow - fromRow, (row, field) => rows[row + fromRow].cells[field + fromField], 'row'),
      named,
      place: (row) => place(row + fromRow),
    }),
  };
}
