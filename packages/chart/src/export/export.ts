// Loaded on the first export. The chart is drawn again, out of sight and by the same layers, at the size asked for.
import { HeatMapError, ignoreWarning } from '@heat-map/core';
import { HIDDEN_CHART_SIZE } from '../element/paper.ts';
import type { Shell } from '../element/shell.ts';
import type { Viewport } from '../element/surroundings.ts';
import { drawCopy } from './copy.ts';
import type { ExportedChart } from './exported-chart.ts';
import { imageOf, saveAs, SVG_SCALE, svgOf } from './files.ts';
import { checkImageSize, encodeImage, exportSize, imageType, type ExportOptions } from './image-file.ts';

async function readyShell(chart: ExportedChart): Promise<Shell> {
  await chart.updateComplete;
  if (!chart.grid || !chart.shell) throw chart.error ?? new HeatMapError('data', 'There is no data to export.');
  return chart.shell;
}

function sizeFor(shell: Shell, options: ExportOptions): Viewport {
  const { viewport } = shell.measureSizes();
  return exportSize(
    options,
    viewport.width >= 1 && viewport.height >= 1 ? viewport : { ...HIDDEN_CHART_SIZE, ratio: 1 },
  );
}

export async function toBlob(chart: ExportedChart, options: ExportOptions): Promise<Blob> {
  const type = imageType(options.type);
  const shell = await readyShell(chart);
  const environment = shell.measureNow(chart.textParts());
  const { backdrop } = environment.theme;
  if (options.cellsOnly) {
    const target = document.createElement('canvas');
    const { width = 1, height = 1 } = chart.grid ?? {};
    const pixels = checkImageSize(exportSize(options, { width, height, ratio: 1 }), type);
    const viewport = { width: pixels[0], height: pixels[1], ratio: 1 };
    await chart.drawCells({ ...environment, viewport, warn: ignoreWarning }, target);
    return encodeImage(target, type, type === 'image/jpeg' ? backdrop : undefined);
  }
  const viewport = sizeFor(shell, options);
  checkImageSize(viewport, type);
  return imageOf([await drawCopy(chart, shell, viewport)], viewport, backdrop, type);
}

export async function toSvg(chart: ExportedChart, options: ExportOptions): Promise<string> {
  const shell = await readyShell(chart);
  const viewport = sizeFor(shell, { ...options, scale: options.scale ?? SVG_SCALE });
  checkImageSize(viewport, 'image/png');
  const copy = await drawCopy(chart, shell, viewport);
  return svgOf([copy], viewport, shell.measureNow([]).theme.backdrop, shell.summary.textContent);
}

export async function download(chart: ExportedChart, fileName: string, options: ExportOptions): Promise<void> {
  await readyShell(chart);
  return saveAs(fileName, async (extension) => {
    // Without the byte-order mark, Excel misreads accents.
    if (extension === 'csv') return new Blob(['\ufeff', chart.toCSV()], { type: 'text/csv' });
    return extension === 'svg' ? toSvg(chart, options) : toBlob(chart, { ...options, type: extension });
  });
}
