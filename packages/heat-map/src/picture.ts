import {
  axisStrip,
  CellText,
  layOut,
  legendSpecOf,
  legendStrips,
  shadingOf,
  ticksFor,
  titleStrips,
  type AxisSpec,
  type Environment,
  type Frame,
  type Growth,
  type Layout,
  type Margins,
  type Region,
  type Shading,
  type Strip,
  type TickDomain,
} from '@heat-map/chart';
import {
  Axis,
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
  type ValueSummary,
  type Warn,
} from '@heat-map/core';
import type { Settings } from './settings.ts';

/** What a chart's child elements put round its plot. */
export interface ChildStrips {
  /** What their scales are made from, by a name that is the same for like children of other charts. */
  samples: Map<string, unknown>;
  /** Those that stand next to the plot. */
  inner?(input: PictureInput, scales: Record<'x' | 'y', Projection>): Strip[];
  legends(input: PictureInput): Strip[];
}

export interface PictureInput extends Environment {
  grid: Grid;
  overview: Grid;
  hasLegend: boolean;
  settings: Settings;
  view: Region | null;
  growth: Growth;
  childStrips?: ChildStrips[];
  /** Those of all the charts of a figure, if they share their scales and legends. */
  peerStrips?: ChildStrips[];
  /** Of the values of several charts, if they share their colours. */
  sharedSummary?: ValueSummary;
  /** The size of the figure that the chart is part of, which limits how long its labels may be. */
  figure?: { width: number; height: number };
  /** Margins to keep, while the view or the values change. */
  margins?: Margins;
  /** During a gesture, a quick picture is worth more than an exact one. */
  isGesturing?: boolean;
  warn: Warn;
}

/** Everything that the layers need to draw, and the pointer to read, one state of a chart. */
export interface Picture extends PictureInput, Frame {
  layout: Layout;
  shading: Shading;
  /** Of the chart's own values. */
  extent: Extent;
  /** The range shown when not zoomed. */
  home: Region;
  text: CellText;
}

function project(
  name: 'x' | 'y',
  { grid, overview, settings, view, warn }: PictureInput,
  image: boolean,
): { projection: Projection; home: Interval } {
  const axis = grid[name];
  const { zone } = settings.locale;
  const domain =
    readDomain(`${name}-domain`, settings[name].domain, axis, zone, warn) ??
    (grid.metadata.excerpt?.size ? grid.metadata.excerpt.whole[name] : overview[name].domain);
  const zoomed = view?.[name] && toInterval(Array.from(view[name]), axis, zone);
  if (view?.[name] && !zoomed)
    warn(`view.${name} is ignored: ${quote(view[name])} is not two different places on the axis.`);
  const [low, high] = lowFirst(zoomed ?? domain);
  // A domain given from high to low flips the axis, as `x-reverse` does.
  const isDescending = domain[0] > domain[1];
  const flipped = settings[name].reverse !== isDescending;
  const rises = (name === 'x' || growsDownwards(axis, image)) !== flipped;
  return {
    projection: rises ? new Projection(low, high, axis.scale) : new Projection(high, low, axis.scale),
    home: lowFirst(domain),
  };
}

/** Hours of the day and degrees, known by their range and by the words about them. */
function unitOf({ domain: [low, high], length }: Axis, words: string): TickDomain['unit'] {
  if (low >= -0.5 && high <= 24.5 && (/\bhours?\b/i.test(words) || (length === 24 && high - low === 24)))
    return 'hours';
  const isCircle = Math.abs(high - low - 360) <= 360 / length;
  const isNamed = /°(?![CF])|\b(deg|degrees|lon|lat|longitude|latitude|azimuth|bearing)\b/i.test(words);
  return low >= -370 && high <= 550 && (isNamed || isCircle) ? 'degrees' : undefined;
}

/** The plot's height over its width. A day and a name have no common unit, so on such axes equal means square cells. */
function aspectOf({ grid, settings: { aspect } }: PictureInput, x: Projection, y: Projection): number | undefined {
  const cellOf = ({ domain, scale, length }: Axis): number => new Projection(...domain, scale).length / length;
  const units = grid.x.type === grid.y.type ? 1 : cellOf(grid.x) / cellOf(grid.y);
  return aspect && ((aspect === 'equal' ? units : aspect) * y.length) / x.length;
}

function axisStrips(
  name: 'x' | 'y',
  projection: Projection,
  { grid, settings, theme, viewport, figure = viewport, warn }: PictureInput,
): Strip[] {
  const { side, hidden, ticks, title } = settings[name];
  const { type, scale, labels, geometry } = grid[name];
  const whole =
    geometry.given === 'nothing' ||
    (geometry.given === 'centers' && geometry.centers.length < 50 && geometry.centers.every(Number.isInteger));
  const unit = unitOf(grid[name], `${grid.metadata.names?.[name]} ${title} ${ticks.format}`);
  const domain = {
    type,
    scale,
    labels,
    whole,
    unit,
    cells: grid.metadata.isSampled ? undefined : grid[name],
    domain: projection.domain,
  };
  if (hidden) return [];
  const spec: AxisSpec = {
    side,
    font: theme.fonts['tick-label'],
    settings: ticks,
    categorical: type === 'category',
    ticks: (count) => ticksFor(domain, count, { settings: ticks, locale: settings.locale, warn }),
    fractionOf: (value) => projection.fractionOf(value),
    chart: figure,
  };
  return [axisStrip(`${name}-axis`, spec)];
}

/** The ranges in view, in data units. */
export function rangesInView(input: PictureInput): Region {
  const [x, y] = (['x', 'y'] as const).map((name) => project(name, input, false).projection.domain);
  return { x, y };
}

/** Whether the colour range is that of more cells than the grid's own, or fewer, and so does not describe it. */
function isColoredByOtherCells({ grid, overview, settings, sharedSummary }: PictureInput): boolean {
  const isOfView = settings.colorRange === 'view' && grid === overview;
  return Boolean(sharedSummary) || (!grid.metadata.excerpt && (Boolean(overview.metadata.allSlices) || isOfView));
}

/** Lays the chart out for a grid with the given extent, without reading its cells. */
export function composePicture(input: PictureInput, extent: Extent, summary: ValueSummary): Picture {
  const { grid, settings, viewport, titles, warn } = input;
  const [across, down] = (['x', 'y'] as const).map((name) => project(name, input, isImage(grid, extent)));
  const x = across.projection;
  const y = down.projection;
  const shading = shadingOf(settings, summary, warn);
  const { childStrips = [], peerStrips } = input;
  const layout = layOut({
    viewport,
    titles,
    strips: [
      ...childStrips.flatMap((each) => each.inner?.(input, { x, y }) ?? []),
      ...axisStrips('x', x, input),
      ...axisStrips('y', y, input),
      ...titleStrips('x-title', settings.x.side, titles),
      ...titleStrips('y-title', settings.y.side, titles),
      ...legendStrips(input.hasLegend ? legendSpecOf(grid, shading, settings, input, warn) : undefined, titles),
      ...(peerStrips ? [] : childStrips).flatMap((each) => each.legends(input)),
      ...titleStrips('heading', 'top', titles),
    ],
    aspect: aspectOf(input, x, y),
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
    extent: isColoredByOtherCells(input) ? extent : shading.coloring.extent,
    home: { x: across.home, y: down.home },
    text: new CellText(grid, settings, shading.coloring, warn),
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
