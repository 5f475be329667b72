import { formatsPart, formatterOf, MARKERS, readDash, readLineColor } from '@heat-map/chart';
import {
  isUnset,
  NOT_NEGATIVE,
  readKeyword,
  readNumber,
  rgba,
  WHITE,
  type Formatter,
  type NumberRule,
  type Rgba,
  type Task,
  type Warn,
} from '@heat-map/core';
import type { PictureInput } from '@heat-map/heat-map/parts';
import { LayerProperties } from './layer-properties.ts';

const TYPES = ['points', 'line', 'contours', 'arrows', 'geo'] as const;
const FRACTION: NumberRule = { expected: 'a number from 0 to 1', accepts: (value) => value >= 0 && value <= 1 };
const DARK_RIM = rgba(0, 0, 0, 150);

export type LayerType = (typeof TYPES)[number];

/** A layer's attributes, checked. */
export interface LayerSettings {
  type: LayerType;
  name: string;
  color: Rgba | 'palette';
  /** Whether `color` is the layer's own choice. */
  hasColor: boolean;
  /** Set where the colour may not show on the cells without one. */
  rim?: Rgba;
  opacity: number;
  strokeWidth?: number;
  dash?: number[];
  marker?: [number, number][];
  tooltip?: Formatter;
}

export function readType({ type }: LayerProperties, warn: Warn): LayerType {
  return readKeyword('type', type, TYPES, warn) ?? 'points';
}

export function* readLayerSettings(
  layer: LayerProperties,
  { settings, theme }: PictureInput,
  warn: Warn,
): Task<LayerSettings> {
  if (!isUnset(layer.tooltipFormat) || !isUnset(layer.contourLabelFormat)) yield* formatsPart.use();
  const color = readLineColor('color', layer.color, theme, warn);
  const isBare = settings.noCells && !settings.contours.fill;
  const marker = readKeyword('marker', layer.marker, Object.keys(MARKERS), warn);
  return {
    type: readType(layer, warn),
    name: String(layer.name ?? ''),
    color: color ?? (isBare ? theme.text : WHITE),
    hasColor: color !== undefined,
    rim: !isBare && (color === undefined || color === 'palette') ? DARK_RIM : undefined,
    opacity: readNumber('opacity', layer.opacity, FRACTION, warn) ?? 1,
    strokeWidth: readNumber('stroke-width', layer.strokeWidth, NOT_NEGATIVE, warn),
    dash: readDash(layer, warn),
    marker: marker === undefined ? undefined : MARKERS[marker],
    tooltip: formatterOf('tooltip-format', layer.tooltipFormat, 'number', settings.locale, warn),
  };
}
