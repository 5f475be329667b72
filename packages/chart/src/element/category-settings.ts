// Loaded only for cells that hold categories.
import { attributeOf, categoryColorSettings, isUnset, quote, type ColorLookups, type Warn } from '@heat-map/core';
import { ChartProperties } from './chart-properties.ts';
import type { ChartSettings } from './settings-types.ts';

const FOR_NUMBERS = ['colorMin', 'colorMax', 'colorCenter', 'colorUnder', 'colorOver', 'paletteSteps'] as const;

function namesOf(
  categories: readonly string[],
  labels: string[],
  host: ChartProperties,
  warn: Warn,
): readonly string[] {
  if (labels.length === 0) return categories;
  const listed = (): string => categories.slice(0, 12).map(quote).join(', ');
  if (labels.length !== categories.length) {
    warn(
      `legend-labels is ignored: it has ${labels.length} names for ${categories.length} categories, ${listed()}. value-order can list those that the data lacks.`,
    );
    return categories;
  }
  const areShuffledCodes = categories.some((code, index) => Number(code) < Number(categories[index - 1]));
  if (areShuffledCodes && isUnset(host.valueOrder))
    warn(
      `legend-labels names the categories in the order ${listed()}. Set value-order to confirm that, or to "label" to sort them.`,
    );
  return labels;
}

export function categorySettings(
  categories: readonly string[],
  host: ChartProperties,
  settings: ChartSettings,
  palette: unknown,
  lookups: ColorLookups,
  warn: Warn,
): Partial<ChartSettings> {
  const { color, contours, contourLabels, interpolate, downsample, legend } = settings;
  const ignored = [
    ...(contours.lines || contours.fill || contourLabels ? ['Contours do'] : []),
    ...(interpolate ? ['interpolation does'] : []),
    ...(color.scale === 'linear' ? [] : ['color-scale does']),
    ...FOR_NUMBERS.filter((name) => !isUnset(host[name]) && host[name] !== false).map(
      (name) => `${attributeOf(name)} does`,
    ),
  ];
  for (const subject of ignored) warn(`${subject} not apply to categories.`);
  return {
    categories: namesOf(categories, legend.labels, host, warn),
    color: categoryColorSettings(
      categories,
      { palette: palette as string, paletteReverse: host.paletteReverse },
      color.opacity,
      lookups,
      warn,
    ),
    colorRange: 'data',
    contours: { fill: false, dotSize: contours.dotSize },
    contourLabels: undefined,
    interpolate: false,
    downsample: downsample === 'mean' ? 'mode' : downsample,
    legend: { ...legend, kind: legend.kind === 'none' ? 'none' : 'table', labels: [], ticksAtLevels: false },
  };
}
