// How optional elements take part in a chart's drawing, other than as layers.
import type { Layout } from '@heat-map/chart';
import type { Task } from '@heat-map/core';
import type { PanelStrips, PictureInput } from './picture.ts';
import type { SceneInput } from './scene.ts';

/** The panels beside a chart. */
export interface ChartPanels {
  prepare(input: PictureInput): Task<PanelStrips>;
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
