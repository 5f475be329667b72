import { HeatMapError, quote, withCommas } from '../error.ts';

/** A typed array of numbers. */
export type NumberArray =
  | Float64Array
  | Float32Array
  | Int32Array
  | Uint32Array
  | Int16Array
  | Uint16Array
  | Int8Array
  | Uint8Array
  | Uint8ClampedArray;

/** A cell's value. Null, undefined, NaN and the infinities mean that it is missing. */
export type CellValue = number | null | undefined;

export const MAX_CELLS = 500_000_000;

const MAX_CATEGORIES = 256;

export function checkCategories(categories: readonly string[]): readonly string[] {
  if (categories.length <= MAX_CATEGORIES) return categories;
  const examples = categories.slice(0, 3).map(quote).join(', ');
  throw new HeatMapError(
    'limit',
    `The values have over ${MAX_CATEGORIES} categories (${examples}…), which is the limit. Group them, or draw numbers.`,
  );
}

export function checkSize(width: number, height: number): void {
  if (![width, height].every((side) => Number.isInteger(side) && side > 0)) {
    throw new HeatMapError(
      'data',
      `width and height must be whole numbers above zero, not ${quote(width)} and ${quote(height)}.`,
    );
  }
  if (width * height > MAX_CELLS) {
    const [columns, rows, limit] = [width, height, MAX_CELLS].map(withCommas);
    throw new HeatMapError('limit', `A grid of ${columns} × ${rows} is over the limit of ${limit} cells.`);
  }
}

/** An array with an entry for each cell. Running out of memory gives an error that names the size. */
export function allocateCells<Cells>(
  Type: { new (length: number): Cells; BYTES_PER_ELEMENT: number },
  width: number,
  height: number,
): Cells {
  checkSize(width, height);
  try {
    return new Type(width * height);
  } catch (cause) {
    const megabytes = withCommas(Math.ceil((width * height * Type.BYTES_PER_ELEMENT) / 1e6));
    const size = `${withCommas(width)} × ${withCommas(height)} cells (${megabytes} MB)`;
    throw new HeatMapError('limit', `There is not enough memory for a grid of ${size}.`, { cause });
  }
}

export function isNumberArray(value: unknown): value is NumberArray {
  return ArrayBuffer.isView(value) && typeof (value as NumberArray)[0] === 'number';
}

export function holdsFractions(values: NumberArray): boolean {
  return values[Symbol.toStringTag].startsWith('Float');
}

const MISSING_TEXT = /^\s*(nan|na|n\/a|null|none|[+-]?inf(inity)?)?\s*$/i;

/** An entry of a plain array as a number: NaN when missing, undefined when it is no number at all. */
function toCellValue(entry: unknown): number | undefined {
  if (typeof entry === 'number') return entry;
  if (entry === null || entry === undefined) return NaN;
  if (typeof entry === 'bigint' || typeof entry === 'boolean') return Number(entry);
  if (typeof entry !== 'string') return undefined;
  if (MISSING_TEXT.test(entry)) return NaN;
  return Number.isNaN(Number(entry)) || /^\s*0[box]/i.test(entry) ? undefined : Number(entry);
}

/** Copies `list[from … to)` to `target` from `at` on. `place` names the list in errors. */
export function copyValues(
  list: ArrayLike<unknown>,
  from: number,
  to: number,
  target: NumberArray,
  at: number,
  place: string,
): void {
  for (let index = from; index < to; index++) {
    const entry = list[index];
    const value = typeof entry === 'number' ? entry : toCellValue(entry);
    if (value === undefined)
      throw new HeatMapError('data', `${place}[${index}] is ${quote(entry)}, which is not a number.`);
    target[at + index - from] = value;
  }
}
