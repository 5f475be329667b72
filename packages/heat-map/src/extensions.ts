// How optional elements take part in a chart's drawing, other than as layers.
import type { ChildLayer, Layout } from '@heat-map/chart';
import type { Task } from '@heat-map/core';
import type { ChildStrips, PictureInput } from './picture.ts';
import type { SceneInput } from './scene.ts';

/** What child elements add to their chart: a layer, and perhaps strips. */
export interface ChartChild extends ChildLayer {
  prepareStrips?(input: PictureInput): Task<ChildStrips>;
}

/** A child's own sample, or those of like children in all the charts of its figure. */
export function samplesOf<Sample>({ peerStrips }: PictureInput, name: string, own: Sample): Sample[] {
  const all = peerStrips?.flatMap(({ samples }) => (samples.has(name) ? [samples.get(name) as Sample] : [])) ?? [];
  return all.length > 0 ? all : [own];
}

/** The facets that a chart is one of. */
export interface ChartGroup {
  /** The same for all the charts of one figure. */
  readonly owner: object;
  /** Gives the chart the colours, axes and margins that all share. `input` is undefined if it has no data. */
  place(input: SceneInput | undefined): Task<SceneInput | undefined>;
  /** For an export of this chart alone, which keeps its own axes and legend. */
  colorAlone(input: SceneInput): SceneInput;
  drawn(layout: Layout): void;
}
