import { rgba, type Rgba } from './rgba.ts';
import { parseWithoutCanvas } from './without-canvas.ts';

export type ColorParser = (css: string) => Rgba | undefined;

/** The two forms in which browsers give colours back. */
function parseSerialized(css: string): Rgba | undefined {
  const hex = /^#(\w\w)(\w\w)(\w\w)$/
    .exec(css)
    ?.slice(1)
    .map((digits) => Number(`0x${digits}`));
  const listed = /^rgba?\((\d+), (\d+), (\d+)(?:, ([\d.]+))?\)$/.exec(css)?.slice(1).filter(Boolean).map(Number);
  const [red, green, blue, opacity = 1] = hex ?? listed ?? [];
  return Math.max(red, green, blue, opacity * 255) <= 255 ? rgba(red, green, blue, opacity * 255) : undefined;
}

let probe: OffscreenCanvasRenderingContext2D | null | undefined;

function parseOnCanvas(css: string): Rgba | undefined {
  probe ??= new OffscreenCanvas(1, 1).getContext('2d', { willReadFrequently: true });
  if (!probe) return undefined;
  // A context ignores an invalid colour, and so keeps the gradient.
  probe.fillStyle = probe.createLinearGradient(0, 0, 0, 0);
  probe.fillStyle = css;
  if (typeof probe.fillStyle !== 'string') return undefined;
  const serialized = parseSerialized(probe.fillStyle);
  if (serialized !== undefined) return serialized;
  // Other colour spaces are converted by painting.
  probe.clearRect(0, 0, 1, 1);
  probe.fillRect(0, 0, 1, 1);
  const [red, green, blue, alpha] = probe.getImageData(0, 0, 1, 1).data;
  return rgba(red, green, blue, alpha);
}

export function parseColor(css: string): Rgba | undefined {
  const parseOther = typeof OffscreenCanvas === 'undefined' ? parseWithoutCanvas : parseOnCanvas;
  return parseSerialized(css) ?? parseOther(css.trim());
}
