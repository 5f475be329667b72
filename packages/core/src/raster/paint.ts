import type { ColorMap } from '../color/color-map.ts';
import type { Rgba } from '../color/rgba.ts';
import { Pacer, type Task } from '../task.ts';
import type { PixelSpans } from './spans.ts';

/** The pixels of the plot, and the cells that each shows. */
export interface Raster {
  pixels: Uint32Array;
  columns: PixelSpans;
  rows: PixelSpans;
}

function spread(colors: Uint32Array, spanOfPixel: Int32Array, pixels: Uint32Array, at: number): void {
  for (let x = 0; x < spanOfPixel.length; x++) {
    const span = spanOfPixel[x];
    pixels[at + x] = span < 0 ? 0 : colors[span];
  }
}

/** Fills the pixels with flat cells. `colorRow` writes the colour of each column span in one row span. */
export function* paintSpans(
  { pixels, columns, rows }: Raster,
  colorRow: (row: number, colors: Uint32Array, at: number) => void,
): Task<void> {
  const width = columns.ofPixel.length;
  const direct = columns.ofPixel.every((span, x) => span === x) && columns.count === width;
  const colors = new Uint32Array(columns.count);
  const pacer = new Pacer();
  for (let y = 0; y < rows.ofPixel.length; y++) {
    const row = rows.ofPixel[y];
    const at = y * width;
    if (row < 0) {
      pixels.fill(0, at, at + width);
    } else if (y > 0 && row === rows.ofPixel[y - 1]) {
      pixels.copyWithin(at, at - width, at);
    } else if (direct) {
      colorRow(row, pixels, at);
    } else {
      colorRow(row, colors, 0);
      spread(colors, columns.ofPixel, pixels, at);
    }
    if (pacer.due(width)) yield;
  }
}

export function paintValues(raster: Raster, values: Float64Array, map: ColorMap, missing: Rgba): Task<void> {
  const { count } = raster.columns;
  return paintSpans(raster, (row, colors, at) => map.paint(values, row * count, count, colors, at, missing));
}
