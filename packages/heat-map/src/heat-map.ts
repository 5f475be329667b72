import {
  chartStyles,
  createSvg,
  Memo,
  type DrawRequest,
  type Layout,
  type Margins,
  type Messages,
  type Overlay,
  type Shell,
  type Side,
  type Summarized,
  type TextPart,
  type TitleName,
} from '@heat-map/chart';
import { ignoreWarning, isOff, readFlag, runSliced, type Cell, type Grid } from '@heat-map/core';
import type { Coordinate } from '@heat-map/data';
import type { CSSResultGroup, PropertyValues } from 'lit';
import { Gestures } from './controllers/gestures.ts';
import { Hover } from './controllers/hover.ts';
import { Keyboard } from './controllers/keyboard.ts';
import { shareView, updateLink } from './controllers/link.ts';
import { Locator } from './controllers/locator.ts';
import { Marks } from './controllers/marks.ts';
import { Zoom } from './controllers/zoom.ts';
import { HeatMapProperties } from './heat-map-properties.ts';
import { contoursPart } from './parts.ts';
import type { Picture, PictureInput } from './picture.ts';
import { Scene } from './scene.ts';
import { readSettings, readSide } from './settings.ts';
import { heatMapStyles } from './styles.ts';

/** A gesture has paused when nothing has moved for this many milliseconds. */
const GESTURE_PAUSE = 120;

/**
 * A heat map or contour plot.
 *
 * @tagname heat-map
 * @fires heat-map-select - The user has changed the selection. `detail` is `{ selection }`.
 * @csspart contour - The lines or dots of one level.
 * @csspart contour-band - The filled band above one level.
 * @csspart cell-label - The text in a cell.
 * @csspart cell-border - The lines between cells.
 * @csspart cell-fill - Fills from `cellStyle`.
 * @csspart cell-stroke - Outlines from `cellStyle`.
 * @csspart cell-marker - Markers from `cellStyle`.
 * @csspart cursor - The outline of the cell under the pointer or the keyboard.
 * @csspart crosshair - The lines that show where the pointer is in a linked chart.
 * @csspart selection - The selected range.
 * @csspart zoom-buttons - The buttons that zoom and reset.
 * @csspart shape - A `<heat-map-shape>` or `<heat-map-group>`.
 * @csspart shape-label - A shape's text.
 * @csspart shape-handle - A handle of an editable shape.
 * @cssprop --heat-map-cell-border-color - The colour of the lines between cells.
 */
export class HeatMap extends HeatMapProperties {
  static override styles: CSSResultGroup = [chartStyles, heatMapStyles];

  /** @internal */
  readonly zoom = new Zoom(this);
  /** @internal */
  readonly hover = new Hover(this);
  /** @internal */
  readonly marks = new Marks(this);
  /** @internal Set by the shapes, perhaps before this element is defined. */
  declare overlay?: Overlay;
  #scene?: Scene;
  /** Counts the changes to anything but the view. */
  #revision = 0;
  readonly #kept = new Memo<{ margins?: Margins }>();
  #sharpening?: ReturnType<typeof setTimeout>;

  /** The cell at a client position, with its original value; null outside the cells. */
  cellAt(clientX: number, clientY: number): Cell | null {
    return this.locator()?.cellAt(clientX, clientY) ?? null;
  }

