import type { ColorMap } from '../color/color-map.ts';
import { faded, rgba, type Rgba } from '../color/rgba.ts';
import { readColor, type CellColors } from '../grid/cell-colors.ts';
import type { CellStore } from '../grid/cell-store.ts';
import { Pacer, type Task } from '../task.ts';
import { paintSpans, type Raster } from './paint.ts';

interface Source {
  store: CellStore;
  colors: CellColors;
  map: ColorMap;
  missing: Rgba;
  opacity: number;
  /** 1 or -1 to show the cell with the highest or lowest value; 0 to average. */
  sign: number;
}

function colorAt({ store: { values }, colors, map, missing, opacity }: Source, cell: number): Rgba {
  const own = readColor(colors.bytes, cell);
  if (own !== 0 || !colors.partial) return opacity < 1 ? faded(own, opacity) : own;
  return values && Number.isFinite(values[cell]) ? map.colorOf(values[cell], missing) : missing;
}

/** Averages with alpha as the weight, so that the colour of transparent cells does not bleed in. */
function colorOfBlock(source: Source, left: number, right: number, top: number, bottom: number): Rgba {
  const { store, sign } = source;
  const { values, width, firstColumn } = store;
  let red = 0;
  let green = 0;
  let blue = 0;
  let alpha = 0;
  let peak = -Infinity;
  let peakColor: Rgba = 0;
  for (let row = top; row < bottom; row++) {
    const rowOffset = store.rowOffset(row);
    for (let column = left + firstColumn; column < right + firstColumn; column++) {
      const cell = rowOffset + (column < width ? column : column - width);
      const color = colorAt(source, cell);
      const weight = color >>> 24;
      red += (color & 255) * weight;
      green += ((color >>> 8) & 255) * weight;
      blue += ((color >>> 16) & 255) * weight;
      alpha += weight;
      if (sign && values && Number.isFinite(values[cell]) && sign * values[cell] > peak) {
        peak = sign * values[cell];
        peakColor = color;
      }
    }
  }
  if (peak > -Infinity) return peakColor;
  return alpha === 0 ? 0 : rgba(red / alpha, green / alpha, blue / alpha, alpha / ((right - left) * (bottom - top)));
}

/** Fills the pixels from a grid whose cells have colours of their own. */
export function* paintColors(
  raster: Raster,
  store: CellStore,
  colors: CellColors,
  mode: string,
  map: ColorMap,
  missing: Rgba,
  opacity = 1,
): Task<void> {
  const { columns, rows } = raster;
  const source: Source = { store, colors, map, missing, opacity, sign: mode === 'max' ? 1 : mode === 'min' ? -1 : 0 };
  const reduced = new Uint32Array(columns.count * rows.count);
  const pacer = new Pacer(50_000);
  for (let row = 0; row < rows.count; row++) {
    const top = rows.starts[row];
    const bottom = rows.ends[row];
    for (let span = 0; span < columns.count; span++) {
      const left = columns.starts[span];
      const right = columns.ends[span];
      reduced[row * columns.count + span] = colorOfBlock(source, left, right, top, bottom);
      if (pacer.due((right - left) * (bottom - top))) yield;
    }
  }
  yield* paintSpans(raster, (row, target, at) =>
    target.set(reduced.subarray(row * columns.count, (row + 1) * columns.count), at),
  );
}
