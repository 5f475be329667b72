import { readLineColor, type Attributes } from '@heat-map/chart';
import {
  badSetting,
  BLACK,
  inkOn,
  NOT_NEGATIVE,
  over,
  parseList,
  readNumber,
  toCss,
  toNumber,
  type ContourLevel,
  type Rgba,
} from '@heat-map/core';
import type { Picture } from '../picture.ts';

export interface LevelStyle {
  /** The colour that was asked for, if any. */
  color?: Rgba;
  /** The opaque colour that lies behind the level's lines. */
  behind: Rgba;
  width: number;
  attributes: Attributes;
}

const DOT_PITCH = 2.5;

function colorBehind({ value }: ContourLevel, { settings, shading, theme }: Picture): Rgba {
  return settings.noCells && !settings.contours.fill
    ? theme.backdrop
    : over(shading.map.colorOf(value), theme.backdrop);
}

function readDash({ dash }: ContourLevel, { warn }: Picture): string | undefined {
  const lengths = parseList(dash).map(toNumber);
  if (lengths.every((length) => length >= 0)) return lengths.join(' ') || undefined;
  warn(badSetting('dash', dash, 'lengths such as "4 2"'));
  return undefined;
}

export function levelStyle(level: ContourLevel, picture: Picture): LevelStyle {
  const { settings, shading, theme, warn } = picture;
  const { contours } = settings;
  const wanted = readLineColor('color', level.color, theme, warn) ?? contours.color;
  const color = wanted === 'palette' ? shading.coloring.map.colorOf(level.value) : wanted;
  const behind = colorBehind(level, picture);
  const dotted = contours.lines === 'dots';
  const width =
    readNumber('width', level.width, NOT_NEGATIVE, warn) ?? (dotted ? contours.dotSize : (contours.width ?? 1));
  const bare = settings.noCells && !contours.fill;
  const ink = bare ? theme.text : inkOn(behind);
  const attributes = {
    stroke: toCss(color ?? ink),
    'stroke-opacity': color !== undefined || bare ? undefined : dotted ? 0.8 : ink === BLACK ? 0.55 : 0.6,
    'stroke-width': width,
    'stroke-dasharray': readDash(level, picture) ?? (dotted ? `0 ${width * DOT_PITCH}` : undefined),
    'stroke-linecap': dotted ? 'round' : undefined,
  };
  return { color, behind, width, attributes };
}
