// Keeps the charts of a `<heat-map-facets>` on one plan, and makes a new one when any of them has changed.
import { HIDDEN_CHART_SIZE, measureViewport, setAttributes, TITLE_NAMES, type Viewport } from '@heat-map/chart';
import { fingerprint, sameInputs, SharedTask, type Task, type Warn } from '@heat-map/core';
import type { ChartGroup, HeatMap, SceneInput } from '@heat-map/heat-map/parts';
import { FigureShell } from './figure-shell.ts';
import { gatherMembers } from './gather.ts';
import { Plan, type FigureSettings } from './plan.ts';
import { drawSurround } from './surround.ts';

interface Planned {
  plan: Plan;
  viewport: Viewport;
  signatures: Map<HeatMap, unknown[]>;
}

let lastLink = 0;

/** Whatever of a chart the plan depends on. */
function signatureOf({ revision, shell }: HeatMap, input?: SceneInput): unknown[] {
  const view = input?.settings.colorRange === 'view' ? fingerprint(input.view) : !input?.view;
  const titles = TITLE_NAMES.map((name) => shell?.titles.textOf(name));
  return input ? [input.overview, revision, input.theme.key, input.settings.locale.lang, view, ...titles] : [];
}

export class Figure {
  charts: readonly HeatMap[] = [];
  /** Rises whenever the charts have been asked to draw again. */
  version = 0;
  settings: FigureSettings;
  readonly shell: FigureShell;
  private readonly collectWarnings: () => Warn;
  private readonly link = `heat-map-facets-${++lastLink}`;
  private planned?: Planned;
  private planning?: SharedTask<void>;

  constructor(shell: FigureShell, collectWarnings: () => Warn) {
    this.shell = shell;
    this.collectWarnings = collectWarnings;
    this.settings = { free: [], heading: shell.heading, growth: {} };
  }

  /** Takes these charts in, and lets any others go. */
  arrange(charts: readonly HeatMap[], settings: Pick<FigureSettings, 'columns' | 'free'>): void {
    const shared = (['x', 'y'] as const).filter((name) => !settings.free.includes(name));
    for (const chart of new Set([...this.charts, ...charts])) {
      const stays = charts.includes(chart);
      if (!stays && chart.group?.owner !== this) continue;
      chart.group = stays ? this.groupFor(chart) : undefined;
      // A link of the page's own is left as it is.
      if (!chart.link || chart.link === this.link)
        Object.assign(
          chart,
          stays && shared.length > 0
            ? { link: this.link, linkAxes: shared.join() }
            : { link: undefined, linkAxes: undefined },
        );
      if (!stays) chart.pipeline.invalidate();
    }
    this.charts = charts;
    this.settings = { ...this.settings, ...settings };
    if (charts.length === 0) this.shell.overlay.replaceChildren();
    this.invalidate();
  }

  invalidate(): void {
    this.planned = this.planning = undefined;
    this.redraw();
  }

  /** Plans anew if the figure's size has changed. */
  check(): void {
    if (this.planned && this.isResized(this.planned)) this.invalidate();
  }

  private isResized({ viewport }: Planned): boolean {
    return fingerprint(viewport) !== fingerprint(measureViewport(this.shell.frame));
  }

  private redraw(): void {
    this.version++;
    for (const chart of this.charts) if (chart.shell) chart.pipeline.invalidate();
  }

  private groupFor(chart: HeatMap): ChartGroup {
    return {
      owner: this,
      place: (input) => this.place(chart, input),
      colorAlone: (input) => this.planned?.plan.colors?.adjust(input) ?? input,
      drawn: ({ margins }) => {
        const { plan } = this.planned ?? {};
        if (!plan?.charts.includes(chart) || !plan.widen(chart, margins)) return;
        this.applyTracks(plan);
        this.redraw();
      },
    };
  }

  private *place(chart: HeatMap, input: SceneInput | undefined): Task<SceneInput | undefined> {
    const { planned } = this;
    const holds =
      planned && sameInputs(planned.signatures.get(chart), signatureOf(chart, input)) && !this.isResized(planned);
    if (!holds) this.planned = undefined;
    while (!this.planned) {
      const task = (this.planning ??= new SharedTask(this.replan()));
      try {
        yield* task.join();
      } finally {
        if (this.planning === task) this.planning = undefined;
      }
    }
    const { plan, viewport } = this.planned;
    if (!input || !plan.charts.includes(chart)) return input;
    return viewport.width ? plan.place(chart, input) : (plan.colors?.adjust(input) ?? input);
  }

  private *replan(): Task<void> {
    const { charts, settings, shell, version } = this;
    const members = yield* gatherMembers(charts);
    const signatures = new Map(
      charts.map((chart) => [chart, signatureOf(chart, members.find((each) => each.chart === chart)?.input)]),
    );
    const plan = new Plan(charts, members, settings);
    yield* plan.share(this.collectWarnings());
    const { width, ratio } = measureViewport(shell.frame);
    const suited = yield* plan.layOut(width || HIDDEN_CHART_SIZE.width, undefined, ratio);
    if (version !== this.version) return;
    shell.room.style.height = `${suited}px`;
    const viewport = measureViewport(shell.frame);
    if (viewport.width && (Math.abs(viewport.height - suited) >= 1 || viewport.width !== width))
      yield* plan.layOut(viewport.width, Math.max(viewport.height, 1), ratio);
    if (version !== this.version) return;
    this.planned = { plan, viewport, signatures };
    this.applyTracks(plan);
    setAttributes(shell.overlay, { viewBox: `0 0 ${viewport.width} ${viewport.height}` });
    drawSurround(plan.surround, shell.overlay, false);
    this.redraw();
  }

  /** The tracks give way on paper that is narrower than the screen. */
  private applyTracks({ tracks, surround: { layout } }: Plan): void {
    const list = (lengths: number[]): string => lengths.map((length) => `minmax(0, ${length}px)`).join(' ');
    Object.assign(this.shell.grid.style, {
      left: `${layout.plot.x}px`,
      top: `${layout.plot.y}px`,
      gridTemplateColumns: list(tracks.widths),
      gridTemplateRows: list(tracks.heights),
    });
  }
}
