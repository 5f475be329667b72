import { createSvg, type LayerStage, type TooltipContent } from '@heat-map/chart';
import { Memo, mix, toCss, type Bounds, type Rgba, type Task } from '@heat-map/core';
import type { Picture, PictureInput } from '@heat-map/heat-map/parts';
import type { LayerSettings } from './layer-settings.ts';

export type Point = [x: number, y: number];

/** How near to a mark the pointer must be, in pixels. */
export const REACH = 5;

/** The marks of a layer that are on show, each known by a number below `count`. */
export interface Targets {
  count: number;
  /** In the plot's pixels; undefined for a mark that is out of view. */
  placeOf(target: number): Point | undefined;
  nearest(x: number, y: number): number | undefined;
  describe(target: number): TooltipContent;
}

/** A layer in one scene. */
export interface LayerPainter {
  prepare(picture: Picture): Task<() => void>;
  refine?(picture: Picture, taken?: Bounds[]): Task<void>;
  readonly targets?: Targets;
}

/** A line of the legend. */
export interface KeyEntry {
  label: string;
  width: number;
  /** Its sign's colour, unless that has a rim. */
  bareColor?: Rgba;
  /** Draws its sign, centred on the origin. */
  draw(parent: SVGElement): void;
}

/** What a layer shows, for one state of its data and attributes. */
export interface LayerContent {
  /** What its scale is made from, for facets to share. */
  sample?: number;
  keys(input: PictureInput): KeyEntry[];
  painterOn(stage: LayerStage, group: SVGGElement): LayerPainter;
}

/** What a layer looks like in one view. */
export interface Drawn {
  nodes: Node[];
  targets: Targets;
}

/** Draws afresh for each view. `keyOf` gives whatever else the drawing depends on. */
export function repainter(
  group: SVGGElement,
  draw: (picture: Picture) => Task<Drawn>,
  keyOf?: (picture: Picture) => unknown,
): LayerPainter {
  const memo = new Memo<Drawn>();
  let shown: Drawn | undefined;
  return {
    get targets() {
      return shown?.targets;
    },
    *prepare(picture) {
      const { x, y, width, height, viewport, shading } = picture;
      const drawn = yield* memo.run([x.key, y.key, width, height, viewport.ratio, shading.key, keyOf?.(picture)], () =>
        draw(picture),
      );
      return () => {
        if (drawn !== shown) group.replaceChildren(...drawn.nodes);
        shown = drawn;
      };
    },
  };
}

/** A line in a colour, over its rim if it has one. */
export function strokedPaths(
  d: string,
  color: Rgba,
  width: number,
  { rim, dash }: Pick<LayerSettings, 'rim' | 'dash'>,
): SVGElement[] {
  const common = {
    d,
    fill: 'none',
    'stroke-linejoin': 'round',
    'stroke-linecap': dash ? undefined : 'round',
    'stroke-dasharray': dash?.join(' '),
  };
  return [
    ...(rim ? [createSvg('path', { ...common, stroke: toCss(rim), 'stroke-width': width + 1.5 })] : []),
    createSvg('path', { ...common, part: 'layer-mark', stroke: toCss(color), 'stroke-width': width }),
  ];
}

/** The colour that stands for a layer in the legend. */
export function keyColor({ color }: LayerSettings, { theme }: PictureInput): Rgba {
  return color === 'palette' ? mix(theme.text, theme.backdrop, 0.6) : color;
}

export function lineKey(
  label: string,
  color: Rgba,
  width: number,
  settings: Pick<LayerSettings, 'rim' | 'dash'>,
): KeyEntry {
  return {
    label,
    width: 22,
    bareColor: settings.rim ? undefined : color,
    draw: (parent) => parent.append(...strokedPaths('M-10,0H10', color, width, settings)),
  };
}

/** From a point to the nearest segment of a line, and the number of that segment's nearer end. */
export function nearestOnLine(points: ArrayLike<number>, x: number, y: number): { distance: number; vertex: number } {
  let least = Infinity;
  let vertex = 0;
  for (let at = 0; at < points.length; at += 2) {
    const dx = (points[at + 2] ?? points[at]) - points[at];
    const dy = (points[at + 3] ?? points[at + 1]) - points[at + 1];
    const along = Math.min(
      Math.max(((x - points[at]) * dx + (y - points[at + 1]) * dy) / (dx * dx + dy * dy || 1), 0),
      1,
    );
    const squared = (points[at] + along * dx - x) ** 2 + (points[at + 1] + along * dy - y) ** 2;
    if (!(squared < least)) continue;
    least = squared;
    vertex = at / 2 + Math.round(along);
  }
  return { distance: Math.sqrt(least), vertex };
}
