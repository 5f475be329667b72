import {
  allocateCells,
  checkSize,
  checkValueCount,
  copyValues,
  fromTemporal,
  Grid,
  HeatMapError,
  isList,
  isNumberArray,
  kindOf,
  NoDataError,
  Pacer,
  quote,
  type AxisInput,
  type CellValue,
  type ColorsInput,
  type NumberArray,
  type Task,
} from '@heat-map/core';

/** A matrix as an array of rows. Text is the name of a category, or a heading. */
export type Rows = readonly ArrayLike<CellValue | string>[];

/** What a matrix may have beside its values. */
interface AxesAndColors {
  /** Where the columns lie. */
  x?: AxisInput | null;
  /** Where the rows lie. */
  y?: AxisInput | null;
  /** The names of categories. Each value is then an index into this list. */
  categories?: readonly string[] | null;
  /** Colours for the cells, which are used in preference to the palette. */
  colors?: ColorsInput | readonly (readonly (string | null)[])[] | null;
  /** The origin as `[x, y]`, as Vega writes it. */
  translate?: readonly number[];
  /** The size of a cell as `[x, y]`, as Vega writes it. */
  scale?: readonly number[];
}

/** A matrix whose values are in one array. */
export interface FlatMatrix extends AxesAndColors {
  /** The number of columns. */
  width: number;
  /** The number of rows. */
  height: number;
  /** The values, row after row. A typed array is used as it is, without a copy. */
  values?: ArrayLike<CellValue | string> | null;
}

/** A matrix as rows, with coordinates. */
export interface NestedMatrix extends AxesAndColors {
  /** The rows of values. */
  z: Rows;
}

const BATCH = 1 << 16;

function* copyInBatches(
  list: ArrayLike<unknown>,
  target: NumberArray,
  at: number,
  place: string,
  pacer: Pacer,
): Task<void> {
  for (let from = 0; from < list.length; from += BATCH) {
    const to = Math.min(from + BATCH, list.length);
    if (isNumberArray(list)) target.set(list.subarray(from, to), at + from);
    else copyValues(list, from, to, target, at + from, place);
    if (pacer.due(to - from)) yield;
  }
}

function axisOf({ x, y, translate, scale }: AxesAndColors, index: 0 | 1): AxisInput | null | undefined {
  for (const [name, pair] of Object.entries({ translate, scale })) {
    if (pair !== undefined && !(isList(pair) && pair.length === 2)) {
      throw new HeatMapError('data', `${name} must be a pair of numbers, not ${quote(pair)}.`);
    }
  }
  const list = [x, y][index];
  // Plain dates become text, so that they are read in the chart's time zone.
  if (Array.isArray(list) && fromTemporal(list[0]) !== list[0]) return list.map(fromTemporal) as AxisInput;
  return list ?? (translate || scale ? { origin: translate?.[index], step: scale?.[index] } : undefined);
}

function timeEdgesIn(input: AxisInput | null | undefined, length: number): string[] | undefined {
  const isTimestamp = (item: unknown): boolean => typeof item === 'string' && /^\d{4}-\d\d/.test(item);
  return Array.isArray(input) && input.length === length + 1 && input.every(isTimestamp) ? input : undefined;
}

function placedGrid(width: number, height: number, values: NumberArray | undefined, extras: AxesAndColors): Grid {
  const { colors } = extras;
  const flatColors = Array.isArray(colors) && Array.isArray(colors[0]) ? colors.flat() : colors;
  const x = axisOf(extras, 0);
  const y = axisOf(extras, 1);
  const timeEdges = { x: timeEdgesIn(x, width), y: timeEdgesIn(y, height) };
  const grid = new Grid(width, height, {
    values,
    categories: Array.isArray(extras.categories) ? extras.categories : undefined,
    colors: flatColors as ColorsInput,
    x: timeEdges.x ? undefined : x,
    y: timeEdges.y ? undefined : y,
  });
  grid.metadata = { timeEdges };
  return grid;
}

/** `name` is what errors call the rows. */
export function* gridFromRows(rows: unknown, name: string, extras: AxesAndColors): Task<Grid> {
  if (!Array.isArray(rows)) throw new HeatMapError('data', `${name} must be a list of rows, not ${quote(rows)}.`);
  for (let index = 0; index < rows.length; index++) {
    const row: unknown = rows[index];
    if (!isList(row))
      throw new HeatMapError('data', `${name}[${index}] is ${quote(row)}, which is not a row of numbers.`);
    if (row.length !== rows[0].length) {
      throw new HeatMapError(
        'data',
        `${name}[${index}] has ${row.length} values, but ${name}[0] has ${rows[0].length}. All rows must be equally long.`,
      );
    }
  }
  const width = rows[0]?.length ?? 0;
  const height = rows.length;
  if (width === 0) throw new NoDataError('The data has no cells.');
  checkSize(width, height);
  const values = allocateCells<NumberArray>(
    rows.every((row) => kindOf(row) === 'Float32Array') ? Float32Array : Float64Array,
    width,
    height,
  );
  const pacer = new Pacer();
  for (let row = 0; row < height; row++) yield* copyInBatches(rows[row], values, row * width, `${name}[${row}]`, pacer);
  return placedGrid(width, height, values, extras);
}

export function* gridFromFlat(matrix: FlatMatrix): Task<Grid> {
  const { width, height, values, colors } = matrix;
  if ((width === 0 || height === 0) && !values?.length) throw new NoDataError('The data has no cells.');
  checkSize(width, height);
  if (values === undefined || values === null) {
    if (!colors) throw new HeatMapError('data', 'The data has width and height, but neither values nor colors.');
    return placedGrid(width, height, undefined, matrix);
  }
  checkValueCount(values, width, height);
  if (isNumberArray(values)) return placedGrid(width, height, values, matrix);
  const copy = allocateCells<NumberArray>(Float64Array, width, height);
  yield* copyInBatches(values, copy, 0, 'values', new Pacer());
  return placedGrid(width, height, copy, matrix);
}
