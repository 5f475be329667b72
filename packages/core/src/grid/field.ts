import { stepOf, type Task } from '../task.ts';
import type { Grid } from './grid.ts';

/** The part of a field that is wanted, in any form that its axes take. An axis that is left out is wanted whole. */
export type FieldWindow = Partial<Record<'x' | 'y', ArrayLike<unknown>>> | null | undefined;

/** Values over a plane, which need not all be in memory. A chart draws the grid that it gives for the view. */
export interface Field {
  /** Cells over the whole plane, perhaps coarser than a window's. They fix the axes and the colour range. */
  readonly overview: Grid;
  /** Whether each window has cells of its own, so that a change of view calls for another. */
  readonly followsView: boolean;
  window(window: FieldWindow): Task<Grid>;
}

/** A grid in memory is its own overview and every window, with no copy. */
export function fieldOf(grid: Grid): Field {
  return {
    overview: grid,
    followsView: false,
    window: () => stepOf(() => grid),
  };
}

/** A field whose cells are changed by a function: at once if they are all in memory, and else window by window. */
export function* mapField(field: Field, change: (grid: Grid) => Task<Grid>): Task<Field> {
  if (!field.followsView) return fieldOf(yield* change(field.overview));
  return {
    ...field,
    *window(window) {
      return yield* change(yield* field.window(window));
    },
  };
}
