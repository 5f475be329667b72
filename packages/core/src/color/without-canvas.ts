// Colour names and functions where there is no browser to ask. The script for pages is built without this.
import { color as parseLegacy } from 'd3-color';
import { rgba, type Rgba } from './rgba.ts';

const SPACED_FUNCTION =
  /^(rgb|hsl)a?\(\s*([^\s,]+?)(?:deg)?[\s,]+([^\s,]+)[\s,]+([^\s,/]+)\s*(?:[,/]\s*([\d.]+)(%?)\s*)?\)$/i;

/** Rewrites `rgb(0 0 0 / 50%)` and the like into the comma form that d3-color knows. */
function toLegacySyntax(css: string): string {
  const match = SPACED_FUNCTION.exec(css);
  if (!match) return css;
  const [, space, first, second, third, alpha = '1', percent] = match;
  return `${space}a(${first},${second},${third},${Number(alpha) / (percent ? 100 : 1)})`;
}

export function parseWithoutCanvas(css: string): Rgba | undefined {
  const parsed = parseLegacy(toLegacySyntax(css))?.rgb().clamp();
  return parsed && rgba(parsed.r, parsed.g, parsed.b, parsed.opacity * 255);
}
