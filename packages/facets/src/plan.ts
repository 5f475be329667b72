// Works out a whole figure: what its charts share, and where each of them and the legend go.
import {
  Shell,
  SIDES,
  titleTexts,
  type Growth,
  type Margins,
  type Side,
  type Strip,
  type TitleSizes,
  type Viewport,
} from '@heat-map/chart';
import { extentOf, summarizeValues, type Extent, type Task, type ValueSummary, type Warn } from '@heat-map/core';
import {
  composePicture,
  withLegend,
  type ChildStrips,
  type HeatMap,
  type Picture,
  type SceneInput,
} from '@heat-map/heat-map/parts';
import { sum } from 'd3-array';
import type { Member } from './member.ts';
import { onSharedAxis, shareAxis, type SharedAxis } from './shared-axes.ts';
import { shareColors, type SharedColors } from './shared-colors.ts';
import { layOutSurround, type Surround } from './surround.ts';
import { columnsFor, tracksFor, type Tracks } from './tracks.ts';

const GAP = 6;
const LEAST_MARGINS: Margins = { top: GAP / 2, right: GAP, bottom: GAP, left: GAP };
const MOST_PASSES = 5;
/** A plot's height over its width, and its greatest height, unless `aspect` or its names ask for another. */
const USUAL_PLOT = { aspect: 0.7, height: 260 };
const TALLEST_FOR_NAMES = 480;

/** What a figure's attributes ask for. */
export interface FigureSettings {
  columns?: number;
  free: readonly string[];
  heading: HTMLElement;
  growth: Growth;
}

export class Plan {
  surround!: Surround;
  tracks!: Tracks;
  colors?: SharedColors;
  readonly charts: readonly HeatMap[];
  readonly members: Member[];
  private readonly settings: FigureSettings;
  private axes: Partial<Record<'x' | 'y', SharedAxis>> = {};
  private needed: Margins[] = [];
  private columns = 1;
  private readonly summaries = new Map<HeatMap, { extent: Extent; summary: ValueSummary }>();
  private readonly titleSizes = new Map<HeatMap, TitleSizes>();

  constructor(charts: readonly HeatMap[], members: Member[], settings: FigureSettings) {
    this.charts = charts;
    this.members = members;
    this.settings = settings;
  }

  private get peerStrips(): ChildStrips[] {
    return this.members.flatMap(({ input }) => input.childStrips ?? []);
  }

  /** The legends of panels and layers, each once. */
  private childLegends(viewport: Viewport): Strip[] {
    const { peerStrips } = this;
    const all = this.members.flatMap(
      ({ input }) =>
        input.childStrips?.flatMap((each) => each.legends({ ...withLegend(input), viewport, peerStrips })) ?? [],
    );
    return this.colors ? all.filter((strip) => strip === all.find(({ name }) => name === strip.name)) : [];
  }

  *share(warn: Warn): Task<void> {
    const { members, settings } = this;
    if (members.length === 0) return;
    if (!settings.free.includes('color')) this.colors = yield* shareColors(members, settings.growth, warn);
    for (const name of ['x', 'y'] as const)
      if (!settings.free.includes(name)) this.axes[name] = shareAxis(name, members);
    for (const { chart, input } of members) {
      const { overview, settings: own, sharedSummary } = this.colors?.adjust(input) ?? input;
      const extent = sharedSummary && !overview.colors ? sharedSummary.extent : yield* extentOf(overview);
      this.summaries.set(chart, {
        extent,
        summary: sharedSummary ?? (yield* summarizeValues(overview, extent, own.color)),
      });
    }
  }

