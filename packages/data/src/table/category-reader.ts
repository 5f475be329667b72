import { allocateCells, checkCategories, type Task } from '@heat-map/core';
import type { Reading } from '../options/reading.ts';
import { areCategories, isNoCategory, readValueType } from '../text/categories.ts';
import { allDiffer } from '../text/entries.ts';
import { unescapeLabel } from './axis-notes.ts';
import { Markers, scanInBatches } from './number-reader.ts';
import { withFields } from './selection.ts';
import { spreadRows, textColumns, textOf, type Table } from './table.ts';

const ENTRIES_JUDGED = 3000;

export interface Categories {
  /** Indices into the categories, row by row; NaN where there is none. */
  values: Float64Array;
  categories: readonly string[];
}

/** Whether some fields are to be read as categories. */
export function holdsCategories(table: Table, fields: readonly number[], reading: Reading): boolean {
  const type = readValueType(reading);
  if (type) return type === 'category';
  const judged = withFields(table, fields.slice(0, 100));
  const { length } = judged.names;
  const markers = new Markers(reading.options.missing);
  const entries = textColumns(judged, spreadRows(table, Math.min(Math.ceil(ENTRIES_JUDGED / length), 300)), 0, length)
    .flat()
    .filter((entry) => !markers.holds(entry));
  return areCategories(entries);
}

/** pandas and NumPy write whole codes as 11.0 or 1.1e+01. */
function withPlainCodes(names: string[]): string[] {
  const codes = names.map((name) => (/^-?\d+\.(0+|\d+e[-+]\d+)$/i.test(name) ? Number(name) : NaN));
  return codes.every(Number.isInteger) && allDiffer(codes) ? codes.map(String) : names;
}

/** Reads all of a table's fields as categories, in order of first appearance. `exported` are those that an export lists. */
export function* readCategories(table: Table, reading: Reading, exported?: readonly string[]): Task<Categories> {
  const width = table.names.length;
  const values = allocateCells(Float64Array, width, table.rowCount);
  const markers = new Markers(reading.options.missing);
  const categories = [...(exported ?? [])];
  const known = new Map(categories.map((name, index) => [name.trim(), markers.holds(name) ? NaN : index]));
  const indexOf = (entry: string): number => {
    let index = known.get(entry);
    if (index !== undefined) return index;
    const name = (exported ? unescapeLabel(entry) : entry).trim().normalize('NFC');
    index =
      known.get(name) ??
      (markers.holds(name) || markers.numbers.includes(Number(name)) || isNoCategory(name)
        ? NaN
        : categories.push(name) - 1);
    checkCategories(categories);
    known.set(entry, index).set(name, index);
    return index;
  };
  yield* scanInBatches(table, width, (from, to) => {
    values.fill(NaN, from * width, to * width);
    table.scan(from, to, 0, width, {
      text: (text, start, end, row, field) => (values[row * width + field] = indexOf(text.slice(start, end))),
      other: (entry, row, field) => (values[row * width + field] = indexOf(textOf(entry))),
    });
  });
  return { values, categories: exported ? categories : withPlainCodes(categories) };
}
