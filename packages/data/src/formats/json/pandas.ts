// The orients of pandas' `to_json` that are not plain rows or records.
import { HeatMapError, isDate } from '@heat-map/core';
import { nameColumns } from '../../layout/heading-names.ts';
import { tableOf } from '../../table/object-tables.ts';
import { textOf, type Table } from '../../table/table.ts';

type Nested = Record<string, Record<string, unknown>>;

/** pandas writes dates as epoch milliseconds. Whole seconds from 1973 to 2128, or whole days before, are taken for such. */
function withDates(keys: readonly unknown[]): readonly unknown[] {
  const times = keys.map((key) => (/^-?\d+$/.test(String(key)) ? Number(key) : NaN));
  const areRecent = times.every((time) => time > 1e11 && time < 5e12 && time % 1000 === 0);
  const areDays =
    times.every((time) => Math.abs(time) < 1e13 && time % 86_400_000 === 0) && times.some((time) => time !== 0);
  return areRecent || areDays ? times.map((time) => new Date(time)) : keys;
}

/** The levels of an index, each a list with an entry for every key. A MultiIndex has a list for each key. */
function levelsOf(keys: readonly unknown[]): (readonly unknown[])[] {
  const depth = Array.isArray(keys[0]) ? keys[0].length : 0;
  if (depth === 0) return [withDates(keys)];
  return Array.from({ length: depth }, (_, level) => withDates(keys.map((key) => (key as unknown[] | null)?.[level])));
}

/** A table with the index as its first columns, which have no names, as in the CSV that pandas writes. */
function indexedTable(
  index: readonly unknown[] | undefined,
  columns: readonly unknown[],
  rowCount: number,
  valueAt: (row: number, column: number) => unknown,
): Table {
  const labels = index ? levelsOf(index) : [];
  const { names, aliases } = nameColumns(
    levelsOf(columns).map((level) => [...labels.map(() => ''), ...level.map(textOf)]),
    labels.length,
  );
  const entryAt = (row: number, field: number): unknown =>
    field < labels.length ? labels[field][row] : valueAt(row, field - labels.length);
  return { ...tableOf(names, rowCount, entryAt, 'row'), aliases };
}

/** `{ columns, index, data }`, or `{ name, index, data }` for a series. Databases give `{ columns, rows }`. */
export function tableFromSplit(object: Record<string, unknown>): Table | undefined {
  const rows = object.data ?? object.rows;
  const index = Array.isArray(object.index) ? object.index : undefined;
  if (!Array.isArray(rows)) return undefined;
  const isSeries = index !== undefined && 'name' in object && !Array.isArray(object.name) && !Array.isArray(rows[0]);
  const columns = isSeries ? [object.name ?? 'value'] : object.columns;
  const isName = (name: unknown): boolean => Array.isArray(name) || typeof name !== 'object' || isDate(name);
  if (
    !Array.isArray(columns) ||
    columns.length === 0 ||
    !columns.every(isName) ||
    !(isSeries || rows.every(Array.isArray))
  )
    return undefined;
  if (index && index.length !== rows.length)
    throw new HeatMapError('data', `index has ${index.length} entries for ${rows.length} rows of data.`);
  const odd = isSeries ? -1 : rows.findIndex(({ length }) => length !== columns.length);
  if (odd >= 0)
    throw new HeatMapError(
      'data',
      `Row ${odd + 1} of the data has ${rows[odd].length} entries for ${columns.length} columns.`,
    );
  return indexedTable(index, columns, rows.length, (row, column) => (isSeries ? rows[row] : rows[row][column]));
}

/** An object lists whole numbers before its other keys, so the order of numbers has to be restored. */
function inOrder(keys: string[]): string[] {
  const isMixed = keys.some((key) => /^\d+$/.test(key)) && keys.every((key) => key !== '' && Number.isFinite(+key));
  return isMixed ? keys.toSorted((a, b) => +a - +b) : keys;
}

/** A MultiIndex has keys such as `('north', 2020)`. */
function splitTuples(keys: string[]): unknown[] {
  if (!keys.every((key) => /^\(.*,.*\)$/.test(key))) return keys;
  return keys.map((key) =>
    [...key.slice(1, -1).matchAll(/'([^']*)'|"([^"]*)"|([^,\s'"(]+)(?=,|$)/g)].map(([, a, b, c]) => a ?? b ?? c),
  );
}

/** Whether the outer keys are rows, as `orient="index"` writes them. By default they are columns. */
function isByRow(data: Nested, outer: string[], inner: string[]): boolean {
  const typesOf = (entries: unknown[]): number =>
    new Set(entries.filter((entry) => entry !== null).map((entry) => typeof entry)).size;
  // A column holds one type; a row need not.
  if (typesOf(Object.values(data[outer[0]])) > 1) return true;
  if (typesOf(outer.map((key) => data[key][inner[0]] ?? null)) > 1) return false;
  const areRowNumbers = (keys: string[]): boolean => keys.every((key, at) => key === String(at));
  return areRowNumbers(outer) && !inner.some((key) => /^\d+$/.test(key));
}

/** `{ column: { row: value } }`, or the other way round. Undefined if the objects hold more than values. */
export function tableFromNested(data: Nested): Table | undefined {
  const outer = inOrder(Object.keys(data));
  const keys = new Set<string>();
  for (const member of Object.values(data)) for (const key of Object.keys(member)) keys.add(key);
  const inner = inOrder([...keys]);
  const isValue = (entry: unknown): boolean => typeof entry !== 'object' || entry === null || isDate(entry);
  if (inner.length === 0 || !Object.values(data).every((member) => Object.values(member).every(isValue)))
    return undefined;
  const at = (outerKey: string, innerKey: string): unknown =>
    Object.hasOwn(data[outerKey], innerKey) ? data[outerKey][innerKey] : undefined;
  return isByRow(data, outer, inner)
    ? indexedTable(splitTuples(outer), splitTuples(inner), outer.length, (row, column) => at(outer[row], inner[column]))
    : indexedTable(splitTuples(inner), splitTuples(outer), inner.length, (row, column) =>
        at(outer[column], inner[row]),
      );
}
