import type { ColorSettings, Downsample, LevelSettings, Locale, Rgba } from '@heat-map/core';
import type { LegendSettings } from '../legend/legend.ts';
import type { Messages } from './messages.ts';

export interface ContourSettings extends LevelSettings {
  lines?: 'lines' | 'dots';
  fill: boolean;
  color?: Rgba | 'palette';
  width?: number;
  dotSize: number;
  /** For lines over the colours of another field: what their labels are set on, and the rim that makes the lines show. */
  ground?: Rgba;
  rim?: Rgba;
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
  /** `mode` is for categories. */
  downsample: Downsample | 'mode';
  colorRange: 'data' | 'grow' | 'view';
  /** What to call the categories, if the cells hold those. */
  categories?: readonly string[];
  noCells: boolean;
  smooth: boolean;
  contourLabels?: LabelSettings;
  legend: LegendSettings;
  locale: Locale;
  messages: Messages;
  formats: Record<'x' | 'y' | 'value' | 'tooltip', unknown>;
}
