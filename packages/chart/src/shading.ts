import {
  bandsBetween,
  chooseLevels,
  createColoring,
  fingerprint,
  hasValues,
  SteppedMap,
  type Coloring,
  type ColorMap,
  type ContourLevel,
  type Grid,
  type ValueSummary,
  type Warn,
} from '@heat-map/core';
import { CellCounts } from './cell-counts.ts';
import { hasContours } from './element/chart-settings.ts';
import type { ChartSettings } from './element/settings-types.ts';
import type { Environment } from './element/shell.ts';
import type { LegendSpec } from './legend/legend.ts';

/** How values become colours and contour levels. */
export interface Shading {
  coloring: Coloring;
  levels: ContourLevel[];
  /** What the plot is painted with: the palette, or the bands between the levels. */
  map: ColorMap;
  /** The flat bands in that, if it has them. */
  bands?: SteppedMap;
  /** Equal for shadings that paint alike. */
  key: string;
}

export function shadingOf(settings: ChartSettings, summary: ValueSummary, warn: Warn): Shading {
  const { color, contours, legend } = settings;
  const byLevels = color.scale === 'levels' && !color.palette.values;
  const hasLevels = hasContours(settings) || legend.ticksAtLevels || (byLevels && contours.levels);
  // Levels that are chosen for the range come before the colours that are spread over them.
  const plain = createColoring(byLevels ? { ...color, scale: 'linear' } : color, summary, warn);
  const levels = hasLevels ? chooseLevels(contours, plain, warn) : [];
  const values = levels.map(({ value }) => value);
  const coloring = byLevels ? createColoring(color, summary, warn, values) : plain;
  const bands = contours.fill ? bandsBetween(values, coloring, color, Boolean(contours.levels)) : undefined;
  const key = fingerprint([
    { ...color, palette: color.palette.name ?? color.palette },
    coloring.knots,
    coloring.threshold,
    bands && [values, bands.colors],
  ]);
  return { coloring, levels, map: bands ?? coloring.map, bands: bands ?? coloring.bands, key };
}

/** Undefined when no cell is coloured by its value. */
export function legendSpecOf(
  grid: Grid,
  { coloring, levels, bands, key }: Shading,
  { legend, locale, color, categories, messages }: ChartSettings,
  { theme, viewport }: Environment,
  warn: Warn,
): LegendSpec | undefined {
  if (legend.kind === 'none' || !hasValues(coloring.extent)) return undefined;
  return {
    settings: legend,
    coloring,
    bands,
    color,
    categories,
    more: messages.more,
    levels: levels.map(({ value }) => value),
    shadingKey: key,
    countCells: (thresholds) => CellCounts.of(grid).get(thresholds, coloring.scale),
    font: theme.fonts['tick-label'],
    locale,
    chart: viewport,
    warn,
  };
}
