import {
  adoptStyles,
  chartStyles,
  emit,
  fillTitle,
  formatsPart,
  hasTitleFormat,
  messagesOf,
  numeric,
  Problems,
  suppliersAnswered,
  text,
  windowOf,
  type ExportOptions,
  type Status,
} from '@heat-map/chart';
import {
  countUpTo,
  HeatMapError,
  isUnset,
  LazyPart,
  messageOf,
  parseList,
  readKeyword,
  readNumber,
  sameInputs,
  type Setting,
} from '@heat-map/core';
import type { HeatMap } from '@heat-map/heat-map';
import { ReactiveElement, type CSSResultGroup } from '@lit/reactive-element';
import { FigureShell } from './figure-shell.ts';
import { Figure } from './figure.ts';
import { COPY_MARK, Repeater } from './repeater.ts';
import { facetStyles } from './styles.ts';

const exportPart = new LazyPart('exports', () => import('./export.ts'));

/** A drawing may call for another, as when a label turns out to need more room, but not for ever. */
const MOST_ROUNDS = 12;

const isHeatMap = (element: Element): element is HeatMap => 'sceneInput' in element;

/**
 * Lays out its `<heat-map>` children as small multiples, with one colour range, one legend and one zoom.
 *
 * @tagname heat-map-facets
 * @fires heat-map-error - The data could not be loaded or drawn. `detail.error` says why.
 * @slot heading - The figure's title, as inline HTML.
 * @csspart heading - The figure's title.
 * @csspart legend - The legend.
 * @csspart legend-title - The legend's title, which is the first chart's.
 * @csspart tick-label - A label of the legend.
 * @csspart message - The error, or the note that the figure is loading or empty.
 */
export class HeatMapFacets extends ReactiveElement {
  static override styles: CSSResultGroup = [chartStyles, facetStyles];
  /** @internal */
  static override shadowRootOptions: ShadowRootInit = { mode: 'open', slotAssignment: 'manual' };

  /** A field or formula. The one child chart is repeated for each of its values, of which there may be 100. */
  @text by?: string | null;
  /**
   * How many charts stand side by side.
   * @default as many as fit
   */
  @numeric columns?: Setting<number>;
  /**
   * What each chart works out for itself: its `x` axis, its `y` axis or its `color` range.
   * @default all are shared
   */
  @text free?: Setting<readonly ('x' | 'y' | 'color')[]>;
  /**
   * The figure's title. `{$name}` in it is replaced by that parameter of the first chart. For inline HTML, use the slot
   * of the same name.
   */
  @text heading?: string | null;

