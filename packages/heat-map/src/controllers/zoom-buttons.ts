import { clientBoxOf, createHtml, setAttributes, Shell, windowOf, type Messages } from '@heat-map/chart';
import type { Picture } from '../picture.ts';
import type { Point } from './locator.ts';
import { coversPage } from './page-beneath.ts';
import { Zoom } from './zoom.ts';

const BUTTON_ZOOM = 1.5;
const MIDDLE = { x: 0.5, y: 0.5 };
/** As in the styles. */
const HEIGHT = 24;

const WIDEST = 78;

/** The buttons' top right corner, and whether they stand one above the other. */
type Place = Point & { isColumn?: boolean };

type Buttons = Record<'holder' | 'reset' | 'out' | 'in', HTMLElement>;

/**
 * Places for the buttons, best first. None is over the plot, where they would take the clicks of cells.
 * The last resorts are at the sides, from `sightY` down, for a plot whose top and bottom are out of sight.
 */
function placesFor(
  { layout: { plot, strips, margins, titles }, titles: sizes, viewport }: Picture,
  sightY: number,
): Place[] {
  const above = strips.filter(({ side, name }) => side === 'top' && name !== 'heading').map(({ box }) => box.y);
  const labels = strips.find(({ side, name }) => side === 'bottom' && name === 'x-axis')?.box;
  const right = plot.x + plot.width;
  const bottom = plot.y + plot.height;
  const corner = Math.min(right + margins.right, viewport.width);
  const headingEnd = titles.heading ? titles.heading.x + sizes.heading.width / 2 : -Infinity;
  const top = Math.min(plot.y, ...above) - HEIGHT - 1;
  const beside = Math.max(plot.y, sightY);
  return [
    ...[right, corner].filter((x) => x - WIDEST > headingEnd).map((x) => ({ x, y: top })),
    { x: corner, y: Math.max(bottom + margins.bottom - HEIGHT, labels ? labels.y + labels.height : bottom) },
    { x: corner, y: bottom + Math.max(margins.bottom - HEIGHT, Math.min(8, margins.bottom)) },
    { x: corner, y: bottom },
    { x: Math.max(corner, right + HEIGHT), y: beside, isColumn: true },
    { x: plot.x - 1, y: beside, isColumn: true },
  ];
}

/** A third of the way down the window, from an element's top. It is clear of any header, and moves in steps as the page scrolls. */
function sightIn(element: Element): number {
  return 100 * Math.round((windowOf(element).innerHeight / 3 - element.getBoundingClientRect().top) / 100);
}

/** The keyboard has keys for these, so they stay out of the tab order. */
function createButton(sign: string, act: () => void): HTMLElement {
  const button = createHtml('button', { type: 'button', tabindex: -1 }, sign);
  // A tap that only brings the buttons into sight would go on to click the one under the finger.
  let wasPressed = false;
  button.onpointerdown = () => (wasPressed = true);
  button.onclick = ({ pointerType }) => {
    if (wasPressed || pointerType !== 'touch') act();
    wasPressed = false;
  };
  return button;
}

/** The page may clip or cover a place, or have something of its own there. */
function moveToBest(holder: HTMLElement, places: Place[]): void {
  const root = holder.getRootNode() as ShadowRoot;
  const moveTo = ({ x, y, isColumn }: Place): void => {
    holder.style.cssText = `translate: calc(${x}px - 100%) ${y}px; flex-direction: ${isColumn ? 'column-reverse' : 'row'}`;
  };
  const isReachable = (place: Place): boolean => {
    moveTo(place);
    const { top, bottom, right } = clientBoxOf(holder);
    return [top + 4, bottom - 4].every((y) => holder.contains(root.elementFromPoint(right - 8, y)));
  };
  const isFree = (place: Place): boolean => isReachable(place) && !coversPage(root.host, clientBoxOf(holder));
  moveTo(places.find(isFree) ?? places.find(isReachable) ?? places[0]);
}

/** The buttons that zoom and reset. They may stand out of the chart's box. */
export class ZoomButtons {
  private readonly zoom: Zoom;
  private buttons?: Buttons;
  private placedFor?: string;
  private last?: { picture?: Picture; sightY: number };

  constructor(zoom: Zoom) {
    this.zoom = zoom;
  }

  /** `approached` says that the pointer or the focus has just come, and the page may have moved since. */
  update({ element }: Shell, picture: Picture | undefined, zoomed: boolean, approached: boolean): void {
    const buttons = picture && this.zoom.enabled ? this.write(picture.settings.messages, zoomed) : undefined;
    if (!buttons) this.buttons?.holder.remove();
    else if (!buttons.holder.parentNode) element.append(buttons.holder);
    // Measuring after every drawing would lay the page out once more for each step of a pan.
    const sightY = this.last && this.last.picture !== picture && !approached ? this.last.sightY : sightIn(element);
    this.last = { picture, sightY };
    const places = picture && buttons ? placesFor(picture, sightY) : [];
    if (!approached && JSON.stringify(places) === this.placedFor) return;
    this.placedFor = JSON.stringify(places);
    if (!buttons) return;
    // The place must do for all three, so that the others stay under the pointer when the third comes.
    if (!zoomed) buttons.holder.prepend(buttons.reset);
    moveToBest(buttons.holder, places);
    if (!zoomed) buttons.reset.remove();
  }

  private create(): Buttons {
    const { zoom } = this;
    const [zoomOut, zoomIn] = [1 / BUTTON_ZOOM, BUTTON_ZOOM].map((factor) =>
      createButton(factor > 1 ? '+' : '−', () => zoom.move(factor, MIDDLE)),
    );
    return {
      holder: createHtml('div', { part: 'zoom-buttons' }, zoomOut, zoomIn),
      reset: createButton('↺', () => zoom.reset()),
      out: zoomOut,
      in: zoomIn,
    };
  }

  private write({ zoomIn, zoomOut, resetZoom, zoomHint }: Messages, zoomed: boolean): Buttons {
    const buttons = (this.buttons ??= this.create());
    const { holder, reset } = buttons;
    setAttributes(reset, { 'aria-label': resetZoom, title: resetZoom });
    setAttributes(buttons.out, { 'aria-label': zoomOut, title: `${zoomOut}\n${zoomHint}` });
    setAttributes(buttons.in, { 'aria-label': zoomIn, title: `${zoomIn}\n${zoomHint}` });
    holder.classList.toggle('lasting', zoomed && this.zoom.byUser);
    if (!zoomed) reset.remove();
    else if (!reset.parentNode) holder.prepend(reset);
    return buttons;
  }
}
