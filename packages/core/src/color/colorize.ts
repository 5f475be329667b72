import { ignoreWarning, type Warn } from '../error.ts';
import { growsDownwards } from '../grid/direction.ts';
import { extentOf, isImage } from '../grid/extent.ts';
import type { Grid } from '../grid/grid.ts';
import { runNow, type Task } from '../task.ts';
import { categoryColorSettings } from './category-colors.ts';
import { colorOfCell } from './cell-color.ts';
import { readColorSettings, type PaletteOptions } from './color-settings.ts';
import { createColoring } from './coloring.ts';
import { parseColor } from './css-color.ts';
import { namedPalette, nearestPaletteName } from './named-palettes.ts';
import { summarizeValues } from './value-summary.ts';

/** How `colorize` colours a grid. */
export interface ColorizeOptions extends PaletteOptions {
  /** A function that is told of each option that is not valid. Such an option takes its default. */
  onWarning?: Warn;
}

/** An image, in the form that `ImageData` takes. */
export interface Pixels {
  /** The width in pixels. */
  width: number;
  /** The height in pixels. */
  height: number;
  /** RGBA bytes, top row first. */
  data: Uint8ClampedArray<ArrayBuffer>;
}

function* paintEveryCell(grid: Grid, options: ColorizeOptions): Task<Pixels> {
  const { width, height } = grid;
  const warn = options.onWarning ?? ignoreWarning;
  const lookups = { parseColor, namedPalette, nearestPaletteName };
  const { categories } = grid;
  const plain = readColorSettings(options, categories ? undefined : options.palette, lookups, warn);
  const settings = categories ? categoryColorSettings(categories, options, plain.opacity, lookups, warn) : plain;
  const extent = yield* extentOf(grid);
  const { map } = createColoring(settings, yield* summarizeValues(grid, extent, settings), warn);
  const firstColumnLeft = grid.x.ascending;
  const firstRowOnTop = growsDownwards(grid.y, isImage(grid, extent)) === grid.y.ascending;
  const pixels = new Uint32Array(width * height);
  for (let y = 0; y < height; y++) {
    const row = firstRowOnTop ? y : height - 1 - y;
    for (let x = 0; x < width; x++)
      pixels[y * width + x] = colorOfCell(grid, firstColumnLeft ? x : width - 1 - x, row, map, 0, settings.opacity);
  }
  return { width, height, data: new Uint8ClampedArray(pixels.buffer) };
}

/** Colours a grid, with one pixel for each cell. The image is the same way up as a chart of the grid. */
export function colorize(grid: Grid, options: ColorizeOptions = {}): Pixels {
  return runNow(paintEveryCell(grid, options));
}
