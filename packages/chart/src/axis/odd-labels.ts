// Loaded only for axes with long names or open cells.
import { openEndOf } from '@heat-map/core';
import { pairs } from 'd3-array';
import { wrapText } from '../text/long-text.ts';
import { labelWidth, type Arrangement, type Fitted, type LabelSpace, type PlacedTick } from './placed-tick.ts';
import { LONG_NAME, type Tick, type TickDomain } from './tick.ts';

const MOST_LINES = 3;

/** The labels on as many lines as they need; undefined if a word or a label would not fit even so. */
export function wrapLabels(
  ticks: readonly PlacedTick[],
  arrangement: Arrangement,
  { horizontal, font, depth, breadth }: LabelSpace,
): Fitted | undefined {
  if (ticks.every(({ label }) => label.length < LONG_NAME)) return undefined;
  const pitch = ticks.length > 1 ? Math.min(...pairs(ticks, (a, b) => Math.abs(b.position - a.position))) : breadth;
  const [width, height] = horizontal ? [pitch - font.size / 2, depth] : [depth, pitch];
  const most = Math.min(Math.floor(height / font.height), MOST_LINES);
  const wrapped = ticks.map((tick) => ({ ...tick, row: 0, lines: wrapText(font, tick.label, width) }));
  const fits = wrapped.every((tick) => tick.lines.length <= most && labelWidth(tick, font) <= width);
  return fits ? { ticks: wrapped, arrangement } : undefined;
}

/** Drops the labels that stand in the way of one that is needed. */
export function clearWay(ticks: readonly PlacedTick[], { horizontal, font }: LabelSpace): readonly PlacedTick[] {
  const needed = ticks.filter(({ isNeeded }) => isNeeded);
  const isInWay = (tick: PlacedTick): boolean =>
    needed.some((other) => {
      const room = horizontal ? (labelWidth(tick, font) + labelWidth(other, font) + font.size) / 2 : font.height;
      return Math.abs(tick.position - other.position) < room;
    });
  return ticks.map((tick) => (tick.isNeeded || !isInWay(tick) ? tick : { ...tick, label: '' }));
}

/** An open cell has a label that says so, and no ticks within it. */
export function withOpenCells(ticks: Tick[], axis: TickDomain, write: (value: number) => string): Tick[] {
  const { cells, domain } = axis;
  if (!cells?.open) return ticks;
  let kept = ticks;
  for (const index of new Set([0, cells.length - 1])) {
    const open = openEndOf(cells, index);
    if (!open) continue;
    const value = cells.center(index);
    kept = kept.filter((tick) => (open.isHigh ? tick.value <= open.bound : tick.value >= open.bound));
    const own = { value, label: `${open.sign} ${write(open.bound)}`, index: 0, isNeeded: true };
    if (value >= domain[0] && value <= domain[1]) kept = open.isHigh ? [...kept, own] : [own, ...kept];
  }
  return kept;
}
