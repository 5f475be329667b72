import { HeatMapError, isFormula, quote, type Grid, type Task } from '@heat-map/core';
import type { Reading } from '../../options/reading.ts';
import { Columns, type Column } from '../../table/columns.ts';
import { distinctOf, type Distinct } from '../../table/distinct.ts';
import type { Table } from '../../table/table.ts';
import { Calculator } from './calculator.ts';
import { evaluateRows } from './evaluate-rows.ts';
import { cellsOf } from './matrix-formulas.ts';
import { calculatorFor } from './table-formulas.ts';

/** What a field holds. Times are milliseconds since 1970. */
export interface FieldSummary {
  /** The kind of its values. */
  type: 'number' | 'time' | 'text';
  /** Its different values. Numbers and times are ascending, and text is in order of first appearance. */
  distinct: (number | string)[];
  /** Its lowest value; null if the field is empty. */
  min: number | string | null;
  /** Its highest value; null if the field is empty. */
  max: number | string | null;
  /** @internal Whether it is an array's dimension, which has nothing between its entries. */
  isDimension?: boolean;
}

function* columnOf(data: Table | Grid, field: string, reading: Reading): Task<Column> {
  if ('names' in data) {
    const columns = new Columns(data, reading);
    const calculator = calculatorFor(columns, reading, data);
    if (isFormula(field) || calculator.derivedName(field)) return yield* calculator.column('query', field);
    const index = columns.find(field, 'field');
    return yield* columns.read(index, columns.typeOf(index));
  }
  const cells = cellsOf(data, undefined, reading.planes);
  const calculator = new Calculator(cells, reading);
  if (isFormula(field) || calculator.derivedName(field)) return yield* calculator.column('query', field);
  const reader = yield* cells.read(field);
  if (!reader)
    throw new HeatMapError(
      'field',
      `${quote(field)} is not a field of a matrix. Its fields are ${cells.names.join(', ')}.`,
    );
  return yield* evaluateRows(
    { at: reader.get, numbers: reader.numbers },
    { ...cells, name: field, warn: reading.warn },
  );
}

/** @internal */
export function* summarizeField(data: Table | Grid, field: string, reading: Reading): Task<FieldSummary> {
  const column = yield* columnOf(data, field, reading);
  const distinct =
    column.kind === 'text'
      ? [...column.labels]
      : Array.from(((yield* distinctOf(column.values, Infinity)) as Distinct).values);
  const sorted = column.kind === 'text' ? distinct.toSorted() : distinct;
  return { type: column.kind, distinct, min: sorted[0] ?? null, max: sorted.at(-1) ?? null };
}
