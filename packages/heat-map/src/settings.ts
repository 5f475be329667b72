import {
  readChartSettings,
  readTickSettings,
  type ChartSettings,
  type Side,
  type Theme,
  type TickSettings,
} from '@heat-map/chart';
import {
  DOWNSAMPLE_MODES,
  isBare,
  isOff,
  isUnset,
  NOT_NEGATIVE,
  POSITIVE,
  readFlag,
  readKeyword,
  readNumber,
  type Downsample,
  type Warn,
} from '@heat-map/core';
import { readCellStyle } from './cell-style.ts';
import type { HeatMapProperties } from './heat-map-properties.ts';

export interface AxisSettings {
  side: Side;
  hidden: boolean;
  reverse: boolean;
  /** As given; what it means depends on the grid's axis. */
  domain: unknown;
  ticks: TickSettings;
}

export interface LabelSettings {
  format: unknown;
  distance?: number;
  upright: boolean;
  cutsGap: boolean;
}

export interface Settings extends ChartSettings {
  x: AxisSettings;
  y: AxisSettings;
  aspect?: number;
  interpolate: boolean;
  downsample: Downsample;
  noCells: boolean;
  smooth: boolean;
  contourLabels?: LabelSettings;
  cellLabels: boolean;
  cellLabelFormat: unknown;
  cellBorder: number;
  cellStyle: ReturnType<typeof readCellStyle>;
}

export function readSide(name: 'x' | 'y', host: HeatMapProperties, warn: Warn): Pick<AxisSettings, 'side' | 'hidden'> {
  const sides: Side[] = name === 'x' ? ['bottom', 'top'] : ['left', 'right'];
  const side = readKeyword(`${name}-axis`, host[`${name}Axis`], [...sides, 'none'], warn);
  return { side: side === 'none' || !side ? sides[0] : side, hidden: side === 'none' };
}

function readAxis(name: 'x' | 'y', host: HeatMapProperties, warn: Warn): AxisSettings {
  return {
    ...readSide(name, host, warn),
    reverse: readFlag(host[`${name}Reverse`]),
    domain: host[`${name}Domain`],
    ticks: readTickSettings(name, host, warn),
  };
}

function readContourLabels(host: HeatMapProperties, warn: Warn): LabelSettings {
  return {
    format: isUnset(host.contourLabelFormat) ? host.valueFormat : host.contourLabelFormat,
    distance: readNumber('contour-label-distance', host.contourLabelDistance, POSITIVE, warn),
    upright: !readFlag(host.contourLabelNoFlip),
    cutsGap: !readFlag(host.contourLabelNoClip),
  };
}

export function readSettings(host: HeatMapProperties, theme: Theme, warn: Warn): Settings {
  const shared = readChartSettings(host, theme, warn);
  const labelled = readFlag(host.contourLabels);
  // Labels need lines to sit on.
  if (labelled && (host.contours === undefined || host.contours === null)) shared.contours.lines = 'lines';
  const aspectRule = { ...POSITIVE, expected: 'equal, or a number above zero' };
  return {
    ...shared,
    x: readAxis('x', host, warn),
    y: readAxis('y', host, warn),
    aspect:
      String(host.aspect).trim().toLowerCase() === 'equal' ? 1 : readNumber('aspect', host.aspect, aspectRule, warn),
    interpolate: readKeyword('interpolation', host.interpolation, ['nearest', 'linear'], warn) === 'linear',
    downsample: readKeyword('downsample', host.downsample, DOWNSAMPLE_MODES, warn) ?? 'mean',
    noCells: readFlag(host.noCells),
    smooth: readFlag(host.contourSmooth),
    contourLabels: labelled ? readContourLabels(host, warn) : undefined,
    cellLabels: readFlag(host.cellLabels),
    cellLabelFormat: host.cellLabelFormat,
    cellBorder: isOff(host.cellBorder)
      ? 0
      : isBare(host.cellBorder)
        ? 1
        : (readNumber('cell-border', host.cellBorder, NOT_NEGATIVE, warn) ?? 0),
    cellStyle: readCellStyle(host.cellStyle, warn),
  };
}

export function hasContours({ contours, contourLabels }: Settings): boolean {
  return Boolean(contours.lines || contours.fill || contourLabels);
}
