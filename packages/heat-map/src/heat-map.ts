import {
  chartStyles,
  Memo,
  scripted,
  type DrawRequest,
  type Frame,
  type Margins,
  type Region,
  type Side,
  type TextPart,
  type TitleName,
} from '@heat-map/chart';
import {
  hasValues,
  ignoreWarning,
  isOff,
  readFlag,
  readKeyword,
  runSliced,
  type Cell,
  type Coordinate,
} from '@heat-map/core';
import type { CSSResultGroup, PropertyValues } from 'lit';
import { Hover } from './controllers/hover.ts';
import { Locator } from './controllers/locator.ts';
import { HeatMapProperties } from './heat-map-properties.ts';
import { contoursPart } from './parts.ts';
import { Scene } from './scene.ts';
import { readSettings, readSide } from './settings.ts';
import { heatMapStyles } from './styles.ts';

/**
 * A heat map or contour plot.
 *
 * @tagname heat-map
 */
export class HeatMap extends HeatMapProperties {
  static override styles: CSSResultGroup = [chartStyles, heatMapStyles];

  /** The part of the data that is zoomed into, in data units; null for all of it. */
  @scripted view: Region | null = null;

  #scene?: Scene;
  readonly #hover = new Hover(this);
  /** Counts the changes to anything but the view. */
  #revision = 0;
  readonly #kept = new Memo<{ margins?: Margins }>();

  /** The cell at a client position, with its original value; null outside the cells. */
  cellAt(clientX: number, clientY: number): Cell | null {
    return this.locator()?.cellAt(clientX, clientY) ?? null;
  }

  /** The client position of a data point; NaN until there is a picture. Takes dates and category names too. */
  toClient(x: Coordinate, y: Coordinate): { x: number; y: number } {
    return this.locator()?.toClient(x, y) ?? { x: NaN, y: NaN };
  }

  /** @internal */
  locator(): Locator | undefined {
    const picture = this.#scene?.picture;
    return picture && this.frame && new Locator(picture, this.frame);
  }

  /** @internal */
  protected override willUpdate(changes: PropertyValues): void {
    if ([...changes.keys()].some((name) => name !== 'view')) this.#revision++;
    // Fetched alongside the data, not after it.
    if (!isOff(this.contours) || readFlag(this.contourFill) || readFlag(this.contourLabels)) contoursPart.preload();
  }

  /** @internal */
  protected override get showing(): 'picture' | 'blank' | 'nothing' {
    const picture = this.#scene?.picture;
    if (!picture) return 'nothing';
    return picture.grid.colors || hasValues(picture.shading.coloring.extent) ? 'picture' : 'blank';
  }

  /** @internal */
  protected override titleSides(): Partial<Record<TitleName, Side>> {
    const legend = readKeyword('legend-position', this.legendPosition, ['top', 'bottom'], ignoreWarning) ?? 'right';
    return { 'y-title': readSide('y', this, ignoreWarning).side, 'legend-title': legend };
  }

  /** @internal */
  protected override textParts(): TextPart[] {
    const contour: TextPart[] = readFlag(this.contourLabels) ? ['contour-label'] : [];
    return readFlag(this.cellLabels) || this.cellStyle ? [...contour, 'cell-label'] : contour;
  }

  /** @internal */
  protected override listen(frame: Frame, signal: AbortSignal): void {
    this.#hover.listen(frame, signal);
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    // By then, an element that was only being moved is back.
    queueMicrotask(() => this.isConnected || this.pipeline.busy || this.#scene?.release());
  }

  /** @internal */
  protected override async draw({ grid, signal, ...request }: DrawRequest): Promise<boolean> {
    const { canvas, overlay, titles } = this.frame as Frame;
    const scene = (this.#scene ??= new Scene(canvas, overlay));
    const settings = readSettings(this, request.theme, request.warn);
    if (!grid) {
      scene.clear();
      titles.place(
        { heading: { side: 'top', x: request.viewport.width / 2, y: request.titles.heading.height / 2 + 2 } },
        request.titles,
      );
    }
    if (!grid || request.viewport.width < 1 || request.viewport.height < 1) return false;
    // Margins only grow during a zoom or a stream, so that the plot does not jump back and forth.
    const kept = this.#kept.get([this.#revision, this.source.identity, request.key, this.view === null], () => ({}));
    const picture = await runSliced(
      scene.draw({ ...request, grid, settings, view: this.view, margins: kept.margins }),
      { signal },
    );
    kept.margins = picture.layout.margins;
    titles.place(picture.layout.titles, request.titles);
    this.#hover.refresh();
    return true;
  }

  /** @internal */
  protected override async refine(run: typeof runSliced): Promise<void> {
    if (this.#scene) await run(this.#scene.refine());
  }
}
