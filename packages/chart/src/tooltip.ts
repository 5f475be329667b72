export type TooltipContent = string | [name: string, value: string][];

const OFFSET = 14;
const MARGIN = 4;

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

    const { width, height } = element.getBoundingClientRect();
    const { clientWidth } = document.documentElement;
    const beside = (at: number, size: number, limit: number): number =>
      Math.round(
        Math.max(at + OFFSET + size + MARGIN > limit ? at - OFFSET - size : at + OFFSET, MARGIN) /
          (element.currentCSSZoom ?? 1),
      );
    element.style.setProperty(
      'transform',
      `translate(${beside(clientX, width, clientWidth)}px, ${beside(clientY, height, innerHeight)}px)`,
    );
  }

  hide(): void {
    if (this.shown === undefined) return;
    this.shown = undefined;
    this.element.hidden = true;
    if (this.element.isConnected) this.element.hidePopover?.();
  }

  private write(content: TooltipContent): void {
    const cell = (tag: string, text: string): HTMLElement =>
      Object.assign(document.createElement(tag), { textContent: text });
    this.element.classList.toggle('rows', typeof content !== 'string');
    // The spaces keep words apart for anything that reads the text; the grid ignores them.
    this.element.replaceChildren(
      ...(typeof content === 'string'
        ? [content]
        : content.flatMap(([name, value]) => [cell('span', name), ' ', cell('b', value), ' '])),
    );
  }
}
