// What the page has where a chart would put something outside its own box.
import { ancestry, clientBoxOf } from '@heat-map/chart';

const CONTROLS = 'a,button,input,select,textarea,label,summary,[tabindex]';
/** Pixels between the points that are tried. Hardly any control or line of text is smaller. */
const PITCH = 10;
/** What lies below the chart may lose this many pixels, as the buttons are a little higher than an axis. */
const SLACK = 5;

const holds = ({ left, right, top, bottom }: DOMRect, x: number, y: number): boolean =>
  x >= left && x <= right && y >= top && y <= bottom;

function hasTextAt(element: Element, x: number, y: number): boolean {
  const range = element.ownerDocument.createRange();
  return [...element.childNodes].some((node) => {
    if (node.nodeName !== '#text') return false;
    range.selectNode(node);
    return [...range.getClientRects()].some((line) => holds(line, x, y));
  });
}

/** Whether a box, in the window's coordinates, would cover a control or text outside the chart. */
export function coversPage(chart: Element, { left, right, top, bottom }: DOMRect): boolean {
  const own = clientBoxOf(chart);
  own.height += SLACK;
  // A card round the chart may well be a link, or take the focus.
  const around = new Set(ancestry(chart));
  const isTaken = (root: Document | ShadowRoot, x: number, y: number): boolean =>
    root
      .elementsFromPoint(x, y)
      .filter((element) => element !== chart && element.getRootNode() === root)
      .some(
        (element) =>
          (!around.has(element) && element.matches(CONTROLS)) ||
          hasTextAt(element, x, y) ||
          (element.shadowRoot && isTaken(element.shadowRoot, x, y)),
      );
  for (let x = left + 1; x < right; x += PITCH)
    for (let y = top + 1; y < bottom; y += PITCH)
      if (!holds(own, x, y) && isTaken(chart.ownerDocument, x, y)) return true;
  return false;
}
