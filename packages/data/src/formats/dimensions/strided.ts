// Arrays in memory, as ndarray, zarrita and geotiff give them.
import { HeatMapError, isList, Pacer, quote, type NumberArray, type Task } from '@heat-map/core';
import type { NpyArray } from '../npy.ts';
import { countOf, offsetsOf, shapeOf, stridesOf } from './shapes.ts';
import type { IndexBox, Variable } from './variable.ts';

export function stridedVariable(
  name: string,
  data: ArrayLike<unknown>,
  shape: number[],
  strides = stridesOf(shape),
  offset = 0,
): Variable {
  const reach = (pick: (a: number, b: number) => number): number =>
    shape.reduce((sum, length, axis) => sum + pick((length - 1) * strides[axis], 0), offset);
  const areWhole = [...shape, ...strides, offset].every(Number.isInteger) && shape.every((length) => length >= 0);
  if (
    !areWhole ||
    strides.length !== shape.length ||
    (countOf(shape) > 0 && (reach(Math.min) < 0 || reach(Math.max) >= data.length))
  )
    throw new HeatMapError(
      'data',
      `The shape (${shape.join(', ')}) and its strides do not fit the ${data.length} entries of the data.`,
    );
  function* read(box: IndexBox): Task<NumberArray> {
    const values = new (data instanceof Float32Array ? Float32Array : Float64Array)(countOf(shapeOf(box)));
    const [first, last] = box.at(-1) ?? [0, 1];
    const step = strides.at(-1) ?? 0;
    const pacer = new Pacer();
    let at = 0;
    for (const row of offsetsOf(box.slice(0, -1), strides)) {
      for (let col = first; col < last; col++) {
        const entry = data[offset + row + col * step] ?? NaN;
        if (typeof entry === 'string') throw new HeatMapError('data', `The array has ${quote(entry)}, not a number.`);
        values[at++] = Number(entry);
      }
      if (pacer.due(last - first)) yield;
    }
    return values;
  }
  return { name, dimensions: shape.map(() => undefined), shape, attributes: {}, read };
}

export function variableOfNpy(name: string, { values, shape, fortran }: NpyArray): Variable {
  return stridedVariable(name, values, shape, fortran ? stridesOf(shape.toReversed()).reverse() : undefined);
}

export function variableOfArray({ data, shape, stride, offset }: Record<string, unknown>): Variable {
  const [lengths, strides] = [shape, stride].map((list) => (isList(list) ? Array.from(list, Number) : undefined));
  return stridedVariable('', data as ArrayLike<unknown>, lengths ?? [], strides, Number(offset ?? 0));
}

/** A raster's first row is its top one. */
export function variablesOfRasters(bands: ArrayLike<unknown>[], width: number, height: number): Variable[] {
  const rows = Array.from({ length: height }, (_, row) => height - row - 0.5);
  return [
    ...bands.map((band, at) => ({ ...stridedVariable(String(at + 1), band, [height, width]), dimensions: ['y', 'x'] })),
    { ...stridedVariable('y', rows, [height]), dimensions: ['y'] },
  ];
}
