import {
  ignoreWarning,
  inSlice,
  Memo,
  readFlag,
  snapshotOf,
  type Area,
  type Grid,
  type HeatMapError,
  type Showing,
  type Task,
} from '@heat-map/core';
import type { CSSResultGroup, PropertyValues } from '@lit/reactive-element';
import { CHART_WANTS_PARAMS, suppliersAnswered } from '../data/controls.ts';
import { DataSource } from '../data/data-source.ts';
import { readRefreshInterval, Refresh } from '../data/refresh.ts';
import type { DrawRequest } from '../export/exported-chart.ts';
import type { Side } from '../frame/side.ts';
import type { Summarized } from '../summary.ts';
import type { TitleName } from '../text/titles.ts';
import type { Growth } from '../value-range.ts';
import { adoptStyles } from './adopt-styles.ts';
import { followAria } from './captions.ts';
import { ChartProperties } from './chart-properties.ts';
import { legendSideOf, messagesOf } from './chart-settings.ts';
import { ChildCode } from './child-code.ts';
import { preloadDrawingCode } from './code-needed.ts';
import { DrawingCycle } from './drawing-cycle.ts';
import { emit } from './events.ts';
import { LoadProgress } from './load-progress.ts';
import type { Messages } from './messages.ts';
import { Pipeline } from './pipeline.ts';
import { Print } from './printing.ts';
import { Problems } from './problems.ts';
import { Shell } from './shell.ts';
import type { Status } from './status.ts';
import { chartStyles } from './styles.ts';
import { languageOf, localTime, watchSurroundings, windowOf } from './surroundings.ts';
import type { TextPart } from './theme.ts';

/** Loads data, follows the page, and asks its subclass to draw when something has changed. */
export abstract class ChartLifeCycle extends ChartProperties {
  static override styles: CSSResultGroup = chartStyles;

