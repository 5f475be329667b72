import { extentOf, hasValues, sampleValues, type Extent } from '../grid/extent.ts';
import type { Grid } from '../grid/grid.ts';
import type { Task } from '../task.ts';
import type { ColorLimit, ColorSettings } from './color-settings.ts';
import { percentilesOf } from './percentiles.ts';

/** What colouring needs to know about a grid's values. */
export interface ValueSummary {
  /** The extent of the values that can be coloured: on a log scale, those above zero. */
  extent: Extent;
  /** The extent that the palette is to cover, if that is not the data's. */
  span?: Extent;
  /** Where `symlog` turns linear. */
  threshold: number;
  /** Whether a sample of the values holds only whole numbers. */
  isWhole: boolean;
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

/** The relative difference that a few roundings make. */
export const ROUNDING = 2e-15;

/** 1, unless all values are smaller. Then it is the decade of the smallest, as far as the palette can tell decades apart. */
function usualThreshold(grid: Grid, { min, max }: Extent): number {
  const largest = Math.max(-min, max);
  if (!(largest > 0 && largest < 1)) return 1;
  const smallest = sampleValues(grid, QUANTILE_SAMPLE).reduce(
    (least, value) => Math.min(least, Math.abs(value) || least),
    largest,
  );
  return Number(`1e${Math.floor(Math.log10(Math.max(smallest, largest * 1e-8)) + 1e-6)}`);
}

export function* summarizeValues(grid: Grid, fullExtent: Extent, settings: ColorSettings): Task<ValueSummary> {
  const dropsValues = settings.scale === 'log' && fullExtent.min <= 0;
  const found = dropsValues ? yield* extentOf(grid, 0) : fullExtent;
  const isNoise = found.max - found.min <= Math.abs(found.max) * ROUNDING && !Number.isInteger(found.max - found.min);
  const extent = isNoise && hasValues(found) ? { min: found.min, max: found.min } : found;
  const wanted = [settings.min, settings.max].flatMap((limit) =>
    limit && 'percentile' in limit ? limit.percentile : [],
  );
  const limits = wanted.length > 0 && hasValues(found) ? yield* percentilesOf(grid.values, extent, wanted) : [];
  const resolve = (limit?: ColorLimit): number | undefined =>
    limit && ('value' in limit ? limit.value : limits[wanted.indexOf(limit.percentile)]);
  const sample = settings.scale === 'quantile' ? sampleValues(grid, QUANTILE_SAMPLE).sort() : undefined;
  const threshold = settings.threshold ?? (settings.scale === 'symlog' ? usualThreshold(grid, extent) : 1);
  const isWhole = [extent.min, extent.max, ...sampleValues(grid, 256)].every(Number.isInteger);
  return { extent, threshold, isWhole, dropsValues, min: resolve(settings.min), max: resolve(settings.max), sample };
}
