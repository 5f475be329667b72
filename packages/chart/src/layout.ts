import { layoutAxis, type AxisLayout, type AxisSpec } from './axis/layout-axis.ts';
import { isHorizontal, outwards, SIDES, type Side, type Strip } from './axis/side.ts';
import type { Viewport } from './element/surroundings.ts';
import { layoutLegend } from './legend/layout-legend.ts';
import type { LegendLayout, LegendSpec } from './legend/legend.ts';
import type { Box } from './svg.ts';
import type { TitleName, TitlePlaces, TitleSizes } from './text/titles.ts';

export type Margins = Record<Side, number>;

export interface LayoutSpec {
  viewport: Viewport;
  titles: TitleSizes;
  /** The sides that the axes' titles go on, with or without an axis. */
  titleSides: Partial<Record<'x-title' | 'y-title', Side>>;
  x?: AxisSpec;
  y?: AxisSpec;
  legend?: LegendSpec;
  /** The plot's height over its width, if that is fixed. */
  aspect?: number;
  /** Margins not to go below, which keeps the plot still while its labels change. */
  atLeast?: Margins;
}

export interface Layout {
  /** On whole device pixels. */
  plot: Box;
  margins: Margins;
  x?: AxisLayout;
  y?: AxisLayout;
  legend?: LegendLayout & { box: Box };
  titles: TitlePlaces;
}

type Item = Strip & { name: TitleName | 'axis' | 'legend'; side: Side; gap: number };

const PADDING = 2;
const TITLE_GAP = 4;
const LEGEND_GAP = 14;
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

/** What stands beside the plot, innermost first. */
function itemsAround(
  { titles, titleSides, legend: legendSpec }: LayoutSpec,
  axes: (AxisLayout | undefined)[],
  legend?: LegendLayout,
): Item[] {
  const title = (name: TitleName, side?: Side, gap = TITLE_GAP): Item[] =>
    side && titles[name].height > 0 ? [{ name, side, gap, thickness: titles[name].height, before: 0, after: 0 }] : [];
  const legendSide = legend && legendSpec?.settings.side;
  return [
    ...axes.flatMap((axis): Item[] => (axis ? [{ ...axis, name: 'axis', gap: 0 }] : [])),
    ...title('x-title', titleSides['x-title']),
    ...title('y-title', titleSides['y-title']),
    ...(legend && legendSide ? [{ ...legend, name: 'legend' as const, side: legendSide, gap: LEGEND_GAP }] : []),
    ...title('legend-title', legendSide),
    ...title('heading', 'top', 2 * TITLE_GAP + 2),
  ];
}

function marginsFor(items: Item[], atLeast?: Margins): Margins {
  const entries = SIDES.map((side) => {
    const stacked = items
      .filter((item) => item.side === side)
      .reduce((sum, { gap, thickness }) => sum + gap + thickness, 0);
    const crossing = items.filter((item) => isHorizontal(item.side) !== isHorizontal(side));
    const overhang = Math.max(0, ...crossing.map((item) => (outwards(side) > 0 ? item.after : item.before)));
    return [side, Math.max(Math.ceil(Math.max(stacked, overhang)) + PADDING, atLeast?.[side] ?? 0)];
  });
  return Object.fromEntries(entries) as Margins;
}

function boxOf(item: Item, items: Item[], plot: Box): Box {
  const { side, gap, thickness } = item;
  const inner = items.slice(0, items.indexOf(item)).filter((other) => other.side === side);
  const spare = item.name === 'legend' ? 0 : (inner.at(-1)?.spare ?? 0);
  const distance = Math.round(inner.reduce((sum, other) => sum + other.gap + other.thickness, gap - spare));
  const start = (from: number, size: number): number =>
    outwards(side) > 0 ? from + size + distance : from - distance - Math.ceil(thickness);
  return isHorizontal(side)
    ? { ...plot, y: start(plot.y, plot.height), height: Math.ceil(thickness) }
    : { ...plot, x: start(plot.x, plot.width), width: Math.ceil(thickness) };
}

function placeTitles({ viewport, titles }: LayoutSpec, items: Item[], plot: Box): TitlePlaces {
  const places: TitlePlaces = {};
  for (const item of items) {
    const { name, side } = item;
    if (name === 'axis' || name === 'legend') continue;
    const box = boxOf(item, items, plot);
    const [x, y, half] = [box.x + box.width / 2, box.y + box.height / 2, titles[name].width / 2];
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
  let margins = marginsFor(itemsAround(spec, []), spec.atLeast);
  for (let pass = 1; ; pass++) {
    const plot = plotBox(spec, margins);
    const x = spec.x && layoutAxis(spec.x, plot.width);
    const y = spec.y && layoutAxis(spec.y, plot.height);
    const legend =
      spec.legend && layoutLegend(spec.legend, isHorizontal(spec.legend.settings.side) ? plot.width : plot.height);
    const items = itemsAround(spec, [x, y], legend);
    const needed = marginsFor(items, margins);
    if (pass < MAX_PASSES && SIDES.some((side) => needed[side] > margins[side])) {
      margins = needed;
      continue;
    }
    const legendItem = items.find(({ name }) => name === 'legend');
    return {
      plot,
      margins,
      x,
      y,
      legend: legend && legendItem && { ...legend, box: boxOf(legendItem, items, plot) },
      titles: placeTitles(spec, items, plot),
    };
  }
}