  /** The client position of a data point; NaN until there is a picture. Takes dates and category names too. */
  toClient(x: Coordinate, y: Coordinate): { x: number; y: number } {
    return this.locator()?.toClient(x, y) ?? { x: NaN, y: NaN };
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    updateLink(this);
    // By then, an element that was only being moved is back.
    queueMicrotask(() => this.isConnected || this.pipeline.busy || this.#scene?.release());
  }

  /** @internal What is on show. */
  get picture(): Picture | undefined {
    return this.#scene?.picture;
  }

  /** @internal */
  locator(): Locator | undefined {
    return this.picture && this.shell && new Locator(this.picture, this.shell);
  }

  /** @internal */
  redrawOverlay(): void {
    if (this.#scene?.picture) this.overlay?.draw(this.#scene.annotations, this.#scene.picture, true);
  }

  /** @internal */
  get hasty(): boolean {
    return this.#sharpening !== undefined;
  }

  /** @internal Allows rough pictures until the gesture pauses. */
  hurry(): void {
    clearTimeout(this.#sharpening);
    this.#sharpening = setTimeout(() => this.#sharpen(), GESTURE_PAUSE);
  }

  #sharpen(): void {
    clearTimeout(this.#sharpening);
    this.#sharpening = undefined;
    if (this.#scene?.rough || this.pipeline.busy) this.pipeline.invalidate();
  }

  /** @internal */
  protected override async getUpdateComplete(): Promise<boolean> {
    if (this.hasty) this.#sharpen();
    await super.getUpdateComplete();
    await this.overlay?.settled();
    return true;
  }

  /** @internal */
  protected override willUpdate(changes: PropertyValues): void {
    if (changes.has('link')) updateLink(this);
    if (changes.has('view') && this.hasUpdated) shareView(this);
    if ([...changes.keys()].some((name) => name !== 'view' && name !== 'selection')) this.#revision++;
    // Fetched alongside the data, not after it.
    if (!isOff(this.contours) || readFlag(this.contourFill) || readFlag(this.contourLabels)) contoursPart.preload();
  }

  /** @internal */
  protected override updated(changes: PropertyValues): void {
    if (this.shell && changes.size === 1 && changes.has('selection')) this.marks.update();
    else super.updated(changes);
  }

  /** @internal */
  override titleSides(): Partial<Record<TitleName, Side>> {
    return { ...super.titleSides(), 'y-title': readSide('y', this, ignoreWarning).side };
  }

  /** @internal */
  override textParts(): TextPart[] {
    return readFlag(this.cellLabels) || this.cellStyle ? [...super.textParts(), 'cell-label'] : super.textParts();
  }

  /** @internal */
  protected override introduction({ chart, keys }: Messages): [string, string] {
    return [chart, keys];
  }

  /** @internal */
  protected override listen(shell: Shell, signal: AbortSignal): void {
    for (const controller of [this.hover, this.marks, new Gestures(this), new Keyboard(this)])
      controller.listen(shell, signal);
    updateLink(this);
  }

  #inputFor(request: DrawRequest, grid: Grid): PictureInput {
    return { ...request, grid, settings: readSettings(this, request.theme, request.warn), view: this.view ?? null };
  }

  /** @internal */
  protected override async draw(request: DrawRequest, signal: AbortSignal): Promise<Summarized | undefined> {
    const { canvas, overlay, titles } = this.shell as Shell;
    const scene = (this.#scene ??= new Scene(canvas, overlay));
    const grid = this.snapshot();
    if (!grid || request.viewport.width < 1 || request.viewport.height < 1) {
      // Bad attributes are reported even with nothing to draw.
      readSettings(this, request.theme, request.warn);
      if (grid) return undefined;
      scene.clear();
      this.overlay?.clear();
      titles.placeHeadingAlone(request.viewport.width, request.titles);
    } else {
      this.zoom.dropIfLeft(grid);
      // Margins only grow during a zoom or a stream, so that the plot does not jump back and forth.
      const kept = this.#kept.get([this.#revision, this.source.identity, request.key, !this.view], () => ({}));
      const { behind } = this.source;
      const { layout } = await runSliced(
        scene.draw({ ...this.#inputFor(request, grid), margins: kept.margins, hasty: this.hasty }),
        { signal },
      );
      if (!behind) kept.margins = layout.margins;
      titles.place(layout.titles, request.titles);
    }
    this.redrawOverlay();
    this.hover.refresh();
    this.marks.update();
    const { picture } = scene;
    return (
      picture && {
        grid: picture.grid,
        extent: picture.shading.coloring.extent,
        text: picture.text,
        messages: picture.settings.messages,
      }
    );
  }

  /** @internal */
  protected override async refine(signal: AbortSignal): Promise<void> {
    if (this.#scene) await runSliced(this.#scene.refine(), { signal });
  }

  /** @internal */
  override async drawCopy(request: DrawRequest, canvas: HTMLCanvasElement, overlay: SVGSVGElement): Promise<Layout> {
    const scene = new Scene(canvas, overlay);
    const { layout } = await runSliced(scene.draw(this.#inputFor(request, this.snapshot() as Grid)));
    await runSliced(scene.refine());
    if (scene.picture) this.overlay?.draw(scene.annotations, scene.picture, false);
    return layout;
  }

  /** @internal */
  override drawCells(request: DrawRequest, canvas: HTMLCanvasElement): Promise<void> {
    return runSliced(new Scene(canvas, createSvg('svg')).drawBare(this.#inputFor(request, this.snapshot() as Grid)));
  }
}
