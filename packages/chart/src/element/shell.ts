import { BLACK, inkOn, toCss, TOGETHER, type HeatMapError, type Task } from '@heat-map/core';
import { html, nothing, type TemplateResult } from 'lit';
import { createSvg } from '../svg.ts';
import { Titles, type TitleSizes } from '../text/titles.ts';
import { Tooltip } from '../tooltip.ts';
import { fillMessage, type Messages } from './messages.ts';
import { languageOf, measureViewport, windowOf, type Viewport } from './surroundings.ts';
import { readTheme, type TextPart, type Theme } from './theme.ts';

export interface Status {
  error: HeatMapError | null;
  loading: boolean;
  /** Roughly how much of the loading is done. */
  progress: number;
  hasPicture: boolean;
  empty: boolean;
  /** When the data was fetched, if a later load has failed. */
  staleSince?: string;
  /** Whether a print has caught the chart unready. */
  outOfDate: boolean;
}

/** Everything outside the chart's own settings that its picture depends on. */
export interface Environment {
  viewport: Viewport;
  titles: TitleSizes;
  theme: Theme;
  /** Equal for environments that give the same picture. */
  key: string;
  sizeKey: string;
}

export function statusTemplate(status: Status, messages: Messages): unknown {
  const { error, loading, progress, hasPicture, empty, staleSince, outOfDate } = status;
  if (error) {
    const text = staleSince ? `${error.message}\n${fillMessage(messages.stale, { time: staleSince })}` : error.message;
    return html`<div part="message" class=${hasPicture ? 'error corner' : 'error'} role="alert">${text}</div>`;
  }
  if (outOfDate) return html`<div part="message" class="error corner">${messages.outOfDate}</div>`;
  if (loading) {
    return html`
      <progress aria-label=${messages.loading} value=${progress}></progress>
      ${hasPicture ? nothing : html`<div part="message" class="loading" role="status">${messages.loading}</div>`}
    `;
  }
  return empty ? html`<div part="message" role="status">${messages.empty}</div>` : nothing;
}

export function shellTemplate(status: Status, messages: Messages): TemplateResult {
  return html`
    <div class="frame">
      <div class="sheet">
        <div class="stage" role="application" tabindex="0" aria-describedby="description summary keys">
          <canvas part="plot" width="0" height="0" aria-hidden="true"></canvas
          ><svg class="overlay" aria-hidden="true"></svg>
        </div>
        <div class="title heading" part="heading" hidden><slot name="heading"></slot></div>
        <div class="title" part="x-title" hidden><slot name="x-title"></slot></div>
        <div class="title" part="y-title" hidden><slot name="y-title"></slot></div>
        <div class="title" part="legend-title" hidden><slot name="legend-title"></slot></div>
      </div>
      <p id="description" hidden></p>
      <p id="summary" class="unseen"></p>
      <p id="keys" hidden></p>
      <p class="unseen announcer" aria-live="polite" aria-atomic="true"></p>
      ${statusTemplate(status, messages)}
      <div part="tooltip" popover="manual" aria-hidden="true" hidden></div>
      <slot hidden></slot>
      <span class="probe"><svg display="none"></svg></span>
    </div>
  `;
}

/** The fixed elements of a chart's shadow tree. */
export class Shell {
  readonly element: HTMLElement;
  /** Holds the picture and its titles. In print, it is scaled to the paper. */
  private readonly sheet: HTMLElement;
  readonly stage: HTMLElement;
  readonly canvas: HTMLCanvasElement;
  readonly overlay: SVGSVGElement;
  readonly probe: HTMLElement;
  private readonly samples: Element;
  readonly summary: HTMLElement;
  readonly announcer: HTMLElement;
  private readonly description: HTMLElement;
  private readonly keys: HTMLElement;
  readonly titles: Titles;
  readonly tooltip: Tooltip;

