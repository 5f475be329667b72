import { beforeNextTurn, hasValues, toHeatMapError, type Grid, type Task, type Warn } from '@heat-map/core';
import { hasTitleFormat } from '../data/placeholders.ts';
import { formatsPart } from '../drawing-parts.ts';
import type { DrawRequest } from '../export/exported-chart.ts';
import { Summary, type Summarized } from '../summary.ts';
import { writeCaptions, type CaptionedChart } from './captions.ts';
import { emit } from './events.ts';
import { paperEnvironment } from './paper.ts';
import { Pipeline, type Drawing } from './pipeline.ts';
import { Problems } from './problems.ts';
import { Shell } from './shell.ts';
import type { TextPart } from './theme.ts';

/** What the cycle may see of its chart. */
export interface DrawnChart extends CaptionedChart {
  readonly shell?: Shell;
  readonly problems: Problems;
  readonly source: { readonly isCurrent: boolean; readonly isSharpening: boolean };
  readonly pipeline: Pick<Pipeline, 'markStarted'>;
  readonly palette?: unknown;
  readonly contourColor?: unknown;
  textParts(): TextPart[];
  draw(request: DrawRequest): Task<Summarized | undefined>;
  refine(): Task<void>;
  requestUpdate(): void;
}

/** Takes a chart from its titles, through measuring and drawing, to its summary and its `heat-map-render` event. */
export class DrawingCycle implements Drawing {
  /** What is on show. */
  shown?: Summarized;
  summary?: Summary;
  /** While it is set, a chart with no room on screen is drawn all the same. */
  isForPaper = false;
  private readonly chart: DrawnChart;
  private drawn?: { key: string; sizeKey: string; grid: Grid | null; version?: number };
  private params: unknown;
  private isUnannounced = false;

  constructor(chart: DrawnChart) {
    this.chart = chart;
  }

  /** Whether there is a picture, but no cell in it. */
  get isBlank(): boolean {
    const { shown } = this;
    return shown !== undefined && !shown.grid.colors && !hasValues(shown.extent);
  }

  isResized(): boolean {
    return this.drawn?.sizeKey !== this.chart.shell?.measureSizes().sizeKey;
  }

  isStale(): boolean {
    const { chart, drawn } = this;
    if (!drawn || !chart.shell) return false;
    return drawn.version !== drawn.grid?.store.version || drawn.key !== chart.shell.measureNow(chart.textParts()).key;
  }

  draw(): Task<void> {
    return this.reportingFaults(this.drawPicture());
  }

  refine(): Task<void> {
    return this.reportingFaults(this.completePicture());
  }

  writeCaptions(shell: Shell, warn?: Warn): void {
    const { chart } = this;
    // Old cells must not stand under a title that names the new ones.
    if (chart.source.isCurrent || !chart.grid) this.params = chart.params;
    writeCaptions(chart, shell, this.params, warn);
  }

  private *drawPicture(): Task<void> {
    const { chart } = this;
    const { shell, problems } = chart;
    if (!shell) return;
    if ([chart.heading, chart.xTitle, chart.yTitle, chart.legendTitle].some(hasTitleFormat)) yield* formatsPart.use();
    const titleWarnings: string[] = [];
    this.writeCaptions(shell, (message) => titleWarnings.push(message));
    shell.followVariables([chart.palette, chart.contourColor]);
    const measured = yield* shell.measure(chart.textParts());
    const environment = this.isForPaper ? paperEnvironment(measured, shell.titles) : measured;
    const { grid } = chart;
    this.drawn = { key: measured.key, sizeKey: measured.sizeKey, grid, version: grid?.store.version };
    yield;
    const warn = problems.collect('draw');
    titleWarnings.forEach(warn);
    this.shown = yield* chart.draw({ ...environment, warn });
    shell.noteSheet(this.shown && environment);
    // Left to the next frame, the layout of all the charts drawn since the last would be one long block.
    beforeNextTurn(() => shell.element.getBoundingClientRect());
    problems.succeed('draw');
    this.isUnannounced = Boolean(this.shown);
    if (this.shown) chart.pipeline.markStarted();
    chart.requestUpdate();
  }

  private *completePicture(): Task<void> {
    const { chart } = this;
    yield* chart.refine();
    if (chart.shell) yield* (this.summary ??= new Summary(chart.shell.summary)).update(this.shown);
    const { grid } = chart;
    if (!this.isUnannounced || !grid || chart.source.isSharpening) return;
    this.isUnannounced = false;
    if (!chart.problems.error) emit(chart, 'heat-map-render', { grid });
  }

  private *reportingFaults(task: Task<void>): Task<void> {
    try {
      yield* task;
    } catch (thrown) {
      this.chart.problems.fail('draw', toHeatMapError(thrown, 'data'));
      this.chart.requestUpdate();
    }
  }
}
