import { Axis, type AxisScale, type AxisType, type Interval, type Locale, type Warn } from '@heat-map/core';
import type { TickSettings } from './tick-settings.ts';

export interface Tick {
  value: number;
  /** Empty for a minor tick. */
  label: string;
  /** A second line, such as the year under a month. */
  context?: string;
  /** Counts ticks from a fixed origin, so that every nth stays the same while the view moves. */
  index: number;
  /** Whether its neighbours must give way to it. */
  isNeeded?: boolean;
}

/** What there is to put ticks on. */
export interface TickDomain {
  type: AxisType;
  scale: AxisScale;
  labels?: readonly string[];
  domain: Interval;
  /** Whether the coordinates count cells, so that only whole numbers make sense. */
  whole?: boolean;
  /** What the numbers are, where that calls for other round steps than tens. */
  unit?: 'hours' | 'degrees';
  /** The cells along the axis, for labels that name one. */
  cells?: Axis;
}

export interface TickContext {
  settings: TickSettings;
  locale: Locale;
  warn: Warn;
}

/** No shorter name is worth wrapping, or fetching the code for that. */
export const LONG_NAME = 8;
