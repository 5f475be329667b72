import { formatsPart, formatterOf, isHorizontal, SIDES, type ChildMessages, type Side } from '@heat-map/chart';
import {
  badSetting,
  generalNumber,
  isUnset,
  POSITIVE,
  readKeyword,
  readNumber,
  toCss,
  type Task,
} from '@heat-map/core';
import type { PictureInput } from '@heat-map/heat-map/parts';
import { PanelProperties } from './panel-properties.ts';

const TYPES = ['bars', 'line', 'profile', 'dendrogram', 'colors'] as const;

type PanelWords = Pick<ChildMessages, 'panel' | 'panelKeys' | 'dendrogram' | 'dendrogramKeys' | 'branch' | 'height'>;

const USUAL_WORDS: PanelWords = {
  panel: 'Panel',
  panelKeys: 'Arrow keys move along it.',
  dendrogram: 'Dendrogram',
  dendrogramKeys: 'Arrow keys move between branches, Enter selects one, and Escape clears the selection.',
  branch: '{count} from {first} to {last}',
  height: 'height',
};

/** A panel's attributes, checked. */
export interface PanelSettings {
  type: (typeof TYPES)[number];
  side: Side;
  /** The axis that it runs along. */
  along: 'x' | 'y';
  size?: number;
  heading: string;
  /** As CSS. */
  color?: string;
  format: unknown;
  /** Writes a value in `format`. */
  write(value: number): string;
  words: PanelWords;
}

export function* readPanelSettings(
  panel: PanelProperties,
  { settings, theme, warn }: PictureInput,
): Task<PanelSettings> {
  if (!isUnset(panel.format)) yield* formatsPart.use();
  const side = readKeyword('side', panel.side, SIDES, warn) ?? 'top';
  const color = isUnset(panel.color) ? undefined : theme.parseColor(String(panel.color));
  if (color === undefined && !isUnset(panel.color)) warn(badSetting('color', panel.color, 'a CSS colour'));
  const format = formatterOf('format', panel.format, 'number', settings.locale, warn);
  const general = generalNumber(settings.locale, 6);
  return {
    type: readKeyword('type', panel.type, TYPES, warn) ?? 'bars',
    side,
    along: isHorizontal(side) ? 'x' : 'y',
    size: readNumber('size', panel.size, POSITIVE, warn),
    heading: String(panel.heading ?? ''),
    color: color === undefined ? undefined : toCss(color),
    format: format && panel.format,
    write: (value) => (Number.isNaN(value) ? settings.messages.missing : (format?.(value) ?? general(value))),
    words: { ...USUAL_WORDS, ...settings.messages },
  };
}
