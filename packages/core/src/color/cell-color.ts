import { readColor } from '../grid/cell-colors.ts';
import type { Grid } from '../grid/grid.ts';
import type { ColorMap } from './color-map.ts';
import { faded, type Rgba } from './rgba.ts';

/** The colour that one cell is drawn in. */
export function colorOfCell(grid: Grid, col: number, row: number, map: ColorMap, missing: Rgba = 0, opacity = 1): Rgba {
  const { colors } = grid.store;
  const own = colors ? readColor(colors.bytes, grid.index(col, row)) : 0;
  return own !== 0 || (colors && !colors.partial) ? faded(own, opacity) : map.colorOf(grid.get(col, row), missing);
}
