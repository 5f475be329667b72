import { HeatMapError, quote, type Task } from '@heat-map/core';
import type { MatrixLayout } from '../../layout/layout-types.ts';
import type { Facet } from '../../options/read-options.ts';
import type { Reading } from '../../options/reading.ts';
import { Columns } from '../../table/columns.ts';
import { withoutRows } from '../../table/selection.ts';
import { rowsOfFacet } from '../records/named-column.ts';

/** A wide table with only the rows of one facet, which one of its label columns names. */
export function* layoutOfFacet(layout: MatrixLayout, facet: Facet, reading: Reading): Task<MatrixLayout> {
  const { table, labelFields, valueFields } = layout;
  const columns = new Columns(table, reading);
  const field = columns.find(facet.field, 'by');
  if (valueFields.includes(field))
    throw new HeatMapError(
      'field',
      `by=${quote(facet.field)} is a column of values. Count it in label-columns, or name x, y and value.`,
    );
  const chosen = yield* rowsOfFacet(facet, columns, undefined);
  const others = new Set(Array.from(chosen.keys()).filter((row) => !chosen[row]));
  return { ...layout, table: withoutRows(table, others), labelFields: labelFields.filter((each) => each !== field) };
}
