import { runSliced, toHeatMapError, type HeatMapError } from '@heat-map/core';
import type { HeatMap } from '@heat-map/heat-map';
import type { HeatMapSurface } from '@heat-map/surface';
import { Previewer } from './preview/previewer.ts';
import type { Preview } from './preview/preview.ts';
import { tagOf, type Settings, type Tag } from './settings.ts';
import type { Source } from './source.ts';

/** So that a half-typed formula does not flash an error. */
const TYPING_PAUSE_MS = 350;
const FEW_LINES = 10;
const MANY_LINES = 100;

/** One source, and all that follows from it. A new source gets a new figure, so nothing of the last can remain. */
export class Figure {
  readonly source: Source;
  settings: Settings;
  chart: HeatMap | HeatMapSurface;
  preview?: Preview;
  error: HeatMapError | null = null;
  warnings: string[] = [];
  isBusy = true;
  showsManyLines = false;
  /** How the last download or copy went. */
  notice = '';
  private readonly previewer: Previewer;
  private readonly onChange: () => void;
  private applied: Tag['attributes'] = new Map();
  private work = new AbortController();
  private timer?: number;

  constructor(source: Source, settings: Settings, onChange: () => void) {
    this.source = source;
    this.settings = settings;
    this.onChange = onChange;
    this.previewer = new Previewer(source.file);
    this.chart = this.createChart();
    this.schedule(0);
  }

  get tag(): Tag {
    return tagOf(this.settings);
  }

  /** Whether the chart shows what the settings ask for. */
  get isDrawn(): boolean {
    return !this.error && this.chart.grid !== null;
  }

  set(changes: Settings, { isTyping = false } = {}): void {
    this.settings = { ...this.settings, ...changes };
    this.notice = '';
    this.schedule(isTyping ? TYPING_PAUSE_MS : 0);
    this.onChange();
  }

  toggleManyLines(): void {
    this.showsManyLines = !this.showsManyLines;
    this.set({});
  }

  tell(notice: string): void {
    this.notice = notice;
    this.onChange();
  }

  /** Resolves when the chart has caught up with the settings. */
  async settled(): Promise<void> {
    this.apply();
    await this.chart.updateComplete;
  }

  close(): void {
    this.stop();
    this.releaseChart();
  }

  private createChart(): HeatMap | HeatMapSurface {
    this.applied = new Map();
    return document.createElement(this.tag.name) as HeatMap | HeatMapSurface;
  }

  /** A chart that is off the page goes on reading its file, until it is awaited with another. */
  private releaseChart(): void {
    this.chart.data = null;
    void this.chart.updateComplete;
  }

  private stop(): void {
    clearTimeout(this.timer);
    this.work.abort();
  }

  private schedule(delay: number): void {
    this.stop();
    this.work = new AbortController();
    this.isBusy = true;
    this.timer = setTimeout(() => void this.draw(this.work.signal), delay);
  }

  private apply(): void {
    const { name, attributes } = this.tag;
    if (this.chart.localName !== name) {
      this.releaseChart();
      this.chart = this.createChart();
      this.onChange();
    }
    const { chart, applied } = this;
    for (const attribute of applied.keys()) if (!attributes.has(attribute)) chart.removeAttribute(attribute);
    for (const [attribute, value] of attributes)
      if (applied.get(attribute) !== value) chart.setAttribute(attribute, value);
    this.applied = attributes;
    chart.data = this.source.file;
  }

  private async draw(signal: AbortSignal): Promise<void> {
    this.apply();
    const { chart } = this;
    // If this fails, the chart has the error.
    const description = await chart.describe().catch(() => ({}));
    if (signal.aborted) return;
    // The chart's own dataset, so that the file is parsed once and the two cannot disagree.
    const { opened, request } = chart.source;
    const lineCount = this.showsManyLines ? MANY_LINES : FEW_LINES;
    const task = this.previewer.preview(opened?.dataset, request?.options ?? {}, description, lineCount);
    const faults: string[] = [];
    const preview = await runSliced(task, { signal }).catch((thrown: unknown) => {
      faults.push(`The first rows cannot be shown. ${toHeatMapError(thrown, 'data').message}`);
      return undefined;
    });
    await chart.updateComplete;
    if (signal.aborted) return;
    this.preview = preview;
    this.error = chart.error;
    this.warnings = chart.error ? chart.warnings : [...chart.warnings, ...faults];
    this.isBusy = false;
    this.onChange();
  }
}
