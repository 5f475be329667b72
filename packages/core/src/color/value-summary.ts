import { extentOf, hasValues, sampleValues, type Extent } from '../grid/extent.ts';
import type { Grid } from '../grid/grid.ts';
import type { Task } from '../task.ts';
import type { ColorLimit, ColorSettings } from './color-settings.ts';
import { percentilesOf } from './percentiles.ts';

/** What colouring needs to know about a grid's values. */
export interface ValueSummary {
  /** The extent of the values that can be coloured: on a log scale, those above zero. */
  extent: Extent;
  /** Whether a log scale leaves some values out. */
  dropsValues?: boolean;
  /** `color-min` and `color-max` as values. */
  min?: number;
  max?: number;
  /** Sorted values, for a quantile scale. */
  sample?: Float64Array;
}

const QUANTILE_SAMPLE = 1 << 16;

export function needsOnlyExtent({ scale, min, max }: ColorSettings): boolean {
  return scale !== 'log' && scale !== 'quantile' && ![min, max].some((limit) => limit && 'percentile' in limit);
}

export function* summarizeValues(grid: Grid, fullExtent: Extent, settings: ColorSettings): Task<ValueSummary> {
  const dropsValues = settings.scale === 'log' && fullExtent.min <= 0;
  const extent = dropsValues ? yield* extentOf(grid, 0) : fullExtent;
  const wanted = [settings.min, settings.max].flatMap((limit) =>
    limit && 'percentile' in limit ? limit.percentile : [],
  );
  const found = wanted.length > 0 && hasValues(extent) ? yield* percentilesOf(grid.values, extent, wanted) : [];
  const resolve = (limit?: ColorLimit): number | undefined =>
    limit && ('value' in limit ? limit.value : found[wanted.indexOf(limit.percentile)]);
  const sample = settings.scale === 'quantile' ? sampleValues(grid, QUANTILE_SAMPLE).sort() : undefined;
  return { extent, dropsValues, min: resolve(settings.min), max: resolve(settings.max), sample };
}
