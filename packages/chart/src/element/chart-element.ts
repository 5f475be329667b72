import { HeatMapError, LazyPart, toCsv, type Linkage } from '@heat-map/core';
import type { Description, FieldSummary } from '@heat-map/data';
import type { DrawRequest } from '../export/exported-chart.ts';
import type { ExportOptions } from '../export/image-file.ts';
import type { Layout } from '../frame/layout.ts';
import { ChartLifeCycle } from './chart-life-cycle.ts';

const exportPart = new LazyPart('exports', () => import('../export/export.ts'));

/**
 * What a page can ask of any chart.
 *
 * @fires heat-map-render - A picture is complete. `detail` is `{ grid }`.
 * @fires heat-map-error - `detail` is `{ error }`, a `HeatMapError`.
 * @fires heat-map-progress - `detail` is `{ phase, fraction }`: `fetch`, `parse` or `grid`, and 0 to 1 or null if unknown.
 * @fires heat-map-hover - The user has moved to another cell. `detail` is `{ cell }`, which is null on leaving.
 * @fires heat-map-click - The user has clicked a cell, or pressed Enter on it. `detail` is `{ cell }`.
 * @fires heat-map-view - The user has zoomed, panned or turned the chart. `detail` is `{ view }`; a surface gives `{ view: null, camera }`.
 * @slot heading - The chart's title, as inline HTML.
 * @slot x-title - The x axis's title, as inline HTML.
 * @slot y-title - The y axis's title, as inline HTML.
 * @slot legend-title - The legend's title, as inline HTML.
 * @csspart plot - The canvas.
 * @csspart x-axis - The x axis.
 * @csspart y-axis - The y axis.
 * @csspart tick-label - A label of an axis or the legend.
 * @csspart legend - The legend.
 * @csspart contour-label - A label on a contour.
 * @csspart heading - The chart's title.
 * @csspart x-title - The x axis's title.
 * @csspart y-title - The y axis's title.
 * @csspart legend-title - The legend's title.
 * @csspart tooltip - The tooltip.
 * @csspart message - The error, or the note that the chart is loading or empty.
 * @cssprop --heat-map-palette - As the `palette` attribute, which wins over it.
 * @cssprop --heat-map-missing-color - The colour of missing cells; transparent by default.
 * @cssprop --heat-map-background - The chart's background.
 * @cssprop --heat-map-text-color - The colour of text; inherited by default.
 * @cssprop --heat-map-font-size - The size of text.
 * @cssprop --heat-map-axis-color - The colour of axis lines and ticks.
 * @cssprop --heat-map-contour-color - As the `contour-color` attribute, which wins over it.
 * @cssprop --heat-map-accent-color - The colour of focus, selection, progress and handles.
 * @cssprop --heat-map-tooltip-background - The tooltip's background.
 * @cssprop --heat-map-tooltip-color - The colour of the tooltip's text.
 */
export abstract class ChartElement extends ChartLifeCycle {
  /** The clustering that the columns are in the order of, as a SciPy linkage matrix; null if there is none. */
  get xClusters(): Linkage | null {
    return this.grid?.metadata.clusters?.x ?? null;
  }

  /** As `xClusters`, for the rows. */
  get yClusters(): Linkage | null {
    return this.grid?.metadata.clusters?.y ?? null;
  }

  /** Reads the arrays in `data` again, after they were changed in place. */
  changed(): void {
    this.source.reread();
    this.pipeline.invalidateNextFrame();
  }

  /** Fetches `src` again at once, and tries again any optional code that failed to load. */
  reload(): void {
    this.source.expire('reload');
    this.preloadAllCode();
    if (this.error || this.warnings.length > 0) this.pipeline.invalidate();
    this.pipeline.loadWhenSeen();
    this.pipeline.flush();
  }

  /** Gives the chart the keyboard. */
  override focus(options?: FocusOptions): void {
    if (this.isConnected && !this.shell) this.performUpdate();
    this.shell?.stage.focus(options);
  }

  /** Takes the keyboard away from the chart. */
  override blur(): void {
    (this.shadowRoot?.activeElement as HTMLElement | null)?.blur();
  }

  /** The different values of a field, and the lowest and highest, before any filter. */
  async query(field: string): Promise<FieldSummary> {
    await this.startLoading();
    return this.source.query(String(field));
  }

  /** How the data was understood: its format, layout and fields. Also works when no grid could be made from it. */
  async describe(): Promise<Description> {
    await this.startLoading();
    return this.source.describe();
  }

  /** The whole chart as a PNG, JPEG or WebP image, laid out for the size asked for. */
  async toBlob(options: ExportOptions = {}): Promise<Blob> {
    return (await exportPart.load()).toBlob(this, options);
  }

  /** The chart as a standalone SVG document. */
  async toSVG(options: Pick<ExportOptions, 'width' | 'height' | 'scale'> = {}): Promise<string> {
    return (await exportPart.load()).toSvg(this, options);
  }

  /** The grid as CSV that reads back to the same grid. */
  toCSV(): string {
    if (!this.grid) throw this.error ?? new HeatMapError('data', 'There is no data to export.');
    if (this.grid.metadata.excerpt)
      throw new HeatMapError(
        'unsupported',
        'CSV needs every cell, but this source is read only where the view needs it. The grid property has those loaded.',
      );
    return toCsv(this.grid);
  }

  /** Saves the chart as a file, of the type that its name ends in: `.png`, `.jpg`, `.webp`, `.svg` or `.csv`. */
  async download(fileName = 'heat-map.png', options: Omit<ExportOptions, 'type'> = {}): Promise<void> {
    return (await exportPart.load()).download(this, fileName, options);
  }

  /** @internal Draws the whole chart somewhere else, for an export. */
  abstract drawCopy(request: DrawRequest, canvas: HTMLCanvasElement, overlay: SVGSVGElement): Promise<Layout>;
  /** @internal Fills a canvas with the cells alone, for an export. */
  abstract drawCells(request: DrawRequest, canvas: HTMLCanvasElement): Promise<void>;
}

/** Whether an element is a chart, under any tag name and from any copy of the library. */
export function isChart(element: Element): element is ChartElement {
  return 'drawCopy' in element && 'query' in element;
}