  /** What a chart is to draw in its place. */
  place(chart: HeatMap, own: SceneInput): SceneInput {
    const { columns, tracks, colors } = this;
    const index = this.charts.indexOf(chart);
    const { width, height } = tracks.boxes[index];
    const steps = {
      top: -columns,
      bottom: columns,
      left: index % columns > 0 ? -1 : NaN,
      right: (index + 1) % columns > 0 ? 1 : NaN,
    };
    const hasNeighbour = (side: Side): boolean => this.summaries.has(this.charts[index + steps[side]]);
    const titles = this.titleSizes.get(chart) ?? own.titles;
    let input: SceneInput = {
      ...own,
      titles,
      viewport: { ...own.viewport, width, height },
      margins: tracks.margins[index],
    };
    for (const name of ['x', 'y'] as const) {
      const axis = this.axes[name];
      if (axis) input = onSharedAxis(name, axis, hasNeighbour)(input);
    }
    // Labels that stand once for a whole row of charts may take more room than one chart could spare.
    const room = this.surround.layout.plot;
    input.figure = { width: this.axes.y?.isAlike ? room.width * 1.2 : room.width / columns, height: USUAL_PLOT.height };
    if (!colors) return input;
    input = colors.adjust(input);
    return {
      ...input,
      peerStrips: this.peerStrips,
      settings: { ...input.settings, legend: { ...input.settings.legend, kind: 'none' } },
    };
  }

  /** Notes the margins that a chart has turned out to need, and says whether they are more than it had. */
  private needs(chart: HeatMap, margins: Margins): boolean {
    const index = this.charts.indexOf(chart);
    const grows = SIDES.some((side) => margins[side] > this.tracks.margins[index][side]);
    if (grows) this.needed[index] = margins;
    return grows;
  }

  /** As `needs`, and makes the room. */
  widen(chart: HeatMap, margins: Margins): boolean {
    if (!this.needs(chart, margins)) return false;
    this.tracks = tracksFor(
      this.needed,
      this.columns,
      this.surround.layout.plot.width,
      this.surround.layout.plot.height,
    );
    return true;
  }

  private compose({ chart, input }: Member): Picture {
    const { extent, summary } = this.summaries.get(chart) as { extent: Extent; summary: ValueSummary };
    const box = this.tracks.boxes[this.charts.indexOf(chart)];
    this.titleSizes.set(chart, titleTexts(chart, chart.shell as Shell, box));
    return composePicture(withLegend(this.place(chart, input)), extent, summary);
  }

  /** The height that suits the plots: that of their `aspect`, or enough for a label on every row. */
  private plotHeightFor(width: number, first?: Picture): number {
    if (first?.settings.aspect) return Math.min((width * first.height) / first.width, 2 * TALLEST_FOR_NAMES);
    const forNames = this.members.map(
      ({ input: { grid, theme } }) => (grid.y.labels?.length ?? 0) * (theme.fonts['tick-label'].height + 1),
    );
    return Math.max(
      Math.min(width * USUAL_PLOT.aspect, USUAL_PLOT.height),
      Math.min(Math.max(0, ...forNames), TALLEST_FOR_NAMES),
    );
  }

  /** Margins grow until every chart's labels fit. With no `height`, it finds the one that suits, and gives that. */
  *layOut(width: number, height: number | undefined, ratio: number): Task<number> {
    const count = Math.max(this.charts.length, 1);
    this.needed = this.charts.map(() => LEAST_MARGINS);
    let total = height ?? USUAL_PLOT.height * 2;
    let first: Picture | undefined;
    const childLegends = this.childLegends({ width, height: total, ratio });
    for (let pass = 1, isSettled = false; ; pass++) {
      const viewport = { width, height: total, ratio };
      this.surround = layOutSurround(
        viewport,
        this.settings.heading,
        this.colors?.legendFor(viewport),
        this.colors?.titleBox,
        childLegends,
      );
      const room = this.surround.layout.plot;
      // The second pass knows what the labels and panels beside each plot take.
      const beside = Math.min(...this.needed.map(({ left, right }) => left + right));
      const columns = pass > 2 ? this.columns : (this.settings.columns ?? columnsFor(count, room.width, beside));
      if (columns !== this.columns) {
        this.columns = columns;
        this.needed = this.charts.map(() => LEAST_MARGINS);
        isSettled = false;
      }
      this.tracks = tracksFor(
        this.needed,
        this.columns,
        room.width,
        height ? room.height : (plotWidth) => this.plotHeightFor(plotWidth, first),
      );
      const suited = height ?? Math.ceil(total - room.height + sum(this.tracks.heights));
      if ((isSettled && suited === total) || pass > MOST_PASSES) return suited;
      total = suited;
      isSettled = true;
      for (const member of this.members) {
        const picture = this.compose(member);
        first ??= picture;
        if (this.needs(member.chart, picture.layout.margins)) isSettled = false;
        yield;
      }
    }
  }
}
