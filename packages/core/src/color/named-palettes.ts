import { least } from 'd3-array';
import * as d3 from 'd3-scale-chromatic';
import { parseColor } from './css-color.ts';
import { RAMP_STOPS, SCHEME_COLORS } from './matplotlib-palettes.ts';
import type { Palette } from './palette.ts';
import { mix, type Rgba } from './rgba.ts';

// Listed one by one so that bundlers drop the rest of d3's schemes.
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

const SCHEMES: Record<string, readonly string[]> = {
  accent: d3.schemeAccent,
  category10: d3.schemeCategory10,
  dark2: d3.schemeDark2,
  observable10: d3.schemeObservable10,
  paired: d3.schemePaired,
  pastel1: d3.schemePastel1,
  pastel2: d3.schemePastel2,
  set1: d3.schemeSet1,
  set2: d3.schemeSet2,
  set3: d3.schemeSet3,
  tableau10: d3.schemeTableau10,
};

export const PALETTE_NAMES = [INTERPOLATORS, RAMP_STOPS, SCHEMES, SCHEME_COLORS].flatMap(Object.keys);
/** The script build takes as many beforehand, in `sampled-palettes.js`. */
const SAMPLES = 256;
const known = new Map<string, Palette>();

const colorOf = (css: string): Rgba => parseColor(css) ?? 0;

function rampFrom(digits: string): Rgba[] {
  const stops = (digits.match(/.{8}/g) ?? []).map((stop) => ({
    at: parseInt(stop.slice(0, 2), 16),
    color: colorOf(`#${stop.slice(2)}`),
  }));
  return Array.from({ length: SAMPLES }, (_, index) => {
    const next = Math.max(
      stops.findIndex(({ at }) => at >= index),
      1,
    );
    const [from, to] = stops.slice(next - 1);
    return mix(from.color, to.color, (index - from.at) / (to.at - from.at));
  });
}

function createPalette(name: string): Palette {
  const scheme = SCHEMES[name] ?? SCHEME_COLORS[name]?.match(/.{6}/g)?.map((digits) => `#${digits}`);
  if (scheme) return { name, colors: scheme.map(colorOf), isScheme: true };
  if (RAMP_STOPS[name]) return { name, colors: rampFrom(RAMP_STOPS[name]) };
  return {
    name,
    colors: Array.from({ length: SAMPLES }, (_, index) => colorOf(INTERPOLATORS[name](index / (SAMPLES - 1)))),
  };
}

/** One of the palettes of d3, matplotlib or seaborn, by its name in lower case. */
export function namedPalette(key: string): Palette | undefined {
  const name = key === 'grey' ? 'gray' : key;
  if (!known.has(name) && PALETTE_NAMES.includes(name)) known.set(name, createPalette(name));
  return known.get(name);
}

/** How many characters must be added, dropped or changed to make one word of another. */
function editDistance(a: string, b: string): number {
  let row = Array.from({ length: b.length + 1 }, (_, at) => at);
  for (const [index, character] of [...a].entries()) {
    const next = [index + 1];
    for (let at = 0; at < b.length; at++)
      next.push(Math.min(next[at] + 1, row[at + 1] + 1, row[at] + Number(character !== b[at])));
    row = next;
  }
  return row[b.length];
}

export function nearestPaletteName(key: string): string {
  return least(PALETTE_NAMES, (name) => editDistance(key.slice(0, 40), name)) as string;
}
