// Coordinates that a plain number axis shows in a misleading way.
import { isUnset, type Grid } from '@heat-map/core';
import type { Reading } from '../options/reading.ts';

/** The last cell is then about a hundred times as wide as the first. */
const LEAST_SPAN = 100;
/** The most by which one step's logarithm may exceed another's. Those of 1, 2, 5, 10 differ by a third. */
const UNEVENNESS = 2.5;
const MOST_JUDGED = 1000;

/** Such as 0.01, 0.1, 1 and 10. */
function growsByRatios(centers: Float64Array): boolean {
  const logs = centers.map(Math.log);
  const steps = logs
    .subarray(1)
    .map((log, at) => Math.abs(log - logs[at]))
    .sort();
  const span = Math.abs(logs[logs.length - 1] - logs[0]);
  return steps.length > 2 && span >= Math.log(LEAST_SPAN) && steps[steps.length - 1] < steps[0] * UNEVENNESS;
}

export function doubtAxes(grid: Grid, { options, warn }: Reading): void {
  for (const side of ['x', 'y'] as const) {
    const axis = grid[side];
    const isGuessed = isUnset(options[`${side}Type`]) && axis.type === 'number' && axis.scale === 'linear';
    if (!isGuessed || axis.geometry.given !== 'centers' || axis.length > MOST_JUDGED) continue;
    if (growsByRatios(axis.centers))
      warn(
        `The ${side} coordinates grow by ratios, so most cells are very thin. Set ${side}-type="log", or "linear" to keep them so.`,
      );
  }
}
