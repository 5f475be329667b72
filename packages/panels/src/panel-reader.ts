// Lets the pointer, the keyboard and a screen reader into one panel.
import {
  clientBoxOf,
  createSvg,
  fillMessage,
  inWords,
  isHorizontal,
  outwards,
  placeBox,
  setAttributes,
  type PlacedStrip,
} from '@heat-map/chart';
import { readFlag } from '@heat-map/core';
import { setSelection, type HeatMap, type Picture } from '@heat-map/heat-map/parts';
import { contentBox, type PanelLayout } from './panel-strip.ts';

const ARROWS: Record<string, [right: number, down: number]> = {
  ArrowLeft: [-1, 0],
  ArrowRight: [1, 0],
  ArrowUp: [0, -1],
  ArrowDown: [0, 1],
};
const JUMPS: Record<string, number> = { Home: -Infinity, End: Infinity, PageUp: -10, PageDown: 10 };

export type PlacedPanel = PlacedStrip & PanelLayout;

/** An element over the panel, which takes the focus and marks what is pointed at. */
export class PanelReader {
  readonly element = document.createElement('div');
  private readonly chart: HeatMap;
  private readonly mark: SVGPathElement;
  private shown?: { strip: PlacedPanel; picture: Picture };
  private target?: number;
  /** Where the keyboard is, which the pointer does not move. */
  private cursor?: number;

  constructor(chart: HeatMap) {
    const { element } = this;
    this.chart = chart;
    setAttributes(element, { role: 'application', tabindex: 0 });
    element.style.position = 'absolute';
    const overlay = createSvg('svg', { class: 'overlay', 'aria-hidden': 'true' }, element);
    this.mark = createSvg('path', { part: 'panel-cursor', fill: 'none', 'stroke-width': 2 }, overlay);
    this.mark.style.stroke = 'var(--heat-map-accent-color, #2f6feb)';
    element.addEventListener('pointermove', (event) => this.follow(event));
    element.addEventListener('pointerleave', ({ pointerType }) => pointerType === 'touch' || this.point(undefined));
    element.addEventListener('click', (event) => {
      this.follow(event);
      this.cursor = this.target;
      this.choose();
    });
    element.addEventListener('keydown', (event) => this.handleKey(event) && event.preventDefault());
    element.addEventListener('focus', () => element.matches(':focus-visible') && this.step(0, 0));
    element.addEventListener('blur', () => this.point(undefined));
  }

  show(strip: PlacedPanel, picture: Picture): void {
    const { content, settings, key } = strip.panel;
    const isSame = this.shown?.strip.panel.key === key;
    this.shown = { strip, picture };
    if (!isSame) this.cursor = undefined;
    placeBox(this.element, contentBox(strip.frame, strip.box));
    setAttributes(this.element, {
      'aria-label': `${content.name}, ${picture.grid.metadata.names?.[settings.along] || picture.settings.messages[settings.along]}`,
      'aria-roledescription': settings.words.panel.toLowerCase(),
      'aria-description': content.keys,
    });
    this.point(isSame ? this.target : undefined);
  }

  remove(): void {
    this.point(undefined);
    this.element.remove();
  }

  private follow({ clientX, clientY }: MouseEvent): void {
    if (!this.shown) return;
    const { frame, panel } = this.shown.strip;
    const box = clientBoxOf(this.element);
    const fractions = [(clientX - box.left) / box.width, (clientY - box.top) / box.height];
    const [along, across] = isHorizontal(frame.side) ? fractions : fractions.reverse();
    this.point(panel.content.targetAt(frame, along * frame.length, frame.flip(across * frame.depth)), {
      x: clientX,
      y: clientY,
    });
  }

  /** The tooltip goes to `place`, or else stays where it is. */
  private point(target: number | undefined, place?: { x: number; y: number }): void {
    const { chart, shown } = this;
    const hadTarget = this.target !== undefined;
    this.target = target;
    if (target === undefined || !shown) {
      this.mark.removeAttribute('d');
      this.element.style.cursor = '';
      if (hadTarget) chart.shell?.tooltip.hide();
      return;
    }
    const { content } = shown.strip.panel;
    this.mark.setAttribute('d', content.outlineOf(shown.strip.frame, target));
    this.element.style.cursor = content.linesOf ? 'pointer' : '';
    if (place && !readFlag(chart.noTooltip))
      chart.shell?.tooltip.show(content.describe(shown.picture, target), place.x, place.y);
  }

  private words(): string {
    const { shown, target } = this;
    const rows = shown && target !== undefined ? shown.strip.panel.content.describe(shown.picture, target) : [];
    return inWords(rows);
  }

  private step(along: number, out: number): void {
    if (!this.shown) return;
    const { frame, panel } = this.shown.strip;
    const isStill = along === 0 && out === 0 && this.cursor !== undefined;
    if (!isStill) this.cursor = panel.content.move(frame, this.cursor, along, out);
    this.point(this.cursor);
    const marked = clientBoxOf(this.mark);
    const box = clientBoxOf(this.element);
    this.point(this.cursor, {
      x: Math.min(Math.max(marked.right, box.left), box.right),
      y: Math.min(Math.max(marked.bottom, box.top), box.bottom),
    });
    this.chart.announce(this.words());
  }

  /** Selects the columns or rows under the target, or nothing if there is none. */
  private choose(): void {
    if (!this.shown) return;
    const { picture, strip } = this.shown;
    const { content, settings } = strip.panel;
    if (!content.linesOf) return;
    if (this.target === undefined) return setSelection(this.chart, null);
    const [first, last] = content.linesOf(this.target);
    const { x, y } = picture.grid;
    setSelection(this.chart, { x: x.domain, y: y.domain, [settings.along]: [first, last + 1] });
    this.chart.announce(fillMessage(picture.settings.messages.selected, { cell: this.words() }));
  }

  /** Says whether the key did anything. */
  private handleKey({ key, altKey, ctrlKey, metaKey }: KeyboardEvent): boolean {
    if (!this.shown || altKey || ctrlKey || metaKey) return false;
    const { side, panel } = this.shown.strip;
    if (Object.hasOwn(ARROWS, key)) {
      const [along, across] = isHorizontal(side) ? ARROWS[key] : ARROWS[key].toReversed();
      this.step(along, across * outwards(side));
    } else if (Object.hasOwn(JUMPS, key)) this.step(JUMPS[key], 0);
    else if (key === 'Enter' || key === ' ') {
      this.step(0, 0);
      this.choose();
    } else if (key === 'Escape' && (this.target !== undefined || (panel.content.linesOf && this.chart.selection))) {
      this.point(undefined);
      this.choose();
    } else return false;
    return true;
  }
}
