import { createSvg, hasContours, Memo, setAttributes } from '@heat-map/chart';
import {
  endSlice,
  estimateExtent,
  extentOf,
  hasValues,
  ignoreWarning,
  needsOnlyExtent,
  NO_EXTENT,
  Projection,
  summarizeValues,
  type Extent,
  type Task,
  type ValueSummary,
} from '@heat-map/core';
import type { DrawnMarks } from './layers/cell-marks.ts';
import { CellsLayer } from './layers/cells-layer.ts';
import type { ContourLayer } from './layers/contour-layer.ts';
import { GuidesLayer } from './layers/guides-layer.ts';
import { cellMarksPart, contoursPart } from './parts.ts';
import { composePicture, type Picture, type PictureInput } from './picture.ts';

/** Scanning this many cells once more costs less than laying the chart out twice. */
const SMALL_GRID = 300_000;

/** More cells than this cannot all be read within a frame. */
const FRAME_OF_CELLS = 4_500_000;

/** Showing more pixels than this, with the frame that follows at once, is a slice's work in itself. */
const LARGE_IMAGE = 1_000_000;

function cellsInView(picture: Picture): number {
  const [columns, rows] = (['x', 'y'] as const).map((name) =>
    picture[name].domain.map((end) => picture.grid[name].centersBefore(end)),
  );
  return Math.abs((columns[1] - columns[0]) * (rows[1] - rows[0]));
}

/** The layers of one picture, on a canvas and an SVG overlay. */
export class Scene {
  /** What is on show. */
  picture?: Picture;
  /** Whether it was drawn in haste, from only some of the cells. */
  rough = false;
  /** Holds and clips whatever is drawn in the plot's own pixels. With a clip path, Chromium's style cache would keep the chart alive. */
  private readonly plot: SVGSVGElement;
  /** For the overlay hook. */
  readonly annotations: SVGGElement;
  private readonly cells: CellsLayer;
  private readonly contourGroup: SVGGElement;
  private readonly underContours: SVGGElement;
  private readonly overContours: SVGGElement;
  private contours?: ContourLayer;
  private taken?: DrawnMarks['taken'];
  private readonly guides: GuidesLayer;
  private readonly extent = new Memo<Extent>();
  private readonly summary = new Memo<ValueSummary>();

  constructor(canvas: HTMLCanvasElement, overlay: SVGSVGElement) {
    this.plot = createSvg('svg', {}, overlay);
    this.annotations = createSvg('g', {}, this.plot);
    this.cells = new CellsLayer(canvas);
    this.underContours = createSvg('g', {}, this.plot);
    this.contourGroup = createSvg('g', { class: 'contours' }, this.plot);
    this.overContours = createSvg('g', {}, this.plot);
    this.guides = new GuidesLayer(overlay);
  }

  /**
   * The legend's width, and so the plot's, depends on the grid's extent. Laying out for a guess at it lets a single
   * pass both reduce the cells and find the true extent; only a bad guess costs a second pass.
   */
  private *findExtent(input: PictureInput): Task<Extent> {
    const { grid, settings, view } = input;
    const guess = grid.width * grid.height > SMALL_GRID ? estimateExtent(grid) : NO_EXTENT;
    if (
      !view &&
      !grid.colors &&
      hasValues(guess) &&
      settings.downsample === 'mean' &&
      needsOnlyExtent(settings.color)
    ) {
      const summary = yield* summarizeValues(grid, guess, settings.color);
      const found = yield* this.cells.prepare(composePicture({ ...input, warn: ignoreWarning }, guess, summary));
      if (found) return found;
    }
    return yield* extentOf(grid);
  }

  private *compose(input: PictureInput): Task<Picture> {
    const { settings } = input;
    const { scale, min, max } = settings.color;
    // A formula's colours are fixed by its whole domain, not by the part in view.
    const { whole } = input.grid.provenance;
    const grid = whole ?? input.grid;
    const identity = whole?.values ?? grid;
    const extent = yield* this.extent.run([identity], () => (whole ? extentOf(whole) : this.findExtent(input)));
    const summary = yield* this.summary.run([identity, scale, JSON.stringify([min, max])], () =>
      summarizeValues(grid, extent, settings.color),
    );
    return composePicture(input, extent, summary);
  }

  /** Draws the cells, axes and legend. Nothing on screen changes until all are ready. */
  *draw(input: PictureInput): Task<Picture> {
    const { settings } = input;
    const picture = yield* this.compose(input);
    yield;
    const marked = settings.cellLabels || settings.cellBorder > 0 || settings.cellStyle;
    const marks = marked ? yield* cellMarksPart.require().cellMarks(picture) : undefined;
    const rough = Boolean(input.hasty) && cellsInView(picture) > FRAME_OF_CELLS;
    const painted = yield* this.cells.paint(picture, rough ? 'nearest' : settings.downsample);
    if (painted.image && painted.image.width * painted.image.height > LARGE_IMAGE) {
      endSlice();
      yield;
    }

    const { plot } = picture.layout;
    this.picture = picture;
    this.rough = rough;
    this.cells.show(painted, plot);
    setAttributes(this.plot, { ...plot });
    this.contours?.register(picture);
    this.showMarks(marks);
    this.guides.draw(picture);
    return picture;
  }

  /** Draws what may follow the cells by a few frames. */
  *refine(): Task<void> {
    const { picture } = this;
    if (!picture || this.rough || !hasContours(picture.settings)) return;
    this.contours ??= new (contoursPart.require().ContourLayer)(this.contourGroup, picture);
    yield* this.contours.draw(picture, this.taken);
  }

  /** Gives up memory that only saves work. No drawing may be under way. */
  release(): void {
    this.cells.release();
  }

  clear(): void {
    this.picture = undefined;
    this.cells.show({ inputs: [] }, { x: 0, y: 0, width: 0, height: 0 });
    this.contours?.register(undefined);
    this.showMarks(undefined);
    this.annotations.replaceChildren();
    this.guides.clear();
  }

  private showMarks(marks?: DrawnMarks): void {
    this.taken = marks?.taken;
    this.underContours.replaceChildren(...(marks?.under ?? []));
    this.overContours.replaceChildren(...(marks?.over ?? []));
  }

  /** Paints every cell equally large, with no margins, turned the way the chart shows them. */
  *drawBare(input: PictureInput): Task<void> {
    const picture = yield* this.compose({ ...input, view: null });
    const { grid, settings, viewport } = input;
    const [x, y] = (['x', 'y'] as const).map((name) => {
      const forwards = grid[name].ascending === picture[name].start < picture[name].end;
      return new Projection(forwards ? 0 : grid[name].length, forwards ? grid[name].length : 0, 'linear');
    });
    const plain = { ...settings, interpolate: false, noCells: false, contours: { ...settings.contours, fill: false } };
    const painted = yield* this.cells.paint({
      ...picture,
      ...viewport,
      x,
      y,
      grid: grid.withAxes({}, {}),
      settings: plain,
    });
    this.cells.show(painted, picture.layout.plot);
  }
}
