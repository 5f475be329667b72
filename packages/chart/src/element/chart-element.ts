import {
  runSliced,
  snapshotOf,
  toHeatMapError,
  withParts,
  type Grid,
  type HeatMapError,
  type Warn,
} from '@heat-map/core';
import type { CSSResultGroup, PropertyValues, TemplateResult } from 'lit';
import type { Side } from '../axis/side.ts';
import { DataSource } from '../data/data-source.ts';
import { TITLE_NAMES, type TitleName } from '../text/titles.ts';
import { ChartProperties } from './chart-properties.ts';
import { messagesOf } from './chart-settings.ts';
import { emit } from './events.ts';
import { Frame, frameTemplate, type Environment } from './frame.ts';
import { Memo } from './memo.ts';
import { Pipeline } from './pipeline.ts';
import { Problems } from './problems.ts';
import { chartStyles } from './styles.ts';
import { watchSurroundings } from './surroundings.ts';
import type { TextPart } from './theme.ts';

/** @internal */
export interface DrawRequest extends Environment {
  /** Null when there is nothing to draw. A new object whenever the cells have changed. */
  grid: Grid | null;
  warn: Warn;
  signal: AbortSignal;
}

const PROGRESS_INTERVAL = 200;
/** The stretch of the progress bar that each phase has. Where the fraction is unknown, the bar creeps along it. */
const PHASE_SHARES = { fetch: [0, 0.3], parse: [0.3, 0.6], grid: [0.6, 1] };

/** Loads data, follows the page, and asks its subclass to draw when something has changed. */
export abstract class ChartElement extends ChartProperties {
  static override styles: CSSResultGroup = chartStyles;

  /** @internal */
  readonly problems = new Problems((error) => emit(this, 'heat-map-error', { error }));
  /** @internal */
  readonly source = new DataSource(this, this.problems, {
    progress: (phase, fraction) => {
      emit(this, 'heat-map-progress', { phase, fraction });
      // Moving the bar costs a frame, which is time taken from the load.
      const due = this.#progress === undefined || performance.now() - this.#progressShownAt > PROGRESS_INTERVAL;
      const [from, to] = PHASE_SHARES[phase];
      this.#progress =
        fraction === null ? Math.max(this.#progress ?? 0, from) * 0.99 + to * 0.01 : from + (to - from) * fraction;
      if (!due) return;
      this.#progressShownAt = performance.now();
      // A fetch starts within Lit's update, where asking for another would be warned about.
      queueMicrotask(() => this.requestUpdate());
    },
    loaded: () => {
      this.#progress = undefined;
      this.requestUpdate();
      this.pipeline.invalidate();
    },
    touched: () => this.pipeline.invalidateNextFrame(),
  });
  /** @internal */
  readonly pipeline = new Pipeline({
    load: () => this.#load(),
    isLoading: () => this.source.loading,
    loaded: () => this.source.settled(),
    isStale: () => this.#isStale(),
    draw: (signal) => this.#attempt(signal, () => this.#draw(signal)),
    refine: (signal) => this.#attempt(signal, () => this.#refine(signal)),
  });
  /** @internal Set once the shadow tree exists. */
  frame?: Frame;

  /** Undefined until a load has reported some, which one that takes no time never does. */
  #progress?: number;
  #progressShownAt = 0;
  #drawn?: { key: string; sizeKey: string; grid: Grid | null; version?: number };
  #unannounced = false;
  #connection?: AbortController;
  readonly #snapshot = new Memo<Grid | null>();

  /** The grid being shown: the last that loaded without an error. */
  get grid(): Grid | null {
    return this.source.grid;
  }

  /** What is wrong with the current data, if anything. */
  get error(): HeatMapError | null {
    return this.problems.error;
  }

  /** Problems with the data or the attributes that still leave a picture. */
  get warnings(): string[] {
    return this.problems.warnings;
  }

  /** Reads the arrays in `data` again, after they were changed in place. */
  changed(): void {
    this.source.reread();
    this.pipeline.invalidateNextFrame();
  }

  /** Fetches `src` again. */
  reload(): void {
    this.source.expire();
    this.pipeline.invalidate();
  }

  /** @internal Where the titles go, which decides how long they may be. */
  protected abstract titleSides(): Partial<Record<TitleName, Side>>;
  /** @internal The kinds of label in use, whose fonts must be known. */
  protected abstract textParts(): TextPart[];
  /** @internal Draws cells, axes and legend, and says whether there was anything to draw. */
  protected abstract draw(request: DrawRequest): Promise<boolean>;
  /** @internal Adds what may lag behind the cells. */
  protected abstract refine(run: typeof runSliced): Promise<void>;
  /** @internal Whether a grid with values or colours is on show. */
  protected abstract get showing(): 'picture' | 'blank' | 'nothing';
  /** @internal Adds listeners that last while the chart is on a page. */
  protected abstract listen(frame: Frame, signal: AbortSignal): void;

  override connectedCallback(): void {
    super.connectedCallback();
    if (this.frame) this.#connect(this.frame);
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.#connection?.abort();
    this.#connection = undefined;
    this.source.watch();
    this.frame?.tooltip.hide();
  }

  /** @internal */
  protected override render(): TemplateResult {
    const { loading, grid } = this.source;
    const empty = !loading && this.hasUpdated && (grid === null || this.showing === 'blank');
    const status = {
      error: this.error,
      loading: loading && this.#progress !== undefined,
      progress: this.#progress ?? 0,
      hasPicture: grid !== null,
      empty,
    };
    return frameTemplate(status, messagesOf(this));
  }

  /** @internal */
  protected override updated(changes: PropertyValues): void {
    if (this.frame) {
      if (changes.size > 0) this.pipeline.invalidate();
      return;
    }
    this.frame = new Frame(this.renderRoot);
    if (this.isConnected) this.#connect(this.frame);
    else this.pipeline.invalidate();
  }

  /** @internal */
  protected override async getUpdateComplete(): Promise<boolean> {
    // Lit waits for an element to be attached, but data can load before that.
    this.enableUpdating(true);
    await super.getUpdateComplete();
    await this.pipeline.settled();
    await super.getUpdateComplete();
    return true;
  }

  #connect(frame: Frame): void {
    const { pipeline } = this;
    const { signal } = (this.#connection = new AbortController());
    const changed = (): void => pipeline.check();
    const listener = {
      changed,
      resized: () => this.#drawn?.sizeKey === frame.measureSizes().sizeKey || changed(),
      childrenChanged: () => pipeline.invalidate(),
      visibilityChanged: (visible: boolean) => pipeline.setVisible(visible),
      printing: () => pipeline.flush(),
    };
    watchSurroundings(this, [frame.element, ...Object.values(frame.titles.boxes)], listener, signal);
    frame.probe.addEventListener('transitionrun', changed, { signal });
    frame.element.addEventListener('slotchange', listener.childrenChanged, { signal });
    this.listen(frame, signal);
    this.source.watch();
    pipeline.invalidate();
  }

  #load(): boolean {
    return Boolean(this.frame) && this.source.sync();
  }

