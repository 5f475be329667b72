import { color as parseLegacy } from 'd3-color';
import { rgba, type Rgba } from './rgba.ts';

export type ColorParser = (css: string) => Rgba | undefined;

const SPACED_FUNCTION =
  /^(rgb|hsl)a?\(\s*([^\s,]+?)(?:deg)?[\s,]+([^\s,]+)[\s,]+([^\s,/]+)\s*(?:[,/]\s*([\d.]+)(%?)\s*)?\)$/i;

/** Rewrites `rgb(0 0 0 / 50%)` and the like into the comma form that d3-color knows. */
function toLegacySyntax(css: string): string {
  const match = SPACED_FUNCTION.exec(css);
  if (!match) return css;
  const [, space, first, second, third, alpha = '1', percent] = match;
  return `${space}a(${first},${second},${third},${Number(alpha) / (percent ? 100 : 1)})`;
}

let probe: OffscreenCanvasRenderingContext2D | null | undefined;

/** Lets the browser, where there is one, convert the colour spaces that d3-color lacks. */
function parseByPainting(css: string): Rgba | undefined {
  if (typeof OffscreenCanvas === 'undefined') return undefined;
  probe ??= new OffscreenCanvas(1, 1).getContext('2d', { willReadFrequently: true });
  if (!probe) return undefined;
  // A context ignores an invalid colour, and so keeps the gradient.
  probe.fillStyle = probe.createLinearGradient(0, 0, 0, 0);
  probe.fillStyle = css;
  if (typeof probe.fillStyle !== 'string') return undefined;
  probe.clearRect(0, 0, 1, 1);
  probe.fillRect(0, 0, 1, 1);
  const [red, green, blue, alpha] = probe.getImageData(0, 0, 1, 1).data;
  return rgba(red, green, blue, alpha);
}

export function parseColor(css: string): Rgba | undefined {
  const parsed = parseLegacy(toLegacySyntax(css.trim()))?.rgb().clamp();
  return parsed ? rgba(parsed.r, parsed.g, parsed.b, parsed.opacity * 255) : parseByPainting(css);
}
