import type { ColorMap } from '../color/color-map.ts';
import type { Rgba } from '../color/rgba.ts';
import { Pacer, type Task } from '../task.ts';
import type { Raster } from './paint.ts';
import type { PixelSpans } from './spans.ts';

/** For each pixel: its own span, the one on the far side of the pixel, and the weight of that one. */
interface Blend {
  own: Int32Array;
  other: Int32Array;
  weights: Float64Array;
}

function blendOf({ ofPixel, centers, starts, ends, count }: PixelSpans): Blend {
  const other = ofPixel.slice();
  const weights = new Float64Array(ofPixel.length);
  const direction = centers[count - 1] < centers[0] ? -1 : 1;
  ofPixel.forEach((span, pixel) => {
    if (span < 0 || ends[span] - starts[span] > 1) return;
    const offset = pixel + 0.5 - centers[span];
    const neighbor = span + Math.sign(offset) * direction;
    if (neighbor === span || neighbor < 0 || neighbor >= count) return;
    other[pixel] = neighbor;
    weights[pixel] = Math.min(offset / (centers[neighbor] - centers[span]), 1);
  });
  return { own: ofPixel, other, weights };
}

function interpolateRow(
  values: Float64Array,
  ownRow: number,
  otherRow: number,
  down: number,
  across: Blend,
  line: Float64Array,
): void {
  for (let x = 0; x < line.length; x++) {
    if (across.own[x] < 0) continue;
    const side = across.weights[x];
    const own = values[ownRow + across.own[x]];
    const beside = values[ownRow + across.other[x]] - own;
    const below = values[otherRow + across.own[x]] - own;
    const diagonal = values[otherRow + across.other[x]] - own;
    // Missing neighbours give up their weight, so holes stay the size of their cells.
    const besideWeight = Number.isNaN(beside) ? 0 : side * (1 - down);
    const belowWeight = Number.isNaN(below) ? 0 : (1 - side) * down;
    const diagonalWeight = Number.isNaN(diagonal) ? 0 : side * down;
    const total = (1 - side) * (1 - down) + besideWeight + belowWeight + diagonalWeight;
    const change = (beside || 0) * besideWeight + (below || 0) * belowWeight + (diagonal || 0) * diagonalWeight;
    line[x] = total > 0 ? own + change / total : own;
  }
}

/** Fills the pixels by interpolating between the values at cell centres, then colouring. */
export function* paintInterpolated(
  { pixels, columns, rows }: Raster,
  values: Float64Array,
  map: ColorMap,
  missing: Rgba,
): Task<void> {
  const across = blendOf(columns);
  const down = blendOf(rows);
  const width = across.own.length;
  const left = Math.max(
    across.own.findIndex((span) => span >= 0),
    0,
  );
  const right = across.own.findLastIndex((span) => span >= 0) + 1;
  const line = new Float64Array(width);
  const pacer = new Pacer(50_000);
  pixels.fill(0);
  for (let y = 0; y < down.own.length; y++) {
    if (down.own[y] < 0) continue;
    interpolateRow(values, down.own[y] * columns.count, down.other[y] * columns.count, down.weights[y], across, line);
    map.paint(line, left, right - left, pixels, y * width + left, missing);
    if (pacer.due(width)) yield;
  }
}
