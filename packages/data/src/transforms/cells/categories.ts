// `value-type` and `value-order`, for a grid that is made already.
import {
  allocateCells,
  checkCategories,
  fieldOf,
  Grid,
  HeatMapError,
  isUnset,
  Pacer,
  snapshotOf,
  type Field,
  type NumberArray,
  type Task,
} from '@heat-map/core';
import type { Reading } from '../../options/reading.ts';
import { inValueOrder, readValueType } from '../../text/categories.ts';

/** A smaller grid keeps room for missing cells, which a script may set. */
const MANY_CELLS = 1_000_000;
/** Whole codes below this are looked up in an array, and any others in a map. */
const SMALL_CODES = 65_536;
/** A shorter run of one code is written sooner by a loop than by a call. */
const LONG_RUN = 16;
const UNKNOWN = -1;
const MISSING = -2;

/** The index of each value's category. */
class Codebook {
  readonly categories: string[];
  readonly small = new Int16Array(SMALL_CODES).fill(UNKNOWN);
  private readonly others = new Map<number, number>();
  private readonly nameOf: (value: number) => string | undefined;

  constructor(categories: readonly string[], nameOf: (value: number) => string | undefined) {
    this.categories = [...categories];
    this.nameOf = nameOf;
  }

  indexOf(value: number): number {
    let index = this.others.get(value);
    if (index !== undefined) return index;
    const name = Number.isFinite(value) ? this.nameOf(value) : undefined;
    if (name !== undefined && !this.categories.includes(name)) this.categories.push(name);
    checkCategories(this.categories);
    index = name === undefined ? MISSING : this.categories.indexOf(name);
    this.others.set(value, index);
    if ((value & (SMALL_CODES - 1)) === value) this.small[value] = index;
    return index;
  }
}

/** Writes the indices of the small codes that are known, from `col` on, and says where it met another value. */
function encodeKnown(values: NumberArray, col: number, small: Int16Array, target: Uint8Array | Float32Array): number {
  while (col < values.length) {
    const value = values[col];
    const code = value & (SMALL_CODES - 1);
    const index = small[code];
    if (code !== value || index < 0) break;
    // Neighbours mostly have the same code.
    let end = col + 1;
    while (end < values.length && values[end] === value) end++;
    if (end - col > LONG_RUN) target.fill(index, col, end);
    else while (col < end) target[col++] = index;
    col = end;
  }
  return col;
}

/** Says whether it could: bytes have no way to hold a missing cell. */
function encodeRow(values: NumberArray, book: Codebook, target: Uint8Array | Float32Array): boolean {
  for (let col = 0; (col = encodeKnown(values, col, book.small, target)) < values.length; col++) {
    const index = Number.isNaN(values[col]) ? MISSING : book.indexOf(values[col]);
    if (index === MISSING && target instanceof Uint8Array) return false;
    target[col] = index === MISSING ? NaN : index;
  }
  return true;
}

/** The grid's values as indices into `known`, which is extended by the categories that it lacks. */
function* encoded(grid: Grid, known: readonly string[]): Task<Grid> {
  const { width, height, values, store, categories: own } = grid;
  if (own && own.length === known.length && own.every((name, index) => name === known[index])) return grid;
  // The shortest spelling of a 32-bit float is 0.1, not 0.10000000149.
  const digits = (value: number): number => (Math.fround(value) === value && !Number.isInteger(value) ? 7 : 17);
  const book = new Codebook(known, (value) => (own ? own[value] : String(+value.toPrecision(digits(value)))));
  let target = allocateCells<Uint8Array | Float32Array>(
    width * height < MANY_CELLS ? Float32Array : Uint8Array,
    width,
    height,
  );
  const pacer = new Pacer(400_000);
  for (let row = 0; row < height; row++) {
    const from = store.rowOffset(row);
    const to = from + width;
    while (!encodeRow(values.subarray(from, to), book, target.subarray(from, to))) target = new Float32Array(target);
    if (pacer.due(width)) yield;
  }
  const copy = snapshotOf(grid);
  Object.assign(copy.store, { values: target, categories: book.categories, holdsOnlyIndices: true });
  return copy;
}

function* asCategories(grid: Grid, reading: Reading): Task<Grid> {
  const listed = inValueOrder([], reading);
  const found = grid.categories ? grid : yield* encoded(grid, listed);
  return yield* encoded(found, inValueOrder(found.categories ?? [], reading));
}

export function* withValueType(field: Field, reading: Reading): Task<Field> {
  const type = readValueType(reading);
  const { categories } = field.overview;
  if (categories && type === 'number')
    throw new HeatMapError(
      'data',
      `value-type="number" does not fit the data, which holds categories such as "${categories[0]}".`,
    );
  if (!categories && type !== 'category') {
    if (!isUnset(reading.options.valueOrder))
      reading.warn('value-order is ignored: the values are numbers. Set value-type="category".');
    return field;
  }
  const overview = yield* asCategories(field.overview, reading);
  if (!field.followsView) return fieldOf(overview);
  return {
    overview,
    followsView: true,
    *window(window) {
      // A category keeps its colour in a window that lacks the ones before it.
      return window ? yield* encoded(yield* field.window(window), overview.categories ?? []) : overview;
    },
  };
}
