// Loaded on the first export. The chart is drawn again, out of sight and by the same layers, at the size asked for.
import { HeatMapError, ignoreWarning, quote, toCss } from '@heat-map/core';
import { HIDDEN_CHART_SIZE } from '../element/paper.ts';
import type { Shell } from '../element/shell.ts';
import type { Viewport } from '../element/surroundings.ts';
import { isHorizontal } from '../frame/side.ts';
import { createSvg, setAttributes, type Box } from '../svg.ts';
import { RichText } from '../text/rich-text.ts';
import { TITLE_NAMES, type TitleName, type TitleSizes } from '../text/titles.ts';
import { drawCellsAsSvg } from './cells-as-svg.ts';
import type { ExportedChart } from './exported-chart.ts';
import { checkImageSize, encodeImage, exportSize, imageType, type ExportOptions } from './image-file.ts';
import { paintSvg, type Images } from './paint-svg.ts';
import { standaloneCopy } from './standalone.ts';

const SVG_SCALE = 2;

interface Copy {
  canvas: HTMLCanvasElement;
  plot: Box;
  overlay: SVGElement;
}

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

async function drawCopy(chart: ExportedChart, shell: Shell, viewport: Viewport): Promise<Copy> {
  if (!chart.isConnected)
    throw new HeatMapError(
      'unsupported',
      'A chart takes its fonts and colours from the page, so add it to one (it may be hidden) before exporting.',
    );
  const sides = chart.titleSides();
  const limitOf = (name: TitleName): number =>
    name === 'heading'
      ? viewport.width
      : isHorizontal(sides[name] ?? 'top')
        ? viewport.width * 0.8
        : viewport.height * 0.75;
  const texts = Object.fromEntries(
    TITLE_NAMES.map((name) => [name, new RichText(shell.titles.boxes[name], limitOf(name))]),
  ) as Record<TitleName, RichText>;
  const shown = shell.measureNow(chart.textParts());
  // The page may round a title's size another way, and one pixel is enough to move the contour labels.
  const asShown = shown.viewport.width === viewport.width && shown.viewport.height === viewport.height;
  const environment = { ...shown, viewport, titles: asShown ? shown.titles : (texts as TitleSizes) };
  const canvas = document.createElement('canvas');
  const overlay = createSvg('svg', { class: 'overlay', display: 'none' }, shell.element);
  try {
    const { plot, titles } = await chart.drawCopy({ ...environment, warn: ignoreWarning }, canvas, overlay);
    for (const name of TITLE_NAMES) {
      const place = titles[name];
      if (place)
        texts[name].draw(
          createSvg(
            'g',
            { transform: `translate(${place.x},${place.y}) rotate(${isHorizontal(place.side) ? 0 : -90})` },
            overlay,
          ),
        );
    }
    return { canvas, plot, overlay: standaloneCopy(overlay) as SVGElement };
  } finally {
    overlay.remove();
  }
}

async function loadImages(overlay: SVGElement): Promise<Images> {
  const addresses = new Set([...overlay.querySelectorAll('image')].map((image) => image.getAttribute('href') ?? ''));
  const load = async (src: string): Promise<[string, HTMLImageElement]> => {
    const image = Object.assign(new Image(), { crossOrigin: 'anonymous', src });
    await image.decode().catch((cause: unknown) => {
      throw new HeatMapError(
        'fetch',
        `The image ${quote(src)} cannot be exported: it is missing, or its server does not allow this origin (CORS).`,
        { cause },
      );
    });
    return [src, image];
  };
  return new Map(await Promise.all([...addresses].map(load)));
}

export async function toBlob(chart: ExportedChart, options: ExportOptions): Promise<Blob> {
  const type = imageType(options.type);
  const shell = await readyShell(chart);
  const environment = shell.measureNow(chart.textParts());
  const { backdrop } = environment.theme;
  const target = document.createElement('canvas');
  if (options.cellsOnly) {
    const { width = 1, height = 1 } = chart.grid ?? {};
    const pixels = checkImageSize(exportSize(options, { width, height, ratio: 1 }), type);
    const viewport = { width: pixels[0], height: pixels[1], ratio: 1 };
    await chart.drawCells({ ...environment, viewport, warn: ignoreWarning }, target);
    return encodeImage(target, type, type === 'image/jpeg' ? backdrop : undefined);
  }
  const viewport = sizeFor(shell, options);
  [target.width, target.height] = checkImageSize(viewport, type);
  const { canvas, plot, overlay } = await drawCopy(chart, shell, viewport);
  const context = target.getContext('2d');
  if (context && canvas.width > 0)
    context.drawImage(canvas, Math.round(plot.x * viewport.ratio), Math.round(plot.y * viewport.ratio));
  context?.scale(viewport.ratio, viewport.ratio);
  if (context) paintSvg(context, overlay, await loadImages(overlay));
  return encodeImage(target, type, backdrop);
}

function embed(image: CanvasImageSource): string {
  const { naturalWidth: width, naturalHeight: height } = image as HTMLImageElement;
  const canvas = Object.assign(document.createElement('canvas'), { width, height });
  canvas.getContext('2d')?.drawImage(image, 0, 0, width, height);
  return canvas.toDataURL();
}

export async function toSvg(chart: ExportedChart, options: ExportOptions): Promise<string> {
  const shell = await readyShell(chart);
  const viewport = sizeFor(shell, { ...options, scale: options.scale ?? SVG_SCALE });
  checkImageSize(viewport, 'image/png');
  const { width, height } = viewport;
  const { canvas, plot, overlay } = await drawCopy(chart, shell, viewport);
  const images = await loadImages(overlay);
  const svg = createSvg('svg', { width, height, viewBox: `0 0 ${width} ${height}`, role: 'img' });
  // In the page's own document, embedded images would start to load, which a strict policy reports.
  document.implementation.createDocument(null, null).append(svg);
  svg.setAttributeNS('http://www.w3.org/XML/1998/namespace', 'xml:space', 'preserve');
  createSvg('rect', { width, height, fill: toCss(shell.measureNow([]).theme.backdrop) }, svg);
  drawCellsAsSvg(canvas, plot, svg);
  const pictures = overlay.querySelectorAll('image');
  svg.append(...overlay.children);
  for (const image of pictures)
    setAttributes(image, { href: embed(images.get(image.getAttribute('href') ?? '') as CanvasImageSource) });
  const description = createSvg('desc', {}, shell.overlay);
  description.textContent = shell.summary.textContent;
  svg.prepend(standaloneCopy(description) as SVGElement);
  description.remove();
  return new XMLSerializer().serializeToString(svg);
}

/** Gives a download time to start before its data is released. */
const DOWNLOAD_GRACE = 60_000;

export async function download(chart: ExportedChart, fileName: string, options: ExportOptions): Promise<void> {
  const extension = /\.(\w+)$/.exec(fileName)?.[1].toLowerCase();
  await readyShell(chart);
  let blob: Blob;
  // Without the byte-order mark, Excel misreads accents.
  if (extension === 'csv') blob = new Blob(['\ufeff', chart.toCSV()], { type: 'text/csv' });
  else if (extension === 'svg') blob = new Blob([await toSvg(chart, options)], { type: 'image/svg+xml' });
  else blob = await toBlob(chart, { ...options, type: extension });
  const href = URL.createObjectURL(blob);
  Object.assign(document.createElement('a'), { href, download: extension ? fileName : `${fileName}.png` }).click();
  setTimeout(URL.revokeObjectURL, DOWNLOAD_GRACE, href);
}
