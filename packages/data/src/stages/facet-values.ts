// The values that `<heat-map-facets by>` repeats its chart for.
import { HeatMapError, ignoreWarning, quote, type Task } from '@heat-map/core';
import type { Dataset } from '../formats/dataset.ts';
import { readLayout } from '../layout/layout.ts';
import type { Reading } from '../options/reading.ts';
import { inBatches } from '../table/distinct.ts';
import { Tally } from '../text/tally.ts';
import { entryIn, entryText, facetColumn } from '../transforms/records/named-column.ts';
import { keptRows } from '../transforms/records/records.ts';
import { openColumns } from './build-field.ts';
import { dimensionsPart } from './data-parts.ts';
import { tableIn } from './interpret.ts';

export interface FacetValue {
  /** A field's entry, or an index along a dimension. */
  value: string | number;
  heading: string;
}

/** Among the rows that `filter` keeps: names in order of first appearance, numbers and times ascending. */
export function* facetValues(dataset: Dataset, field: string, reading: Reading): Task<FacetValue[]> {
  if (dataset.variables) {
    const { type, entries } = yield* (yield* dimensionsPart.use()).namedDimension(dataset, 'by', field, reading);
    return entries.map((entry, index) => ({ value: index, heading: entryText(entry, type, reading.zone) }));
  }
  const table = yield* tableIn(dataset, reading);
  if (!table) throw new HeatMapError('field', `by=${quote(field)} is not a field of the data, which is a matrix.`);
  const layout = yield* readLayout(table, reading);
  const isWide = layout.kind === 'matrix';
  const { columns, calculator } = yield* openColumns(dataset, layout.table, reading);
  // A wide table's filter is for its cells, and its short rows may be the tip of a triangle.
  const kept = isWide ? undefined : keptRows(columns, calculator && (yield* calculator.filter()), ignoreWarning);
  const column = yield* facetColumn(field, columns, isWide ? undefined : calculator);
  const found = new Set<string | number>();
  const lacking = new Tally();
  yield* inBatches(layout.table.rowCount, (from, to) => {
    for (let row = from; row < to; row++) {
      if (kept?.[row] === 0) continue;
      const entry = entryIn(column, row);
      if (entry === undefined) lacking.add(() => layout.table.place(row));
      else found.add(entry);
    }
  });
  lacking.report(
    reading.warn,
    `row is in no facet, as it has no ${quote(field)}`,
    `rows are in no facet, as they have no ${quote(field)}`,
  );
  const values = column.kind === 'text' ? [...found] : Array.from(Float64Array.from(found as Set<number>).sort());
  return values.map((value) => ({ value, heading: entryText(value, column.kind, reading.zone) }));
}
