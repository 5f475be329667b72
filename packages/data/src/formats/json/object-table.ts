// The objects in which pandas, xarray, Prometheus and other services give their tables.
import { isDate, isList } from '@heat-map/core';
import { isRecord, tableFromColumns } from '../../table/object-tables.ts';
import type { Table } from '../../table/table.ts';
import { tableFromNested, tableFromSplit } from './pandas.ts';
import { tableFromPrometheus } from './prometheus.ts';
import { tableFromXarray } from './xarray.ts';

/** Many services wrap their rows in an object with a few facts about them. */
function wrappedRows(data: Record<string, unknown>): unknown[] | undefined {
  const lists = Object.values(data).filter(isList);
  const [rows] = lists;
  return lists.length === 1 && Array.isArray(rows) && typeof rows[0] === 'object' && !isDate(rows[0])
    ? rows
    : undefined;
}

/** The table that an object holds, or the list of rows or records that it wraps. */
export function openObject(data: Record<string, unknown>): Table | unknown[] | undefined {
  const members = Object.values(data);
  const known = tableFromXarray(data) ?? tableFromPrometheus(data) ?? tableFromSplit(data) ?? wrappedRows(data);
  if (known) return known;
  if (members.length > 1 && members.every(isList)) return tableFromColumns(data as Record<string, ArrayLike<unknown>>);
  const isNested = members.length > 0 && members.every(isRecord);
  return isNested ? tableFromNested(data as Record<string, Record<string, unknown>>) : undefined;
}
