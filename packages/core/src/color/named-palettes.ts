import * as d3 from 'd3-scale-chromatic';
import { parseColor } from './css-color.ts';
import type { Rgba } from './rgba.ts';

// Listed one by one so that bundlers drop d3's categorical schemes.
const INTERPOLATORS: Record<string, (fraction: number) => string> = {
  blues: d3.interpolateBlues,
  brbg: d3.interpolateBrBG,
  bugn: d3.interpolateBuGn,
  bupu: d3.interpolateBuPu,
  cividis: d3.interpolateCividis,
  cool: d3.interpolateCool,
  cubehelixdefault: d3.interpolateCubehelixDefault,
  gnbu: d3.interpolateGnBu,
  greens: d3.interpolateGreens,
  greys: d3.interpolateGreys,
  inferno: d3.interpolateInferno,
  magma: d3.interpolateMagma,
  orrd: d3.interpolateOrRd,
  oranges: d3.interpolateOranges,
  prgn: d3.interpolatePRGn,
  piyg: d3.interpolatePiYG,
  plasma: d3.interpolatePlasma,
  pubu: d3.interpolatePuBu,
  pubugn: d3.interpolatePuBuGn,
  puor: d3.interpolatePuOr,
  purd: d3.interpolatePuRd,
  purples: d3.interpolatePurples,
  rainbow: d3.interpolateRainbow,
  rdbu: d3.interpolateRdBu,
  rdgy: d3.interpolateRdGy,
  rdpu: d3.interpolateRdPu,
  rdylbu: d3.interpolateRdYlBu,
  rdylgn: d3.interpolateRdYlGn,
  reds: d3.interpolateReds,
  sinebow: d3.interpolateSinebow,
  spectral: d3.interpolateSpectral,
  turbo: d3.interpolateTurbo,
  viridis: d3.interpolateViridis,
  warm: d3.interpolateWarm,
  ylgn: d3.interpolateYlGn,
  ylgnbu: d3.interpolateYlGnBu,
  ylorbr: d3.interpolateYlOrBr,
  ylorrd: d3.interpolateYlOrRd,
  cubehelix: d3.interpolateCubehelixDefault,
};

const SAMPLES = 256;
const sampled = new Map<string, Rgba[]>();

/** Evenly spaced colours of one of d3's sequential or diverging palettes. */
export function namedPalette(key: string): Rgba[] | undefined {
  if (!sampled.has(key) && Object.hasOwn(INTERPOLATORS, key)) {
    const colorAt = (_: unknown, index: number): Rgba => parseColor(INTERPOLATORS[key](index / (SAMPLES - 1))) ?? 0;
    sampled.set(key, Array.from({ length: SAMPLES }, colorAt));
  }
  return sampled.get(key);
}
