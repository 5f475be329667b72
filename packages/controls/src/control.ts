import { adoptStyles, CHART_WANTS_PARAMS, flag, isChart, numeric, text, type ChartElement } from '@heat-map/chart';
import {
  fingerprint,
  ignoreWarning,
  isUnset,
  Memo,
  messageOf,
  readFlag,
  readParams,
  readTimeZone,
  UTC,
  type Flag,
  type Setting,
  type TimeZone,
} from '@heat-map/core';
import type { FieldSummary } from '@heat-map/data';
import { html, LitElement, nothing, type CSSResultGroup, type PropertyValues, type TemplateResult } from 'lit';
import type { Editing } from './editing.ts';
import { inputTemplate } from './input-template.ts';
import { labelOf, type ControlOption, type ControlType, type ControlValue, type Input } from './input.ts';
import { nextValue } from './next-value.ts';
import { Player } from './player.ts';
import { controlStyles } from './styles.ts';
import { fromWallClock, inputOnWallClock } from './wall-clock.ts';

const USUAL_RATE = 4;

/**
 * A list, slider, checkbox or text box that sets a formula parameter on one or more charts.
 *
 * @tagname heat-map-control
 * @csspart label - The label's text.
 * @csspart input - The native input.
 * @csspart choice - A checkbox of a `multiple` control, with its text.
 * @csspart track - The track of an interval.
 * @csspart output - The value beside a slider.
 * @csspart play - The button that plays and pauses.
 * @csspart message - What is wrong with the control, if anything.
 * @fires change - The user has changed the value.
 */
export class HeatMapControl extends LitElement {
  static override styles: CSSResultGroup = controlStyles;

  /**
   * The ids of the charts that it controls.
   * @default all charts in the same document or shadow root
   */
  @text for?: Setting<readonly string[]>;
  /** The name of the parameter to set, without its `$`. */
  @text param?: string | null;
  /** A field of the chart's data, from which the control takes its type and its options or bounds. */
  @text field?: string | null;
  /**
   * The visible label.
   * @default the name of the field, or else of the parameter
   */
  @text label?: string | null;
  /**
   * The kind of input. A `range` is a slider, and an `interval` is a slider with two ends.
   * @default inferred
   */
  @text type?: Setting<ControlType>;
  /**
   * The current value. It is a list with `multiple`, and two ends, such as `3 8`, for an interval.
   * @default the first option, the minimum, or the whole interval
   */
  @text value?: ControlValue | null;
  /**
   * The choices. The property also takes objects, to give a choice a label.
   * @default the values of `field`
   */
  @text options?: Setting<readonly ControlOption[]>;
  /**
   * Adds a first choice with this text, which sets the parameter to an empty string. The attribute alone gives the text
   * "All".
   */
  @text all?: Setting<string | boolean>;
  /** Lets the user choose several options. The parameter is then an array. */
  @flag multiple: Flag = false;
  /**
   * The lowest value that can be chosen.
   * @default that of `field`
   */
  @numeric min?: Setting<number | Date>;
  /**
   * The highest value that can be chosen.
   * @default that of `field`
   */
  @numeric max?: Setting<number | Date>;
  /**
   * The step between values; in days for a field of dates.
   * @default automatic
   */
  @numeric step?: Setting<number>;
  /**
   * How many decimals a number is shown with, in the control and in titles. It also sets the step, unless `step` does:
   * 2 gives 0.01.
   */
  @numeric decimals?: Setting<number>;
  /** Keeps changes from the charts until the user presses Enter or a script calls `apply()`. */
  @flag manual: Flag = false;

  /** Adds a button that steps through the values, at this many steps a second. The attribute alone means 4. */
  @text play?: Setting<number | boolean>;

  readonly #player = new Player(() => this.#advance());
  readonly #inputs = new Memo<Input>();
  #summary?: FieldSummary;
  #zone = UTC;
  #problem?: string;
  /** What the charts have been given, which a manual control's input may be ahead of. */
  #applied?: { value: unknown };
  /** What is being typed into a number box, for as long as `value` stays what it was then. */
  #typed?: { refusal?: string; over: unknown };
  #query?: Promise<void>;
  #connection?: AbortController;

