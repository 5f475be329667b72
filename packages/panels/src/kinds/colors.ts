// `colors`: a field of each column or row, with a palette and a legend of its own.
import {
  createSvg,
  legendSpecOf,
  legendTablePart,
  palettesPart,
  shadingOf,
  type ChartSettings,
  type LegendSettings,
} from '@heat-map/chart';
import {
  categoryColorSettings,
  extentOf,
  Grid,
  HeatMapError,
  isFormula,
  isUnset,
  quote,
  readColorSettings,
  readKeyword,
  runNow,
  summarizeValues,
  toCss,
  toNumber,
  type ColorLookups,
  type Rgba,
  type Task,
} from '@heat-map/core';
import { inValueOrder, readValueType, startReading, type LineEntries, type Reading } from '@heat-map/data';
import type { PictureInput } from '@heat-map/heat-map/parts';
import { legendStrip } from '../legend-strip.ts';
import { lineTargets, type PanelContent, type PanelData } from '../panel-content.ts';
import { PanelProperties } from '../panel-properties.ts';
import type { PanelSettings } from '../panel-settings.ts';

/** More different whole numbers than this are amounts, not groups. */
const MOST_CODES = 12;
/** For the first, second… panel of a chart, so that no two look alike. */
const USUAL_SCHEMES = ['tableau10', 'dark2', 'set3', 'paired'];
const USUAL_RAMPS = ['greens', 'purples', 'oranges', 'greys'];

/** The entries as a grid of one row, coloured as among `all`. */
function gridOf(entries: LineEntries, all: LineEntries, reading: Reading): Grid {
  const found = [...new Set(all)].filter((entry) => entry !== undefined);
  const numbers = found.map(toNumber);
  const areNumbers = numbers.every(Number.isFinite);
  const type = readValueType(reading);
  if (type === 'number' && !areNumbers)
    throw new HeatMapError(
      'field',
      `value-type="number" does not fit its field, which holds ${quote(found[numbers.findIndex(Number.isNaN)])}.`,
    );
  const areAmounts =
    found.every((entry) => typeof entry === 'number') &&
    (found.length > MOST_CODES || !numbers.every(Number.isInteger));
  if (type ? type === 'number' : areAmounts) return new Grid(entries.length, 1, { values: entries.map(toNumber) });
  const names = (areNumbers ? found.sort((a, b) => Number(a) - Number(b)) : found).map(String);
  const categories = inValueOrder(names, reading);
  const values = entries.map((entry) => (entry === undefined ? NaN : categories.indexOf(String(entry))));
  return new Grid(entries.length, 1, { values, categories });
}

/** `rank` counts the panels of colours before this one. */
export function* colorsData(
  panel: PanelProperties,
  settings: PanelSettings,
  input: PictureInput,
  entries: LineEntries,
  rank: number,
): Task<PanelData<LineEntries>> {
  const lookups = { ...(yield* palettesPart.use()), parseColor: input.theme.parseColor };
  yield* legendTablePart.use();
  const lines = input.grid.metadata.sourceLines?.[settings.along];
  // Categories go by the data's own order, so that reordering changes no colour.
  const sample = lines ? [...entries.keys()].sort((a, b) => lines[a] - lines[b]).map((line) => entries[line]) : entries;
  return {
    sample,
    contentFor: (samples) => colorsContent(panel, settings, input, { entries, all: samples.flat(), lookups, rank }),
  };
}

function colorsContent(
  panel: PanelProperties,
  { heading, format, write, ...settings }: PanelSettings,
  input: PictureInput,
  { entries, all, lookups, rank }: { entries: LineEntries; all: LineEntries; lookups: ColorLookups; rank: number },
): PanelContent {
  const { warn } = input;
  const reading = startReading({ valueType: panel.valueType, valueOrder: panel.valueOrder }, warn);
  const [grid, whole] = [entries, all].map((each) => gridOf(each, all, reading));
  const { categories } = grid;
  const usual = categories ? USUAL_SCHEMES : USUAL_RAMPS;
  const palette = isUnset(panel.palette) ? usual[rank % usual.length] : panel.palette;
  const color = categories
    ? categoryColorSettings(categories, { palette }, 1, lookups, warn)
    : readColorSettings({}, palette, lookups, warn);
  const legend: LegendSettings = {
    kind: categories ? 'table' : 'gradient',
    side: 'bottom',
    labels: [],
    ticksAtLevels: false,
    format,
    formatName: 'format',
  };
  const own: ChartSettings = {
    ...input.settings,
    color,
    categories,
    legend,
    contours: { fill: false, dotSize: 0 },
    contourLabels: undefined,
  };
  const shading = shadingOf(own, runNow(summarizeValues(whole, runNow(extentOf(whole)), color)), warn);
  const field = String(panel.field);
  const title = heading || (isFormula(field) ? '' : field);
  const hasLegend = readKeyword('legend', panel.legend, ['none'], warn) !== 'none';
  return {
    ...lineTargets(
      settings,
      title || input.settings.messages.value,
      (line) => categories?.[grid.get(line, 0)] ?? write(grid.get(line, 0)),
    ),
    usualSize: 12,
    gap: 3,
    caption: () => (hasLegend ? '' : heading),
    draw(group, frame) {
      const outlines = new Map<Rgba, string>();
      for (let pixel = 0; pixel < frame.length;) {
        const from = pixel;
        const line = frame.lineAt(from + 0.5);
        do pixel++;
        while (pixel < frame.length && frame.lineAt(pixel + 0.5) === line);
        if (line < 0 || Number.isNaN(grid.get(line, 0))) continue;
        const fill = shading.map.colorOf(grid.get(line, 0));
        outlines.set(fill, (outlines.get(fill) ?? '') + frame.rectangle([from, pixel], 0, frame.depth));
      }
      for (const [fill, d] of outlines)
        createSvg('path', { part: 'panel-mark', d, fill: toCss(fill), 'shape-rendering': 'crispEdges' }, group);
    },
    legend(sized) {
      const spec = hasLegend ? legendSpecOf(whole, shading, own, sized, warn) : undefined;
      return spec ? [legendStrip(`panel-legend-${rank}`, title, spec)] : [];
    },
  };
}
