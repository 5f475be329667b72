// Many markers, stamped into pixels. A canvas's own paths would take ten times as long.
import { createHtml, createSvg, markerPath } from '@heat-map/chart';
import { alphaOf, Pacer, type Rgba, type Task } from '@heat-map/core';
import { withinCanvasLimits, type Picture } from '@heat-map/heat-map/parts';
import { range } from 'd3-array';

/** A marker is placed to this share of a device pixel. */
const PHASES = 4;

export interface MarkerStyle {
  outline: [number, number][];
  rim?: Rgba;
  opacity: number;
  colorOf(mark: number): Rgba;
  radiusOf(mark: number): number;
}

/** The pixels of a square that a marker touches, and how much of each its inside and its rim cover, from 0 to 1. */
export interface Stamp {
  side: number;
  cols: Int16Array;
  rows: Int16Array;
  inside: Float32Array;
  rim: Float32Array;
}

/** `dx` and `dy` are how far past the middle pixel's corner its centre lies. */
function createStamp({ outline, rim }: MarkerStyle, radius: number, ratio: number, dx: number, dy: number): Stamp {
  const half = Math.ceil(radius * 1.2 + ratio);
  const side = 2 * half + 1;
  const context = new OffscreenCanvas(side, side).getContext('2d', {
    willReadFrequently: true,
  }) as OffscreenCanvasRenderingContext2D;
  const path = new Path2D(markerPath(outline, half + dx, half + dy, radius));
  // Red is the inside and green the rim.
  Object.assign(context, { fillStyle: '#f00', strokeStyle: '#0f0', lineWidth: 1.5 * ratio, lineJoin: 'round' });
  if (rim) context.stroke(path);
  context.fill(path);
  const { data } = context.getImageData(0, 0, side, side);
  const touched = range(side * side).filter((at) => data[4 * at + 3] > 0);
  const coverage = (channel: number): Float32Array =>
    Float32Array.from(touched, (at) => (data[4 * at + channel] * data[4 * at + 3]) / 255 ** 2);
  const cols = Int16Array.from(touched, (at) => at % side);
  const rows = Int16Array.from(touched, (at) => Math.floor(at / side));
  return { side, cols, rows, inside: coverage(0), rim: coverage(1) };
}

/** A picture that stamps are pressed on. Its pixels are whole words, few enough to stay in the processor's cache. */
class Sheet {
  readonly width: number;
  readonly height: number;
  readonly image: ImageData;
  private readonly pixels: Int32Array;

  constructor(width: number, height: number) {
    this.width = width;
    this.height = height;
    this.image = new ImageData(width, height);
    this.pixels = new Int32Array(this.image.data.buffer);
  }

  /** The rim is black, so it only darkens. */
  press(
    { cols, rows, inside, rim }: Stamp,
    left: number,
    top: number,
    color: Rgba,
    opacity: number,
    rimAlpha: number,
  ): void {
    const { pixels, width, height } = this;
    const alpha = (alphaOf(color) / 255) * opacity;
    for (let pixel = 0; pixel < cols.length; pixel++) {
      const x = left + cols[pixel];
      const y = top + rows[pixel];
      if (x < 0 || y < 0 || x >= width || y >= height) continue;
      const own = inside[pixel] * alpha;
      const covered = own + rim[pixel] * rimAlpha;
      const under = pixels[y * width + x];
      const kept = (under >>> 24) * (1 / 255) * (1 - covered);
      const total = covered + kept;
      const ownShare = own / total;
      const keptShare = kept / total;
      const red = (color & 255) * ownShare + (under & 255) * keptShare + 0.5;
      const green = ((color >> 8) & 255) * ownShare + ((under >> 8) & 255) * keptShare + 0.5;
      const blue = ((color >> 16) & 255) * ownShare + ((under >> 16) & 255) * keptShare + 0.5;
      pixels[y * width + x] = red | (green << 8) | (blue << 16) | ((total * 255 + 0.49) << 24);
    }
  }
}

/** Gives an element that lies among the other layers' in the overlay. */
export function* drawPointCanvas(
  pixels: Float64Array,
  style: MarkerStyle,
  stamps: Map<number, Stamp>,
  { width, height, viewport }: Picture,
): Task<SVGElement> {
  const size = withinCanvasLimits({ x: Math.round(width * viewport.ratio), y: Math.round(height * viewport.ratio) });
  const ratio = size.x / width;
  const sheet = new Sheet(Math.max(size.x, 1), Math.max(size.y, 1));
  const rimAlpha = (alphaOf(style.rim ?? 0) / 255) * style.opacity;
  const pacer = new Pacer(50_000);
  for (let mark = 0; mark < pixels.length / 2; mark++) {
    const x = Math.round(pixels[2 * mark] * ratio * PHASES);
    const y = Math.round(pixels[2 * mark + 1] * (size.y / height) * PHASES);
    const radius = Math.round(style.radiusOf(mark) * ratio * PHASES);
    const reach = 2 * radius + 4 * PHASES;
    if (!(radius > 0 && x > -reach && y > -reach && x < size.x * PHASES + reach && y < size.y * PHASES + reach))
      continue;
    const dx = x & (PHASES - 1);
    const dy = y & (PHASES - 1);
    const key = (radius * PHASES + dx) * PHASES + dy;
    let stamp = stamps.get(key);
    if (!stamp) {
      stamps.set(key, (stamp = createStamp(style, radius / PHASES, ratio, dx / PHASES, dy / PHASES)));
      yield;
    }
    const half = stamp.side >> 1;
    sheet.press(
      stamp,
      (x - dx) / PHASES - half,
      (y - dy) / PHASES - half,
      style.colorOf(mark),
      style.opacity,
      rimAlpha,
    );
    if (pacer.due(stamp.cols.length + 10)) yield;
  }
  const canvas = createHtml('canvas', { part: 'layer-mark', width: sheet.width, height: sheet.height });
  Object.assign(canvas.style, { display: 'block', width: `${width}px`, height: `${height}px` });
  canvas.getContext('2d', { willReadFrequently: true })?.putImageData(sheet.image, 0, 0);
  const holder = createSvg('foreignObject', { width, height });
  holder.append(canvas);
  return holder;
}
