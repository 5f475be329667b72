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
 * @fires heat-map-render - The chart has finished drawing.
 * @fires heat-map-error - The data could not be loaded or drawn. `detail.error` says why.
 * @fires heat-map-progress - Loading has advanced. `detail.fraction` runs from 0 to 1 in each phase, or is null if unknown.
 * @fires heat-map-hover - The user has moved to another cell. `detail.cell` is null on leaving the cells.
 * @fires heat-map-click - The user has clicked a cell, or pressed Enter on it.
 * @fires heat-map-view - The user has zoomed, panned or turned the chart. On a surface, `detail.view` is null and `detail.camera` is set.
 * @slot heading - The chart's title, as inline HTML.
 * @slot x-title - The x axis's title, as inline HTML.
 * @slot y-title - The y axis's title, as inline HTML.
 * @slot legend-title - The legend's title, as inline HTML.
 * @csspart plot - The canvas on which the cells are drawn.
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
 * @cssprop --heat-map-palette - The palette, in any form that the `palette` attribute takes. The attribute overrides it.
 * @cssprop --heat-map-missing-color - The colour of missing cells; transparent by default.
 * @cssprop --heat-map-background - The chart's background; transparent by default.
 * @cssprop --heat-map-text-color - The colour of text; inherited by default.
 * @cssprop --heat-map-font-size - The size of text; `0.75rem` by default.
 * @cssprop --heat-map-axis-color - The colour of axis lines and ticks; by default that of the text, at 55% opacity.
 * @cssprop --heat-map-contour-color - The colour of contours. The `contour-color` attribute overrides it.
 * @cssprop --heat-map-accent-color - The colour of the focus ring, selection, progress bar and handles; `#2f6feb` by default.
 * @cssprop --heat-map-tooltip-background - The tooltip's background; `#1d2127` by default.
 * @cssprop --heat-map-tooltip-color - The colour of the tooltip's text; white by default.
 */
export abstract class ChartElement extends ChartLifeCycle {
  /**
   * The tree of clusters by which the columns are ordered, as a SciPy linkage matrix. Null if they are not clustered.
   */
  get xClusters(): Linkage | null {
    return this.grid?.metadata.clusters?.x ?? null;
  }

  /** The tree of clusters by which the rows are ordered, as a SciPy linkage matrix. Null if they are not clustered. */
  get yClusters(): Linkage | null {
    return this.grid?.metadata.clusters?.y ?? null;
  }

  /** Call this after changing the arrays in `data` in place, so that the chart reads them again. */
  changed(): void {
    this.source.reread();
    this.pipeline.invalidateNextFrame();
  }

  /** Fetches `src` again at once. If some of the chart's own code failed to load, it tries that again too. */
  reload(): void {
    this.source.expire('reload');
    this.preloadAllCode();
    if (this.error || this.warnings.length > 0) this.pipeline.invalidate();
    this.pipeline.loadWhenSeen();
    this.pipeline.flush();
  }

  /** Moves the keyboard focus to the chart. */
  override focus(options?: FocusOptions): void {
    if (this.isConnected && !this.shell) this.performUpdate();
    this.shell?.stage.focus(options);
  }

  /** Removes the keyboard focus from the chart. */
  override blur(): void {
    (this.shadowRoot?.activeElement as HTMLElement | null)?.blur();
  }

  /** Lists the different values of a field, with the lowest and the highest. It ignores `filter`. */
  async query(field: string): Promise<FieldSummary> {
    await this.startLoading();
    return this.source.query(String(field));
  }

  /** Reports how the data was understood: its format, layout and fields. It works even if no grid could be made. */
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

  /** The grid as CSV. A chart that reads this text gets the same grid. */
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
