import {
  badSetting,
  DOWNSAMPLE_MODES,
  isBare,
  isOff,
  isUnset,
  NOT_NEGATIVE,
  POSITIVE,
  readColorSettings,
  readFlag,
  readKeyword,
  readLevelSettings,
  readLocale,
  readNumber,
  type ColorSettings,
  type Downsample,
  type LevelSettings,
  type Locale,
  type Rgba,
  type Warn,
} from '@heat-map/core';
import { readRefreshInterval } from '../data/refresh.ts';
import { palettesPart } from '../drawing-parts.ts';
import { SIDES, type Side } from '../frame/side.ts';
import type { LegendSettings } from '../legend/legend.ts';
import type { ChartProperties } from './chart-properties.ts';
import { DEFAULT_MESSAGES, type Messages } from './messages.ts';
import { languageOf } from './surroundings.ts';
import type { Theme } from './theme.ts';

export interface ContourSettings extends LevelSettings {
  lines?: 'lines' | 'dots';
  fill: boolean;
  color?: Rgba | 'palette';
  width?: number;
  dotSize: number;
}

export interface LabelSettings {
  format: unknown;
  /** The attribute that the format came from. */
  formatName: string;
  distance?: number;
  upright: boolean;
  cutsGap: boolean;
}

/** The shared attributes, checked. A bad one has been replaced by its default, with a warning. */
export interface ChartSettings {
  color: ColorSettings;
  contours: ContourSettings;
  interpolate: boolean;
  downsample: Downsample;
  noCells: boolean;
  smooth: boolean;
  contourLabels?: LabelSettings;
  legend: LegendSettings;
  locale: Locale;
  messages: Messages;
  formats: Record<'x' | 'y' | 'value' | 'tooltip', unknown>;
}

export function readLineColor(name: string, raw: unknown, theme: Theme, warn: Warn): ContourSettings['color'] {
  if (isUnset(raw)) return undefined;
  const color = String(raw).trim().toLowerCase() === 'palette' ? 'palette' : theme.parseColor(String(raw));
  if (color === undefined) warn(badSetting(name, raw, 'a CSS colour, or palette'));
  return color;
}

function readContours(host: ChartProperties, theme: Theme, warn: Warn): ContourSettings {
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

function formatOf(name: string, format: unknown, host: ChartProperties): { format: unknown; formatName: string } {
  return isUnset(format) ? { format: host.valueFormat, formatName: 'value-format' } : { format, formatName: name };
}

function readContourLabels(host: ChartProperties, warn: Warn): LabelSettings {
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

export function readChartSettings(host: ChartProperties, theme: Theme, warn: Warn): ChartSettings {
  const { paletteSteps, paletteReverse, colorScale, colorMin, colorMax, colorCenter, currency, timeZone } = host;
  readRefreshInterval(host, warn);
  const palette = isUnset(host.palette) ? theme.palette : host.palette;
  return {
    color: readColorSettings(
      { palette, paletteSteps, paletteReverse, colorScale, colorMin, colorMax, colorCenter },
      { parseColor: theme.parseColor, namedPalette: (name) => palettesPart.loaded?.namedPalette(name) },
      warn,
    ),
    contours: readContours(host, theme, warn),
    interpolate: readKeyword('interpolation', host.interpolation, ['nearest', 'linear'], warn) === 'linear',
    downsample: readKeyword('downsample', host.downsample, DOWNSAMPLE_MODES, warn) ?? 'mean',
    noCells: readFlag(host.noCells),
    smooth: readFlag(host.contourSmooth),
    contourLabels: readFlag(host.contourLabels) ? readContourLabels(host, warn) : undefined,
    legend: {
      kind: readKeyword('legend', host.legend, ['gradient', 'table', 'none'], warn) ?? 'gradient',
      side: legendSideOf(host, warn),
      ticksAtLevels: readKeyword('legend-ticks', host.legendTicks, ['auto', 'levels'], warn) === 'levels',
      ...formatOf('legend-format', host.legendFormat, host),
    },
    locale: readLocale({ lang: languageOf(host), currency, timeZone }, warn),
    messages: messagesOf(host),
    formats: { x: host.xFormat, y: host.yFormat, value: host.valueFormat, tooltip: host.tooltipFormat },
  };
}
