import type { Grid } from '../grid/grid.ts';
import { bandOf } from '../search.ts';

/** How many cells lie in each of the bands that ascending thresholds make. */
export function countCells({ store: { values } }: Grid, thresholds: readonly number[]): Float64Array {
  const sorted = Float64Array.from(thresholds);
  const counts = new Float64Array(sorted.length + 1);
  for (const value of values ?? []) if (Number.isFinite(value)) counts[bandOf(sorted, value)]++;
  return counts;
}
