// Shares a rectangle out among charts so that their plots are equally large, whatever their margins.
import type { Box, Margins, Side } from '@heat-map/chart';
import { max, range, sum } from 'd3-array';

/** A plot that is narrower than this is not worth another column. */
const NARROWEST_PLOT = 115;
const SMALLEST_PLOT = 8;

export interface Tracks {
  /** Of each chart, within the rectangle. */
  boxes: Box[];
  /** Each chart's, widened to those of its column and its row. */
  margins: Margins[];
  widths: number[];
  heights: number[];
}

/** As many as fit, and then as few as fill the same number of rows. `beside` is what each chart needs besides its plot. */
export function columnsFor(count: number, width: number, beside: number): number {
  const fitting = Math.min(Math.max(Math.floor(width / (NARROWEST_PLOT + Math.max(beside, 30))), 1), count);
  return Math.ceil(count / Math.ceil(count / fitting));
}

/** `height` is the rectangle's, or a function that gives a plot's height for its width. */
export function tracksFor(
  needed: readonly Margins[],
  columns: number,
  width: number,
  height: number | ((plotWidth: number) => number),
): Tracks {
  const rows = Math.ceil(needed.length / columns);
  const columnOf = (index: number): number => index % columns;
  const rowOf = (index: number): number => Math.floor(index / columns);
  const widest = (side: Side, count: number, trackOf: (index: number) => number): number[] =>
    range(count).map((track) => max(needed, (margins, index) => (trackOf(index) === track ? margins[side] : 0)) ?? 0);
  const [left, right] = (['left', 'right'] as const).map((side) => widest(side, columns, columnOf));
  const [top, bottom] = (['top', 'bottom'] as const).map((side) => widest(side, rows, rowOf));
  const whole = (length: number): number => Math.max(Math.floor(length + 1e-6), SMALLEST_PLOT);
  const plotWidth = whole((width - sum(left) - sum(right)) / columns);
  const plotHeight = whole(typeof height === 'number' ? (height - sum(top) - sum(bottom)) / rows : height(plotWidth));
  const widths = left.map((margin, column) => margin + plotWidth + right[column]);
  const heights = top.map((margin, row) => margin + plotHeight + bottom[row]);
  const cells = needed.map((_, index) => [columnOf(index), rowOf(index)]);
  return {
    widths,
    heights,
    boxes: cells.map(([column, row]) => ({
      x: sum(widths.slice(0, column)),
      y: sum(heights.slice(0, row)),
      width: widths[column],
      height: heights[row],
    })),
    margins: cells.map(([column, row]) => ({
      top: top[row],
      right: right[column],
      bottom: bottom[row],
      left: left[column],
    })),
  };
}
