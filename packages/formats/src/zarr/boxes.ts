// Arithmetic on boxes of indices, and on the chunks that they cross.
import { Pacer, type Task } from '@heat-map/core';
import { countOf, shapeOf, stridesOf, type IndexBox } from '@heat-map/data/readers';

export const offsetOf = (index: number[], strides: number[]): number =>
  index.reduce((offset, place, axis) => offset + place * strides[axis], 0);

/** With the last dimension running fastest. */
export function* indicesIn(box: IndexBox): Generator<number[]> {
  const shape = shapeOf(box);
  const strides = stridesOf(shape);
  for (let at = 0, count = countOf(shape); at < count; at++)
    yield box.map(([from], axis) => from + (Math.floor(at / strides[axis]) % shape[axis]));
}

/** The indices of the chunks that a box touches. */
export const chunksUnder = (box: IndexBox, shape: number[]): IndexBox =>
  box.map(([from, to], axis) => [Math.floor(from / shape[axis]), Math.ceil(to / shape[axis])]);

export const boxOfChunk = (index: number[], shape: number[]): IndexBox =>
  index.map((place, axis) => [place * shape[axis], (place + 1) * shape[axis]]);

export const overlapOf = (first: IndexBox, second: IndexBox): IndexBox =>
  first.map(([from, to], axis) => [Math.max(from, second[axis][0]), Math.min(to, second[axis][1])]);

/** The entries of a box, and how they are laid out. */
export interface Block {
  entries: Record<number, number | string>;
  box: IndexBox;
  strides: number[];
}

function copyRun(source: Block, from: number, target: Block, to: number, length: number): void {
  const stride = source.strides.at(-1) ?? 1;
  const { entries } = source;
  const copies = target.entries;
  if (stride === 1 && ArrayBuffer.isView(entries)) {
    // Both are of one type, whichever that is.
    (copies as Float64Array).set((entries as unknown as Float64Array).subarray(from, from + length), to);
  } else for (let at = 0; at < length; at++) copies[to + at] = entries[from + at * stride];
}

/** The target's last dimension must run fastest. */
export function* copyOverlap(source: Block, target: Block): Task<void> {
  const overlap = overlapOf(source.box, target.box);
  const length = shapeOf(overlap).at(-1) ?? 1;
  const starts: IndexBox = overlap.map(([from, to], axis) => [from, axis === overlap.length - 1 ? from + 1 : to]);
  const placeIn = ({ box, strides }: Block, index: number[]): number =>
    index.reduce((offset, place, axis) => offset + (place - box[axis][0]) * strides[axis], 0);
  const pacer = new Pacer();
  for (const start of indicesIn(starts)) {
    copyRun(source, placeIn(source, start), target, placeIn(target, start), length);
    if (pacer.due(length + 50)) yield;
  }
}
