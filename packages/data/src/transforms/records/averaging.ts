import { quote, type Task, type Warn } from '@heat-map/core';
import { inBatches } from '../../table/distinct.ts';
import { textColumns, type Roles, type Table } from '../../table/table.ts';

const MOST_ROWS = 1000;

/** Whether every cell that has a value has several. A few may have one, where the others are missing. */
function* areAllShared(counts: Uint32Array): Task<boolean> {
  let single = 0;
  let shared = 0;
  for (let from = 0; from < counts.length && single * 10 <= counts.length; from += 100_000) {
    for (const count of counts.subarray(from, from + 100_000)) {
      if (count === 1) single++;
      else if (count > 1) shared++;
    }
    yield;
  }
  return shared > 1 && single * 10 <= shared;
}

/** The first rows of each of two cells that hold several. */
function* rowsOfTwoCells(cells: Int32Array, counts: Uint32Array): Task<number[][]> {
  const rows = new Map<number, number[]>();
  yield* inBatches(cells.length, (from, to) => {
    for (let row = from; row < to; row++) {
      const cell = cells[row];
      if (rows.size < 2 && counts[cell] > 1 && !rows.has(cell)) rows.set(cell, []);
      const own = rows.get(cell);
      if (own && own.length < MOST_ROWS) own.push(row);
    }
  });
  return [...rows.values()];
}

/** Warns if the cells of a lattice are each a mean over a further dimension, such as time, that nobody asked for. */
export function* warnAboutAveraging(
  table: Table,
  roles: Roles,
  cells: Int32Array,
  counts: Uint32Array,
  aggregate: string,
  warn: Warn,
): Task<void> {
  const others = table.names.map((_, field) => field).filter((field) => !Object.values(roles).includes(field));
  if (others.length === 0 || !(yield* areAllShared(counts))) return;
  const [first, second] = (yield* rowsOfTwoCells(cells, counts)).map((rows) =>
    textColumns(table, rows, 0, table.names.length),
  );
  // A dimension changes within a cell, and takes the same values in the next one.
  const dimensions = others.filter((field) => {
    const own = new Set(first[field]);
    const theirs = new Set(second[field]);
    const common = [...own].filter((entry) => theirs.has(entry));
    return common.length > 1 && common.length >= Math.min(own.size, theirs.size) * 0.8;
  });
  // Of a date and its year, only the date tells a cell's records apart.
  const complete = dimensions.find((field) => new Set(first[field]).size === first[field].length);
  const shown = complete === undefined ? dimensions : [complete];
  const tellApart =
    new Set(first[0].map((_, row) => shown.map((field) => first[field][row]).join('\n'))).size === first[0].length;
  if (shown.length === 0 || !tellApart) return;
  const over = shown.map((field) => quote(table.names[field])).join(' and ');
  warn(
    `Each cell is the ${aggregate} of several records, over ${over}. Set aggregate="${aggregate}" to confirm that, or keep one of them with filter.`,
  );
}
