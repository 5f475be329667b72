import type { Box } from '../svg.ts';
import type { Side } from './side.ts';

/** The room that something takes along one side of the plot. */
export interface Room {
  thickness: number;
  /** The part of the thickness that is only held in reserve. */
  spare?: number;
  /** How far it reaches past the plot's ends: left and right, or top and bottom. */
  before: number;
  after: number;
}

/** A strip, laid out for one length. */
export interface StripLayout extends Room {
  /** Everything that `draw` shows, for telling whether it has changed. It is kept, and must stay as it is. */
  content?: unknown;
  /** Absent for a title, which is HTML and only needs its place. */
  draw?(group: SVGGElement, box: Box): void;
}

/** Something that runs along one side of the plot, such as an axis, the legend or a title. Strips stack outwards in order. */
export interface Strip {
  /** Unique in a chart. */
  name: string;
  side: Side;
  /** The distance from the strip inside it, or from the plot. */
  gap: number;
  /** Whether it stays out of the room that the strip inside it holds in reserve, and so keeps still. */
  keepsDistance?: boolean;
  /** Its thickness, if that is known before the plot's size is. */
  thickness?: number;
  layOut(length: number): StripLayout;
}

export type PlacedStrip = Omit<Strip, 'thickness'> & StripLayout & { box: Box };
