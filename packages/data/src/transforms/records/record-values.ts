// The values of records, as numbers or as categories.
import { HeatMapError, quote, type Task } from '@heat-map/core';
import type { Reading } from '../../options/reading.ts';
import { holdsCategories, readCategories } from '../../table/category-reader.ts';
import { Columns, type Column } from '../../table/columns.ts';
import { inBatches } from '../../table/distinct.ts';
import { tableFromList, tableOf } from '../../table/object-tables.ts';
import { withFields } from '../../table/selection.ts';
import type { ColumnKind, Table } from '../../table/table.ts';
import { inValueOrder, readValueType } from '../../text/categories.ts';
import { warnAboutMarkers } from '../../text/no-data.ts';
import { needsNumbers, readAggregate } from './aggregate.ts';

/** A formula's results, read as another kind just as a field's entries would be. */
export function* converted(name: string, column: Column, kind: ColumnKind, reading: Reading): Task<Column> {
  if (column.kind === kind) return column;
  const entries =
    column.kind === 'text'
      ? Array.from(column.codes, (code) => column.labels[code])
      : Array.from(column.values, (value) => (column.kind === 'time' ? new Date(value) : value));
  return yield* new Columns(tableFromList(name, entries), reading).read(0, kind);
}

/** For counting, any entry that is there will do. */
function amountsOf(column: Column): Float64Array {
  return column.kind === 'text' ? Float64Array.from(column.codes, (code) => (code < 0 ? NaN : 1)) : column.values;
}

/** They are put in order before any are combined, since `min`, `max` and ties of `mode` go by it. */
function* orderedCategories(
  table: Table,
  reading: Reading,
): Task<{ amounts: Float64Array; categories: readonly string[] }> {
  const { values, categories: found } = yield* readCategories(table, reading);
  const categories = inValueOrder(found, reading);
  const indices = found.map((name) => categories.indexOf(name));
  yield* inBatches(values.length, (from, to) => {
    for (let row = from; row < to; row++) if (!Number.isNaN(values[row])) values[row] = indices[values[row]];
  });
  return { amounts: values, categories };
}

/** A formula's results as a table of one field. */
function tableOfColumn(column: Column): Table {
  const entryAt = (row: number): unknown =>
    column.kind === 'text' ? column.labels[column.codes[row]] : column.values[row];
  return tableOf(['value'], (column.kind === 'text' ? column.codes : column.values).length, entryAt, 'row');
}

/** `computed` is the column of a formula, which stands in for the field. With neither, the records are to be counted. */
export function* readValues(
  columns: Columns,
  field: number | undefined,
  computed: Column | undefined,
  reading: Reading,
): Task<{ amounts?: Float64Array; categories?: readonly string[] }> {
  const { options, warn } = reading;
  if (field === undefined) return {};
  const aggregate = readAggregate(options.aggregate, warn);
  if (aggregate === 'count') return { amounts: amountsOf(computed ?? (yield* columns.read(field))) };
  if (aggregate === 'distinct') {
    const column = computed ?? (yield* columns.read(field, columns.typeOf(field)));
    return {
      amounts:
        column.kind === 'text' ? Float64Array.from(column.codes, (code) => (code < 0 ? NaN : code)) : column.values,
    };
  }
  const own = computed ? tableOfColumn(computed) : withFields(columns.table, [field]);
  // Whoever asks for a mean expects numbers, and is better told that there are none.
  const wantsNumbers = aggregate && needsNumbers(aggregate) && readValueType(reading) !== 'category';
  const mayBeNames = readValueType(reading) === 'category' || (computed?.kind ?? columns.kindOf(field)) === 'text';
  const areNames = mayBeNames && holdsCategories(own, [0], reading);
  if (areNames && wantsNumbers)
    throw new HeatMapError(
      'field',
      `${quote(columns.table.names[field] ?? 'value')} holds no numbers, which aggregate="${aggregate}" needs. Leave that out to draw its categories.`,
    );
  if (areNames) return yield* orderedCategories(own, reading);
  if (computed)
    return {
      amounts: amountsOf(computed.kind === 'text' ? yield* converted('value', computed, 'number', reading) : computed),
    };
  const amounts = amountsOf(yield* columns.read(field, 'number'));
  yield* warnAboutMarkers(amounts, options.missing, warn);
  return { amounts };
}
