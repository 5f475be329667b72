import { fromTemporal, HeatMapError, NoDataError, Pacer, quote, type Task, type Warn } from '@heat-map/core';
import { TOTAL } from '../text/entries.ts';
import { Tally } from '../text/tally.ts';
import type { Table } from './table.ts';

export function tableOf(
  names: string[],
  rowCount: number,
  entryAt: (row: number, field: number) => unknown,
  rowWord: string,
): Table {
  return {
    names,
    named: true,
    rowCount,
    ragged: [],
    place: (row) => `${rowWord} ${row + 1}`,
    scan(fromRow, toRow, fromField, toField, sink) {
      for (let row = fromRow; row < toRow; row++) {
        for (let field = fromField; field < toField; field++) {
          const entry = fromTemporal(entryAt(row, field));
          if (typeof entry !== 'string') {
            sink.other(entry, row, field);
            continue;
          }
          const text = entry.trim();
          sink.text(text, 0, text.length, row, field);
        }
      }
    },
  };
}

export function isRecord(value: unknown): value is Record<string, unknown> {
  return typeof value === 'object' && value !== null && !Array.isArray(value) && !ArrayBuffer.isView(value);
}

const MAX_FIELDS = 100_000;

/** An object lists whole numbers before its other keys, but in a table such as `id, 2020, 2021` they came last. */
function namesFirst(keys: string[]): string[] {
  const isNumber = (key: string): boolean => key !== '' && Number.isFinite(+key);
  if (!keys.some((key) => /^\d+$/.test(key))) return keys;
  const isTotal = (key: string): boolean => TOTAL.test(key) || key === 'All';
  const numbers = keys.filter(isNumber).sort((a, b) => +a - +b);
  return [...keys.filter((key) => !isNumber(key) && !isTotal(key)), ...numbers, ...keys.filter(isTotal)];
}

export function* tableFromRecords(records: readonly unknown[], warn: Warn): Task<Table> {
  const fields = new Set<string>();
  const strays = new Tally();
  const pacer = new Pacer(10_000);
  let known: string[] = [];
  for (let row = 0; row < records.length; row++) {
    const record = records[row];
    if (!isRecord(record)) {
      strays.add(() => `record ${row + 1} is ${quote(record)}`);
      continue;
    }
    let position = 0;
    for (const name in record) {
      if (known[position++] === name || !Object.hasOwn(record, name)) continue;
      known = Object.keys(record);
      for (const each of known) fields.add(each);
    }
    if (fields.size > MAX_FIELDS) throw new HeatMapError('limit', 'The records have over 100,000 different fields.');
    if (pacer.due()) yield;
  }
  strays.report(warn, 'entry is not a record', 'entries are not records');
  const names = namesFirst([...fields]);
  const inherited = names.map((name) => name in Object.prototype);
  const entryAt = (row: number, field: number): unknown => {
    const record = records[row] as Record<string, unknown> | undefined;
    return inherited[field] && !Object.hasOwn(record ?? {}, names[field]) ? undefined : record?.[names[field]];
  };
  return tableOf(names, records.length, entryAt, 'record');
}

export function tableFromColumns(columns: Record<string, ArrayLike<unknown>>): Table {
  const names = namesFirst(Object.keys(columns));
  const lists = names.map((name) => columns[name]);
  const odd = lists.findIndex(({ length }) => length !== lists[0].length);
  if (odd >= 0) {
    throw new HeatMapError(
      'data',
      `The column ${quote(names[odd])} has ${lists[odd].length} entries, but ${quote(names[0])} has ${lists[0].length}. All must be equally long.`,
    );
  }
  if (lists[0].length === 0) throw new NoDataError('The columns are empty.');
  return tableOf(names, lists[0].length, (row, field) => lists[field][row], 'row');
}

/** One list as a table, so that its entries can be read as any field's are. */
export function tableFromList(name: string, list: ArrayLike<unknown>, delimiter?: number): Table {
  return { ...tableOf([name], list.length, (row) => list[row], 'entry'), delimiter };
}