  constructor(root: ParentNode) {
    const find = <T extends Element = HTMLElement>(selector: string): T => root.querySelector(selector) as T;
    this.element = find('.frame');
    this.sheet = find('.sheet');
    this.description = find('#description');
    this.stage = find('.stage');
    this.canvas = find('canvas');
    this.overlay = find('.overlay');
    this.probe = find('.probe');
    this.samples = find('.probe svg');
    this.summary = find('#summary');
    this.announcer = find('.announcer');
    this.keys = find('#keys');
    this.titles = new Titles(root);
    this.tooltip = new Tooltip(find('[part="tooltip"]'));
  }

  /** Names the chart for screen readers. */
  introduce({ name, kind, description, keys }: Record<'name' | 'kind' | 'description' | 'keys', string>): void {
    const { stage } = this;
    if (stage.getAttribute('aria-label') !== name) stage.setAttribute('aria-label', name);
    if (stage.getAttribute('aria-roledescription') !== kind) stage.setAttribute('aria-roledescription', kind);
    if (this.description.textContent !== description) this.description.textContent = description;
    if (this.keys.textContent !== keys) this.keys.textContent = keys;
  }

  /** Keeps the size and colours that the picture on show was drawn for. They take effect only in print. */
  noteSheet(drawn: Environment | undefined): void {
    const { sheet } = this;
    sheet.classList.toggle('drawn', Boolean(drawn));
    if (!drawn) return;
    const { viewport, theme, titles } = drawn;
    this.element.style.setProperty('--heading-height', `${titles.heading.height}px`);
    // Browsers print no backgrounds, which would leave pale text on white.
    const isDark = inkOn(theme.backdrop) !== BLACK;
    sheet.style.cssText = `--width:${viewport.width}px;--height:${viewport.height}px;${
      isDark ? `--ink:${toCss(theme.text)};--paper:${toCss(theme.backdrop)}` : '--ink:currentColor;--paper:none'
    }`;
  }

  /** Makes the theme follow the custom properties that these settings mention. */
  followVariables(settings: unknown[]): void {
    const variables = settings.join().match(/var\(\s*--[\w-]+/g) ?? [];
    const value = variables.map((variable) => `${variable},)`).join(' ');
    if (value !== this.probe.style.getPropertyValue('--mentioned')) this.probe.style.setProperty('--mentioned', value);
  }

  measureSizes(): Pick<Environment, 'viewport' | 'titles' | 'sizeKey'> {
    const viewport = measureViewport(this.element);
    // In print, the sheet keeps the last picture's size, at which the titles would wrap otherwise than in the next.
    const isHeld = windowOf(this.sheet).matchMedia('print').matches && this.sheet.classList.contains('drawn');
    if (isHeld) this.sheet.classList.remove('drawn');
    const titles = this.titles.measure(viewport);
    if (isHeld) this.sheet.classList.add('drawn');
    return { viewport, titles, sizeKey: JSON.stringify([viewport, titles]) };
  }

  /** Labels are measured in the font they will have, which `::part()` rules may change, so each kind needs one to ask. */
  private addSamples(parts: readonly TextPart[]): Record<TextPart, Element> {
    const labelOf = (part: TextPart): Element =>
      this.overlay.querySelector(`[part="${part}"]:not([style])`) ?? createSvg('text', { part }, this.samples);
    const base = labelOf('tick-label');
    const used = (part: TextPart): Element => (parts.includes(part) ? labelOf(part) : base);
    return { 'tick-label': base, 'contour-label': used('contour-label'), 'cell-label': used('cell-label') };
  }

  measureNow(parts: readonly TextPart[]): Environment {
    const environment = this.read(this.addSamples(parts));
    this.samples.replaceChildren();
    return environment;
  }

  /** Lets the other charts on the page write before any reads, and read before any writes, so that it is laid out once. */
  *measure(parts: readonly TextPart[]): Task<Environment> {
    const labels = this.addSamples(parts);
    yield TOGETHER;
    const environment = Object.values(labels).every((label) => label.isConnected)
      ? this.read(labels)
      : this.measureNow(parts);
    yield TOGETHER;
    this.samples.replaceChildren();
    return environment;
  }

  private read(labels: Record<TextPart, Element>): Environment {
    const theme = readTheme(this.probe, labels);
    const sizes = this.measureSizes();
    return { ...sizes, theme, key: [sizes.sizeKey, theme.key, languageOf(this.element)].join() };
  }
}
