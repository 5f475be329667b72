// The distances between all pairs of a grid's rows, or of its columns.
import { allocateCells, Pacer, type Task } from '@heat-map/core';
import { inBatches } from '../../table/distinct.ts';
import { standardize } from '../statistics/standardize.ts';

export const DISTANCES = ['euclidean', 'correlation', 'manhattan', 'cosine'] as const;
export type Distance = (typeof DISTANCES)[number];

/** `count` vectors of `length` values, one after another. Missing is NaN. */
export interface Vectors {
  values: Float64Array;
  count: number;
  length: number;
}

/** Where the distance between vectors `a` and `b` lies among those of `count`, for `a` below `b`. */
export function pairIndex(a: number, b: number, count: number): number {
  return a * count - (a * (a + 1)) / 2 + b - a - 1;
}

/** Sums the squared differences between vector `a` and each later one. Four at a time keep the processor busy. */
function sumSquares({ values, count, length }: Vectors, a: number, target: Float64Array): void {
  const own = a * length;
  for (let b = a + 1; b < count; b += 4) {
    const first = b * length;
    const second = Math.min(b + 1, count - 1) * length;
    const third = Math.min(b + 2, count - 1) * length;
    const fourth = Math.min(b + 3, count - 1) * length;
    let toFirst = 0;
    let toSecond = 0;
    let toThird = 0;
    let toFourth = 0;
    for (let at = 0; at < length; at++) {
      const value = values[own + at];
      toFirst += (value - values[first + at]) ** 2;
      toSecond += (value - values[second + at]) ** 2;
      toThird += (value - values[third + at]) ** 2;
      toFourth += (value - values[fourth + at]) ** 2;
    }
    // A typed array ignores what is written past its end.
    target[b - a - 1] = toFirst;
    target[b - a] = toSecond;
    target[b - a + 1] = toThird;
    target[b - a + 2] = toFourth;
  }
}

function sumMagnitudes({ values, count, length }: Vectors, a: number, target: Float64Array): void {
  for (let b = a + 1; b < count; b++) {
    let sum = 0;
    for (let at = 0; at < length; at++) sum += Math.abs(values[a * length + at] - values[b * length + at]);
    target[b - a - 1] = sum;
  }
}

/** In place, gives a vector a length of 1, about its mean for a correlation. One with no direction becomes NaN. */
function toDirection(vector: Float64Array, distance: Distance): Float64Array {
  if (distance === 'correlation') return standardize(vector);
  const length = Math.sqrt(vector.reduce((sum, value) => sum + value * value, 0));
  for (let at = 0; at < vector.length; at++) vector[at] /= length;
  return vector;
}

/** Over the places that both vectors have. A sum is scaled up to their whole length, as R does. NaN if there is no answer. */
function distanceWithGaps({ values, length }: Vectors, a: number, b: number, distance: Distance): number {
  let shared = 0;
  let magnitudes = 0;
  let squares = 0;
  let firstSum = 0;
  let secondSum = 0;
  let firstSquares = 0;
  let secondSquares = 0;
  let products = 0;
  // Measured from the first pair, a constant vector is exactly zero.
  let firstOrigin = 0;
  let secondOrigin = 0;
  for (let at = 0; at < length; at++) {
    const difference = values[a * length + at] - values[b * length + at];
    if (Number.isNaN(difference)) continue;
    if (shared++ === 0 && distance === 'correlation') {
      firstOrigin = values[a * length + at];
      secondOrigin = values[b * length + at];
    }
    const first = values[a * length + at] - firstOrigin;
    const second = values[b * length + at] - secondOrigin;
    magnitudes += Math.abs(difference);
    squares += difference * difference;
    firstSum += first;
    secondSum += second;
    firstSquares += first * first;
    secondSquares += second * second;
    products += first * second;
  }
  if (distance === 'euclidean') return Math.sqrt((squares * length) / shared);
  if (distance === 'manhattan') return (magnitudes * length) / shared;
  const centring = distance === 'correlation' ? 1 / shared : 0;
  const lengths = Math.sqrt((firstSquares - firstSum ** 2 * centring) * (secondSquares - secondSum ** 2 * centring));
  return Math.max(1 - (products - firstSum * secondSum * centring) / lengths, 0);
}

/**
 * In SciPy's condensed order. A pair that has no distance, such as a constant row and any other by correlation, is taken
 * to be as far apart as any; `hasUndefined` says whether there is one.
 */
export function* pairDistances(
  vectors: Vectors,
  distance: Distance,
  onProgress: (fraction: number) => void,
): Task<{ distances: Float64Array; hasUndefined: boolean }> {
  const { count, length } = vectors;
  const vectorAt = ({ values }: Vectors, index: number): Float64Array =>
    values.subarray(index * length, (index + 1) * length);
  const isAngle = distance === 'correlation' || distance === 'cosine';
  const scaled = isAngle ? { ...vectors, values: vectors.values.slice() } : vectors;
  for (let index = 0; isAngle && index < count; index++) toDirection(vectorAt(scaled, index), distance);
  const distances = allocateCells(Float64Array, Math.max((count * (count - 1)) / 2, 1), 1);
  const pacer = new Pacer(1_000_000);
  let farthest = isAngle ? 1 : 0;
  let hasUndefined = false;
  for (let a = 0; a < count - 1; a++) {
    const start = pairIndex(a, a + 1, count);
    const own = distances.subarray(start, start + count - a - 1);
    (distance === 'manhattan' ? sumMagnitudes : sumSquares)(scaled, a, own);
    for (let at = 0; at < own.length; at++) {
      // Between directions, half the squared distance is 1 less the cosine.
      const quick = distance === 'euclidean' ? Math.sqrt(own[at]) : isAngle ? own[at] / 2 : own[at];
      own[at] = Number.isNaN(quick) ? distanceWithGaps(vectors, a, a + 1 + at, distance) : quick;
      if (!Number.isFinite(own[at])) hasUndefined = true;
      else if (own[at] > farthest) farthest = own[at];
    }
    if (!pacer.due(own.length * length)) continue;
    onProgress(start / distances.length);
    yield start / distances.length;
  }
  if (hasUndefined)
    yield* inBatches(distances.length, (from, to) => {
      for (let pair = from; pair < to; pair++) if (!Number.isFinite(distances[pair])) distances[pair] = farthest;
    });
  return { distances, hasUndefined };
}