  #isStale(): boolean {
    const drawn = this.#drawn;
    if (!drawn || !this.frame) return false;
    return drawn.version !== drawn.grid?.store.version || drawn.key !== this.frame.measureNow(this.textParts()).key;
  }

  #writeTitles({ titles }: Frame): void {
    const names = this.grid?.provenance.names;
    const texts = {
      heading: this.heading,
      'x-title': this.xTitle ?? names?.x,
      'y-title': this.yTitle ?? names?.y,
      'legend-title': this.legendTitle ?? names?.value,
    };
    const sides = this.titleSides();
    for (const name of TITLE_NAMES) titles.write(name, String(texts[name] ?? ''), sides[name] ?? 'top');
  }

  async #draw(signal: AbortSignal): Promise<void> {
    const { frame } = this;
    if (!frame) return;
    this.#writeTitles(frame);
    frame.followVariables([this.palette, this.contourColor]);
    const environment = await frame.measure(this.textParts());
    const { grid } = this;
    const version = grid?.store.version;
    this.#drawn = { key: environment.key, sizeKey: environment.sizeKey, grid, version };
    const snapshot = this.#snapshot.get([grid, version], () => grid && snapshotOf(grid));
    const before = [this.error, this.showing];
    const drew = await this.draw({ ...environment, grid: snapshot, warn: this.problems.collect('draw'), signal });
    this.problems.succeed('draw');
    this.#unannounced = drew;
    if (drew) this.pipeline.markStarted();
    if (before[0] !== this.error || before[1] !== this.showing) this.requestUpdate();
  }

  async #refine(signal: AbortSignal): Promise<void> {
    await this.refine((task) => runSliced(task, { signal }));
    const { grid } = this;
    if (!this.#unannounced || !grid || signal.aborted) return;
    this.#unannounced = false;
    if (!this.error) emit(this, 'heat-map-render', { grid });
  }

  async #attempt(signal: AbortSignal, work: () => Promise<void>): Promise<void> {
    try {
      await withParts(work);
    } catch (thrown) {
      if (signal.aborted) return;
      this.problems.fail('draw', toHeatMapError(thrown, 'data'));
      this.requestUpdate();
    }
  }
}
