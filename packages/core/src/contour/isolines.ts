import type { Grid } from '../grid/grid.ts';
import { readRow } from '../grid/read-row.ts';
import { bandOf } from '../search.ts';
import { runNow } from '../task.ts';
import type { Polyline } from './crossings.ts';
import { checkLevels, spaceOf } from './grid-space.ts';
import { traceLines } from './trace.ts';

/** The contour lines of one level. */
export interface Isolines {
  /** The value that the lines follow. */
  level: number;
  /** The lines. */
  lines: Polyline[];
}

/** The lines of equal value through a grid's cell centres, in data units, for each level in the order given. */
export function isolines(grid: Grid, levels: ArrayLike<number>): Isolines[] {
  const wanted = checkLevels(levels);
  const sorted = Float64Array.from(new Set(wanted)).sort();
  const xSpace = spaceOf(grid.x);
  const ySpace = spaceOf(grid.y);
  const xs = grid.x.centers.map(xSpace.forward);
  const ys = grid.y.centers.map(ySpace.forward);
  const traced = runNow(traceLines({ xs, ys, readRow: (row, into) => readRow(grid, row, into) }, sorted));
  if (grid.x.scale === 'log' || grid.y.scale === 'log') {
    for (const { points } of traced.flat()) {
      for (let at = 0; at < points.length; at++) points[at] = (at % 2 ? ySpace : xSpace).inverse(points[at]);
    }
  }
  return wanted.map((level) => ({ level, lines: traced[bandOf(sorted, level) - 1] }));
}