  /** Sends the current value to the charts. Only a `manual` control needs this. */
  apply(): void {
    const input = this.#input;
    const { value } = input;
    this.#applied =
      value === undefined ? undefined : { value: value === null ? null : fromWallClock(value, input, this.#zone) };
    this.#supply();
  }

  /** @internal Whether it has no value to give, so that charts must not wait for it. */
  get failed(): boolean {
    return this.#problem !== undefined || this.#input.isUnusable === true;
  }

  /** @internal What a title calls a value, or one entry or end of it, if the control has a name for it. */
  nameOf(entry: unknown): string | undefined {
    const { all, options, decimals } = this.#input;
    if (isUnset(entry)) return all;
    const option = options.find(({ value }) => value === entry);
    return (
      option?.label ?? (typeof entry === 'number' && decimals !== undefined ? labelOf(entry, decimals) : undefined)
    );
  }

  override connectedCallback(): void {
    super.connectedCallback();
    const { signal } = (this.#connection = new AbortController());
    const onChart = ({ target }: Event): void => {
      if (!this.#charts.includes(target as ChartElement)) return;
      this.#supply();
      this.#ask();
    };
    // Charts announce themselves, so it does not matter which comes first in the page.
    for (const name of [CHART_WANTS_PARAMS, 'heat-map-render'])
      this.getRootNode().addEventListener(name, onChart, { signal });
    this.#ask();
    this.requestUpdate();
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.#connection?.abort();
    this.#player.pause();
  }

  /** @internal */
  adoptedCallback(): void {
    adoptStyles(this);
  }

  get #input(): Input {
    const { field, type, value, options, all, multiple, min, max, step, decimals } = this;
    const attributes = { field, type, value, options, all, multiple, min, max, step, decimals };
    return this.#inputs.get([fingerprint(attributes), this.#summary, this.#zone], () =>
      inputOnWallClock(attributes, this.#summary, this.#zone),
    );
  }

  get #typing(): Editing['typing'] {
    return this.#typed?.over === this.value ? this.#typed : undefined;
  }

  get #charts(): ChartElement[] {
    const root = this.getRootNode() as ParentNode;
    const ids = String(this.for ?? '')
      .split(/[\s,]+/)
      .filter(Boolean);
    return [...root.querySelectorAll('*')].filter(isChart).filter(({ id }) => ids.length === 0 || ids.includes(id));
  }

  get #isPlayable(): boolean {
    return this.play !== undefined && this.play !== null && this.play !== false;
  }

  async #advance(): Promise<void> {
    const input = this.#input;
    const next = this.#isPlayable ? nextValue(input) : undefined;
    this.requestUpdate();
    if (next === undefined) return this.#player.pause();
    this.value = fromWallClock(next, input, this.#zone);
    this.apply();
    await Promise.all(this.#charts.map((chart) => chart.updateComplete));
  }

  #togglePlay(): void {
    const rate = (): number => (this.play !== true && Number(this.play) > 0 ? Number(this.play) : USUAL_RATE);
    if (this.#player.isPlaying) this.#player.pause();
    else void this.#player.play(rate);
    this.requestUpdate();
  }

  #playButton(): TemplateResult {
    const { isPlaying } = this.#player;
    return html`<button
      part="play"
      type="button"
      aria-label=${isPlaying ? 'Pause' : 'Play'}
      @click=${() => this.#togglePlay()}
    >
      <svg viewBox="0 0 12 12" aria-hidden="true">
        <path d=${isPlaying ? 'M2 1h3v10H2zM7 1h3v10H7z' : 'M2 1l9 5-9 5z'} />
      </svg>
    </button>`;
  }

