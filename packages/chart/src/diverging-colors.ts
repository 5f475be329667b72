import {
  isUnset,
  readColorSettings,
  type ColorLookups,
  type ColorSettings,
  type PaletteOptions,
  type Warn,
} from '@heat-map/core';

const DIVERGING_PALETTE = 'rdbu_r';

/** Correlations run from −1 to 1. They and z-scores get a palette that turns at zero, unless one is named. */
export function readDivergingColors(
  quantity: 'correlation' | 'zscore',
  options: PaletteOptions,
  palette: unknown,
  lookups: ColorLookups,
  warn: Warn,
): ColorSettings {
  const color = readColorSettings(options, isUnset(palette) ? DIVERGING_PALETTE : palette, lookups, warn);
  if (color.palette.values || color.scale === 'log' || color.scale === 'quantile') return color;
  const {
    min = quantity === 'correlation' ? { value: -1 } : undefined,
    max = quantity === 'correlation' ? { value: 1 } : undefined,
  } = color;
  const holdsZero = !(min && 'value' in min && min.value >= 0) && !(max && 'value' in max && max.value <= 0);
  if (!isUnset(palette)) return { ...color, min, max };
  if (holdsZero) return { ...color, min, max, center: color.center ?? 0 };
  // A range on one side of zero takes that side's half of the palette.
  const { colors, name } = color.palette;
  const isPositive = min && 'value' in min && min.value >= 0;
  const half = isPositive ? colors.slice(colors.length / 2) : colors.slice(0, colors.length / 2);
  return { ...color, min, max, palette: { colors: half, name: `${name} ${isPositive ? 'above' : 'below'} zero` } };
}
