import { Pacer, type Task } from '@heat-map/core';
import { sum } from 'd3-array';

/** The kernel is cut off this many standard deviations out, as SciPy's is. */
const REACH = 4;

function convolve(line: Float64Array, kernel: Float64Array, target: Float64Array, at: number, stride: number): void {
  const radius = kernel.length - 1;
  for (let index = 0; index < line.length; index++) {
    let sum = 0;
    const last = Math.min(index + radius, line.length - 1);
    for (let near = Math.max(index - radius, 0); near <= last; near++)
      sum += line[near] * kernel[Math.abs(near - index)];
    target[at + index * stride] = sum;
  }
}

/** As `convolve`, with a mirror at each end of the line, so that nothing leaves it. */
function convolveMirrored(
  line: Float64Array,
  kernel: Float64Array,
  target: Float64Array,
  at: number,
  stride: number,
): void {
  const { length } = line;
  const radius = kernel.length - 1;
  const padded = new Float64Array(length + 2 * radius).map((_, index) => {
    const folded = (index + radius * (2 * length - 1)) % (2 * length);
    return line[folded < length ? folded : 2 * length - 1 - folded];
  });
  const total = 2 * sum(kernel) - kernel[0];
  for (let index = 0; index < length; index++) {
    const middle = index + radius;
    let weighted = padded[middle] * kernel[0];
    for (let step = 1; step <= radius; step++)
      weighted += (padded[middle - step] + padded[middle + step]) * kernel[step];
    target[at + index * stride] = weighted / total;
  }
}

function* blurPlane(plane: Float64Array, width: number, height: number, sigma: number, isMirrored = false): Task<void> {
  const pacer = new Pacer(1_000_000);
  for (const [length, stride, lines, lineStride] of [
    [width, 1, height, width],
    [height, width, width, 1],
  ]) {
    // Between mirrors, a kernel this wide has levelled the line already.
    const spread = isMirrored ? Math.min(sigma, 4 * length) : sigma;
    const radius = Math.min(Math.round(REACH * spread), isMirrored ? Infinity : length);
    const kernel = new Float64Array(radius + 1).map((_, distance) => Math.exp(-0.5 * (distance / spread) ** 2));
    const line = new Float64Array(length);
    for (let index = 0; index < lines; index++) {
      for (let along = 0; along < length; along++) line[along] = plane[index * lineStride + along * stride];
      (isMirrored ? convolveMirrored : convolve)(line, kernel, plane, index * lineStride, stride);
      if (pacer.due(length * 2 * kernel.length)) yield;
    }
  }
}

/** Gaussian smoothing in place. Missing cells stay missing, and neither they nor the outside have any weight. */
export function* blur(values: Float64Array, width: number, height: number, sigma: number): Task<void> {
  // Departures from one of the values are smoothed, so that a constant field stays exactly constant.
  const base = values.find(Number.isFinite) ?? 0;
  const weights = values.map((value) => +Number.isFinite(value));
  yield;
  const sums = values.map((value) => (Number.isFinite(value) ? value - base : 0));
  yield* blurPlane(sums, width, height, sigma);
  yield* blurPlane(weights, width, height, sigma);
  for (let cell = 0; cell < values.length; cell++)
    values[cell] = Number.isFinite(values[cell]) ? base + sums[cell] / weights[cell] : NaN;
}

/** Gaussian smoothing of counts or sums, in place. Missing cells are zero, and the total stays the same. */
export function* blurTotals(values: Float64Array, width: number, height: number, sigma: number): Task<void> {
  for (let cell = 0; cell < values.length; cell++) if (!Number.isFinite(values[cell])) values[cell] = 0;
  yield* blurPlane(values, width, height, sigma, true);
}
