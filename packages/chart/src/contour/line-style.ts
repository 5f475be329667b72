import {
  badSetting,
  BLACK,
  inkOn,
  mix,
  NOT_NEGATIVE,
  over,
  parseList,
  readNumber,
  toNumber,
  type ContourLevel,
  type Grid,
  type Rgba,
  type Warn,
} from '@heat-map/core';
import { readLineColor } from '../element/chart-settings.ts';
import type { ChartSettings } from '../element/settings-types.ts';
import type { Theme } from '../element/theme.ts';
import type { Shading } from '../shading.ts';

export interface LevelContext {
  grid: Grid;
  settings: ChartSettings;
  shading: Shading;
  theme: Theme;
  warn: Warn;
}

export interface LineStyle {
  /** The colour that was asked for, if any, and the one to draw in. */
  color?: Rgba;
  ink: Rgba;
  /** The opaque colour that lies behind the line. */
  behind: Rgba;
  width: number;
  /** Lengths of dashes and gaps. Dots are dashes of no length. */
  dash?: number[];
}

const DOT_PITCH = 2.5;

export function readDash({ dash }: { dash?: unknown }, warn: Warn): number[] | undefined {
  const lengths = parseList(dash).map(toNumber);
  if (lengths.every((length) => length >= 0)) return lengths.length > 0 ? lengths : undefined;
  warn(badSetting('dash', dash, 'lengths such as "4 2"'));
  return undefined;
}

/** `ground` is what the lines lie on, if that is not the palette's colour for their level. */
export function lineStyleOf(
  level: ContourLevel,
  { settings, shading, theme, warn }: LevelContext,
  ground?: Rgba,
): LineStyle {
  const { contours } = settings;
  const wanted = readLineColor('color', level.color, theme, warn) ?? contours.color;
  // Lines do not fade with the cells.
  const unfaded = (color: Rgba): Rgba => (settings.color.opacity < 1 ? (color | BLACK) >>> 0 : color);
  const color = wanted === 'palette' ? unfaded(shading.coloring.map.colorOf(level.value)) : wanted;
  const behind = over(ground ?? shading.map.colorOf(level.value), theme.backdrop);
  const dotted = contours.lines === 'dots';
  const width =
    readNumber('width', level.width, NOT_NEGATIVE, warn) ?? (dotted ? contours.dotSize : (contours.width ?? 1));
  const contrasting = mix(0, inkOn(behind), dotted ? 0.8 : inkOn(behind) === BLACK ? 0.55 : 0.6);
  const ink = color ?? (ground === theme.backdrop ? theme.text : contrasting);
  return { color, ink, behind, width, dash: readDash(level, warn) ?? (dotted ? [0, width * DOT_PITCH] : undefined) };
}
