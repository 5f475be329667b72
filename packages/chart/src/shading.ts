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
import { hasContours, type ChartSettings } from './element/chart-settings.ts';
import type { Environment } from './element/shell.ts';
import type { LegendSpec } from './legend/legend.ts';

/** How values become colours and contour levels. */
export interface Shading {
  coloring: Coloring;
  levels: ContourLevel[];
  /** What the plot is painted with: the palette, or the bands between the levels. */
  map: ColorMap;
  /** Equal for shadings that paint alike. */
  key: string;
}

export function shadingOf(settings: ChartSettings, summary: ValueSummary, warn: Warn): Shading {
  const { color, contours, legend } = settings;
  const coloring = createColoring(color, summary, warn);
  const levels = hasContours(settings) || legend.ticksAtLevels ? chooseLevels(contours, coloring, warn) : [];
  const values = levels.map(({ value }) => value);
  const map = contours.fill ? bandsBetween(values, coloring) : coloring.map;
  return {
    coloring,
    levels,
    map,
    key: fingerprint([
      { ...color, palette: color.palette.name ?? color.palette },
      coloring.knots,
      contours.fill && values,
    ]),
  };
}

/** Undefined when no cell is coloured by its value. */
export function legendSpecOf(
  grid: Grid,
  { coloring, levels, map, key }: Shading,
  { legend, locale }: ChartSettings,
  { theme, viewport }: Environment,
  warn: Warn,
): LegendSpec | undefined {
  if (legend.kind === 'none' || !hasValues(coloring.extent)) return undefined;
  return {
    settings: legend,
    coloring,
    bands: map instanceof SteppedMap ? map : undefined,
    levels: levels.map(({ value }) => value),
    shadingKey: key,
    countCells: (thresholds) => CellCounts.of(grid).get(thresholds),
    font: theme.fonts['tick-label'],
    locale,
    chart: viewport,
    warn,
  };
}
