// A panel as a strip of its chart: its content, its axis of values and its heading.
import {
  axisStrip,
  createSvg,
  createText,
  Font,
  isHorizontal,
  outwards,
  ticksFor,
  type Box,
  type Strip,
  type StripLayout,
  type Tick,
} from '@heat-map/chart';
import { lowFirst, Projection } from '@heat-map/core';
import type { PictureInput } from '@heat-map/heat-map/parts';
import type { PanelContent, ValueEnds } from './panel-content.ts';
import { PanelFrame } from './panel-frame.ts';
import type { PanelSettings } from './panel-settings.ts';

/** Of the chart's width or height. */
const LARGEST_SHARE = 0.3;
const OPPOSITE = { top: 'bottom', bottom: 'top', left: 'right', right: 'left' } as const;

/** A panel that is ready to be laid out. */
export interface PreparedPanel {
  element: Element;
  settings: PanelSettings;
  content: PanelContent;
  /** Equal for as long as the content is. */
  key: string;
  /** Hears of the group that it is drawn in. */
  onDraw(group: SVGGElement): void;
}

/** What a panel's strip has beside the usual. */
export interface PanelLayout extends StripLayout {
  panel: PreparedPanel;
  frame: PanelFrame;
}

/** The part of a strip's box that the content has, next to the plot. */
export function contentBox({ side, depth }: PanelFrame, box: Box): Box {
  if (isHorizontal(side)) return { ...box, y: side === 'top' ? box.y + box.height - depth : box.y, height: depth };
  return { ...box, x: side === 'left' ? box.x + box.width - depth : box.x, width: depth };
}

/** It stands at the end where the chart has the axis that runs the same way, unless turned names may be in the way there. */
function valueAxis(
  { settings, content }: PreparedPanel,
  ends: ValueEnds,
  frame: PanelFrame,
  input: PictureInput,
): Strip {
  const { grid, theme, viewport, warn } = input;
  const font = theme.fonts['tick-label'];
  const main = input.settings[settings.along === 'x' ? 'y' : 'x'];
  const side = settings.side === 'left' && grid.x.labels && main.side === 'bottom' ? OPPOSITE[main.side] : main.side;
  const ticks = { name: 'panel', format: settings.format, count: frame.depth < font.size * 7 ? 2 : undefined };
  const outOf = (value: number): number => ((value - ends[0]) / (ends[1] - ends[0])) * frame.depth;
  // A label that is nearer to the plot would run into one of the chart's own.
  const isCrowded = ({ value, label }: Tick): boolean => {
    const size = isHorizontal(side) ? font.width(label) / 2 + font.size : font.height - 1;
    return side === main.side && !main.hidden && outOf(value) + content.gap < size;
  };
  const domain = { type: 'number', scale: 'linear', domain: lowFirst(ends) } as const;
  return axisStrip('', {
    side,
    font,
    settings: ticks,
    chart: viewport,
    fractionOf: (value) => frame.flip(outOf(value)) / frame.depth,
    ticks: (count) =>
      ticksFor(domain, count, { settings: ticks, locale: input.settings.locale, warn }).map((tick) =>
        isCrowded(tick) ? { ...tick, label: '' } : tick,
      ),
  });
}

function drawCaption(group: SVGElement, caption: string, font: Font, { side, length }: PanelFrame, box: Box): void {
  const across = outwards(side) > 0 ? (isHorizontal(side) ? box.height : box.width) - font.height / 2 : font.height / 2;
  const transform = isHorizontal(side)
    ? `translate(${box.x + length / 2},${box.y + across})`
    : `translate(${box.x + across},${box.y + length / 2}) rotate(-90)`;
  createText(
    font.shorten(caption, length),
    { part: 'panel-heading', transform, y: font.middle, 'text-anchor': 'middle' },
    group,
  );
}

export function panelStrip(name: string, panel: PreparedPanel, input: PictureInput, projection: Projection): Strip {
  const { settings, content } = panel;
  const { side, along } = settings;
  const font = input.theme.fonts['tick-label'];
  const largest = LARGEST_SHARE * input.viewport[isHorizontal(side) ? 'height' : 'width'];
  const depth = Math.max(Math.round(Math.min(settings.size ?? content.usualSize, largest)), 1);
  const captionOf = (): string => content.caption?.() ?? settings.heading;
  const layOut = (length: number): PanelLayout => {
    const frame = new PanelFrame(side, input.grid[along], projection, length, depth);
    const axisStrip = content.ends && valueAxis(panel, content.ends, frame, input);
    const axis = axisStrip?.layOut(depth);
    const axisRoom = axis ? axis.thickness - (axis.spare ?? 0) : 0;
    const isAxisFirst = axisStrip && outwards(axisStrip.side) < 0;
    const overhang = (outwards(side) > 0 ? axis?.after : axis?.before) ?? 0;
    return {
      panel,
      frame,
      thickness: depth + Math.ceil(Math.max(captionOf() ? font.height + 2 : 0, overhang)),
      before: isAxisFirst ? axisRoom : 0,
      after: isAxisFirst ? 0 : axisRoom,
      content: [panel.key, projection.key, axis?.content, captionOf(), font],
      draw(parent, box) {
        panel.onDraw(parent);
        const group = createSvg('g', { part: 'panel' }, parent);
        const own = contentBox(frame, box);
        // A line on the edge keeps its whole width.
        const [padX, padY] = isHorizontal(side) ? [0, 1] : [1, 0];
        const clip = createSvg(
          'svg',
          { x: own.x - padX, y: own.y - padY, width: own.width + 2 * padX, height: own.height + 2 * padY },
          group,
        );
        content.draw(createSvg('g', { transform: `translate(${padX},${padY})` }, clip), frame);
        const end = isAxisFirst ? 0 : length;
        const axisBox = { x: own.x + (padY ? end : 0), y: own.y + (padX ? end : 0), width: 0, height: 0 };
        axis?.draw?.(createSvg('g', {}, group), axisBox);
        if (captionOf()) drawCaption(group, captionOf(), font, frame, box);
      },
    };
  };
  return { name, side, gap: content.gap, layOut };
}
