import {
  readChartSettings,
  readTickSettings,
  type ChartSettings,
  type Side,
  type Theme,
  type TickSettings,
} from '@heat-map/chart';
import {
  Grid,
  isBare,
  isOff,
  NOT_NEGATIVE,
  POSITIVE,
  readFlag,
  readKeyword,
  readNumber,
  type Warn,
} from '@heat-map/core';
import { readCellStyle } from './cell-style.ts';
import type { HeatMapProperties } from './heat-map-properties.ts';
import { readLinkAxes } from './link-axes.ts';

export interface AxisSettings {
  side: Side;
  hidden: boolean;
  reverse: boolean;
  /** As given; what it means depends on the grid's axis. */
  domain: unknown;
  title: unknown;
  ticks: TickSettings;
}

export interface Settings extends ChartSettings {
  x: AxisSettings;
  y: AxisSettings;
  hasOutline: boolean;
  aspect?: number | 'equal';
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
    title: host[`${name}Title`],
    ticks: readTickSettings(name, host, warn),
  };
}

export function readSettings(host: HeatMapProperties, theme: Theme, grid: Grid | null, warn: Warn): Settings {
  const shared = readChartSettings(host, theme, grid, warn);
  const aspectRule = { ...POSITIVE, expected: 'equal, or a number above zero' };
  readLinkAxes(host, warn);
  const x = readAxis('x', host, warn);
  const y = readAxis('y', host, warn);
  return {
    ...shared,
    x,
    y,
    hasOutline: !(x.hidden && y.hidden) && !grid?.metadata.isMasked,
    aspect:
      String(host.aspect).trim().toLowerCase() === 'equal'
        ? 'equal'
        : readNumber('aspect', host.aspect, aspectRule, warn),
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
