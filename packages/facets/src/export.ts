// Loaded on the first export. The figure is planned and drawn again, out of sight, at the size asked for.
import {
  checkImageSize,
  createSvg,
  drawCopy,
  exportSize,
  HIDDEN_CHART_SIZE,
  imageOf,
  imageType,
  layOut,
  measureViewport,
  saveAs,
  Shell,
  standaloneCopy,
  SVG_SCALE,
  svgOf,
  titleStrips,
  type Copy,
  type ExportedChart,
  type ExportOptions,
  type Viewport,
} from '@heat-map/chart';
import { HeatMapError, ignoreWarning, isUnset, runSliced, type Rgba } from '@heat-map/core';
import { Scene, type HeatMap } from '@heat-map/heat-map/parts';
import { Figure } from './figure.ts';
import { gatherMembers } from './gather.ts';
import { Plan } from './plan.ts';
import { drawSurround } from './surround.ts';

interface Drawn {
  copies: Copy[];
  viewport: Viewport;
  backdrop: Rgba;
}

async function copyOfChart(plan: Plan, chart: HeatMap, ratio: number): Promise<Copy> {
  const room = plan.surround.layout.plot;
  const { x, y, width, height } = plan.tracks.boxes[plan.charts.indexOf(chart)];
  const member = plan.members.find((each) => each.chart === chart);
  const draw: ExportedChart['drawCopy'] = async ({ viewport, titles }, canvas, overlay) => {
    // A chart with no data keeps its heading.
    if (!member) return layOut({ viewport, titles, strips: titleStrips('heading', 'top', titles) });
    const scene = new Scene(canvas, overlay);
    const { layout } = await runSliced(scene.draw(plan.place(chart, { ...member.input, viewport })));
    await runSliced(scene.refine());
    return layout;
  };
  const copy = await drawCopy(chart, chart.shell as Shell, { width, height, ratio }, draw);
  return { ...copy, cells: member && copy.cells, offset: { x: room.x + x, y: room.y + y } };
}

async function drawFigure({ charts, settings, shell }: Figure, options: ExportOptions, type: string): Promise<Drawn> {
  const members = await runSliced(gatherMembers(charts));
  if (members.length === 0)
    throw charts.find(({ error }) => error)?.error ?? new HeatMapError('data', 'There is no data to export.');
  const plan = new Plan(charts, members, settings);
  await runSliced(plan.share(ignoreWarning));
  const shown = measureViewport(shell.frame);
  const asked = exportSize(options, shown.width >= 1 && shown.height >= 1 ? shown : { ...HIDDEN_CHART_SIZE, ratio: 1 });
  // Another width may have another number of rows, and so calls for its own height.
  const isFree = isUnset(options.height) && (asked.width !== shown.width || shown.height < 1);
  const viewport = {
    ...asked,
    height: await runSliced(plan.layOut(asked.width, isFree ? undefined : asked.height, asked.ratio)),
  };
  checkImageSize(viewport, type);
  const copies: Copy[] = [];
  for (const chart of charts) copies.push(await copyOfChart(plan, chart, viewport.ratio));
  const overlay = createSvg('svg', { class: 'overlay', display: 'none' }, shell.overlay.parentNode as ParentNode);
  drawSurround(plan.surround, overlay, true);
  copies.push({ overlay: standaloneCopy(overlay) as SVGElement });
  overlay.remove();
  return { copies, viewport, backdrop: members[0].input.theme.backdrop };
}

export async function toBlob(figure: Figure, options: ExportOptions): Promise<Blob> {
  const type = imageType(options.type);
  const { copies, viewport, backdrop } = await drawFigure(figure, options, type);
  return imageOf(copies, viewport, backdrop, type);
}

export async function toSvg(figure: Figure, options: ExportOptions): Promise<string> {
  const { copies, viewport, backdrop } = await drawFigure(
    figure,
    { ...options, scale: options.scale ?? SVG_SCALE },
    'image/png',
  );
  const summaries = figure.charts.map(({ shell }) =>
    [shell?.titles.textOf('heading'), shell?.summary.textContent].filter(Boolean).join(': '),
  );
  return svgOf(copies, viewport, backdrop, summaries.join(' '));
}

export function download(figure: Figure, fileName: string, options: ExportOptions): Promise<void> {
  return saveAs(fileName, (extension) =>
    extension === 'svg' ? toSvg(figure, options) : toBlob(figure, { ...options, type: extension }),
  );
}
