// A chart drawn again out of sight, with its titles as SVG and its styles as attributes.
import { HeatMapError, ignoreWarning } from '@heat-map/core';
import { Shell } from '../element/shell.ts';
import type { Viewport } from '../element/surroundings.ts';
import { isHorizontal } from '../frame/side.ts';
import { createSvg, type Box } from '../svg.ts';
import { RichText } from '../text/rich-text.ts';
import { TITLE_NAMES, type TitleName, type TitlePlace, type TitleSize } from '../text/titles.ts';
import type { ExportedChart } from './exported-chart.ts';
import { standaloneCopy } from './standalone.ts';

export interface Copy {
  /** The cells, if it has any, and where they go. */
  cells?: { canvas: HTMLCanvasElement; plot: Box };
  overlay: SVGElement;
  /** Where it lies in a figure of several. */
  offset?: { x: number; y: number };
}

export type TitleTexts = Record<TitleName, RichText>;

/** A chart's titles, wrapped as they would be at this size. */
export function titleTexts(chart: ExportedChart, shell: Shell, { width, height }: TitleSize): TitleTexts {
  const sides = chart.titleSides();
  const limitOf = (name: TitleName): number =>
    name === 'heading' ? width : isHorizontal(sides[name] ?? 'top') ? width * 0.8 : height * 0.75;
  return Object.fromEntries(
    TITLE_NAMES.map((name) => [name, new RichText(shell.titles.boxes[name], limitOf(name))]),
  ) as TitleTexts;
}

export function drawTitle(text: RichText, { x, y, side }: TitlePlace, parent: SVGElement): void {
  text.draw(createSvg('g', { transform: `translate(${x},${y}) rotate(${isHorizontal(side) ? 0 : -90})` }, parent));
}

/** `draw` stands in for the chart's own way of drawing. */
export async function drawCopy(
  chart: ExportedChart,
  shell: Shell,
  viewport: Viewport,
  draw: ExportedChart['drawCopy'] = chart.drawCopy.bind(chart),
): Promise<Copy> {
  if (!chart.isConnected)
    throw new HeatMapError(
      'unsupported',
      'A chart takes its fonts and colours from the page, so add it to one (it may be hidden) before exporting.',
    );
  const texts = titleTexts(chart, shell, viewport);
  const shown = shell.measureNow(chart.textParts());
  // The page may round a title's size another way, and one pixel is enough to move the contour labels.
  const asShown = shown.viewport.width === viewport.width && shown.viewport.height === viewport.height;
  const environment = { ...shown, viewport, titles: asShown ? shown.titles : texts };
  const canvas = document.createElement('canvas');
  const overlay = createSvg('svg', { class: 'overlay', display: 'none' }, shell.element);
  try {
    const { plot, titles } = await draw({ ...environment, warn: ignoreWarning }, canvas, overlay);
    for (const name of TITLE_NAMES) if (titles[name]) drawTitle(texts[name], titles[name], overlay);
    return { cells: { canvas, plot }, overlay: standaloneCopy(overlay) as SVGElement };
  } finally {
    overlay.remove();
  }
}
