import type { Axis } from '../grid/axis.ts';
import type { Projection } from './projection.ts';

/** Runs of columns or rows, each of which is reduced to one value. They are in the order of the cells. */
export interface Spans {
  count: number;
  starts: Int32Array;
  ends: Int32Array;
}

export interface PixelSpans extends Spans {
  /** The span that each pixel shows, or -1 outside the grid. */
  ofPixel: Int32Array;
  /** Where each span's centre lies, in pixels. */
  centers: Float64Array;
}

export interface SpanOptions {
  /** Take only the cell under each pixel's centre. */
  nearest?: boolean;
  /** Add the cells just out of view, to interpolate towards. */
  padded?: boolean;
}

/**
 * Shares the cells in view out among pixels. A pixel takes the cell under its centre and every cell whose centre it
 * holds, so no cell is passed over. Neighbouring pixels that show the same cell share a span.
 */
export function pixelSpans(
  axis: Axis,
  projection: Projection,
  pixels: number,
  { nearest, padded }: SpanOptions = {},
): PixelSpans {
  const forwards = axis.ascending === projection.ascending;
  const coordinateAt = (steps: number): number =>
    projection.coordinateAt(forwards ? steps / pixels : 1 - steps / pixels);
  const pixelOf = (coordinate: number): number => projection.fractionOf(coordinate) * pixels;
  // At the view's border, a sliver of a cell narrower than a pixel still counts.
  const sliverAt = (steps: number): number => {
    const cell = axis.indexAt(coordinateAt(steps));
    if (cell < 0) return -1;
    const from = pixelOf(axis.edge(cell));
    const to = pixelOf(axis.edge(cell + 1));
    return Math.abs(to - from) < 1 && Math.max(from, to) > 1e-6 && Math.min(from, to) < pixels - 1e-6 ? cell : -1;
  };

  const starts: number[] = [];
  const ends: number[] = [];
  const ofPixel = new Int32Array(pixels).fill(-1);
  let passed = axis.centersBefore(coordinateAt(0));
  let under = -1;
  let start = 0;
  let end = 0;
  const include = (cell: number): void => {
    if (cell < 0) return;
    start = Math.min(start, cell);
    end = Math.max(end, cell + 1);
  };
  // A cell mostly covers many pixels, so the axis is searched only once its next centre or edge is reached.
  const sign = axis.ascending ? 1 : -1;
  let nextCenter = -Infinity;
  let nextEdge = -Infinity;
  for (let step = 0; step < pixels; step++) {
    start = axis.length;
    end = 0;
    if (!nearest) {
      const border = coordinateAt(step + 1);
      if (sign * border > nextCenter) {
        const next = axis.centersBefore(border, passed);
        if (next > passed) {
          include(passed);
          include(next - 1);
        }
        passed = next;
        nextCenter = sign * axis.center(passed);
      }
      if (step === 0) include(sliverAt(0));
      if (step === pixels - 1) include(sliverAt(pixels));
    }
    const middle = coordinateAt(step + 0.5);
    if (sign * middle >= nextEdge) {
      under = axis.indexAt(middle, under);
      nextEdge = sign * axis.edge(under + 1);
    }
    include(under);
    if (start >= end) continue;
    if (padded && starts.length === 0 && start > 0) {
      starts.push(start - 1);
      ends.push(start);
    }
    if (starts.at(-1) !== start || ends.at(-1) !== end) {
      starts.push(start);
      ends.push(end);
    }
    ofPixel[forwards ? step : pixels - 1 - step] = starts.length - 1;
  }
  const last = ends.at(-1) ?? axis.length;
  if (padded && last < axis.length) {
    starts.push(last);
    ends.push(last + 1);
  }
  const centers = new Float64Array(
    starts.map((start, span) => (pixelOf(axis.center(start)) + pixelOf(axis.center(ends[span] - 1))) / 2),
  );
  return { count: starts.length, starts: new Int32Array(starts), ends: new Int32Array(ends), ofPixel, centers };
}

/** Whether the spans hold every one of `length` cells. */
export function coversAll({ count, starts, ends }: Spans, length: number): boolean {
  return (
    starts[0] === 0 &&
    ends[count - 1] === length &&
    starts.every((start, span) => span === 0 || start <= ends[span - 1])
  );
}
