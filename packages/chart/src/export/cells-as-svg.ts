import { alphaOf, toCss, type Rgba } from '@heat-map/core';
import { createSvg, type Box } from '../svg.ts';

/** Beyond this many rectangles, a bitmap makes the smaller file. */
const MAX_RECTANGLES = 20_000;

/** The bitmap as rectangles, by colour; undefined if it takes too many. */
function rectanglesOf({ data, width, height }: ImageData): Map<Rgba, string[]> | undefined {
  const pixels = new Uint32Array(data.buffer);
  const rowOf = (y: number): Uint32Array => pixels.subarray(y * width, (y + 1) * width);
  const byColor = new Map<Rgba, string[]>();
  let count = 0;
  for (let top = 0, bottom = 1; top < height; top = bottom++) {
    const row = rowOf(top);
    while (bottom < height && rowOf(bottom).every((pixel, x) => pixel === row[x])) bottom++;
    for (let left = 0, right = 1; left < width; left = right++) {
      while (right < width && row[right] === row[left]) right++;
      if (alphaOf(row[left]) === 0) continue;
      if (++count > MAX_RECTANGLES) return undefined;
      if (!byColor.has(row[left])) byColor.set(row[left], []);
      byColor.get(row[left])?.push(`M${left},${top}H${right}V${bottom}H${left}Z`);
    }
  }
  return byColor;
}

/** Few cells become shapes, which every viewer keeps sharp; many become a bitmap that asks not to be smoothed. */
export function drawCellsAsSvg(canvas: HTMLCanvasElement, { x, y, width, height }: Box, parent: SVGElement): void {
  const image = canvas.width > 0 && canvas.getContext('2d')?.getImageData(0, 0, canvas.width, canvas.height);
  const rectangles = image ? rectanglesOf(image) : new Map<Rgba, string[]>();
  if (!rectangles) {
    const element = createSvg(
      'image',
      {
        class: 'plot',
        x,
        y,
        width,
        height,
        preserveAspectRatio: 'none',
        'image-rendering': 'pixelated',
      },
      parent,
    );
    element.setAttributeNS('http://www.w3.org/1999/xlink', 'xlink:href', canvas.toDataURL());
    return;
  }
  const transform = `translate(${x},${y}) scale(${width / (canvas.width || 1)},${height / (canvas.height || 1)})`;
  const group = createSvg('g', { class: 'plot', transform, 'shape-rendering': 'crispEdges' }, parent);
  for (const [color, outlines] of rectangles) {
    const opacity = alphaOf(color) < 255 ? +(alphaOf(color) / 255).toFixed(3) : undefined;
    createSvg(
      'path',
      { d: outlines.join(''), fill: toCss((color | 0xff000000) >>> 0), 'fill-opacity': opacity },
      group,
    );
  }
}
