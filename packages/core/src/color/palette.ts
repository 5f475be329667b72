import { quote, type Warn } from '../error.ts';
import { parseList } from '../settings/list.ts';
import { badSetting, isUnset, toNumber } from '../settings/setting.ts';
import type { ColorParser } from './css-color.ts';
import { mix, type Rgba } from './rgba.ts';
import { VIRIDIS } from './viridis.ts';

/** A colour, or a value or category and its colour: `"red"`, `"10 red"`, `[10, "red"]` or `{ value: 10, color: "red" }`. */
export type PaletteEntry = string | readonly [number | string, string] | { value: number | string; color: string };

export interface Palette {
  colors: readonly Rgba[];
  /** The ascending values of the colours, when the palette has value stops. */
  values?: readonly number[];
  /** Set when the colours are samples of a named ramp, not stops that someone chose. */
  name?: string;
  /** Whether the colours are for categories, and do not blend. */
  isScheme?: boolean;
}

export interface ColorLookups {
  parseColor: ColorParser;
  /** Takes a name in lower case. */
  namedPalette?(name: string): Palette | undefined;
  nearestPaletteName?(name: string): string;
}

export const DEFAULT_PALETTE = 'viridis';

/** The one word that a palette is given as, in lower case; undefined for anything else. */
export function paletteNameIn(raw: unknown): string | undefined {
  const entries = parseList(raw, { spaces: false });
  const [only] = entries;
  return entries.length === 1 && typeof only === 'string' && /^\s*[a-z]\w*\s*$/i.test(only)
    ? only.trim().toLowerCase()
    : undefined;
}

function defaultPalette(): Palette {
  return { colors: VIRIDIS, name: DEFAULT_PALETTE };
}

export function reversed(palette: Palette): Palette {
  return { ...palette, name: palette.name && `${palette.name} reversed`, colors: palette.colors.toReversed() };
}

function splitEntry(entry: unknown): { value?: number; css: string } {
  if (Array.isArray(entry)) return { value: toNumber(entry[0]), css: String(entry[1]) };
  if (typeof entry === 'object' && entry !== null && 'value' in entry && 'color' in entry) {
    return { value: toNumber(entry.value), css: String(entry.color) };
  }
  const stop = /^([-+−.\d]\S*)\s+(.+)$/s.exec(String(entry).trim());
  return stop ? { value: toNumber(stop[1]), css: stop[2] } : { css: String(entry) };
}

export function readPalette(
  raw: unknown,
  { parseColor, namedPalette, nearestPaletteName }: ColorLookups,
  warn: Warn,
): Palette {
  const entries = parseList(raw, { spaces: false });
  if (isUnset(raw) || entries.length === 0) return defaultPalette();
  const name = paletteNameIn(raw);
  const plainName = name?.replace(/_r$/, '');
  const named = name === DEFAULT_PALETTE ? defaultPalette() : plainName && namedPalette?.(plainName);
  if (named) return name === plainName ? named : reversed(named);

  const reject = (expected: string): Palette => {
    warn(badSetting('palette', raw, expected));
    return defaultPalette();
  };
  const stops: { value?: number; color: Rgba }[] = [];
  for (const { value, css } of entries.map(splitEntry)) {
    const color = parseColor(css);
    if (color === undefined && plainName)
      return reject(`a palette's name, of which the nearest is ${nearestPaletteName?.(plainName)}, or CSS colours`);
    if (color === undefined)
      return reject(`a name such as viridis, or CSS colours with commas between, and ${quote(css)} is neither`);
    stops.push({ value, color });
  }
  if (stops.every(({ value }) => value === undefined)) return { colors: stops.map(({ color }) => color) };
  if (!stops.every((stop): stop is Required<typeof stop> => Number.isFinite(stop.value))) {
    return reject('a number before every colour or before none');
  }
  stops.sort((a, b) => a.value - b.value);
  return { colors: stops.map(({ color }) => color), values: stops.map(({ value }) => value) };
}

/** The colour a fraction of the way along evenly spaced colours. */
export function colorAlong(colors: readonly Rgba[], fraction: number): Rgba {
  const position = Math.min(Math.max(fraction, 0), 1) * (colors.length - 1);
  const index = Math.floor(position);
  return index === position ? colors[index] : mix(colors[index], colors[index + 1], position - index);
}
