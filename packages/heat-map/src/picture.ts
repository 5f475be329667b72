import {
  CellText,
  layOut,
  legendSpecOf,
  shadingOf,
  ticksFor,
  type AxisSpec,
  type Environment,
  type Layout,
  type Margins,
  type Region,
  type Shading,
} from '@heat-map/chart';
import {
  growsDownwards,
  isImage,
  lowFirst,
  Projection,
  quote,
  readDomain,
  toInterval,
  type Cell,
  type Extent,
  type Grid,
  type Interval,
  type PlotView,
  type ValueSummary,
  type Warn,
} from '@heat-map/core';
import type { Settings } from './settings.ts';

export interface PictureInput extends Environment {
  grid: Grid;
  settings: Settings;
  view: Region | null;
  /** Margins to keep, while the view or the values change. */
  margins?: Margins;
  /** During a gesture, a quick picture is worth more than an exact one. */
  hasty?: boolean;
  warn: Warn;
}

/** Everything that the layers need to draw, and the pointer to read, one state of a chart. */
export interface Picture extends PictureInput, PlotView {
  layout: Layout;
  shading: Shading;
  /** The range shown when not zoomed. */
  home: Region;
  text: CellText;
}

function project(
  name: 'x' | 'y',
  { grid, settings, view, warn }: PictureInput,
  image: boolean,
): { projection: Projection; home: Interval } {
  const axis = grid[name];
  const { zone } = settings.locale;
  const domain =
    readDomain(`${name}-domain`, settings[name].domain, axis, zone, warn) ??
    (grid.provenance.whole ?? grid)[name].domain;
  const zoomed = view?.[name] && toInterval(Array.from(view[name]), axis, zone);
  if (view?.[name] && !zoomed)
    warn(`view.${name} is ignored: ${quote(view[name])} is not two different places on the axis.`);
  const [low, high] = lowFirst(zoomed ?? domain);
  // A domain given from high to low flips the axis, as `x-reverse` does.
  const flipped = settings[name].reverse !== domain[0] > domain[1];
  const rises = (name === 'x' || growsDownwards(axis, image)) !== flipped;
  return {
    projection: rises ? new Projection(low, high, axis.scale) : new Projection(high, low, axis.scale),
    home: lowFirst(domain),
  };
}

function axisSpec(
  name: 'x' | 'y',
  projection: Projection,
  { grid, settings, theme, viewport, warn }: PictureInput,
): AxisSpec | undefined {
  const { side, hidden, ticks } = settings[name];
  const { type, scale, labels, geometry } = grid[name];
  const whole =
    geometry.given === 'nothing' ||
    (geometry.given === 'centers' && geometry.centers.length < 50 && geometry.centers.every(Number.isInteger));
  const domain = { type, scale, labels, whole, domain: projection.domain };
  if (hidden) return undefined;
  return {
    side,
    font: theme.fonts['tick-label'],
    settings: ticks,
    categorical: type === 'category',
    ticks: (count) => ticksFor(domain, count, { settings: ticks, locale: settings.locale, warn }),
    fractionOf: (value) => projection.fractionOf(value),
    chart: viewport,
  };
}

/** Lays the chart out for a grid with the given extent, without reading its cells. */
export function composePicture(input: PictureInput, extent: Extent, summary: ValueSummary): Picture {
  const { grid, settings, viewport, titles, warn } = input;
  const [across, down] = (['x', 'y'] as const).map((name) => project(name, input, isImage(grid, extent)));
  const [x, y] = [across.projection, down.projection];
  const shading = shadingOf(settings, summary, warn);
  const { contours } = settings;
  const colorsByValue =
    contours.fill || contours.color === 'palette' || (!settings.noCells && (grid.store.colors?.partial ?? true));
  const layout = layOut({
    viewport,
    titles,
    titleSides: { 'x-title': settings.x.side, 'y-title': settings.y.side },
    x: axisSpec('x', x, input),
    y: axisSpec('y', y, input),
    legend: colorsByValue ? legendSpecOf(grid, shading, settings, input, warn) : undefined,
    aspect: settings.aspect && (settings.aspect * y.length) / x.length,
    atLeast: input.margins,
  });
  const { width, height } = layout.plot;
  return {
    ...input,
    x,
    y,
    width,
    height,
    layout,
    shading,
    home: { x: across.home, y: down.home },
    text: new CellText(grid, settings, warn),
  };
}

/** A cell with the label and tag that `cellStyle` gives it. */
export function describeCell({ text, settings }: Picture, col: number, row: number): Cell {
  const cell = text.cell(col, row);
  const { label, tag } = settings.cellStyle?.(cell) ?? {};
  return {
    ...cell,
    ...(label !== undefined && label !== null && { label: String(label) }),
    ...(tag !== undefined && { tag }),
  };
}
