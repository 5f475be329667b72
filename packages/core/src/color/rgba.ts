/** A colour as `ImageData` holds it on a little-endian machine: red in the low byte, alpha in the high one. */
export type Rgba = number;

export const BLACK: Rgba = 0xff000000;
export const WHITE: Rgba = 0xffffffff;

/** Packs channels from 0 to 255. */
export function rgba(red: number, green: number, blue: number, alpha: number): Rgba {
  return ((red + 0.5) | ((green + 0.5) << 8) | ((blue + 0.5) << 16) | ((alpha + 0.5) << 24)) >>> 0;
}

export function alphaOf(color: Rgba): number {
  return color >>> 24;
}

export function channelsOf(color: Rgba): [red: number, green: number, blue: number, alpha: number] {
  return [color & 255, (color >>> 8) & 255, (color >>> 16) & 255, color >>> 24];
}

export function faded(color: Rgba, opacity: number): Rgba {
  return ((color & 0xffffff) | (Math.round(alphaOf(color) * opacity) << 24)) >>> 0;
}

export function toCss(color: Rgba): string {
  const [red, green, blue, alpha] = channelsOf(color);
  return alpha === 255
    ? `rgb(${red}, ${green}, ${blue})`
    : `rgba(${red}, ${green}, ${blue}, ${+(alpha / 255).toFixed(3)})`;
}

function weighted(a: Rgba, weightA: number, b: Rgba, weightB: number): Rgba {
  const alpha = weightA + weightB;
  if (alpha === 0) return 0;
  const shareA = weightA / alpha;
  const shareB = weightB / alpha;
  return rgba(
    (a & 255) * shareA + (b & 255) * shareB,
    ((a >>> 8) & 255) * shareA + ((b >>> 8) & 255) * shareB,
    ((a >>> 16) & 255) * shareA + ((b >>> 16) & 255) * shareB,
    alpha,
  );
}

/** Blends in sRGB, weighted by alpha as CSS gradients are, so that a fade to `transparent` does not turn grey. */
export function mix(from: Rgba, to: Rgba, fraction: number): Rgba {
  return weighted(from, alphaOf(from) * (1 - fraction), to, alphaOf(to) * fraction);
}

/** `top` painted over `bottom`. */
export function over(top: Rgba, bottom: Rgba): Rgba {
  return weighted(top, alphaOf(top), bottom, alphaOf(bottom) * (1 - alphaOf(top) / 255));
}
