import { Font } from '../text/font.ts';
import type { Tick } from './tick.ts';

export interface PlacedTick extends Tick {
  /** Pixels from the axis's left or top end. */
  position: number;
  /** The whole text of a label that was shortened. */
  fullLabel?: string;
  /** 1 for the outer row of staggered labels. */
  row?: number;
  /** The label's lines, if it is wrapped. */
  lines?: string[];
}

/** How an axis's labels stand. */
export interface Arrangement {
  angle: 0 | 45 | 90;
  staggered: boolean;
  fontScale: number;
}

export interface LabelSpace {
  horizontal: boolean;
  font: Font;
  /** The most that labels may take away from the plot, across the axis. */
  depth: number;
  /** The widest that a label lying along the axis may be. */
  breadth: number;
}

export interface Fitted {
  ticks: PlacedTick[];
  arrangement: Arrangement;
}

export function labelWidth({ label, context, lines = [label] }: PlacedTick, font: Font): number {
  return Math.max(...lines.map((line) => font.width(line)), context ? font.width(context) : 0);
}
