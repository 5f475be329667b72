// Arithmetic on the shapes of arrays, and on boxes of their indices.
import { Pacer, type NumberArray, type Task } from '@heat-map/core';
import type { IndexBox } from './variable.ts';

export const shapeOf = (box: IndexBox): number[] => box.map(([from, to]) => to - from);

export const countOf = (shape: readonly number[]): number => shape.reduce((product, length) => product * length, 1);

/** The strides of an array whose last dimension runs fastest. */
export const stridesOf = (shape: readonly number[]): number[] => shape.map((_, axis) => countOf(shape.slice(axis + 1)));

/** Where each entry of a box lies, for some of its dimensions, with the last of them running fastest. */
export function offsetsOf(box: IndexBox, strides: readonly number[]): number[] {
  return box.reduce<number[]>(
    (offsets, [from, to], axis) =>
      offsets.flatMap((offset) =>
        Array.from({ length: to - from }, (_, step) => offset + (from + step) * strides[axis]),
      ),
    [0],
  );
}

/** From column by column to row by row. */
export function* transposed(values: NumberArray, width: number, height: number): Task<NumberArray> {
  const result = values.slice();
  const pacer = new Pacer(50_000);
  for (let row = 0; row < height; row++) {
    for (let col = 0; col < width; col++) result[row * width + col] = values[col * height + row];
    if (pacer.due(width)) yield;
  }
  return result;
}
