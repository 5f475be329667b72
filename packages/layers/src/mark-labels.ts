import { createSvg, createText } from '@heat-map/chart';
import { BLACK, boundsOverlap, toCss, WHITE, type Bounds } from '@heat-map/core';
import type { Picture } from '@heat-map/heat-map/parts';
import type { Point } from './layer-content.ts';

/** No plot has room for more, and each is tried against all before it. */
export const MOST_TRIED = 2000;

/** A label, and the mark that it names. With no `radius`, it is centred on its place. */
export interface MarkLabel {
  text: string;
  place: Point;
  radius?: number;
}

/** Each stands on the first side of its mark where it is inside the plot and clear of the others, or else is left out. */
export function drawLabels(labels: MarkLabel[], { theme, width, height }: Picture): SVGElement[] {
  const font = theme.fonts['tick-label'];
  const taken: Bounds[] = [];
  const group = createSvg('g', {
    fill: toCss(BLACK),
    stroke: toCss(WHITE),
    'stroke-opacity': 0.85,
    'stroke-width': 3,
    'stroke-linejoin': 'round',
    'paint-order': 'stroke',
  });
  for (const {
    text,
    place: [x, y],
    radius,
  } of labels.slice(0, MOST_TRIED)) {
    const across = font.width(text) / 2 + 1;
    const down = font.height / 2;
    const [sideways, upwards] = [across, down].map((half) => half + (radius ?? 0) + 2);
    const offsets =
      radius === undefined
        ? [[0, 0]]
        : [
            [sideways, 0],
            [-sideways, 0],
            [0, -upwards],
            [0, upwards],
          ];
    const free = offsets
      .map(([dx, dy]) => ({ left: x + dx - across, right: x + dx + across, top: y + dy - down, bottom: y + dy + down }))
      .find(
        (box) =>
          box.left >= 0 &&
          box.right <= width &&
          box.top >= 0 &&
          box.bottom <= height &&
          !taken.some((other) => boundsOverlap(box, other)),
      );
    if (!free) continue;
    taken.push(free);
    createText(text, { part: 'layer-label', x: free.left + 1, y: free.top + down + font.middle }, group);
  }
  return taken.length > 0 ? [group] : [];
}
