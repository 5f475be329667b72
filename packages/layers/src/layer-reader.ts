// Lets the keyboard and a screen reader go through one layer's marks.
import { clientBoxOf, createHtml, inWords, placeBox, setAttributes, type Box, type Messages } from '@heat-map/chart';
import type { HeatMap } from '@heat-map/heat-map/parts';
import type { Targets } from './layer-content.ts';

const USUAL_WORDS = { layer: 'Layer', layerKeys: 'Arrow keys move from mark to mark.' };
const STEPS: Record<string, number> = {
  ArrowRight: 1,
  ArrowDown: 1,
  ArrowLeft: -1,
  ArrowUp: -1,
  PageDown: 10,
  PageUp: -10,
  End: Infinity,
  Home: -Infinity,
};
const RING = 16;

/** An element over the plot, which takes the focus but not the pointer. */
export class LayerReader {
  readonly element = createHtml('div', { role: 'application', tabindex: 0 });
  private readonly ring = createHtml('div', { part: 'cursor', class: 'keyed' });
  private readonly chart: HeatMap;
  private targets?: Targets;
  private showsTooltip = true;
  private cursor = -1;

  constructor(chart: HeatMap) {
    const { element, ring } = this;
    this.chart = chart;
    Object.assign(element.style, { position: 'absolute', pointerEvents: 'none' });
    Object.assign(ring.style, { position: 'absolute', boxSizing: 'border-box', borderRadius: '50%' });
    element.addEventListener('focus', () => this.move(this.cursor < 0 ? 1 : 0));
    element.addEventListener('blur', () => this.hide());
    element.addEventListener('keydown', (event) => {
      if (event.key === 'Escape') this.hide();
      if (!Object.hasOwn(STEPS, event.key) || event.altKey || event.ctrlKey || event.metaKey) return;
      event.preventDefault();
      this.move(STEPS[event.key]);
    });
  }

  show(targets: Targets, name: string, showsTooltip: boolean, plot: Box, messages: Messages): void {
    const words = { ...USUAL_WORDS, ...messages };
    if (targets.count !== this.targets?.count) this.cursor = -1;
    if (targets !== this.targets && this.ring.parentNode) this.hide();
    this.targets = targets;
    this.showsTooltip = showsTooltip;
    placeBox(this.element, plot);
    setAttributes(this.element, {
      'aria-label': name,
      'aria-roledescription': words.layer.toLowerCase(),
      'aria-description': words.layerKeys,
    });
  }

  private hide(): void {
    this.ring.remove();
    this.chart.shell?.tooltip.hide();
  }

  /** Goes by `step` of the marks in view, or as far as there are any. */
  private move(step: number): void {
    const { targets, chart, ring, element } = this;
    if (!targets) return;
    let left = Math.abs(step);
    for (
      let target = this.cursor + Math.sign(step);
      left > 0 && target >= 0 && target < targets.count;
      target += Math.sign(step)
    ) {
      if (!targets.placeOf(target)) continue;
      this.cursor = target;
      left--;
    }
    const place = this.cursor < 0 ? undefined : targets.placeOf(this.cursor);
    if (!place) return;
    placeBox(element.appendChild(ring), { x: place[0] - RING / 2, y: place[1] - RING / 2, width: RING, height: RING });
    const content = targets.describe(this.cursor);
    const { right, bottom } = clientBoxOf(ring);
    if (this.showsTooltip) chart.shell?.tooltip.show(content, right, bottom);
    chart.announce(inWords(content));
  }
}
