import {
  badSetting,
  DOWNSAMPLE_MODES,
  Grid,
  isBare,
  isOff,
  isUnset,
  LazyPart,
  NOT_NEGATIVE,
  parseList,
  POSITIVE,
  readColorSettings,
  readFlag,
  readKeyword,
  readLevelSettings,
  readLocale,
  readNumber,
  type Warn,
} from '@heat-map/core';
import { readRefreshInterval } from '../data/refresh.ts';
import { palettesPart } from '../drawing-parts.ts';
import { SIDES, type Side } from '../frame/side.ts';
import type { ChartProperties } from './chart-properties.ts';
import { ContourProperties } from './contour-properties.ts';
import { DEFAULT_MESSAGES, type Messages } from './messages.ts';
import type { ChartSettings, ContourSettings, LabelSettings } from './settings-types.ts';
import { languageOf } from './surroundings.ts';
import type { Theme } from './theme.ts';

export function readLineColor(name: string, raw: unknown, theme: Theme, warn: Warn): ContourSettings['color'] {
  if (isUnset(raw)) return undefined;
  const color = String(raw).trim().toLowerCase() === 'palette' ? 'palette' : theme.parseColor(String(raw));
  if (color === undefined) warn(badSetting(name, raw, 'a CSS colour, or palette'));
  return color;
}

export function readContours(host: ContourProperties, theme: Theme, warn: Warn): ContourSettings {
  // Labels need lines to sit on.
  const unset = readFlag(host.contourLabels) && host.contours !== false ? 'lines' : 'none';
  const kind = isOff(host.contours)
    ? unset
    : isBare(host.contours)
      ? 'lines'
      : readKeyword('contours', host.contours, ['lines', 'dots', 'none'], warn);
  return {
    ...readLevelSettings(host, warn),
    lines: kind === 'none' ? undefined : kind,
    fill: readFlag(host.contourFill),
    color:
      readLineColor('contour-color', host.contourColor, theme, warn) ??
      readLineColor('--heat-map-contour-color', theme.contourColor, theme, warn),
    width: readNumber('contour-width', host.contourWidth, NOT_NEGATIVE, warn),
    dotSize: readNumber('contour-dot-size', host.contourDotSize, POSITIVE, warn) ?? 2,
  };
}

function formatOf(
  name: string,
  format: unknown,
  host: { valueFormat?: unknown },
): { format: unknown; formatName: string } {
  return isUnset(format) ? { format: host.valueFormat, formatName: 'value-format' } : { format, formatName: name };
}

export function readContourLabels(host: ContourProperties & { valueFormat?: unknown }, warn: Warn): LabelSettings {
  return {
    ...formatOf('contour-label-format', host.contourLabelFormat, host),
    distance: readNumber('contour-label-distance', host.contourLabelDistance, POSITIVE, warn),
    upright: !readFlag(host.contourLabelNoFlip),
    cutsGap: !readFlag(host.contourLabelNoClip),
  };
}

export function hasContours({ contours, contourLabels }: ChartSettings): boolean {
  return Boolean(contours.lines || contours.fill || contourLabels);
}

export function legendSideOf({ legendPosition }: ChartProperties, warn: Warn): Side {
  return readKeyword('legend-position', legendPosition, SIDES, warn) ?? 'right';
}

export function messagesOf({ messages }: { messages?: Partial<Messages> | null }): Messages {
  try {
    const given = Object.entries(messages ?? {}).filter(([, message]) => typeof message === 'string');
    return { ...DEFAULT_MESSAGES, ...Object.fromEntries(given) };
  } catch {
    // These are needed even to show an error.
    return DEFAULT_MESSAGES;
  }
}

/** What a grid holds, if that is something whose sign matters. */
export function divergingQuantity(grid?: Grid | null): 'correlation' | 'zscore' | undefined {
  const quantity = grid?.metadata.quantity;
  return quantity === 'correlation' || quantity === 'zscore' ? quantity : undefined;
}

export const categoriesPart = new LazyPart('categories', () => import('./category-settings.ts'));

export function readChartSettings(host: ChartProperties, theme: Theme, grid: Grid | null, warn: Warn): ChartSettings {
  const { currency, timeZone, weekStart } = host;
  readRefreshInterval(host, warn);
  const palette = isUnset(host.palette) ? theme.palette : host.palette;
  const lookups = { ...palettesPart.loaded, parseColor: theme.parseColor };
  // Until there is data, entries of several words may be the colours of categories.
  const mayBePairs = parseList(palette, { spaces: false }).some((entry) =>
    /^[^\d(]*\s|^[^\d(]*,/.test(String(entry).trim()),
  );
  const isForNumbers = grid ? !grid.categories : !mayBePairs;
  const quantity = divergingQuantity(grid);
  const settings: ChartSettings = {
    color:
      (quantity && palettesPart.loaded?.readDivergingColors(quantity, host, palette, lookups, warn)) ||
      readColorSettings(host, isForNumbers ? palette : undefined, lookups, warn),
    colorRange: readKeyword('color-range', host.colorRange, ['data', 'grow', 'view'], warn) ?? 'data',
    contours: readContours(host, theme, warn),
    interpolate: readKeyword('interpolation', host.interpolation, ['nearest', 'linear'], warn) === 'linear',
    downsample: readKeyword('downsample', host.downsample, DOWNSAMPLE_MODES, warn) ?? 'mean',
    noCells: readFlag(host.noCells),
    smooth: readFlag(host.contourSmooth),
    contourLabels: readFlag(host.contourLabels) ? readContourLabels(host, warn) : undefined,
    legend: {
      kind: readKeyword('legend', host.legend, ['gradient', 'table', 'none'], warn) ?? 'gradient',
      side: legendSideOf(host, warn),
      labels: parseList(host.legendLabels).map(String),
      ticksAtLevels: readKeyword('legend-ticks', host.legendTicks, ['auto', 'levels'], warn) === 'levels',
      ...formatOf('legend-format', host.legendFormat, host),
    },
    locale: readLocale({ lang: languageOf(host), currency, timeZone, weekStart }, warn),
    messages: messagesOf(host),
    formats: { x: host.xFormat, y: host.yFormat, value: host.valueFormat, tooltip: host.tooltipFormat },
  };
  const { categories } = grid ?? {};
  if (!categories || !categoriesPart.loaded) return settings;
  return { ...settings, ...categoriesPart.loaded.categorySettings(categories, host, settings, palette, lookups, warn) };
}
