import { isList, type Task } from '@heat-map/core';
import { range } from 'd3-array';
import type { Reading } from '../../options/reading.ts';
import { holdsCategories, readCategories } from '../../table/category-reader.ts';
import { tableFromList, tableOf } from '../../table/object-tables.ts';
import type { FlatMatrix } from './matrix.ts';

/** A matrix whose `z` or `values` are names, with indices in their place; undefined if they are not. */
export function* matrixOfNames(data: Record<string, unknown>, reading: Reading): Task<FlatMatrix | undefined> {
  const rows = Array.isArray(data.z) ? (data.z as ArrayLike<unknown>[]) : undefined;
  const table = rows
    ? tableOf(range(rows[0].length).map(String), rows.length, (row, field) => rows[row][field], 'row')
    : isList(data.values) && tableFromList('values', data.values);
  if (!table || !holdsCategories(table, range(table.names.length), reading)) return undefined;
  const size = rows ? { width: rows[0].length, height: rows.length } : {};
  const listed = Array.isArray(data.categories) ? data.categories.map(String) : undefined;
  return { ...data, ...size, ...(yield* readCategories(table, reading, listed)) } as FlatMatrix;
}
