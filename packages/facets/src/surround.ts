// What stands round the charts of a figure: its heading, and the one legend with its title.
import {
  createSvg,
  drawTitle,
  isHorizontal,
  layOut,
  legendStrips,
  RichText,
  StripGroups,
  titleStrips,
  type Layout,
  type LegendSpec,
  type Strip,
  type StripLayout,
  type Viewport,
} from '@heat-map/chart';

const LEGEND_GAP = 6;
const LONGEST_BAR = 340;
const NO_TITLE = { width: 0, height: 0 };

export interface Surround {
  /** Its plot is the room of the charts. */
  layout: Layout;
  heading: RichText;
  legendTitle?: RichText;
}

/** A bar as long as a whole figure would outweigh its charts. */
function shortened(legend: Strip, isTable: boolean): Strip {
  const [start, size] = isHorizontal(legend.side) ? (['x', 'width'] as const) : (['y', 'height'] as const);
  const layOut = (room: number): StripLayout => {
    const length = Math.round(isTable ? room : Math.min(room * 0.8, LONGEST_BAR));
    const own = legend.layOut(length);
    const inset = Math.round((room - length) / 2);
    return {
      ...own,
      before: Math.max(own.before - inset, 0),
      after: Math.max(own.after - inset, 0),
      draw: (group, box) => own.draw?.(group, { ...box, [start]: box[start] + inset, [size]: length }),
    };
  };
  return { ...legend, gap: LEGEND_GAP, layOut };
}

export function layOutSurround(
  viewport: Viewport,
  headingBox: HTMLElement,
  spec: LegendSpec | undefined,
  titleBox: HTMLElement | undefined,
  childLegends: Strip[],
): Surround {
  const limit = isHorizontal(spec?.settings.side ?? 'right') ? viewport.width * 0.8 : viewport.height * 0.75;
  const heading = new RichText(headingBox, viewport.width);
  const legendTitle = spec && titleBox && new RichText(titleBox, limit);
  const titles = { heading, 'legend-title': legendTitle ?? NO_TITLE, 'x-title': NO_TITLE, 'y-title': NO_TITLE };
  const legend = legendStrips(spec, titles).map((strip) =>
    strip.name === 'legend' ? shortened(strip, spec?.settings.kind === 'table') : strip,
  );
  return {
    layout: layOut({
      viewport,
      titles,
      strips: [...legend, ...childLegends, ...titleStrips('heading', 'top', titles)],
    }),
    heading,
    legendTitle,
  };
}

/** On screen the heading is HTML, and is left out here. */
export function drawSurround(
  { layout, heading, legendTitle }: Surround,
  overlay: SVGElement,
  withHeading: boolean,
): void {
  overlay.replaceChildren();
  new StripGroups(overlay, ['legend']).draw(layout.strips);
  const { heading: headingPlace, 'legend-title': titlePlace } = layout.titles;
  if (legendTitle && titlePlace) drawTitle(legendTitle, titlePlace, createSvg('g', { part: 'legend-title' }, overlay));
  if (withHeading && headingPlace) drawTitle(heading, headingPlace, overlay);
}