  readonly #problems = new Problems(
    (error) => error === this.#repeater?.original.error || emit(this, 'heat-map-error', { error }),
  );
  #figure?: Figure;
  #repeater?: Repeater;
  #wanted: { charts: HeatMap[]; free: string[]; columns?: number } = { charts: [], free: [] };
  #arranged?: unknown[];
  #connection?: AbortController;

  /** The charts that are shown, in order. With `by`, these are the copies of the child. */
  get charts(): HeatMap[] {
    return [...(this.#figure?.charts ?? [])];
  }

  /** The error that keeps the figure from being made, or else the first error of its charts, or null. */
  get error(): HeatMapError | null {
    return this.#problems.error ?? this.charts.find(({ error }) => error)?.error ?? null;
  }

  /** Problems that do not keep the figure from being drawn, including those of its charts. */
  get warnings(): string[] {
    return [...new Set([...this.#problems.warnings, ...this.charts.flatMap(({ warnings }) => warnings)])];
  }

  /** The whole figure as a PNG, JPEG or WebP image, laid out for the size asked for. */
  async toBlob(options: Omit<ExportOptions, 'cellsOnly'> = {}): Promise<Blob> {
    return (await exportPart.load()).toBlob(await this.#ready(), options);
  }

  /** The whole figure as a standalone SVG document. */
  async toSVG(options: Pick<ExportOptions, 'width' | 'height' | 'scale'> = {}): Promise<string> {
    return (await exportPart.load()).toSvg(await this.#ready(), options);
  }

  /** Saves the figure as a file, of the type that its name ends in: `.png`, `.jpg`, `.webp` or `.svg`. */
  async download(
    fileName = 'heat-map.png',
    options: Pick<ExportOptions, 'width' | 'height' | 'scale'> = {},
  ): Promise<void> {
    return (await exportPart.load()).download(await this.#ready(), fileName, options);
  }

  async #ready(): Promise<Figure> {
    if (!this.isConnected)
      throw new HeatMapError(
        'unsupported',
        'A figure takes its fonts and colours from the page, so add it to one before exporting.',
      );
    await this.updateComplete;
    if (this.error && this.charts.length === 0) throw this.error;
    return this.#figure as Figure;
  }

  override connectedCallback(): void {
    super.connectedCallback();
    const { signal } = (this.#connection = new AbortController());
    const children = new MutationObserver(() => this.requestUpdate());
    children.observe(this, { childList: true, subtree: true, characterData: true, attributeFilter: ['hidden'] });
    const size = new (windowOf(this).ResizeObserver)(() =>
      windowOf(this).requestAnimationFrame(() => this.#figure?.check()),
    );
    size.observe(this);
    signal.addEventListener('abort', () => [children, size].forEach((observer) => observer.disconnect()));
    // The heading may name a parameter that has changed.
    this.addEventListener('heat-map-render', () => this.heading?.includes('{$') && this.requestUpdate(), { signal });
    this.requestUpdate();
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.#connection?.abort();
  }

  /** @internal */
  adoptedCallback(): void {
    adoptStyles(this);
  }

  /** @internal */
  protected override willUpdate(): void {
    const warn = this.#problems.collect('load');
    const own = [...this.children].filter(isHeatMap).filter((chart) => !chart.hasAttribute(COPY_MARK));
    const original = isUnset(this.by) ? undefined : own[0];
    if (original && own.length > 1) warn('by repeats the first chart, so the others are left out.');
    if (this.#repeater?.original !== original) {
      this.#repeater?.stop();
      // Copies may have come along with markup that was cloned or saved.
      for (const stale of this.querySelectorAll(`:scope > [${COPY_MARK}]`)) stale.remove();
      this.#repeater = original && new Repeater(original, () => this.requestUpdate());
    }
    const repeater = this.#repeater;
    const free = parseList(this.free).flatMap((entry) => readKeyword('free', entry, ['x', 'y', 'color'], warn) ?? []);
    repeater?.repeatBy(
      String(this.by),
      free.filter((name) => name !== 'color'),
    );
    repeater?.warnings.forEach(warn);
    if (!repeater?.error) this.#problems.succeed('draw');
    else this.#problems.fail('draw', repeater.error);
    const charts = repeater?.copies ?? own.filter(({ hidden }) => !hidden);
    this.#wanted = { charts, free, columns: readNumber('columns', this.columns, countUpTo(100), warn) };
  }

  #status(): Status {
    const repeater = this.#repeater;
    const isEmpty = repeater && repeater.copies.length === 0;
    return {
      error: this.#problems.error,
      loading: Boolean(isEmpty && (repeater.job.busy || repeater.original.source.loading || repeater.awaitedParam)),
      progress: 0,
      hasPicture: !isEmpty,
      empty: Boolean(isEmpty),
      outOfDate: false,
    };
  }

  #loadHeadingFormat(): Promise<void> | undefined {
    if (formatsPart.loaded || !hasTitleFormat(this.heading)) return undefined;
    return formatsPart.load().then(() => this.requestUpdate());
  }

  /** @internal */
  protected override updated(): void {
    const figure = (this.#figure ??= new Figure(new FigureShell(this.renderRoot), () =>
      this.#problems.collect('draw'),
    ));
    const { charts, free, columns } = this.#wanted;
    const first = this.#repeater?.original ?? charts.at(0);
    const warn = this.#problems.collect('children');
    void this.#loadHeadingFormat()?.catch((thrown) => warn(messageOf(thrown)));
    const heading = figure.shell.fill(
      [...this.children],
      charts,
      fillTitle(String(this.heading ?? ''), first ?? {}, first, warn),
    );
    figure.shell.status.show(this.#status(), messagesOf(this.#repeater?.original ?? {}));
    const inputs = [free.join(), columns, heading, ...charts];
    if (!sameInputs(this.#arranged, inputs)) figure.arrange(charts, { free, columns });
    this.#arranged = inputs;
  }

  /** @internal */
  protected override async getUpdateComplete(): Promise<boolean> {
    this.enableUpdating(true);
    // The update reports a failure.
    await this.#loadHeadingFormat()?.catch(() => {});
    this.requestUpdate();
    await super.getUpdateComplete();
    for (let round = 0; round < MOST_ROUNDS; round++) {
      const repeater = this.#repeater;
      await repeater?.original.updateComplete;
      await repeater?.job.settled();
      if (repeater?.awaitedParam) await suppliersAnswered(repeater.original, repeater.awaitedParam);
      await super.getUpdateComplete();
      this.#figure?.check();
      const version = this.#figure?.version;
      await Promise.all(this.charts.map(({ updateComplete }) => updateComplete));
      const isQuiet = !this.isUpdatePending && !repeater?.job.busy && !repeater?.original.isUpdatePending;
      if (isQuiet && version === this.#figure?.version && this.charts.every(({ isBehind }) => !isBehind)) break;
    }
    return true;
  }
}
