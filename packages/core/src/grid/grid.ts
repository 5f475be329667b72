import { HeatMapError, quote } from '../error.ts';
import type { Task } from '../task.ts';
import { isList } from '../settings/list.ts';
import type { Axis, AxisType } from './axis.ts';
import { cellColorOf, createCellColors, writeColor, type ColorsInput } from './cell-colors.ts';
import { CellStore } from './cell-store.ts';
import { createAxis, type AxisInput } from './create-axis.ts';
import type { Excerpt } from './excerpt.ts';
import { rollAxis } from './roll-axis.ts';
import {
  checkCategories,
  checkSize,
  copyValues,
  holdsFractions,
  isNumberArray,
  type CellValue,
  type NumberArray,
} from './values.ts';

/** What a new `Grid` holds, and where its cells lie. */
export interface GridOptions {
  /**
   * The values, row after row. A typed array is used as it is, without a copy.
   * @default all missing
   */
  values?: NumberArray | ArrayLike<CellValue> | null;
  /** The names of categories. Each value is then an index into this list. */
  categories?: readonly string[] | null;
  /** Colours for the cells, which are used in preference to the palette. */
  colors?: ColorsInput | null;
  /**
   * Where the columns lie.
   * @default from 0, in steps of 1
   */
  x?: AxisInput | null;
  /**
   * Where the rows lie.
   * @default from 0, in steps of 1
   */
  y?: AxisInput | null;
}

/**
 * A tree of clusters, as SciPy's `linkage` returns it, with a row for each merge. The n leaves are numbered from 0 in
 * the data's own order, and merge i makes the cluster n + i.
 */
export type Linkage = [first: number, second: number, height: number, size: number][];

/** @internal What is known of a grid beside its cells and axes. */
export interface GridMetadata {
  /** The fields behind the axes and the values, which serve as default titles. */
  names?: { x?: string; y?: string; value?: string };
  /** Timestamps given as an axis's edges, which cannot be placed until the time zone is known. */
  timeEdges?: Partial<Record<'x' | 'y', readonly string[]>>;
  /** In a calendar of weeks and their days: the days' names, from the week's first on. */
  weekdays?: readonly string[];
  /** The number of records in each cell. */
  counts?: Uint32Array;
  /** The values before they were normalised, and their name. */
  raw?: { values: Float64Array; name?: string };
  /** Each cell's entry of `label-field`. */
  labels?: (string | undefined)[];
  /** What the values are, where that decides how they add up or which colours suit them. `additive` is counts and sums. */
  quantity?: 'additive' | 'density' | 'correlation' | 'zscore';
  /** A sample of the slices of the array or records that the values `of` were cut from, which share their colour range. */
  allSlices?: { of: NumberArray; sample(): Task<Grid | undefined> };
  /** Set if the source is read view by view. */
  excerpt?: Excerpt;
  /** Whether part of the square is hidden. */
  isMasked?: boolean;
  /** For each column or row, the one that it was in the data; -1 for one that was added. Absent if nothing has moved. */
  sourceLines?: Partial<Record<'x' | 'y', readonly number[]>>;
  /** The clustering that the columns or rows are ordered by. */
  clusters?: Partial<Record<'x' | 'y', Linkage>>;
  /** Whether the cells are samples of a function, which has a value at every point and no least cell. */
  isSampled?: boolean;
  /** Set when every value has a position of its own, in place of the grid's axes. */
  points?: Record<'x' | 'y', { places: NumberArray; type: AxisType; labels?: readonly string[] }>;
}

// A page may load the library twice; a grid from either copy must work with both.
const BRAND = Symbol.for('heat-map-element.Grid');

/** A rectangle of cells, `width` columns by `height` rows, with their values or colours and their coordinates. */
export class Grid {
  /** The number of columns. */
  readonly width: number;
  /** The number of rows. */
  readonly height: number;
  /** @internal */
  store: CellStore;
  /** @internal */
  axes: { x: Axis; y: Axis };
  /** @internal */
  metadata: GridMetadata = {};

  constructor(width: number, height: number, { values, categories, colors, x, y }: GridOptions = {}) {
    checkSize(width, height);
    this.width = width;
    this.height = height;
    this.axes = { x: createAxis('x', width, x), y: createAxis('y', height, y) };
    this.store = new CellStore(width, height);
    if (values !== undefined && values !== null) this.store.values = adoptValues(values, width, height);
    if (categories) this.store.categories = checkCategories(Array.from(categories, String));
    if (colors !== undefined && colors !== null) this.store.colors = createCellColors(colors, width * height);
    Object.defineProperty(this, BRAND, { value: true });
  }

  /** Where the columns lie. */
  get x(): Axis {
    return this.axes.x;
  }

  /** Where the rows lie. */
  get y(): Axis {
    return this.axes.y;
  }

  /**
   * The array of values, for writing many at once. `index()` gives a cell's position in it. Call `changed()`
   * afterwards.
   */
  get values(): NumberArray {
    return (this.store.values ??= new Float64Array(this.width * this.height).fill(NaN));
  }

  /** The names that the values are indices into, if the cells hold categories. */
  get categories(): readonly string[] | undefined {
    return this.store.categories;
  }

