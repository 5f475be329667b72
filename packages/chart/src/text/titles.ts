import { isHorizontal, type Side } from '../frame/side.ts';
import { Font } from './font.ts';

export const TITLE_NAMES = ['heading', 'x-title', 'y-title', 'legend-title'] as const;
export type TitleName = (typeof TITLE_NAMES)[number];

/** The size of a title before it is turned; zero for none. */
export interface TitleSize {
  width: number;
  height: number;
}

export type TitleSizes = Record<TitleName, TitleSize>;

/** A title's centre, and the side of the plot that it is on. Titles at the left and right read upwards. */
export interface TitlePlace {
  x: number;
  y: number;
  side: Side;
}

export type TitlePlaces = Partial<Record<TitleName, TitlePlace>>;

/** The titles are HTML, so that slotted markup keeps the page's styles. */
export class Titles {
  readonly boxes: Record<TitleName, HTMLElement>;
  private readonly sides: Partial<Record<TitleName, Side>> = {};

  constructor(root: ParentNode) {
    const entries = TITLE_NAMES.map((name) => [name, root.querySelector(`slot[name="${name}"]`)?.parentElement]);
    this.boxes = Object.fromEntries(entries) as Titles['boxes'];
  }

  slot(name: TitleName): HTMLSlotElement {
    return this.boxes[name].firstElementChild as HTMLSlotElement;
  }

  /** What the title says, whether from its attribute or its slot. */
  textOf(name: TitleName): string {
    const slot = this.slot(name);
    const assigned = slot.assignedNodes({ flatten: true });
    return (assigned.length > 0 ? assigned : [slot])
      .map((node) => node.textContent)
      .join('')
      .replace(/\s+/g, ' ')
      .trim();
  }

  /** What the titles call the coordinates and the values. */
  names(): Record<'x' | 'y' | 'value', string> {
    return { x: this.textOf('x-title'), y: this.textOf('y-title'), value: this.textOf('legend-title') };
  }

  write(name: TitleName, text: string, side: Side): void {
    const slot = this.slot(name);
    if (slot.textContent !== text) slot.textContent = text;
    const hidden = text === '' && slot.assignedNodes({ flatten: true }).length === 0;
    if (this.boxes[name].hidden !== hidden) this.boxes[name].hidden = hidden;
    this.sides[name] = side;
  }

  measure({ height }: { height: number }): TitleSizes {
    const sizeOf = (name: TitleName): TitleSize => {
      const box = this.boxes[name];
      if (box.hidden) return { width: 0, height: 0 };
      // A turned title may be nearly as long as the chart is high.
      const limit = !isHorizontal(this.sides[name] ?? 'top') && height > 0 ? `${Math.floor(height * 0.75)}px` : '';
      if (box.style.maxWidth !== limit) box.style.setProperty('max-width', limit);
      return { width: box.offsetWidth, height: box.offsetHeight };
    };
    return Object.fromEntries(TITLE_NAMES.map((name) => [name, sizeOf(name)])) as TitleSizes;
  }

  /** In place of `measure`, for a chart that is not laid out. */
  estimate(font: Font, chart: TitleSize): TitleSizes {
    const sizeOf = (name: TitleName): TitleSize => {
      // As in the styles, where the heading is also bold.
      const scale = name === 'heading' ? 1.25 : 1;
      const width = font.width(this.textOf(name)) * (name === 'heading' ? 1.35 : 1);
      const limit = isHorizontal(this.sides[name] ?? 'top') ? chart.width * 0.8 : chart.height * 0.75;
      return { width: Math.min(width, limit), height: Math.ceil(width / limit) * font.size * scale * 1.25 };
    };
    return Object.fromEntries(TITLE_NAMES.map((name) => [name, sizeOf(name)])) as TitleSizes;
  }

  placeHeadingAlone(width: number, sizes: TitleSizes): void {
    this.place({ heading: { side: 'top', x: width / 2, y: sizes.heading.height / 2 + 2 } }, sizes);
  }

  /** Titles with no place are hidden. */
  place(places: TitlePlaces, sizes?: TitleSizes): void {
    for (const name of TITLE_NAMES) {
      const place = places[name];
      const size = sizes?.[name];
      const { style } = this.boxes[name];
      style.setProperty('visibility', place ? 'inherit' : '');
      if (!place || !size) continue;
      // Whole pixels keep the text sharp, turned or not.
      const turned = !isHorizontal(place.side);
      const left = Math.round(place.x - (turned ? size.height : size.width) / 2);
      const top = Math.round(turned ? place.y + size.width / 2 : place.y - size.height / 2);
      style.setProperty('transform', `translate(${left}px, ${top}px)${turned ? ' rotate(-90deg)' : ''}`);
    }
  }
}
