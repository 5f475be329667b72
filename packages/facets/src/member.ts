import type { HeatMap, SceneInput } from '@heat-map/heat-map/parts';

/** A chart that has data, and what it would draw on its own. */
export interface Member {
  chart: HeatMap;
  input: SceneInput;
}

/** A change to what a chart draws. */
export type Adjustment = (input: SceneInput) => SceneInput;
