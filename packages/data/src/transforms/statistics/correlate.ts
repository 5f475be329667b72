// `correlate`: which columns are compared, in a table or in a grid.
import {
  Grid,
  HeatMapError,
  isUnset,
  nameKey,
  NoDataError,
  Pacer,
  parseList,
  quote,
  type Task,
  type Warn,
} from '@heat-map/core';
import { range } from 'd3-array';
import { readStated } from '../../layout/stated.ts';
import { listedColumns } from '../../layout/value-columns.ts';
import type { Reading } from '../../options/reading.ts';
import { Columns, listNames, type Column } from '../../table/columns.ts';
import { entryAt, textOf } from '../../table/table.ts';
import { coordinateNames } from '../../text/coordinate-names.ts';
import { isSplitCorner, TOTAL } from '../../text/entries.ts';
import { warnAboutMarkers } from '../../text/no-data.ts';
import { Calculator } from '../formulas/calculator.ts';
import type { NumberAxisColumn } from '../records/binned-axis.ts';
import { namedColumn, rowsOfFacet } from '../records/named-column.ts';
import { keptRows } from '../records/records.ts';
import { checkColumnCount, correlate } from './correlation.ts';

/** The fields that hold measurements: no labels, row numbers or codes. */
function numericFields(columns: Columns, { options }: Reading): number[] {
  const { table } = columns;
  const hasRowNumbers = table.named && /^(|unnamed: 0)$/i.test(table.names[0]);
  const labelCount = readStated(options).labelColumns ?? (hasRowNumbers || isSplitCorner(table.names[0]) ? 1 : 0);
  return range(labelCount, table.names.length).filter((field) => columns.typeOf(field) === 'number');
}

/** A row of totals lies so far from the others that it would make all fields seem to go together. */
function dropTotal(columns: Columns, kept: Uint8Array, warn: Warn): void {
  const { table } = columns;
  const last = table.rowCount - 1;
  const label = textOf(entryAt(table, last, 0)).trim();
  if (!kept[last] || !TOTAL.test(label)) return;
  kept[last] = 0;
  warn(`The row ${quote(label)} on ${table.place(last)} is left out as a total.`);
}

function* chosenColumns(
  columns: Columns,
  calculator: Calculator | undefined,
  reading: Reading,
): Task<[string, Column][]> {
  const { valueColumns, fields: derived, facet } = reading.options;
  const { names } = columns.table;
  const isListed = !isUnset(valueColumns);
  const isDerived = (name: string): boolean => calculator?.derivedName(name) !== undefined;
  const listed = parseList(valueColumns).map(String);
  const fieldsOf = (raw: unknown): number[] => listedColumns(raw, columns);
  const wanted: (number | string)[] = !isListed
    ? [
        ...numericFields(columns, reading).filter(
          (field) => !isDerived(names[field]) && nameKey(names[field]) !== nameKey(facet?.field ?? ''),
        ),
        ...Object.keys(derived ?? {}),
      ]
    : listed.some(isDerived)
      ? listed.flatMap((name): (number | string)[] => (isDerived(name) ? [name] : fieldsOf(name)))
      : fieldsOf(valueColumns);
  checkColumnCount(wanted.length);
  const chosen: [string, Column][] = [];
  for (const field of wanted) {
    const name = typeof field === 'string' ? field : names[field];
    const column =
      typeof field === 'string'
        ? yield* namedColumn('value-columns', field, columns, calculator)
        : yield* columns.read(field, columns.kindOf(field) === 'time' ? 'time' : 'number');
    if (column.kind === 'text' && isListed)
      throw new HeatMapError('field', `${quote(name)} holds no numbers, which correlate needs.`);
    if (column.kind !== 'text' && (isListed || column.values.some(Number.isFinite))) chosen.push([name, column]);
  }
  return chosen;
}

/** Between a table's numeric fields, or its `value-columns`. */
export function* correlateFields(columns: Columns, calculator: Calculator | undefined, reading: Reading): Task<Grid> {
  const { options, warn } = reading;
  const kept = keptRows(columns, calculator && (yield* calculator.filter()), warn);
  dropTotal(columns, kept, warn);
  if (options.facet) {
    const chosen = yield* rowsOfFacet(options.facet, columns, calculator);
    kept.forEach((_, row) => (kept[row] &= chosen[row]));
  }
  if (!kept.includes(1)) throw new NoDataError('The table has no rows to correlate.');
  const chosen = yield* chosenColumns(columns, calculator, reading);
  if (chosen.length < 2)
    throw new HeatMapError(
      'field',
      `correlate needs two fields of numbers, but has ${chosen.length === 0 ? 'none' : `only ${quote(chosen[0][0])}`}. The fields are ${listNames(columns.table.names)}. For records, name x, y and value.`,
    );
  const values: Float64Array[] = [];
  for (const [, column] of chosen) {
    const all = (column as NumberAxisColumn['column']).values;
    yield* warnAboutMarkers(all, options.missing, warn);
    values.push(kept.includes(0) ? all.filter((_, row) => kept[row]) : all);
  }
  const names = chosen.map(([name]) => name);
  const grid = yield* correlate(values, names, reading);
  const lines = names.map((name) => columns.table.names.indexOf(name));
  grid.metadata.sourceLines = { x: lines, y: lines };
  return grid;
}

/** Between the columns of a grid. */
export function* correlateColumns(source: Grid, reading: Reading): Task<Grid> {
  if (source.categories) throw new HeatMapError('data', 'correlate needs numbers, but the cells hold categories.');
  checkColumnCount(source.width);
  const columns: Float64Array[] = [];
  const pacer = new Pacer();
  for (let col = 0; col < source.width; col++) {
    columns.push(new Float64Array(source.height).map((_, row) => source.get(col, row)));
    if (pacer.due(source.height)) yield;
  }
  const grid = yield* correlate(columns, coordinateNames(source.x, reading.zone), reading);
  const { names, sourceLines } = source.metadata;
  grid.metadata.names = { ...grid.metadata.names, x: names?.x, y: names?.x };
  grid.metadata.sourceLines = { x: sourceLines?.x, y: sourceLines?.x };
  return grid;
}
