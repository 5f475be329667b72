import { createHtml, createSvg, StatusView } from '@heat-map/chart';

/** The shadow tree of a `<heat-map-facets>`. Its slots are filled by hand, so that only charts take a place in the grid. */
export class FigureShell {
  /** Gives the figure its own height. */
  readonly room = createHtml('div', { class: 'room' });
  private readonly chartSlot = createHtml('slot');
  private readonly headingSlot = createHtml('slot', { name: 'heading' });
  private readonly hiddenSlot = createHtml('slot', { hidden: '' });
  readonly grid = createHtml('div', { class: 'charts' }, this.chartSlot);
  readonly heading = createHtml('div', { id: 'heading', class: 'title heading', part: 'heading' }, this.headingSlot);
  readonly overlay = createSvg('svg', { class: 'overlay', 'aria-hidden': 'true' });
  private readonly sheet = createHtml('div', { class: 'sheet' }, this.heading, this.overlay);
  readonly frame = createHtml(
    'div',
    { class: 'frame', role: 'group', 'aria-labelledby': 'heading' },
    this.room,
    this.grid,
    this.hiddenSlot,
    this.sheet,
  );
  readonly status = new StatusView(this.sheet);

  constructor(root: ParentNode) {
    root.append(this.frame);
  }

  /** Gives what the heading says. */
  fill(children: Element[], charts: Element[], heading: string): string {
    const headings = children.filter(({ slot }) => slot === 'heading');
    this.chartSlot.assign(...charts);
    this.headingSlot.assign(...headings);
    // Out of every slot, a chart would have no styles to read its colours by.
    this.hiddenSlot.assign(...children.filter((child) => !charts.includes(child) && !headings.includes(child)));
    if (this.headingSlot.textContent !== heading) this.headingSlot.textContent = heading;
    return [heading, ...headings.map(({ textContent }) => textContent)].join();
  }
}
