import type { Viewport } from '../element/surroundings.ts';
import type { Box } from '../svg.ts';
import { TITLE_NAMES, type TitlePlaces, type TitleSizes } from '../text/titles.ts';
import { isHorizontal, outwards, SIDES, type Side } from './side.ts';
import type { PlacedStrip, Strip } from './strip.ts';

export type Margins = Record<Side, number>;

export interface LayoutSpec {
  viewport: Viewport;
  titles: TitleSizes;
  /** What stands beside the plot, innermost first. */
  strips: Strip[];
  /** The plot's height over its width, if that is fixed. */
  aspect?: number;
  /** Margins not to go below, which keeps the plot still while its labels change. */
  atLeast?: Margins;
}

export interface Layout {
  /** On whole device pixels. */
  plot: Box;
  margins: Margins;
  strips: PlacedStrip[];
  titles: TitlePlaces;
}

type SizedStrip = Omit<PlacedStrip, 'box'>;

const PADDING = 2;
const MAX_PASSES = 5;

function plotBox({ viewport, aspect }: LayoutSpec, margins: Margins): Box {
  const room = {
    width: viewport.width - margins.left - margins.right,
    height: viewport.height - margins.top - margins.bottom,
  };
  const width = aspect ? Math.min(room.width, room.height / aspect) : room.width;
  const height = aspect ? width * aspect : room.height;
  const snap = (length: number): number => Math.floor(length * viewport.ratio + 1e-6) / viewport.ratio;
  const least = 1 / viewport.ratio;
  return {
    x: snap(Math.floor(margins.left + (room.width - width) / 2)),
    y: snap(Math.floor(margins.top + (room.height - height) / 2)),
    width: Math.max(snap(width), least),
    height: Math.max(snap(height), least),
  };
}

function marginsFor(strips: SizedStrip[], atLeast?: Margins): Margins {
  const entries = SIDES.map((side) => {
    const stacked = strips
      .filter((strip) => strip.side === side)
      .reduce((sum, { gap, thickness }) => sum + gap + thickness, 0);
    const crossing = strips.filter((strip) => isHorizontal(strip.side) !== isHorizontal(side));
    const overhang = Math.max(0, ...crossing.map((strip) => (outwards(side) > 0 ? strip.after : strip.before)));
    return [side, Math.max(Math.ceil(Math.max(stacked, overhang)) + PADDING, atLeast?.[side] ?? 0)];
  });
  return Object.fromEntries(entries) as Margins;
}

function boxOf(strip: SizedStrip, strips: SizedStrip[], plot: Box): Box {
  const { side, gap, thickness, keepsDistance } = strip;
  const inner = strips.slice(0, strips.indexOf(strip)).filter((other) => other.side === side);
  const spare = keepsDistance ? 0 : (inner.at(-1)?.spare ?? 0);
  const distance = Math.round(inner.reduce((sum, other) => sum + other.gap + other.thickness, gap - spare));
  const start = (from: number, size: number): number =>
    outwards(side) > 0 ? from + size + distance : from - distance - Math.ceil(thickness);
  return isHorizontal(side)
    ? { ...plot, y: start(plot.y, plot.height), height: Math.ceil(thickness) }
    : { ...plot, x: start(plot.x, plot.width), width: Math.ceil(thickness) };
}

function placeTitles({ viewport, titles }: LayoutSpec, strips: PlacedStrip[]): TitlePlaces {
  const places: TitlePlaces = {};
  for (const name of TITLE_NAMES) {
    const strip = strips.find((each) => each.name === name);
    if (!strip) continue;
    const { side, box } = strip;
    const x = box.x + box.width / 2;
    const y = box.y + box.height / 2;
    const half = titles[name].width / 2;
    const within = (center: number, from: number, to: number): number =>
      Math.min(Math.max(center, from + half), to - half);
    places[name] = isHorizontal(side)
      ? { side, x: within(x, 0, viewport.width), y }
      : { side, x, y: within(y, titles.heading.height, viewport.height) };
  }
  return places;
}

/** Margins depend on the labels and the labels on the plot's size, so margins grow until the labels fit them. */
export function layOut(spec: LayoutSpec): Layout {
  const known = spec.strips.flatMap(({ thickness, ...strip }) =>
    thickness ? { ...strip, thickness, before: 0, after: 0 } : [],
  );
  let margins = marginsFor(known, spec.atLeast);
  for (let pass = 1; ; pass++) {
    const plot = plotBox(spec, margins);
    const sized = spec.strips.map((strip) => ({
      ...strip,
      ...strip.layOut(isHorizontal(strip.side) ? plot.width : plot.height),
    }));
    const needed = marginsFor(sized, margins);
    if (pass < MAX_PASSES && SIDES.some((side) => needed[side] > margins[side])) {
      margins = needed;
      continue;
    }
    const strips = sized.map((strip) => ({ ...strip, box: boxOf(strip, sized, plot) }));
    return { plot, margins, strips, titles: placeTitles(spec, strips) };
  }
}
