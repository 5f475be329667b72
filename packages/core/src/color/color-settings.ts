import type { Warn } from '../error.ts';
import {
  ANY_NUMBER,
  badSetting,
  countUpTo,
  isBare,
  isOff,
  isUnset,
  readFlag,
  readKeyword,
  readNumber,
  toNumber,
  type Flag,
  type Setting,
} from '../settings/setting.ts';
import { readPalette, type ColorLookups, type Palette, type PaletteEntry } from './palette.ts';
import { COLOR_SCALES, floorOf, type ColorScale } from './value-scale.ts';

/** The Colour attributes of `<heat-map>`, in camelCase. */
export interface PaletteOptions {
  palette?: Setting<readonly PaletteEntry[]>;
  paletteSteps?: Setting<number | boolean>;
  paletteReverse?: Flag;
  colorScale?: Setting<ColorScale>;
  colorMin?: Setting<number>;
  colorMax?: Setting<number>;
  colorCenter?: Setting<number>;
}

export type ColorLimit = { value: number } | { percentile: number };

export interface ColorSettings {
  palette: Palette;
  steps?: number | 'stops';
  scale: ColorScale;
  min?: ColorLimit;
  max?: ColorLimit;
  center?: number;
}

const MAX_STEPS = 1000;

function readLimit(name: string, raw: unknown, scale: ColorScale, warn: Warn): ColorLimit | undefined {
  if (isUnset(raw)) return undefined;
  const percent = typeof raw === 'string' ? /^(.*)%\s*$/.exec(raw) : null;
  const value = toNumber(percent ? percent[1] : raw);
  if (percent && value >= 0 && value <= 100) return { percentile: value / 100 };
  if (!percent && value > floorOf(scale)) return { value };
  warn(badSetting(name, raw, `a number${scale === 'log' ? ' above zero' : ''}, or a percentile from 0% to 100%`));
  return undefined;
}

function readSteps(raw: unknown, warn: Warn): ColorSettings['steps'] {
  if (isOff(raw)) return undefined;
  return isBare(raw) ? 'stops' : readNumber('palette-steps', raw, countUpTo(MAX_STEPS), warn);
}

function readScale(raw: unknown, { values }: Palette, warn: Warn): ColorScale {
  const scale = readKeyword('color-scale', raw, COLOR_SCALES, warn) ?? 'linear';
  if (!values || (scale !== 'quantile' && (scale !== 'log' || values[0] > 0))) return scale;
  warn(`color-scale="${scale}" is ignored: it cannot place the palette's value stops.`);
  return 'linear';
}

export function readColorSettings(options: PaletteOptions, lookups: ColorLookups, warn: Warn): ColorSettings {
  let palette = readPalette(options.palette, lookups, warn);
  if (readFlag(options.paletteReverse))
    palette = { ...palette, name: palette.name && `${palette.name} reversed`, colors: [...palette.colors].reverse() };
  const scale = readScale(options.colorScale, palette, warn);
  const settings: ColorSettings = { palette, scale, steps: readSteps(options.paletteSteps, warn) };
  const range = { 'color-min': options.colorMin, 'color-max': options.colorMax, 'color-center': options.colorCenter };
  if (palette.values) {
    for (const [name, raw] of Object.entries(range)) {
      if (!isUnset(raw)) warn(`${name} is ignored: the palette's value stops fix the range.`);
    }
    return settings;
  }
  return {
    ...settings,
    min: readLimit('color-min', options.colorMin, scale, warn),
    max: readLimit('color-max', options.colorMax, scale, warn),
    center: readNumber('color-center', options.colorCenter, ANY_NUMBER, warn),
  };
}
