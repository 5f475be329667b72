import { clientBoxOf, windowOf, zoomOf } from './element/surroundings.ts';

export type TooltipContent = string | [name: string, value: string][];

/** A tooltip as a screen reader is to say it. */
export function inWords(content: TooltipContent): string {
  return typeof content === 'string' ? content : content.map((row) => row.join(' ').trim()).join(', ');
}

const OFFSET = 14;
const MARGIN = 4;

/** A number with its signs, or a range, a date or a time written in figures. */
const FIGURES = /((?:[<≤≥>] ?)?[-−+]?\p{Sc}?\d(?:[-−+–\d.,:/×⁰¹²³⁴-⁹⁻ eT]*[\d⁰¹²³⁴-⁹])?%?)/u;

/** Text in its own direction, whatever the page's. Right-to-left text would move a sign to a number's other end. */
function isolated(text: string): HTMLElement {
  const figures = (textContent: string): HTMLElement =>
    Object.assign(document.createElement('bdi'), { dir: 'ltr', textContent });
  const whole = document.createElement('bdi');
  whole.append(...text.split(FIGURES).map((piece, index) => (index % 2 ? figures(piece) : piece)));
  return whole;
}

/** A popover in the top layer, where no ancestor can clip or scale it. */
export class Tooltip {
  private readonly element: HTMLElement;
  private shown?: string;

  constructor(element: HTMLElement) {
    this.element = element;
  }

  show(content: TooltipContent, clientX: number, clientY: number): void {
    const { element } = this;
    if (!element.isConnected) return;
    if (JSON.stringify(content) !== this.shown) this.write(content);
    if (this.shown === undefined) element.showPopover?.();
    element.hidden = false;
    this.shown = JSON.stringify(content);

    // Where there are no popovers, it starts from the chart's corner and not from the window's.
    element.style.setProperty('transform', '');
    const { left, top, width, height } = clientBoxOf(element);
    const zoom = zoomOf(element);
    const beside = (at: number, size: number, limit: number): number =>
      Math.max(at + OFFSET + size + MARGIN > limit ? at - OFFSET - size : at + OFFSET, MARGIN);
    const x = beside(clientX, width, element.ownerDocument.documentElement.clientWidth) - left;
    const y = beside(clientY, height, windowOf(element).innerHeight) - top;
    element.style.setProperty('transform', `translate(${Math.round(x / zoom)}px, ${Math.round(y / zoom)}px)`);
  }

  hide(): void {
    if (this.shown === undefined) return;
    this.shown = undefined;
    this.element.hidden = true;
    if (this.element.isConnected) this.element.hidePopover?.();
  }

  private write(content: TooltipContent): void {
    const cell = (tag: string, text: string): HTMLElement => {
      const element = document.createElement(tag);
      element.append(isolated(text));
      return element;
    };
    this.element.classList.toggle('rows', typeof content !== 'string');
    // The spaces keep words apart for anything that reads the text; the grid ignores them.
    this.element.replaceChildren(
      ...(typeof content === 'string'
        ? [isolated(content)]
        : content.flatMap(([name, value]) => [cell('span', name), ' ', cell('b', value), ' '])),
    );
  }
}
