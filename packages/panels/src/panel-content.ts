import type { Strip } from '@heat-map/chart';
import type { Extent, Interval } from '@heat-map/core';
import type { Picture, PictureInput } from '@heat-map/heat-map/parts';
import { PanelFrame } from './panel-frame.ts';
import type { PanelSettings } from './panel-settings.ts';

/** The values at a panel's inner and outer edge. */
export type ValueEnds = Interval;

/** What one kind of panel shows. A target is something in it that can be pointed at, known by a number. */
export interface PanelContent {
  /** In CSS pixels, unless `size` is set. */
  usualSize: number;
  /** The distance from what lies inside it. */
  gap: number;
  /** Set if it has an axis of values. */
  ends?: ValueEnds;
  /** What stands above it in place of the plain heading. */
  caption?(): string;
  /** What a screen reader calls it if it has no heading. */
  name: string;
  keys: string;
  draw(group: SVGElement, frame: PanelFrame): void;
  legend?(input: PictureInput): Strip[];
  targetAt(frame: PanelFrame, along: number, out: number): number | undefined;
  /** Where a key leads: `along` rightwards or downwards, `out` away from the plot. From nowhere, the first target. */
  move(frame: PanelFrame, from: number | undefined, along: number, out: number): number;
  /** Path data that marks a target. */
  outlineOf(frame: PanelFrame, target: number): string;
  describe(picture: Picture, target: number): [name: string, value: string][];
  /** The first and the last column or row that choosing a target selects. */
  linesOf?(target: number): Interval;
}

/** A panel's values, before it is known what other charts' panels it shares its scale with. */
export interface PanelData<Sample = unknown> {
  sample: Sample;
  /** `samples` are its own and theirs. */
  contentFor(samples: Sample[]): PanelContent;
}

export function widestOf(extents: Extent[]): Extent {
  return { min: Math.min(...extents.map(({ min }) => min)), max: Math.max(...extents.map(({ max }) => max)) };
}

/** The name of a column or row, as its cells' tooltip has it. */
export function lineName({ text }: Pick<Picture, 'text'>, along: 'x' | 'y', line: number): string {
  return text.placeOf(along, { col: line, row: line }).text;
}

/** The part of a content whose targets are the columns or rows. `entryOf` gives what it says of one. */
export function lineTargets(
  { along, words }: Pick<PanelSettings, 'along' | 'words'>,
  title: string,
  entryOf: (line: number) => string,
): Pick<PanelContent, 'name' | 'keys' | 'targetAt' | 'move' | 'outlineOf' | 'describe'> {
  return {
    name: title,
    keys: words.panelKeys,
    targetAt: (frame, pixel) => (frame.lineAt(pixel) < 0 ? undefined : frame.lineAt(pixel)),
    move(frame, from, step) {
      const [first, last] = frame.linesInView;
      const line = from === undefined ? -Infinity * frame.direction : from + step * frame.direction;
      return Math.min(Math.max(line, first), last);
    },
    outlineOf: (frame, line) => frame.rectangle(frame.spanOf(line), 0, frame.depth),
    describe: (picture, line) => [
      [picture.grid.metadata.names?.[along] || picture.settings.messages[along], lineName(picture, along, line)],
      [title, entryOf(line)],
    ],
  };
}
