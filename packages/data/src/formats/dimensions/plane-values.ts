// Cuts a plane out of a variable, and reduces it across dimensions.
import {
  allocateCells,
  extentOf,
  Grid,
  hasValues,
  MAX_CELLS,
  HeatMapError,
  Pacer,
  quote,
  sampleValues,
  type NumberArray,
  type Task,
} from '@heat-map/core';
import type { Reduction } from '../../options/slice.ts';
import { readValues } from './conventions.ts';
import { countOf, offsetsOf, shapeOf, stridesOf, transposed } from './shapes.ts';
import { wholeOf, type IndexBox, type Variable } from './variable.ts';

/** A variable of up to this many cells is unpacked once, whole. */
const MOST_KEPT = 2 ** 26;
const SAMPLE = 20_000;

/** For each dimension: a side of the plane, an index, or how to combine all its entries. */
export type Selection = ('x' | 'y' | number | Reduction)[];

interface Block {
  values: NumberArray;
  shape: number[];
  /** After a mean: how many values each is the mean of, so that a second mean pools them. */
  counts?: Float64Array;
}

const wholes = new WeakMap<Variable, NumberArray>();
const samples = new WeakMap<Variable, Grid>();

/** Some of the values of all slices so far, the extremes among them. */
function* widenSample(variable: Variable, values: NumberArray): Task<void> {
  const grid = new Grid(values.length, 1, { values });
  const extent = yield* extentOf(grid);
  const before = samples.get(variable);
  const earlier = before ? [...Object.values(yield* extentOf(before)), ...sampleValues(before, SAMPLE)] : [];
  const all = Float64Array.from([
    ...earlier,
    ...(hasValues(extent) ? [extent.min, extent.max] : []),
    ...sampleValues(grid, SAMPLE),
  ]);
  if (all.length > 0) samples.set(variable, new Grid(all.length, 1, { values: all }));
}

/** Missing values are passed over. Where there are no others, the result is missing, for a sum too. */
function* reduced({ values, shape, counts }: Block, axis: number, reduction: Reduction): Task<Block> {
  const length = shape[axis];
  const inner = countOf(shape.slice(axis + 1));
  const result = allocateCells(Float64Array, values.length / length, 1);
  const pooled = reduction === 'mean' ? new Float64Array(result.length) : undefined;
  const pacer = new Pacer();
  for (let cell = 0; cell < result.length; cell++) {
    const start = Math.floor(cell / inner) * inner * length + (cell % inner);
    let total = NaN;
    let count = 0;
    for (let step = 0; step < length; step++) {
      const weight = (pooled && counts?.[start + step * inner]) ?? 1;
      const value = values[start + step * inner] * weight;
      if (Number.isNaN(value)) continue;
      count += weight;
      if (count === weight) total = value;
      else
        total =
          reduction === 'min' ? Math.min(total, value) : reduction === 'max' ? Math.max(total, value) : total + value;
    }
    result[cell] = pooled ? total / (pooled[cell] = count) : total;
    if (pacer.due(length)) yield;
  }
  return { values: result, shape: shape.with(axis, 1), counts: pooled };
}

function* copied({ values, shape }: Block, box: IndexBox): Task<Block> {
  const lengths = shapeOf(box);
  const copy = allocateCells<NumberArray>(
    values instanceof Float32Array ? Float32Array : Float64Array,
    countOf(lengths),
    1,
  );
  const [first, last] = box.at(-1) ?? [0, 1];
  const pacer = new Pacer();
  for (const [row, offset] of offsetsOf(box.slice(0, -1), stridesOf(shape)).entries()) {
    copy.set(values.subarray(offset + first, offset + last), row * (last - first));
    if (pacer.due(last - first + 20)) yield;
  }
  return { values: copy, shape: lengths };
}

function* readBlock(variable: Variable, box: IndexBox): Task<Block> {
  const shape = shapeOf(box);
  if (countOf(shape) > MAX_CELLS)
    throw new HeatMapError(
      'limit',
      `${quote(variable.name)} needs ${countOf(shape)} cells for this picture, over the limit of ${MAX_CELLS}.`,
    );
  const isKept = !variable.isRemote && countOf(variable.shape) <= MOST_KEPT;
  const values = wholes.get(variable) ?? (yield* readValues(variable, isKept ? wholeOf(variable) : box));
  if (!wholes.has(variable)) yield* widenSample(variable, values);
  if (!isKept) return yield* copied({ values, shape }, wholeOf({ shape }));
  wholes.set(variable, values);
  return yield* copied({ values, shape: [...variable.shape] }, box);
}

/** Row by row. `reductions` are the dimensions to reduce, in turn. `allSlices` is a sample of the other planes like it. */
export function* planeValues(
  variable: Variable,
  selection: Selection,
  reductions: number[],
): Task<{ values: NumberArray; allSlices?: Grid }> {
  const { shape } = variable;
  let block = yield* readBlock(
    variable,
    selection.map((each, axis) => (typeof each === 'number' ? [each, each + 1] : [0, shape[axis]])),
  );
  for (const axis of reductions) block = yield* reduced(block, axis, selection[axis] as Reduction);
  const x = selection.indexOf('x');
  const y = selection.indexOf('y');
  const hasOthers = reductions.length === 0 && block.values.length < countOf(shape);
  return {
    values: x < y ? yield* transposed(block.values, shape[x], shape[y]) : block.values,
    allSlices: hasOthers ? samples.get(variable) : undefined,
  };
}
