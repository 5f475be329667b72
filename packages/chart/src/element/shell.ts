import { BLACK, inkOn, toCss, TOGETHER, type Task } from '@heat-map/core';
import { createHtml } from '../html.ts';
import { createSvg } from '../svg.ts';
import { TITLE_NAMES, Titles, type TitleSizes } from '../text/titles.ts';
import { Tooltip } from '../tooltip.ts';
import { StatusView } from './status.ts';
import { languageOf, measureViewport, windowOf, type Viewport } from './surroundings.ts';
import { readTheme, type TextPart, type Theme } from './theme.ts';

/** Everything outside the chart's own settings that its picture depends on. */
export interface Environment {
  viewport: Viewport;
  titles: TitleSizes;
  theme: Theme;
  /** Equal for environments that give the same picture. */
  key: string;
  sizeKey: string;
}

/** It is built by hand, as a template library would take 3 kB for this one use. */
function createFrame(): HTMLElement {
  const stage = createHtml(
    'div',
    { class: 'stage', role: 'application', tabindex: 0, 'aria-describedby': 'description summary keys' },
    createHtml('canvas', { part: 'plot', width: 0, height: 0, 'aria-hidden': 'true' }),
    createSvg('svg', { class: 'overlay', 'aria-hidden': 'true' }),
  );
  const titles = TITLE_NAMES.map((name) =>
    createHtml(
      'div',
      { class: name === 'heading' ? 'title heading' : 'title', part: name, hidden: '' },
      createHtml('slot', { name }),
    ),
  );
  return createHtml(
    'div',
    { class: 'frame' },
    createHtml('div', { class: 'sheet' }, stage, ...titles),
    createHtml('p', { id: 'description', hidden: '' }),
    createHtml('p', { id: 'summary', class: 'unseen' }),
    createHtml('p', { id: 'keys', hidden: '' }),
    createHtml('p', { class: 'unseen announcer', 'aria-live': 'polite', 'aria-atomic': 'true' }),
    createHtml('div', { part: 'tooltip', popover: 'manual', 'aria-hidden': 'true', hidden: '' }),
    createHtml('slot', { hidden: '' }),
    createHtml('span', { class: 'probe' }, createSvg('svg', { display: 'none' })),
  );
}

/** Copying a frame is quicker than building one. */
let model: HTMLElement | undefined;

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
  readonly status: StatusView;

  constructor(root: ParentNode) {
    root.append((model ??= createFrame()).cloneNode(true));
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
    this.status = new StatusView(this.element);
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
