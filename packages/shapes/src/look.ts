import { readDash, type Theme } from '@heat-map/chart';
import { badSetting, isBare, isUnset, NOT_NEGATIVE, readNumber, WHITE, type Rgba, type Warn } from '@heat-map/core';
import { inherited, type ShapeNode } from './tree.ts';

export interface Look {
  fill?: Rgba;
  stroke?: Rgba;
  /** Whether the stroke is the default, which needs a rim to show on any cell. */
  rimmed: boolean;
  width: number;
  dash?: string;
  shadow?: string;
}

const DEFAULT_SHADOW = '1px 2px 3px rgb(0 0 0 / 0.55)';

export function lookOf(node: ShapeNode, theme: Theme, warn: Warn): Look {
  const { type } = node.figure;
  const color = (name: 'fill' | 'stroke'): Rgba | 'none' | undefined => {
    const raw = inherited(node, name);
    const value = isUnset(raw) ? undefined : raw.trim().toLowerCase() === 'none' ? 'none' : theme.parseColor(raw);
    if (!isUnset(raw) && value === undefined) warn(badSetting(name, raw, 'a CSS colour or none'));
    return value;
  };
  const fill = color('fill');
  const stroke = color('stroke');
  const rawShadow = inherited(node, 'shadow');
  const shadow = isBare(rawShadow)
    ? DEFAULT_SHADOW
    : isUnset(rawShadow) || /^\s*none\s*$/i.test(String(rawShadow))
      ? undefined
      : CSS.supports('color', String(rawShadow))
        ? `1px 2px 3px ${rawShadow}`
        : String(rawShadow);
  const valid =
    shadow === undefined || (CSS.supports('text-shadow', shadow) && CSS.supports('filter', `drop-shadow(${shadow})`));
  if (!valid) warn(badSetting('shadow', rawShadow, 'offsets, a blur and a colour, as in 2px 2px 4px gray'));
  const rimmed = stroke === undefined && type !== 'text' && type !== 'image' && type !== 'group';
  const width = readNumber('stroke-width', inherited(node, 'strokeWidth'), NOT_NEGATIVE, warn) ?? 2;
  return {
    fill: fill === 'none' ? undefined : fill,
    stroke: rimmed ? WHITE : stroke === 'none' ? undefined : stroke,
    rimmed,
    width,
    dash: readDash({ dash: inherited(node, 'dash') }, warn)?.join(' '),
    shadow: valid ? shadow : undefined,
  };
}
