import { quote, type Warn } from '../error.ts';
import {
  ANY_NUMBER,
  attributeOf,
  badSetting,
  countUpTo,
  isBare,
  isOff,
  isUnset,
  POSITIVE,
  readFlag,
  readKeyword,
  readNumber,
  toNumber,
  type Flag,
  type NumberRule,
  type Setting,
} from '../settings/setting.ts';
import { readPalette, reversed, type ColorLookups, type Palette, type PaletteEntry } from './palette.ts';
import { faded, type Rgba } from './rgba.ts';
import { COLOR_SCALES, floorOf, type ColorScale } from './value-scale.ts';

/** How values become colours. */
export interface PaletteOptions {
  palette?: Setting<readonly PaletteEntry[]>;
  paletteSteps?: Setting<number | boolean>;
  paletteReverse?: Flag;
  colorScale?: Setting<ColorScale>;
  colorMin?: Setting<number>;
  colorMax?: Setting<number>;
  colorCenter?: Setting<number>;
  colorUnder?: string | null;
  colorOver?: string | null;
  colorThreshold?: Setting<number>;
  cellOpacity?: Setting<number>;
}

export type ColorLimit = { value: number } | { percentile: number };

export interface ColorSettings {
  palette: Palette;
  steps?: number | 'stops';
  scale: ColorScale;
  min?: ColorLimit;
  max?: ColorLimit;
  center?: number;
  under?: Rgba;
  over?: Rgba;
  threshold?: number;
  /** The colours above are faded by this already. */
  opacity: number;
}

const MAX_STEPS = 1000;
const FRACTION: NumberRule = { expected: 'a number from 0 to 1', accepts: (value) => value >= 0 && value <= 1 };

function readLimit(name: string, raw: unknown, scale: ColorScale, warn: Warn): ColorLimit | undefined {
  if (isUnset(raw)) return undefined;
  const percent = typeof raw === 'string' ? /^(.*)%\s*$/.exec(raw) : null;
  const value = toNumber(percent ? percent[1] : raw);
  if (percent && value >= 0 && value <= 100) return { percentile: value / 100 };
  if (!percent && value > floorOf(scale)) return { value };
  warn(badSetting(name, raw, `a number${scale === 'log' ? ' above zero' : ''}, or a percentile from 0% to 100%`));
  return undefined;
}

function readSteps(raw: unknown, { isScheme }: Palette, warn: Warn): ColorSettings['steps'] {
  if (isOff(raw)) return isScheme ? 'stops' : undefined;
  return isBare(raw) ? 'stops' : readNumber('palette-steps', raw, countUpTo(MAX_STEPS), warn);
}

function readScale(raw: unknown, { values }: Palette, warn: Warn): ColorScale {
  const scale = readKeyword('color-scale', raw, COLOR_SCALES, warn) ?? 'linear';
  if (!values || (scale !== 'quantile' && (scale !== 'log' || values[0] > 0))) return scale;
  warn(`color-scale="${scale}" is ignored: it cannot place the palette's value stops.`);
  return 'linear';
}

/** The palette is given apart, as it may come from elsewhere than the options. */
export function readColorSettings(
  options: PaletteOptions,
  rawPalette: unknown,
  lookups: ColorLookups,
  warn: Warn,
): ColorSettings {
  const given = readPalette(rawPalette, lookups, warn);
  if (given.colors.length === 1) warn(`palette=${quote(rawPalette)} is one colour, so all values look alike.`);
  const opacity = readNumber('cell-opacity', options.cellOpacity, FRACTION, warn) ?? 1;
  let palette = readFlag(options.paletteReverse) ? reversed(given) : given;
  if (opacity < 1) palette = { ...palette, colors: palette.colors.map((color) => faded(color, opacity)) };
  const [under, over] = (['colorUnder', 'colorOver'] as const).map((name) => {
    const color = isUnset(options[name]) ? undefined : lookups.parseColor(String(options[name]));
    if (color === undefined && !isUnset(options[name]))
      warn(badSetting(attributeOf(name), options[name], 'a CSS colour'));
    return color && faded(color, opacity);
  });
  const scale = readScale(options.colorScale, palette, warn);
  const threshold = readNumber('color-threshold', options.colorThreshold, POSITIVE, warn);
  const steps = readSteps(options.paletteSteps, palette, warn);
  const settings: ColorSettings = { palette, scale, steps, under, over, threshold, opacity };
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
