import { placeBox, type Box, type Layer, type LayerStage } from '@heat-map/chart';
import {
  endSlice,
  floorOf,
  giveBuffer,
  Grid,
  LazyPart,
  Memo,
  offerBuffer,
  paintValues,
  pixelSpans,
  reduceValues,
  sameInputs,
  takeBuffer,
  withdrawBuffer,
  type Cell,
  type Downsample,
  type Extent,
  type PixelSpans,
  type Raster,
  type Reduced,
  type Task,
} from '@heat-map/core';
import { describeCell, type Picture } from '../picture.ts';
import { PlotCanvas, withinCanvasLimits } from './plot-canvas.ts';

export const paintersPart = new LazyPart('images, interpolation and categories', () => import('./painters.ts'));

type Reduction = Picture['settings']['downsample'];

/** More cells than this cannot all be read within a frame. */
const FRAME_OF_CELLS = 4_500_000;

/** Fewer reduced cells than this take too little memory to be worth passing on. */
const MANY_SPANS = 100_000;

/** Showing more pixels than this, with the frame that follows at once, is a slice's work in itself. */
const LARGE_IMAGE = 1_000_000;

/** Charts of one size on even axes have the same spans. Other axes are their own keys, and must not be kept alive. */
const lastSpans = { x: new Memo<PixelSpans>(), y: new Memo<PixelSpans>() };

/** Whether a gesture is under way over so many cells that only some of them are read. */
export function isRough(picture: Picture): boolean {
  if (!picture.isGesturing) return false;
  const [columns, rows] = (['x', 'y'] as const).map((name) =>
    picture[name].domain.map((end) => picture.grid[name].centersBefore(end)),
  );
  return Math.abs((columns[1] - columns[0]) * (rows[1] - rows[0])) > FRAME_OF_CELLS;
}

/** Filled contours take the place of the cells, except on a grid too thin to have any. */
function showsCells({ grid, settings }: Picture): boolean {
  return settings.contours.fill ? grid.width < 2 || grid.height < 2 : !settings.noCells;
}

/** Holds the memo weakly, as the buffer pool outlives any chart. */
function forgetting(memo: Memo<Reduced>): () => void {
  const held = new WeakRef(memo);
  return () => held.deref()?.take();
}

/** Pixels that are ready to show, and what they were made from. With no image, they are on show already or there are none. */
interface Painted {
  inputs: readonly unknown[];
  image?: ImageData;
}

/** Reduces the grid to the plot's device pixels, colours them, and shows them on a canvas. */
export class CellsLayer implements Layer<Picture> {
  private readonly canvas: PlotCanvas;
  private readonly spans = { x: new Memo<PixelSpans>(), y: new Memo<PixelSpans>() };
  private readonly reduced = new Memo<Reduced>();
  private readonly isOnScreen: boolean;
  private shown?: readonly unknown[];

  constructor({ canvas, isOnScreen }: LayerStage) {
    this.canvas = new PlotCanvas(canvas, () => (this.shown = undefined));
    this.isOnScreen = isOnScreen;
  }

  private spansOf(name: 'x' | 'y', picture: Picture, mode: Reduction): PixelSpans {
    const { grid, viewport, settings } = picture;
    const wanted = { x: Math.round(picture.width * viewport.ratio), y: Math.round(picture.height * viewport.ratio) };
    // An export that is too large is refused instead.
    const pixels = (this.isOnScreen ? withinCanvasLimits(wanted) : wanted)[name];
    const options = { nearest: mode === 'nearest', padded: settings.interpolate };
    const inputs = [grid[name].key, picture[name].key, pixels, options.nearest, options.padded];
    const find = (): PixelSpans => pixelSpans(grid[name], picture[name], pixels, options);
    return this.spans[name].get(inputs, () =>
      typeof inputs[0] === 'string' ? lastSpans[name].get(inputs, find) : find(),
    );
  }

