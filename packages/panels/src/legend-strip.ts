import { createSvg, createText, layoutColorBar, legendTablePart, type LegendSpec, type Strip } from '@heat-map/chart';

const GAP = 8;
/** A bar beside the chart's own legend need not be long. */
const LONGEST_BAR = 220;

/** The legend of a panel, under a title, below the chart. */
export function legendStrip(name: string, title: string, spec: LegendSpec): Strip {
  const { font } = spec;
  const titleHeight = title ? Math.ceil(font.height) + 2 : 0;
  return {
    name,
    side: 'bottom',
    gap: GAP,
    layOut(room) {
      const table = spec.categories && legendTablePart.loaded?.layoutLegendTable(spec, room);
      const length = table ? room : Math.min(room, LONGEST_BAR);
      const legend = table || layoutColorBar(spec, length);
      return {
        ...legend,
        thickness: legend.thickness + titleHeight,
        content: [legend.content, title],
        draw(parent, { x, y, height }) {
          const group = createSvg('g', { part: 'panel-legend' }, parent);
          const place = { part: 'panel-heading', x: x + room / 2, y: y + font.ascent, 'text-anchor': 'middle' };
          if (title) createText(font.shorten(title, room), place, group);
          legend.draw?.(group, {
            x: x + (room - length) / 2,
            y: y + titleHeight,
            width: length,
            height: height - titleHeight,
          });
        },
      };
    },
  };
}