  /** @internal */
  readonly problems = new Problems((error) => emit(this, 'heat-map-error', { error }));
  /** @internal */
  readonly source: DataSource = new DataSource(this, this.problems, {
    progress: (phase, fraction) => {
      emit(this, 'heat-map-progress', { phase, fraction });
      if (!this.#progress.advance(phase, fraction)) return;
      // A fetch starts within Lit's update, where asking for another would be warned about.
      queueMicrotask(() => this.requestUpdate());
    },
    loaded: (hasNews) => {
      const { supply } = this.source;
      this.#progress.fraction = this.source.awaitedParam ? 0 : supply?.progress;
      if (supply?.view) this.takeView(supply.view);
      if (this.source.awaitedParam) this.#askForParams();
      this.#refresh.note(this.error);
      this.#scheduleRefresh();
      this.requestUpdate();
      this.pipeline.loaded(hasNews);
    },
    touched: () => this.pipeline.invalidateNextFrame(),
  });
  /** @internal */
  readonly cycle: DrawingCycle = new DrawingCycle(this);
  /** @internal */
  readonly pipeline: Pipeline = new Pipeline(this, this.source, this.cycle);
  /** @internal Set once the shadow tree exists. */
  shell?: Shell;

  readonly #progress = new LoadProgress();
  readonly #refresh = new Refresh(this, () => {
    if (this.source.isUnderWay) return;
    this.source.expire('refresh');
    this.pipeline.loadWhenSeen();
  });
  readonly #print = new Print(this);
  #connection?: AbortController;
  #hasStarted = false;
  /** @internal */
  protected readonly childCode = new ChildCode(this, this.problems);
  readonly #growth = new Memo<Growth>();
  readonly #snapshot = new Memo<Grid | null>();

  /** The grid that is shown. After an error, it is still the last one that loaded. */
  get grid(): Grid | null {
    return this.source.grid;
  }

  /** What is wrong with the current data, or null. */
  get error(): HeatMapError | null {
    return this.problems.error;
  }

  /** Problems with the data or the attributes that do not keep the chart from being drawn. */
  get warnings(): string[] {
    return this.problems.warnings;
  }

  /** @internal Has a screen reader say something. */
  announce(text: string): void {
    if (this.shell) this.shell.announcer.textContent = text;
  }

  /** @internal */
  showing(): Showing {
    return { size: { width: this.clientWidth, height: this.clientHeight, ratio: windowOf(this).devicePixelRatio } };
  }

  /** @internal The grid as it is now. A new object whenever its cells have changed. */
  snapshot(): Grid | null {
    const { grid } = this;
    return this.#snapshot.get([grid, grid?.store.version], () => grid && snapshotOf(grid));
  }

  /** @internal The cells in view, and those that fix the axes and the colour range. */
  protected cellsToDraw(): { grid: Grid; overview: Grid } | undefined {
    const grid = this.snapshot();
    const { field } = this.source;
    return grid ? { grid, overview: field?.followsView ? field.overview : grid } : undefined;
  }

  /** @internal What `color-range="grow"` has seen of this source and this quantity. Exports share it. */
  growth(): Growth {
    const inputs = [
      this.data ?? this.src ?? this.source.identity,
      this.value,
      this.aggregate,
      this.normalization,
      this.correlate,
      this.gridding,
      this.colorRange,
      this.colorScale,
    ];
    // The last source's cells may still be on show.
    return this.source.behind && !this.#growth.holds(inputs) ? {} : this.#growth.get(inputs, () => ({}));
  }

  /** @internal Goes to the view that a source opens at, if this kind of chart has views. */
  protected takeView(_view: Area): void {}

  /** @internal Where the titles go, which decides how long they may be. */
  titleSides(): Partial<Record<TitleName, Side>> {
    return { 'legend-title': legendSideOf(this, ignoreWarning) };
  }

  /** @internal An axis that is not shown gets no title unasked. */
  hidesAxis(_name: 'x' | 'y'): boolean {
    return false;
  }

  /** @internal The kinds of label in use, whose fonts must be known. */
  textParts(): TextPart[] {
    return readFlag(this.contourLabels) ? ['contour-label'] : [];
  }

  /** @internal Starts fetching the code of the layers that the attributes ask for. */
  protected abstract preloadCode(): void;
  /** @internal Draws all but what `refine` does. Gives what is now on show, or undefined if nothing could be drawn. */
  abstract draw(request: DrawRequest): Task<Summarized | undefined>;
  /** @internal Adds what may lag behind the cells. */
  abstract refine(): Task<void>;
  /** @internal What kind of chart this is, and how its keys work. */
  abstract introduction(messages: Messages): [kind: string, keys: string];
  /** @internal Adds listeners that last while the chart is on a page. */
  protected abstract listen(shell: Shell, signal: AbortSignal): void;

  override connectedCallback(): void {
    // The requests go out before Lit's update builds the shadow tree, but not from within the script that defines the
    // element. With developer tools attached, a request notes its stack, which has that whole script parsed again.
    const preload = (): void => {
      this.source.preload();
      this.preloadAllCode();
    };
    if (!this.shell) queueMicrotask(() => void inSlice(preload));
    super.connectedCallback();
    const { signal } = (this.#connection = new AbortController());
    this.#print.listen(windowOf(this), signal);
    if (this.shell) this.#connect(this.shell, signal);
  }

  /** @internal Renders at once what Lit would render later. */
  updateNow(): void {
    this.performUpdate();
  }

  /** @internal */
  adoptedCallback(): void {
    adoptStyles(this);
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.#connection?.abort();
    this.#connection = undefined;
    this.source.leave();
    this.shell?.tooltip.hide();
    this.cycle.summary?.cancel();
    this.#refresh.cancel();
  }

  /** @internal Building the shadow tree takes a turn like any other work, as a page may add fifty charts at once. */
  protected override scheduleUpdate(): void | Promise<unknown> {
    return this.hasUpdated ? super.scheduleUpdate() : inSlice(() => super.scheduleUpdate());
  }

  #status(): Status {
    const { loading, grid, fetchedAt } = this.source;
    const empty = !loading && Boolean(this.shell) && (grid === null || this.cycle.isBlank);
    return {
      error: this.error,
      loading: loading && this.#progress.fraction !== undefined,
      progress: this.#progress.fraction ?? 0,
      hasPicture: grid !== null,
      empty,
      staleSince: this.error && grid && fetchedAt ? localTime(fetchedAt, languageOf(this)) : undefined,
      outOfDate: this.#print.isOutOfDate,
    };
  }

  /** @internal */
  protected override update(changes: PropertyValues): void {
    const status = this.#status();
    super.update(changes);
    (this.shell ??= new Shell(this.renderRoot)).status.show(status, messagesOf(this));
  }

  /** @internal */
  protected override updated(changes: PropertyValues): void {
    if (changes.size > 0) this.preloadAllCode();
    if (changes.has('refreshInterval')) this.#scheduleRefresh();
    const isFirst = !this.#hasStarted;
    this.#hasStarted = true;
    if (isFirst && this.#connection) this.#connect(this.shell as Shell, this.#connection.signal);
    else if (isFirst || changes.size > 0) this.pipeline.invalidate();
  }

  /** @internal */
  protected override async getUpdateComplete(): Promise<boolean> {
    // Lit waits for an element to be attached, but data can load before that.
    this.enableUpdating(true);
    await super.getUpdateComplete();
    this.childCode.load();
    await this.childCode.pending;
    await this.pipeline.settled();
    // Controls answer once they have queried the data, and may do so one parameter after another.
    const asked = new Set<string>();
    for (let param = this.source.awaitedParam; param && !asked.has(param); param = this.source.awaitedParam) {
      asked.add(param);
      await suppliersAnswered(this, param);
      await super.getUpdateComplete();
      await this.pipeline.settled();
    }
    await super.getUpdateComplete();
    return true;
  }

  /** @internal Starts fetching all the code that the attributes and children call for, alongside the data and not after it. */
  protected preloadAllCode(): void {
    this.childCode.load();
    try {
      preloadDrawingCode(this);
      this.preloadCode();
    } catch {
      // Drawing reports a property that cannot be read.
    }
  }

  /** @internal Loads what the attributes ask for, even off screen. */
  async startLoading(): Promise<void> {
    this.enableUpdating(true);
    await super.getUpdateComplete();
    this.pipeline.flush();
  }

  #connect(shell: Shell, signal: AbortSignal): void {
    const { pipeline, cycle } = this;
    const changed = (): void => pipeline.check();
    const listener = {
      changed,
      resized: () => cycle.isResized() && changed(),
      childrenChanged: () => {
        this.childCode.load();
        pipeline.invalidate();
      },
      visibilityChanged: (visible: boolean) => pipeline.setVisible(visible),
    };
    watchSurroundings(this, [shell.element, ...Object.values(shell.titles.boxes)], listener, signal);
    shell.probe.addEventListener('transitionrun', changed, { signal });
    shell.element.addEventListener('slotchange', listener.childrenChanged, { signal });
    shell.stage.addEventListener('focus', () => cycle.summary?.complete(), { signal });
    shell.canvas.addEventListener('contextrestored', () => pipeline.invalidate(), { signal });
    followAria(this, shell, signal);
    this.listen(shell, signal);
    this.source.watch();
    this.#scheduleRefresh();
    this.#askForParams();
    pipeline.invalidate();
  }

  #askForParams(): void {
    // A control answers by setting `params`, which must not happen within Lit's update.
    queueMicrotask(() => this.dispatchEvent(new Event(CHART_WANTS_PARAMS, { bubbles: true })));
  }

  #scheduleRefresh(): void {
    if (this.isConnected && this.src) this.#refresh.schedule(readRefreshInterval(this, ignoreWarning) ?? 0);
    else this.#refresh.cancel();
  }
}