  private *reduce(picture: Picture, mode: Reduction, wantsExtent = false): Task<Reduced> {
    const { grid, settings } = picture;
    const columns = this.spansOf('x', picture, mode);
    const rows = this.spansOf('y', picture, mode);
    const floor = floorOf(settings.color.scale);
    const reduceToModes = mode === 'mode' ? (yield* paintersPart.use()).reduceToModes : undefined;
    const reduced = yield* this.reduced.run([grid, columns, rows, mode, floor], () => {
      this.release();
      return (
        reduceToModes?.(grid, columns, rows) ??
        reduceValues(grid, columns, rows, { mode: mode as Downsample, floor, wantsExtent })
      );
    });
    withdrawBuffer(reduced.values.buffer);
    return reduced;
  }

  /** Lets the next chart have the reduced cells' memory, if reducing them again would cost less than fresh memory. */
  private offer({ values }: Reduced, { width, height }: Grid): void {
    if (values.length < MANY_SPANS || width * height > FRAME_OF_CELLS) return;
    offerBuffer(values.buffer, forgetting(this.reduced));
  }

  /** Gives up the memory of the reduced cells. Nothing may be painting from them. */
  release(): void {
    const reduced = this.reduced.take();
    if (reduced) giveBuffer(reduced.values.buffer);
  }

  /** Reduces the cells ahead of painting, and gives the grid's extent if that has shown it. */
  *reduceAhead(picture: Picture): Task<Extent | undefined> {
    return showsCells(picture) ? (yield* this.reduce(picture, picture.settings.downsample, true)).extent : undefined;
  }

  *prepare(picture: Picture): Task<() => void> {
    const painted = yield* this.paint(picture, isRough(picture) ? 'nearest' : picture.settings.downsample);
    if (painted.image && painted.image.width * painted.image.height > LARGE_IMAGE) {
      endSlice();
      yield;
    }
    return () => this.show(painted, picture.layout.plot);
  }

  cellAt(picture: Picture, x: number, y: number): Cell | undefined {
    const col = picture.grid.x.indexAt(x);
    const row = picture.grid.y.indexAt(y);
    return col < 0 || row < 0 ? undefined : describeCell(picture, col, row);
  }

  remove(): void {
    this.show({ inputs: [] }, { x: 0, y: 0, width: 0, height: 0 });
    this.release();
    this.canvas.detach();
  }

  private *paint(picture: Picture, mode: Reduction): Task<Painted> {
    const { grid, settings, shading, theme } = picture;
    if (!showsCells(picture)) return { inputs: [] };
    const columns = this.spansOf('x', picture, mode);
    const rows = this.spansOf('y', picture, mode);
    const inputs = [grid, columns, rows, mode, shading.key, theme.missing];
    if (sameInputs(this.shown, inputs)) return { inputs };

    const width = columns.ofPixel.length;
    const height = rows.ofPixel.length;
    const { colors } = grid.store;
    const painters = colors || settings.interpolate ? yield* paintersPart.use() : undefined;
    const reduced = colors ? undefined : yield* this.reduce(picture, mode);
    const buffer = takeBuffer(4 * width * height);
    const raster: Raster = { pixels: new Uint32Array(buffer, 0, width * height), columns, rows };
    if (colors && painters)
      yield* painters.paintColors(raster, grid.store, colors, mode, shading.map, theme.missing, settings.color.opacity);
    if (reduced)
      yield* (painters?.paintInterpolated ?? paintValues)(raster, reduced.values, shading.map, theme.missing);
    if (reduced) this.offer(reduced, grid);
    return { inputs, image: new ImageData(new Uint8ClampedArray(buffer, 0, 4 * width * height), width) };
  }

  private show({ inputs, image }: Painted, plot: Box): void {
    const { canvas } = this;
    placeBox(canvas.element, plot);
    this.shown = inputs;
    if (inputs.length === 0) canvas.clear();
    if (!image) return;
    canvas.show(image);
    giveBuffer(image.data.buffer);
  }
}
