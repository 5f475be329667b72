// One palette over the values of all the charts. The first chart's attributes say which.
import { grown, legendSpecOf, shadingOf, type Growth, type LegendSpec, type Viewport } from '@heat-map/chart';
import {
  allocateCells,
  attributeOf,
  countCells,
  extentOf,
  fingerprint,
  floorOf,
  Grid,
  ignoreWarning,
  isUnset,
  lowFirst,
  needsOnlyExtent,
  quote,
  runNow,
  sampleValues,
  summarizeValues,
  toInterval,
  valuesWithin,
  type Task,
  type Warn,
} from '@heat-map/core';
import { readSettings, withLegend, type SceneInput, type Settings } from '@heat-map/heat-map/parts';
import type { Adjustment, Member } from './member.ts';

const COLOR_ATTRIBUTES = [
  'palette',
  'colorMin',
  'colorMax',
  'colorCenter',
  'paletteSteps',
  'colorScale',
  'paletteReverse',
] as const;
const DEFAULTS: unknown[] = ['linear', false];

export interface SharedColors {
  adjust: Adjustment;
  /** Holds the legend's title. */
  titleBox?: HTMLElement;
  /** The legend for a figure of this size. */
  legendFor(viewport: Viewport): LegendSpec | undefined;
}

/** All the values as one row; or, where only their range matters, its ends and a sample. */
function* pooled(grids: Grid[], needsAll: boolean, categories?: readonly string[]): Task<Grid> {
  const lists: ArrayLike<number>[] = [];
  for (const grid of grids) {
    const { values } = grid.store;
    if (!values) continue;
    const indices = grid.categories?.map((name) => categories?.indexOf(name) ?? NaN);
    if (indices) lists.push(Float64Array.from(values, (value) => indices[value] ?? NaN));
    else if (needsAll) lists.push(values);
    else lists.push(Object.values(yield* extentOf(grid)), sampleValues(grid, 64));
    yield;
  }
  const values = allocateCells(
    Float64Array,
    lists.reduce((count, { length }) => count + length, 1),
    1,
  );
  let at = 0;
  for (const list of [...lists, [NaN]]) {
    values.set(list, at);
    at += list.length;
    yield;
  }
  return new Grid(values.length, 1, { values, categories });
}

function* cellsInView({ grid, view, settings }: SceneInput): Task<Grid> {
  const [x, y] = (['x', 'y'] as const).map(
    (name) =>
      (view?.[name] && toInterval(Array.from(view[name]), grid[name], settings.locale.zone)) ?? grid[name].domain,
  );
  return yield* valuesWithin(grid, { x: lowFirst(x), y: lowFirst(y) });
}

function warnAboutOverruled([{ chart: first }, ...others]: Member[], warn: Warn): void {
  for (const name of COLOR_ATTRIBUTES) {
    const differs = ({ chart }: Member): boolean =>
      !isUnset(chart[name]) && !DEFAULTS.includes(chart[name]) && fingerprint(chart[name]) !== fingerprint(first[name]);
    if (others.some(differs))
      warn(
        `A later chart's ${attributeOf(name)} is ignored, as all take the first one's colours. To keep it, set free="color".`,
      );
  }
}

/** The first chart's, unless that is only the name of its own values, which the others do not have. */
function legendTitleOf(members: Member[], warn: Warn): HTMLElement | undefined {
  const { chart } = members[0];
  const names = new Set(members.flatMap(({ input }) => input.grid.metadata.names?.value ?? []));
  const isGiven = typeof chart.legendTitle === 'string' || chart.querySelector(':scope > [slot="legend-title"]');
  if (isGiven || names.size < 2) return chart.shell?.titles.boxes['legend-title'];
  warn(
    `One legend stands for ${[...names].map(quote).join(' and ')}. Set legend-title on the first chart to confirm that, or free="color".`,
  );
  return undefined;
}

/** Each chart has the categories in its own order, and takes the colours that they have among all. */
function ownCategories(
  { color, categories: names = [] }: Settings,
  all: readonly string[],
  own: readonly string[],
): Partial<Settings> {
  const places = own.map((name) => all.indexOf(name));
  const palette = {
    colors: places.map((place) => color.palette.colors[place]),
    values: places.map((_, index) => index),
  };
  return { color: { ...color, palette }, categories: places.map((place) => names[place]) };
}

/** Undefined if the charts' values are of different kinds. */
export function* shareColors(members: Member[], growth: Growth, warn: Warn): Task<SharedColors | undefined> {
  const [first] = members;
  const inputs = members.map(({ input }) => input);
  if (inputs.some(({ grid }) => !grid.categories !== !first.input.grid.categories)) {
    warn('The charts cannot share their colours, as some hold categories and others numbers.');
    return undefined;
  }
  warnAboutOverruled(members, warn);
  const { color, colorRange, legend } = first.input.settings;
  const categories = first.input.grid.categories && [...new Set(inputs.flatMap(({ grid }) => grid.categories ?? []))];
  const grids: Grid[] = [];
  for (const input of inputs)
    grids.push(colorRange === 'view' ? yield* cellsInView({ ...input, view: first.input.view }) : input.overview);
  const grid = yield* pooled(
    grids,
    !needsOnlyExtent(color) || color.scale === 'symlog' || !isUnset(legend.format),
    categories,
  );
  const settings = categories
    ? readSettings(first.chart, first.input.theme, grid, ignoreWarning)
    : first.input.settings;
  const found = yield* summarizeValues(grid, yield* extentOf(grid), settings.color);
  const summary = colorRange === 'grow' ? grown(found, growth, color) : found;
  const shading = shadingOf(settings, summary, ignoreWarning);
  const hasLegend = inputs.some((input) => withLegend(input).hasLegend);
  return {
    titleBox: legendTitleOf(members, warn),
    adjust(input) {
      const own = input.settings;
      if (categories && input.grid.categories)
        return { ...input, settings: { ...own, ...ownCategories(settings, categories, input.grid.categories) } };
      // Bands are colours too, so the one legend holds only if all have the same.
      const isBanded = settings.contours.fill || own.contours.fill || color.scale === 'levels';
      const contours = isBanded ? { ...settings.contours, lines: own.contours.lines } : own.contours;
      const layers = isBanded
        ? [...new Set([...input.layers, ...first.input.layers.filter((layer) => 'isWanted' in layer)])]
        : input.layers;
      return { ...input, layers, sharedSummary: summary, settings: { ...own, color, colorRange: 'data', contours } };
    },
    legendFor(viewport) {
      const spec = legendSpecOf(grid, shading, settings, { ...first.input, viewport }, ignoreWarning);
      return hasLegend && spec
        ? { ...spec, countCells: (thresholds) => runNow(countCells(grid, thresholds, floorOf(color.scale))) }
        : undefined;
    },
  };
}
