import type { AxisScale, AxisType, Interval, Locale, Warn } from '@heat-map/core';
import type { TickSettings } from './tick-settings.ts';

export interface Tick {
  value: number;
  /** Empty for a minor tick. */
  label: string;
  /** A second line, such as the year under a month. */
  context?: string;
  /** Counts ticks from a fixed origin, so that every nth stays the same while the view moves. */
  index: number;
}

/** What there is to put ticks on. */
export interface TickDomain {
  type: AxisType;
  scale: AxisScale;
  labels?: readonly string[];
  domain: Interval;
  /** Whether the coordinates count cells, so that only whole numbers make sense. */
  whole?: boolean;
}

export interface TickContext {
  settings: TickSettings;
  locale: Locale;
  warn: Warn;
}
