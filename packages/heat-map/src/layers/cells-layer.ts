import { Memo, type Box } from '@heat-map/chart';
import {
  paintColors,
  paintInterpolated,
  paintValues,
  pixelSpans,
  reduceValues,
  type Downsample,
  type Extent,
  type PixelSpans,
  type Raster,
  type Reduced,
  type Task,
} from '@heat-map/core';
import type { Picture } from '../picture.ts';

/** Filled contours take the place of the cells, except on a grid too thin to have any. */
function showsCells({ grid, settings }: Picture): boolean {
  return settings.contours.fill ? grid.width < 2 || grid.height < 2 : !settings.noCells;
}

/** Reduces the grid to the plot's device pixels, colours them, and shows them on a canvas. */
export class CellsLayer {
  private readonly canvas: HTMLCanvasElement;
  private readonly offscreen = new OffscreenCanvas(1, 1);
  private readonly spans = { x: new Memo<PixelSpans>(), y: new Memo<PixelSpans>() };
  private readonly reduced = new Memo<Reduced>();
  private readonly painted = new Memo<{ image: ImageData }>();
  private shown?: object;

  constructor(canvas: HTMLCanvasElement) {
    this.canvas = canvas;
  }

  private spansOf(name: 'x' | 'y', picture: Picture, mode: Downsample): PixelSpans {
    const { grid, viewport, settings } = picture;
    const pixels = Math.round((name === 'x' ? picture.width : picture.height) * viewport.ratio);
    const options = { nearest: mode === 'nearest', padded: settings.interpolate };
    return this.spans[name].get([grid[name].key, picture[name].key, pixels, options.nearest, options.padded], () =>
      pixelSpans(grid[name], picture[name], pixels, options),
    );
  }

  private reduce(picture: Picture, mode: Downsample): Task<Reduced> {
    const { grid, settings } = picture;
    const [columns, rows] = [this.spansOf('x', picture, mode), this.spansOf('y', picture, mode)];
    const floor = settings.color.scale === 'log' ? 0 : -Infinity;
    return this.reduced.run([grid, columns, rows, mode, floor], (previous) =>
      reduceValues(grid, columns, rows, { mode, floor, reuse: previous?.values }),
    );
  }

  /** Reduces the cells ahead of painting, and gives the grid's extent if that has shown it. */
  *prepare(picture: Picture): Task<Extent | undefined> {
    return showsCells(picture) ? (yield* this.reduce(picture, picture.settings.downsample)).extent : undefined;
  }

  /** Paints out of sight. The result goes to `show`. */
  *paint(picture: Picture, mode = picture.settings.downsample): Task<{ image: ImageData } | undefined> {
    const { grid, settings, shading, theme } = picture;
    if (!showsCells(picture)) return undefined;
    const [columns, rows] = [this.spansOf('x', picture, mode), this.spansOf('y', picture, mode)];
    const [width, height] = [columns.ofPixel.length, rows.ofPixel.length];
    const { colors } = grid.store;
    const reduced = colors ? undefined : yield* this.reduce(picture, mode);
    return yield* this.painted.run([grid, columns, rows, mode, shading.key, theme.missing], function* (previous) {
      const image =
        previous?.image.width === width && previous.image.height === height
          ? previous.image
          : new ImageData(width, height);
      const raster: Raster = { pixels: new Uint32Array(image.data.buffer), columns, rows };
      if (colors) yield* paintColors(raster, grid.store, colors, mode, shading.map, theme.missing);
      else if (reduced)
        yield* (settings.interpolate ? paintInterpolated : paintValues)(
          raster,
          reduced.values,
          shading.map,
          theme.missing,
        );
      return { image };
    });
  }

  show(painted: { image: ImageData } | undefined, { x, y, width, height }: Box): void {
    const { canvas, offscreen } = this;
    for (const [name, length] of Object.entries({ left: x, top: y, width, height }))
      canvas.style.setProperty(name, `${length}px`);
    if (painted === this.shown) return;
    this.shown = painted;
    const size = painted?.image ?? { width: 1, height: 1 };
    for (const target of [canvas, offscreen]) {
      if (target.width !== size.width || target.height !== size.height)
        Object.assign(target, { width: size.width, height: size.height });
    }
    const context = canvas.getContext('2d');
    context?.clearRect(0, 0, size.width, size.height);
    if (!painted) return;
    offscreen.getContext('2d')?.putImageData(painted.image, 0, 0);
    context?.drawImage(offscreen, 0, 0);
  }
}
