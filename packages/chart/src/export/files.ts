// Makes one file of the copies of one chart, or of several.
import { HeatMapError, quote, toCss, type Rgba } from '@heat-map/core';
import type { Viewport } from '../element/surroundings.ts';
import { createSvg, setAttributes } from '../svg.ts';
import { drawCellsAsSvg } from './cells-as-svg.ts';
import type { Copy } from './copy.ts';
import { checkImageSize, encodeImage } from './image-file.ts';
import { paintSvg, type Images } from './paint-svg.ts';
import { asXmlText, copiedCanvases } from './standalone.ts';

/** Image pixels to a CSS pixel, for the cells in an SVG. */
export const SVG_SCALE = 2;
/** Gives a download time to start before its data is released. */
const DOWNLOAD_GRACE = 60_000;

async function loadImages(overlay: SVGElement): Promise<Images> {
  const load = async (element: Element): Promise<[Element, CanvasImageSource]> => {
    const canvas = copiedCanvases.get(element);
    if (canvas) return [element, canvas];
    const src = element.getAttribute('href') ?? '';
    const image = Object.assign(new Image(), { crossOrigin: 'anonymous', src });
    await image.decode().catch((cause: unknown) => {
      throw new HeatMapError(
        'fetch',
        `The image ${quote(src)} cannot be exported: it is missing, or its server does not allow this origin (CORS).`,
        { cause },
      );
    });
    return [element, image];
  };
  return new Map(await Promise.all([...overlay.querySelectorAll('image')].map(load)));
}

/** Takes what lies under the cells out of an overlay, and gives it in an overlay of its own. */
function takeUnderlay(overlay: SVGElement): SVGElement {
  const underlay = createSvg('svg');
  for (const group of overlay.querySelectorAll('[data-below]'))
    underlay.appendChild((group.parentNode as Element).cloneNode()).appendChild(group);
  return underlay;
}

export async function imageOf(copies: Copy[], viewport: Viewport, backdrop: Rgba, type: string): Promise<Blob> {
  const target = document.createElement('canvas');
  [target.width, target.height] = checkImageSize(viewport, type);
  const context = target.getContext('2d');
  const toDevice = (length: number): number => Math.round(length * viewport.ratio);
  for (const { cells, overlay, offset = { x: 0, y: 0 } } of copies) {
    const images = await loadImages(overlay);
    const paint = (svg: SVGElement): void => {
      context?.setTransform(viewport.ratio, 0, 0, viewport.ratio, toDevice(offset.x), toDevice(offset.y));
      if (context) paintSvg(context, svg, images);
      context?.resetTransform();
    };
    paint(takeUnderlay(overlay));
    if (cells && cells.canvas.width > 0)
      context?.drawImage(
        cells.canvas,
        toDevice(offset.x) + toDevice(cells.plot.x),
        toDevice(offset.y) + toDevice(cells.plot.y),
      );
    paint(overlay);
  }
  return encodeImage(target, type, backdrop);
}

function embed(image: CanvasImageSource): string {
  if ('toDataURL' in image) return image.toDataURL();
  const { naturalWidth: width, naturalHeight: height } = image as HTMLImageElement;
  const canvas = Object.assign(document.createElement('canvas'), { width, height });
  canvas.getContext('2d')?.drawImage(image, 0, 0, width, height);
  return canvas.toDataURL();
}

export async function svgOf(
  copies: Copy[],
  { width, height }: Viewport,
  backdrop: Rgba,
  description: string,
): Promise<string> {
  const svg = createSvg('svg', { width, height, viewBox: `0 0 ${width} ${height}`, role: 'img' });
  // In the page's own document, embedded images would start to load, which a strict policy reports.
  document.implementation.createDocument(null, null).append(svg);
  svg.setAttributeNS('http://www.w3.org/XML/1998/namespace', 'xml:space', 'preserve');
  createSvg('desc', {}, svg).textContent = asXmlText(description);
  createSvg('rect', { width, height, fill: toCss(backdrop) }, svg);
  for (const { cells, overlay, offset } of copies) {
    const images = await loadImages(overlay);
    const parent = offset ? createSvg('g', { transform: `translate(${offset.x},${offset.y})` }, svg) : svg;
    parent.append(...takeUnderlay(overlay).children);
    if (cells) drawCellsAsSvg(cells.canvas, cells.plot, parent);
    parent.append(...overlay.children);
    for (const [element, image] of images) setAttributes(element, { href: embed(image) });
  }
  return new XMLSerializer().serializeToString(svg);
}

/** `make` is given the ending of the name, and gives a file, or the text of an SVG. */
export async function saveAs(fileName: string, make: (extension?: string) => Promise<Blob | string>): Promise<void> {
  const extension = /\.(\w+)$/.exec(fileName)?.[1].toLowerCase();
  const content = await make(extension);
  const href = URL.createObjectURL(
    typeof content === 'string' ? new Blob([content], { type: 'image/svg+xml' }) : content,
  );
  Object.assign(document.createElement('a'), { href, download: extension ? fileName : `${fileName}.png` }).click();
  setTimeout(URL.revokeObjectURL, DOWNLOAD_GRACE, href);
}
