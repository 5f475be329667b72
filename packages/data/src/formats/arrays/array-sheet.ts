// Rows in memory as a sheet, so that their layout is worked out as a file's is.
import { HeatMapError, kindOf, type Grid, type Warn } from '@heat-map/core';
import { mode } from 'd3-array';
import { doubtMatrix } from '../../layout/advice.ts';
import { Sample } from '../../layout/sample.ts';
import { readCount } from '../../layout/stated.ts';
import type { ReadOptions } from '../../options/read-options.ts';
import { tableOf } from '../../table/object-tables.ts';
import type { Sheet } from '../../table/sheet.ts';
import { textOf } from '../../table/table.ts';

const ROWS_MEASURED = 120;

interface Rows {
  count: number;
  lengthOf(row: number): number;
  entryAt(row: number, field: number): unknown;
}

function sheetOf({ count, lengthOf, entryAt }: Rows, options: ReadOptions): Sheet {
  const skipped = readCount('skip-rows', options.skipRows) ?? 0;
  const rowCount = count - skipped;
  if (rowCount <= 0) throw new HeatMapError('parse', `skip-rows="${skipped}" leaves no rows of data.`);
  const lengths = Array.from({ length: Math.min(rowCount, ROWS_MEASURED) }, (_, row) => lengthOf(row + skipped));
  // Spreadsheet services leave out the empty cells at the end of a row, so the headings may be the only full row.
  const fieldCount = Math.max(mode(lengths.toSorted((a, b) => b - a)), lengths[0]);
  const place = (row: number): string => `row ${row + skipped + 1}`;
  return {
    rowCount,
    fieldCount,
    width: fieldCount,
    place,
    linesAbove: (row) => row + skipped,
    row: (row) => ({
      fields: Array.from({ length: Math.max(lengthOf(row + skipped), fieldCount) }, (_, field) =>
        textOf(entryAt(row + skipped, field)).trim(),
      ),
    }),
    cut({ fromRow, toRow, fromField, names, named }) {
      const first = fromRow + skipped;
      const table = tableOf(names, toRow - fromRow, (row, field) => entryAt(row + first, field + fromField), 'row');
      const ragged = [];
      for (let row = 0; row < table.rowCount; row++) {
        const length = lengthOf(row + first) - fromField;
        if (length !== names.length) ragged.push({ row, fieldCount: length, shifted: length > names.length });
      }
      return { ...table, named, ragged, place: (row) => place(row + fromRow) };
    },
  };
}

export function sheetFromRows(rows: readonly (ArrayLike<unknown> | undefined)[], options: ReadOptions): Sheet {
  return sheetOf(
    { count: rows.length, lengthOf: (row) => rows[row]?.length ?? 0, entryAt: (row, field) => rows[row]?.[field] },
    options,
  );
}

const sheets = new WeakMap<Grid, Sheet>();

/** A bare matrix whose first rows or columns are said to be headings, labels or coordinates. */
export function sheetFromGrid(grid: Grid, options: ReadOptions): Sheet {
  const sheet = sheets.get(grid) ?? sheetOf(rowsOf(grid), options);
  sheets.set(grid, sheet);
  return sheet;
}

function rowsOf(grid: Grid): Rows {
  // The shortest spelling of a 32-bit float makes a heading of 0.1, not of 0.10000000149.
  const isSingle = kindOf(grid.values) === 'Float32Array';
  const shortened = (value: number): number =>
    Math.fround(+value.toPrecision(7)) === value ? +value.toPrecision(7) : value;
  const entryAt = (row: number, field: number): number =>
    isSingle ? shortened(grid.get(field, row)) : grid.get(field, row);
  return { count: grid.height, lengthOf: () => grid.width, entryAt };
}

/** Warns if rows of three numbers look like x, y and a value. */
export function doubtTriples(grid: Grid, warn: Warn): void {
  const table = { ...tableOf(['1', '2', '3'], grid.height, (row, field) => grid.get(field, row), 'row'), named: false };
  doubtMatrix(new Sample(table, () => false), 0, warn);
}
