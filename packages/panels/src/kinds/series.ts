// Draws a value for each column or row, as bars or as a line.
import { createSvg, type Side } from '@heat-map/chart';
import { hasValues, type Extent, type Interval } from '@heat-map/core';
import { nice } from 'd3-array';
import type { ValueEnds } from '../panel-content.ts';
import { PanelFrame } from '../panel-frame.ts';

/** Bars this wide or wider have a gap between them. */
const SPACED_BAR = 5;

type ValueOf = (line: number) => number;

/** The lines that share a pixel, or one that is wider. With no values, `min` is above `max`. */
interface Run {
  first: number;
  last: number;
  min: number;
  max: number;
}

/** Bars grow away from the plot and from zero. A line rises upwards or rightwards. */
export function endsFor({ min, max }: Extent, side: Side, areBars: boolean): ValueEnds {
  const hasRange = min < max;
  const low = areBars || !hasRange ? Math.min(min, 0) : min;
  const high = areBars || !hasRange ? Math.max(max, 0) : max;
  const ends = low < high ? nice(low, high, 4) : ([0, 1] as Interval);
  return areBars || side === 'top' || side === 'right' ? ends : [ends[1], ends[0]];
}

function runsOf(frame: PanelFrame, valueOf: ValueOf): Run[] {
  const [first, last] = frame.linesInView;
  const runs: Run[] = [];
  let pixel = NaN;
  // One more at each end takes a line to the edge.
  for (let line = Math.max(first - 1, 0); line <= Math.min(last + 1, frame.axis.length - 1); line++) {
    const own = Math.floor(frame.pixelOf(frame.axis.center(line)));
    if (own !== pixel) runs.push({ first: line, last: line, min: Infinity, max: -Infinity });
    pixel = own;
    const run = runs[runs.length - 1];
    const value = valueOf(line);
    run.last = line;
    if (value < run.min) run.min = value;
    if (value > run.max) run.max = value;
  }
  return runs;
}

function outOf(value: number, [inner, outer]: ValueEnds, { depth }: PanelFrame): number {
  return ((value - inner) / (outer - inner)) * depth;
}

export function drawBars(
  group: SVGElement,
  frame: PanelFrame,
  ends: ValueEnds,
  valueOf: ValueOf,
  color?: string,
): void {
  const bars = runsOf(frame, valueOf)
    .filter(hasValues)
    .map(({ first, last, min, max }) => {
      const [from, to] = frame.spanOf(first, last).map(Math.round);
      const span: Interval = [from, Math.max(to - from >= SPACED_BAR ? to - 1 : to, from + 1)];
      return frame.rectangle(span, outOf(Math.min(min, 0), ends, frame), outOf(Math.max(max, 0), ends, frame));
    });
  createSvg(
    'path',
    { part: 'panel-mark', d: bars.join(''), fill: color ?? 'currentColor', 'fill-opacity': color ? undefined : 0.55 },
    group,
  );
}

/** It breaks where a value is missing, and a value between two gaps is a dot. */
export function drawLine(
  group: SVGElement,
  frame: PanelFrame,
  ends: ValueEnds,
  valueOf: ValueOf,
  color?: string,
): void {
  const pieces = runsOf(frame, valueOf).map((run, index, runs) => {
    if (!hasValues(run)) return '';
    const along = (frame.pixelOf(frame.axis.center(run.first)) + frame.pixelOf(frame.axis.center(run.last))) / 2;
    const [low, high] = [run.min, run.max].map((value) => frame.point(along, outOf(value, ends, frame)));
    return index > 0 && hasValues(runs[index - 1]) ? `L${low}${low === high ? '' : `L${high}`}` : `M${low}L${high}`;
  });
  const stroke = {
    stroke: color ?? 'currentColor',
    'stroke-width': 1.5,
    'stroke-linejoin': 'round',
    'stroke-linecap': 'round',
  };
  createSvg('path', { part: 'panel-mark', d: pieces.join(''), fill: 'none', ...stroke }, group);
}