  /** Four RGBA bytes for each cell, or null if the cells have no colours of their own. */
  get colors(): Uint8ClampedArray | null {
    return this.store.colors?.bytes ?? null;
  }

  /** The position of a cell in `values`. It is `row * width + col` until `pushColumn` or `pushRow` is used. */
  index(col: number, row: number): number {
    if (col >>> 0 !== col || col >= this.width || row >>> 0 !== row || row >= this.height) {
      throw new HeatMapError(
        'data',
        `Column ${col}, row ${row} is outside the grid of ${this.width} × ${this.height}.`,
      );
    }
    return this.store.rowOffset(row) + this.store.columnOffset(col);
  }

  /** A cell's value; NaN when it is missing. */
  get(col: number, row: number): number {
    const index = this.index(col, row);
    const value = this.store.values?.[index] ?? NaN;
    return Number.isFinite(value) ? value : NaN;
  }

  /** Sets a cell's value, or its category by name. An integer array cannot hold a missing one. */
  set(col: number, row: number, value: CellValue | string): void {
    this.values[this.index(col, row)] = this.storable(value);
    this.store.touch();
  }

  /** Gives one cell a colour, which is used in preference to the palette. */
  setColor(col: number, row: number, cssColor: string): void {
    const index = this.index(col, row);
    const color = cellColorOf(cssColor, `The colour of column ${col}, row ${row}`);
    this.store.colors ??= { bytes: new Uint8ClampedArray(this.width * this.height * 4), partial: true };
    writeColor(this.store.colors.bytes, index, color);
    this.store.touch();
  }

  /** Call this after writing to `values` or `colors`. Charts that show the grid redraw, at most once a frame. */
  changed(): void {
    this.store.touch();
  }

  /**
   * Drops the first column and adds one at the end, without moving the others in memory. `x` is the new one's centre or
   * name; without it, the axis goes on by one step.
   */
  pushColumn(values: ArrayLike<CellValue | string>, x?: number | Date | string): void {
    this.push('x', values, x);
  }

  /**
   * Drops the first row and adds one at the end, without moving the others in memory. `y` is the new one's centre or
   * name; without it, the axis goes on by one step.
   */
  pushRow(values: ArrayLike<CellValue | string>, y?: number | Date | string): void {
    this.push('y', values, y);
  }

  private push(name: 'x' | 'y', values: ArrayLike<CellValue | string>, coordinate?: number | Date | string): void {
    const { store, width, height } = this;
    const length = name === 'x' ? height : width;
    if (values?.length !== length)
      throw new HeatMapError(
        'data',
        `A ${name === 'x' ? 'column' : 'row'} needs ${length} values, not ${values?.length}.`,
      );
    // Everything is checked before anything is written.
    for (let along = 0; along < length; along++) this.storable(values[along]);
    this.axes = { ...this.axes, [name]: rollAxis(name, this.axes[name], coordinate) };
    if (name === 'x') store.firstColumn = (store.firstColumn + 1) % width;
    else store.firstRow = (store.firstRow + 1) % height;
    const target = this.values;
    for (let along = 0; along < length; along++) {
      const cell = name === 'x' ? this.index(width - 1, along) : this.index(along, height - 1);
      target[cell] = this.storable(values[along]);
      if (store.colors) writeColor(store.colors.bytes, cell, 0);
    }
    if (store.colors) store.colors.partial = true;
    this.metadata = { names: this.metadata.names };
    store.touch();
  }

  /** @internal The same cells on other axes. */
  withAxes(x: AxisInput, y: AxisInput): Grid {
    const grid = new Grid(this.width, this.height, { x, y });
    grid.store = this.store;
    grid.metadata = this.metadata;
    return grid;
  }

  private storable(value: CellValue | string): number {
    const { categories } = this;
    const number = categories && typeof value === 'string' ? categories.indexOf(value) : (value ?? NaN);
    if (categories && !(number in categories) && !Number.isNaN(number))
      throw new HeatMapError('data', `${quote(value)} is not among the grid's categories.`);
    if (typeof number !== 'number') throw new HeatMapError('data', `${quote(value)} is not a number.`);
    if (Number.isFinite(number) || holdsFractions(this.values)) return number;
    const type = this.values[Symbol.toStringTag];
    throw new HeatMapError('data', `${type} cannot hold a missing value. Use a Float32Array or a Float64Array.`);
  }
}

/** @internal */
export function isGrid(value: unknown): value is Grid {
  return typeof value === 'object' && value !== null && BRAND in value;
}

/** @internal */
export function checkValueCount(values: unknown, width: number, height: number): asserts values is ArrayLike<unknown> {
  if (!isList(values)) throw new HeatMapError('data', `values must be a list of numbers, not ${quote(values)}.`);
  if (values.length !== width * height) {
    throw new HeatMapError(
      'data',
      `values has ${values.length} entries, but a grid of ${width} × ${height} needs ${width * height}.`,
    );
  }
}

function adoptValues(values: unknown, width: number, height: number): NumberArray {
  checkValueCount(values, width, height);
  if (isNumberArray(values)) return values;
  const copy = new Float64Array(values.length);
  copyValues(values, 0, values.length, copy, 0, 'values');
  return copy;
}
