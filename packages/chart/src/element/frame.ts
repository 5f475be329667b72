import type { HeatMapError } from '@heat-map/core';
import { html, nothing, type TemplateResult } from 'lit';
import { Titles } from '../text/titles.ts';
import { Tooltip } from '../tooltip.ts';
import type { Messages } from './messages.ts';
import { languageOf, measureViewport, type Viewport } from './surroundings.ts';
import { readTheme, type TextPart, type Theme } from './theme.ts';
import type { TitleSizes } from '../text/titles.ts';

export interface Status {
  error: HeatMapError | null;
  loading: boolean;
  /** How much of the loading is done; null when that is unknown. */
  progress: number | null;
  hasPicture: boolean;
  empty: boolean;
}

/** Everything outside the chart's own settings that its picture depends on. */
export interface Environment {
  viewport: Viewport;
  titles: TitleSizes;
  theme: Theme;
  /** Equal for environments that give the same picture. */
  key: string;
}

function statusTemplate({ error, loading, progress, hasPicture, empty }: Status, messages: Messages): unknown {
  if (loading && !error) {
    return html`
      <progress aria-label=${messages.loading} value=${progress ?? nothing}></progress>
      ${hasPicture ? nothing : html`<div part="message" class="loading" role="status">${messages.loading}</div>`}
    `;
  }
  if (error)
    return html`<div part="message" class=${hasPicture ? 'error corner' : 'error'} role="alert">${error.message}</div>`;
  return empty ? html`<div part="message" role="status">${messages.empty}</div>` : nothing;
}

export function frameTemplate(status: Status, messages: Messages): TemplateResult {
  return html`
    <div class="frame">
      <div class="stage">
        <canvas part="plot" width="0" height="0"></canvas><svg class="overlay" aria-hidden="true"></svg>
      </div>
      <div class="title heading" part="heading"><slot name="heading"></slot></div>
      <div class="title" part="x-title"><slot name="x-title"></slot></div>
      <div class="title" part="y-title"><slot name="y-title"></slot></div>
      <div class="title" part="legend-title"><slot name="legend-title"></slot></div>
      ${statusTemplate(status, messages)}
      <div part="tooltip" popover="manual" aria-hidden="true" hidden></div>
      <span class="probe"><svg display="none"></svg></span>
    </div>
  `;
}

/** The fixed elements of a chart's shadow tree. */
export class Frame {
  readonly element: HTMLElement;
  readonly stage: HTMLElement;
  readonly canvas: HTMLCanvasElement;
  readonly overlay: SVGSVGElement;
  readonly probe: HTMLElement;
  readonly titles: Titles;
  readonly tooltip: Tooltip;

  constructor(root: ParentNode) {
    const find = <T extends Element = HTMLElement>(selector: string): T => root.querySelector(selector) as T;
    this.element = find('.frame');
    this.stage = find('.stage');
    this.canvas = find('canvas');
    this.overlay = find('.overlay');
    this.probe = find('.probe');
    this.titles = new Titles(root);
    this.tooltip = new Tooltip(find('[part="tooltip"]'));
  }

  /** Makes the theme follow the custom properties that these settings mention. */
  followVariables(settings: unknown[]): void {
    const variables = settings.join().match(/var\(\s*--[\w-]+/g) ?? [];
    const value = variables.map((variable) => `${variable},)`).join(' ');
    if (value !== this.probe.style.getPropertyValue('--mentioned')) this.probe.style.setProperty('--mentioned', value);
  }

  measure(usedParts: readonly TextPart[]): Environment {
    const theme = readTheme(this.probe, this.overlay, usedParts);
    const viewport = measureViewport(this.element);
    const titles = this.titles.measure();
    return { viewport, titles, theme, key: JSON.stringify([viewport, titles, theme.key, languageOf(this.element)]) };
  }
}
