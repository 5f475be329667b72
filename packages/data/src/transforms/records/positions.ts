// Data in which every value has a position of its own, as surfaces take it.
import {
  copyValues,
  Grid,
  HeatMapError,
  isDate,
  isList,
  isNumberArray,
  NoDataError,
  quote,
  type ColorsInput,
  type NumberArray,
} from '@heat-map/core';
import type { Records } from './records.ts';

/** A typed array is used in place; rows and plain arrays are copied. */
function flatNumbers(name: string, list: unknown): NumberArray {
  if (isNumberArray(list)) return list;
  if (!isList(list)) throw new HeatMapError('data', `${name} must be a list of numbers, not ${quote(list)}.`);
  const rows = (isList(list[0]) ? Array.from(list) : [list]) as ArrayLike<unknown>[];
  const values = new Float64Array(rows.length * rows[0].length);
  rows.forEach((row, index) => {
    if (row?.length !== rows[0].length)
      throw new HeatMapError('data', `${name}[${index}] is not as long as ${name}[0].`);
    const entries = isDate(row[0]) ? Array.from(row, Number) : row;
    copyValues(entries, 0, row.length, values, index * row.length, rows.length > 1 ? `${name}[${index}]` : name);
  });
  return values;
}

/** `{ x, y, values }` or `{ x, y, z }`, flat or as rows. A flat mesh also has `width` and `height`. */
export function gridFromPositions(data: Record<string, unknown>, mesh: boolean): Grid {
  const name = ['values', 'z', 'value'].find((each) => isList(data[each])) as string;
  const list = data[name] as ArrayLike<unknown>;
  if (list.length === 0) throw new NoDataError('There are no points.');
  const values = flatNumbers(name, list);
  const nested = isList(list[0]);
  if (mesh && !nested && data.width === undefined)
    throw new HeatMapError('data', 'A mesh needs width and height, or its values as rows.');
  const [width, height] = nested
    ? [values.length / list.length, list.length]
    : mesh
      ? [data.width as number, data.height as number]
      : [values.length, 1];
  const [x, y] = (['x', 'y'] as const).map((axis) => {
    const places = flatNumbers(axis, data[axis]);
    if (places.length !== values.length)
      throw new HeatMapError(
        'data',
        `${axis} has ${places.length} positions for ${values.length} values. Every point needs one.`,
      );
    return { places, type: isDate((data[axis] as unknown[])[0]) ? ('time' as const) : ('number' as const) };
  });
  const colors = Array.isArray(data.colors) ? data.colors.flat() : data.colors;
  return Object.assign(new Grid(width, height, { values, colors: colors as ColorsInput }), {
    metadata: { points: { x, y } },
  });
}

export function gridFromPointRecords({ axes, amounts, names }: Records): Grid {
  if (!amounts) throw new HeatMapError('field', 'Points need a value for their height. Name its field with value.');
  const [x, y] = axes.map(({ column }) =>
    column.kind === 'text'
      ? {
          places: Float64Array.from(column.codes, (code) => (code < 0 ? NaN : code + 0.5)),
          type: 'category' as const,
          labels: column.labels,
        }
      : { places: column.values, type: column.kind },
  );
  const values = amounts.map((amount, row) => (Number.isNaN(x.places[row]) ? NaN : amount));
  return Object.assign(new Grid(values.length, 1, { values }), { metadata: { names, points: { x, y } } });
}