  #supply(): void {
    const name = this.param?.replace(/^\$/, '');
    if (!name || !this.#applied) return;
    for (const chart of this.#charts) {
      try {
        const params = readParams(chart.params);
        if (JSON.stringify(params[name]) !== JSON.stringify(this.#applied.value))
          chart.params = { ...params, [name]: this.#applied.value };
      } catch {
        // The chart reports its own params.
      }
    }
  }

  /** Takes the field's values from the first chart that has the field. */
  #ask(): void {
    const { field } = this;
    if (!field) {
      const zone = readTimeZone(this.#charts[0]?.timeZone, ignoreWarning);
      if (zone !== this.#zone) this.requestUpdate();
      this.#zone = zone;
      return;
    }
    const ask = async (): Promise<{ summary?: FieldSummary; zone?: TimeZone; problem?: string }> => {
      let problem: string | undefined;
      for (const chart of this.#charts) {
        try {
          return { summary: await chart.query(field), zone: readTimeZone(chart.timeZone, ignoreWarning) };
        } catch (thrown) {
          problem ??= (thrown as { code?: string }).code === 'field' ? messageOf(thrown) : undefined;
        }
      }
      return { summary: this.#summary, problem };
    };
    const query: Promise<void> = ask().then(({ summary, zone = this.#zone, problem }) => {
      if (this.#query !== query || (summary === this.#summary && problem === this.#problem)) return;
      [this.#summary, this.#zone, this.#problem] = [summary, zone, problem];
      if (this.failed) for (const chart of this.#charts) chart.pipeline.invalidate();
      this.requestUpdate();
    });
    this.#query = query;
  }

  /** @internal */
  protected override async getUpdateComplete(): Promise<boolean> {
    await super.getUpdateComplete();
    await this.#query;
    return super.getUpdateComplete();
  }

  /** @internal */
  protected override willUpdate(changes: PropertyValues): void {
    if (changes.has('field')) this.#summary = this.#problem = undefined;
    this.#typed = this.#typing && this.#typed;
    if (changes.has('field') || changes.has('for')) this.#ask();
  }

  /** @internal */
  protected override updated(changes: PropertyValues): void {
    // A title or a chart that waits must hear of these, though the parameter stays the same.
    if (this.#input.isUnusable || ['all', 'decimals'].some((name) => changes.has(name)))
      for (const chart of this.#charts) chart.pipeline.invalidate();
    if (readFlag(this.manual) && this.#applied) this.#supply();
    else this.apply();
  }

  #editing(input: Input): Editing {
    return {
      typing: this.#typing,
      edit: (value) => {
        this.value = fromWallClock(value, input, this.#zone);
        // The native input has changed, even if the value has not.
        this.requestUpdate();
      },
      type: (refusal) => {
        this.#typed = { refusal, over: this.value };
        this.requestUpdate();
      },
      commit: () => {
        if (this.#typing?.refusal) return;
        if (this.#typed) this.requestUpdate();
        this.#typed = undefined;
        this.dispatchEvent(new Event('change', { bubbles: true, composed: true }));
      },
    };
  }

  #onKey({ key, isComposing, ctrlKey, metaKey }: KeyboardEvent): void {
    const startsLine = this.#input.type === 'textarea' && !ctrlKey && !metaKey;
    if (key === 'Enter' && !isComposing && !startsLine && !this.#typing?.refusal) this.apply();
  }

  #message(input: Input): string | undefined {
    const refusal = this.#typing?.refusal;
    if (refusal) return `${refusal} The value is still ${labelOf(input.value, input.decimals)}.`;
    const problem = this.#problem ?? input.problem;
    if (problem) return problem;
    if (!this.param) return 'This control needs a param attribute.';
    const isLoading = Boolean(this.field) && !this.#summary;
    if (this.#isPlayable && !isLoading && nextValue(input) === undefined)
      return 'play needs choices to step through, or a number with min and max.';
    return undefined;
  }

  /** @internal */
  protected override render(): TemplateResult {
    const input = this.#input;
    const editing = this.#editing(input);
    const message = this.#message(input);
    const isGroup = input.type === 'interval' || input.multiple === 'checkboxes';
    return html`
      <label id="label" for=${isGroup ? nothing : 'input'} part="label"
        >${this.label ?? this.field ?? this.param}</label
      >
      ${this.#isPlayable ? this.#playButton() : nothing}
      <span class=${input.type} @change=${editing.commit} @keydown=${this.#onKey}
        >${inputTemplate(input, editing)}</span
      >
      ${message ? html`<span id="message" part="message" role="alert">${message}</span>` : nothing}
    `;
  }
}
