import { badSetting, HeatMapError, isUnset, quote, toCss, toNumber, withCommas, type Rgba } from '@heat-map/core';

/** The format and size of an exported image. */
export interface ExportOptions {
  /**
   * `image/png`, `image/jpeg` or `image/webp`.
   * @default `image/png`
   */
  type?: string;
  /**
   * The width in CSS pixels. The chart is laid out again for it.
   * @default as on the page, or in proportion to `height`
   */
  width?: number;
  /**
   * The height in CSS pixels. The chart is laid out again for it.
   * @default as on the page, or in proportion to `width`
   */
  height?: number;
  /**
   * Image pixels for each CSS pixel.
   * @default the screen's, or 1 when a size is given
   */
  scale?: number;
  /**
   * Exports only the cells, all equally large. Each is one pixel, unless a size or a scale is given.
   * @default `false`
   */
  cellsOnly?: boolean;
}

/** The longest side that each format, and every browser's canvas, can have. */
const LONGEST_SIDES: Record<string, number> = { 'image/png': 32_767, 'image/jpeg': 32_767, 'image/webp': 16_383 };
const MAX_PIXELS = 16_384 ** 2;

/** @internal */
export function imageType(raw = 'png'): string {
  const type = `image/${String(raw).toLowerCase().replace('image/', '').replace('jpg', 'jpeg')}`;
  if (!Object.hasOwn(LONGEST_SIDES, type))
    throw new HeatMapError(
      'unsupported',
      `${quote(raw)} is not a type of image that can be made. Use PNG, JPEG or WebP.`,
    );
  return type;
}

/** @internal The size asked for, with a side that is not given in proportion to the natural size. */
export function exportSize(
  options: ExportOptions,
  natural: { width: number; height: number; ratio: number },
): { width: number; height: number; ratio: number } {
  const [width, height, scale] = (['width', 'height', 'scale'] as const).map((name) => {
    if (isUnset(options[name])) return undefined;
    if (toNumber(options[name]) > 0) return toNumber(options[name]);
    throw new HeatMapError('data', badSetting(name, options[name], 'a number above zero'));
  });
  const aspect = natural.width / natural.height;
  return {
    width: width ?? (height ? Math.max(Math.round(height * aspect), 1) : natural.width),
    height: height ?? (width ? Math.max(Math.round(width / aspect), 1) : natural.height),
    ratio: scale ?? (width || height ? 1 : natural.ratio),
  };
}

function tooLarge(width: number, height: number, limit: string): HeatMapError {
  return new HeatMapError(
    'limit',
    `An image of ${withCommas(width)} × ${withCommas(height)} pixels is over ${limit}. Ask for a smaller size or scale.`,
  );
}

/** @internal Gives the size in whole pixels. */
export function checkImageSize(
  size: { width: number; height: number; ratio: number },
  type: string,
): [width: number, height: number] {
  const [width, height] = [size.width, size.height].map((side) => Math.max(Math.round(side * size.ratio), 1));
  if (Math.max(width, height) > LONGEST_SIDES[type] || width * height > MAX_PIXELS) {
    throw tooLarge(
      width,
      height,
      `the limit of ${withCommas(LONGEST_SIDES[type])} a side and ${withCommas(MAX_PIXELS)} in all`,
    );
  }
  return [width, height];
}

/** @internal Lays the canvas over `background`, if one is given, and encodes it. */
export async function encodeImage(canvas: HTMLCanvasElement, type: string, background?: Rgba): Promise<Blob> {
  const context = canvas.getContext('2d');
  if (context && background !== undefined) {
    context.resetTransform();
    Object.assign(context, { globalCompositeOperation: 'destination-over', fillStyle: toCss(background) }).fillRect(
      0,
      0,
      canvas.width,
      canvas.height,
    );
  }
  // A browser with less room than the usual limit says so only by giving nothing.
  const blob =
    context &&
    !context.isContextLost?.() &&
    (await new Promise<Blob | null>((resolve) => canvas.toBlob(resolve, type, 0.95)));
  if (!blob) throw tooLarge(canvas.width, canvas.height, "this browser's limit");
  if (blob.type !== type) throw new HeatMapError('unsupported', `This browser cannot write ${type}.`);
  return blob;
}
