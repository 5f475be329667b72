// Nothing asynchronous finishes while a page is printed. What cannot be drawn at once is scaled to the paper by styles.ts.
import { Pipeline } from './pipeline.ts';

/** What a print may see of its chart. */
export interface PrintedChart {
  readonly source: { readonly isRefreshing: boolean; readonly awaitedParam?: string };
  readonly cycle: { isForPaper: boolean; readonly shown?: unknown };
  readonly pipeline: Pick<Pipeline, 'isSettled' | 'finishNow' | 'invalidate'>;
  requestUpdate(): void;
  updateNow(): void;
}

/** Gets a chart ready for a print: before it, and again where the browser tells once the page is laid out for the paper. */
export class Print {
  /** Whether the print has caught the chart unready. */
  isOutOfDate = false;
  private readonly chart: PrintedChart;
  /** How things stood when the print began. */
  private before?: { isRefreshing: boolean; isDrawn: boolean };

  constructor(chart: PrintedChart) {
    this.chart = chart;
  }

  listen(view: Window & typeof globalThis, signal: AbortSignal): void {
    registerPaperSize(view);
    view.addEventListener('beforeprint', () => this.prepare(), { signal });
    view.addEventListener('afterprint', () => this.end(), { signal });
    view
      .matchMedia('print')
      .addEventListener('change', ({ matches }) => (matches ? this.prepare() : this.end()), { signal });
  }

  private prepare(): void {
    const { chart } = this;
    const { source, cycle, pipeline } = chart;
    chart.updateNow();
    const before = (this.before ??= {
      isRefreshing: source.isRefreshing,
      isDrawn: pipeline.isSettled && Boolean(cycle.shown),
    });
    cycle.isForPaper = true;
    const { isLoaded, isDrawn } = pipeline.finishNow();
    cycle.isForPaper = false;
    // A picture of the right data will do, even if it cannot be drawn again for the paper.
    before.isDrawn ||= isDrawn && Boolean(cycle.shown);
    this.isOutOfDate =
      !(isDrawn || before.isDrawn) || !(isLoaded || before.isRefreshing) || source.awaitedParam !== undefined;
    chart.requestUpdate();
    chart.updateNow();
  }

  private end(): void {
    this.before = undefined;
    this.isOutOfDate = false;
    this.chart.pipeline.invalidate();
  }
}

const registered = new WeakSet<Document>();

/** Typed properties let the styles divide the paper's size by the picture's. A shadow tree cannot declare them itself. */
function registerPaperSize(view: typeof globalThis): void {
  if (registered.has(view.document)) return;
  registered.add(view.document);
  try {
    for (const name of ['--heat-map-paper-width', '--heat-map-paper-height'])
      view.CSS.registerProperty({ name, syntax: '<length>', inherits: false, initialValue: '0px' });
  } catch {
    // Another copy of the library has done so, or the browser is too old.
  }
}
