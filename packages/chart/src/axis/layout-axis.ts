import { isHorizontal, type Side } from '../frame/side.ts';
import type { Room } from '../frame/strip.ts';
import type { Font } from '../text/font.ts';
import { fitLabels } from './fit-labels.ts';
import { labelWidth, type Fitted, type LabelSpace, type PlacedTick } from './placed-tick.ts';
import type { Remedy, TickSettings } from './tick-settings.ts';
import type { Tick } from './tick.ts';

export interface AxisSpec {
  side: Side;
  font: Font;
  settings: TickSettings;
  categorical?: boolean;
  /** About `count` ticks, in ascending order of value, minor ones last. */
  ticks(count: number): Tick[];
  /** Where a value lies, from 0 at the left or top to 1. */
  fractionOf(value: number): number;
  /** The size of the whole chart, which limits how long labels may be. */
  chart: { width: number; height: number };
}

export interface AxisLayout extends Room, Fitted {
  side: Side;
  font: Font;
  length: number;
  /** From the axis line to the labels, and from their first row to their second. */
  labelOffset: number;
  rowOffset: number;
}

export const TICK_LENGTH = 4;
/** Numbers get at least this much room, so that the plot stays put when they gain a digit. */
const RESERVED_LABEL = '−0.00';

function defaultRemedies(ticks: readonly Tick[], categorical?: boolean): Remedy[] {
  const named = ticks.some(({ label }) => label.length > 5 || !/^[\d:.]*$/.test(label));
  // A number that is skipped can be guessed only if they run one way, which clustered ones do not.
  const isShuffled = ticks.some(
    ({ label }, at) => (+label - +ticks[at - 1]?.label) * (+ticks[at + 1]?.label - +label) < 0,
  );
  return categorical && (named || isShuffled) ? ['wrap', 'rotate45', 'rotate90', 'skip'] : ['skip'];
}

function fitTicks(spec: AxisSpec, length: number, space: LabelSpace): Fitted {
  const { settings, font, categorical } = spec;
  const { ticksPerLabel = 1, stagger = false } = settings;
  const fit = (count: number): { fitted: Fitted; skipped: boolean } => {
    const ticks = spec
      .ticks(count)
      .map((tick): PlacedTick => ({ ...tick, position: spec.fractionOf(tick.value) * length }));
    const fitted = fitLabels(
      ticks,
      settings.remedies ?? defaultRemedies(ticks, categorical),
      stagger,
      ticksPerLabel,
      space,
    );
    return {
      fitted,
      skipped: fitted.ticks.some(
        ({ label, index }, at) =>
          label === '' &&
          ticks[at].label !== '' &&
          index % ticksPerLabel === 0 &&
          !ticks[at - 1]?.isNeeded &&
          !ticks[at + 1]?.isNeeded,
      ),
    };
  };
  if (categorical) {
    const { fitted } = fit(
      settings.count ?? Math.max(length / (font.height / (settings.remedies || stagger ? 3 : 1)), 1) * ticksPerLabel,
    );
    const crowded = fitted.ticks.length * 6 > length;
    return crowded ? { ...fitted, ticks: fitted.ticks.filter(({ label }) => label !== '') } : fitted;
  }
  // When the ticks are ours to choose, fewer ticks look better than skipped labels.
  let count =
    settings.count ?? Math.max(Math.round((length / (font.size * (space.horizontal ? 7 : 4.5))) * ticksPerLabel), 3);
  for (; ; count = Math.floor(count * 0.8)) {
    const { fitted, skipped } = fit(count);
    if (!skipped || count <= 2 || settings.count || settings.values || settings.remedies) return fitted;
  }
}

function horizontalExtent({ ticks, arrangement }: Fitted, { side, font, categorical }: AxisSpec, length: number): Room {
  const { angle, staggered, fontScale } = arrangement;
  const height = font.height * fontScale;
  const labelled = ticks
    .filter(({ label }) => label !== '')
    .map((tick) => ({ ...tick, width: labelWidth(tick, font) * fontScale }));
  const most = (measure: (tick: (typeof labelled)[number]) => number): number => Math.max(0, ...labelled.map(measure));
  const widest = most(({ width }) => width);
  if (angle === 90) return { thickness: widest, before: height / 2, after: height / 2 };
  if (angle === 45) {
    const reach = (width: number): number => (width + height / 2) * Math.SQRT1_2;
    return {
      thickness: (widest + height) * Math.SQRT1_2,
      before: most(({ width, position }) => reach(side === 'bottom' ? width : 0) - position),
      after: most(({ width, position }) => reach(side === 'bottom' ? 0 : width) - (length - position)),
    };
  }
  const rows = Math.max(
    staggered ? 2 : 1,
    most(({ context, lines }) => lines?.length ?? (context ? 2 : 1)),
  );
  // Numbers and times slide along the axis, so any of them may come to its end.
  const overhang = (distance: (position: number) => number): number =>
    most(({ width, position }) => width / 2 - (categorical ? distance(position) : 0));
  return {
    thickness: height * rows,
    before: overhang((position) => position),
    after: overhang((position) => length - position),
  };
}

/** Chooses an axis's ticks for a length, and measures the room that their labels need. */
export function layoutAxis(spec: AxisSpec, length: number): AxisLayout {
  const { side, font, chart, categorical } = spec;
  const horizontal = isHorizontal(side);
  const depth = Math.max((horizontal ? chart.height : chart.width) * 0.3, font.size * 3);
  const fitted = fitTicks(spec, length, {
    horizontal,
    font,
    depth,
    breadth: Math.max(chart.width * 0.4, font.size * 5),
  });
  const { staggered, fontScale } = fitted.arrangement;
  const common = { ...fitted, side, font, length };
  if (horizontal) {
    // Far enough out to clear the label at the end of a vertical axis.
    const labelOffset = Math.max(TICK_LENGTH + 2, Math.ceil(font.height / 2));
    const extent = horizontalExtent(fitted, spec, length);
    return {
      ...common,
      ...extent,
      thickness: labelOffset + extent.thickness,
      labelOffset,
      rowOffset: Math.ceil(font.height * fontScale),
    };
  }
  const labelOffset = TICK_LENGTH + 4;
  const widthOfRow = (row: number): number =>
    Math.max(0, ...fitted.ticks.filter((tick) => tick.row === row).map((tick) => labelWidth(tick, font))) * fontScale;
  const rowOffset = widthOfRow(0) + font.size / 2;
  const width = staggered ? rowOffset + widthOfRow(1) : widthOfRow(0);
  const spare = categorical ? 0 : Math.max(font.width(RESERVED_LABEL) - width, 0);
  return {
    ...common,
    thickness: labelOffset + width + spare,
    spare,
    before: font.height / 2,
    after: font.height / 2,
    labelOffset,
    rowOffset,
  };
}
