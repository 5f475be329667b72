// The strips that every chart has.
import { LazyPart, Memo } from '@heat-map/core';
import { drawAxis } from '../axis/draw-axis.ts';
import { layoutAxis, type AxisSpec } from '../axis/layout-axis.ts';
import type { Tick } from '../axis/tick.ts';
import { layoutColorBar } from '../legend/color-bar.ts';
import type { LegendSpec } from '../legend/legend.ts';
import type { Box } from '../svg.ts';
import type { TitleName, TitleSizes } from '../text/titles.ts';
import type { Side } from './side.ts';
import type { Strip, StripLayout } from './strip.ts';

export const legendTablePart = new LazyPart('table legends', () => import('../legend/legend-table.ts'));

const TITLE_GAP = 4;
const HEADING_GAP = 10;
const LEGEND_GAP = 14;

export function axisStrip(name: string, spec: AxisSpec): Strip {
  const { side } = spec;
  // The passes of a layout differ by a few pixels, which seldom changes the number of ticks.
  const chosen = new Memo<Tick[]>();
  const ticks = (count: number): Tick[] => chosen.get([count], () => spec.ticks(count));
  return {
    name,
    side,
    gap: 0,
    layOut(length) {
      const axis = layoutAxis({ ...spec, ticks }, length);
      // The axis line is the strip's inner edge.
      const draw = (group: SVGGElement, { x, y, width, height }: Box): void =>
        drawAxis(group, axis, x + (side === 'left' ? width : 0), y + (side === 'top' ? height : 0));
      return { ...axis, content: axis, draw };
    },
  };
}

/** None for an empty title. */
export function titleStrips(name: TitleName, side: Side, sizes: TitleSizes): Strip[] {
  const thickness = sizes[name].height;
  const gap = name === 'heading' ? HEADING_GAP : TITLE_GAP;
  return thickness > 0 ? [{ name, side, gap, thickness, layOut: () => ({ thickness, before: 0, after: 0 }) }] : [];
}

/** The legend and its title, if there is a legend. */
export function legendStrips(spec: LegendSpec | undefined, sizes: TitleSizes): Strip[] {
  if (!spec) return [];
  const { side, kind, labels } = spec.settings;
  const isTable = kind === 'table' || (labels.length > 0 && spec.bands);
  if (labels.length > 0 && !spec.bands)
    spec.warn('legend-labels is ignored: it needs categories, palette-steps or contour-fill.');
  const layOut = (length: number): StripLayout =>
    (isTable && legendTablePart.loaded?.layoutLegendTable(spec, length)) || layoutColorBar(spec, length);
  const titles = titleStrips('legend-title', side, sizes).map((title) => ({ ...title, thickness: undefined }));
  return [{ name: 'legend', side, gap: LEGEND_GAP, keepsDistance: true, layOut }, ...titles];
}
