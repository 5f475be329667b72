import { ValueRange, type Region } from '@heat-map/chart';
import {
  fingerprint,
  Grid,
  hasValues,
  Memo,
  valuesWithin,
  type ColorSettings,
  type Task,
  type ValueSummary,
} from '@heat-map/core';

/** For `color-range="view"`: what colouring needs to know of the cells in view. */
export class ViewRange {
  private readonly range = new ValueRange();
  private readonly cells = new Memo<Grid>();
  private last?: ValueSummary;

  /** Undefined if no cell in view has a value. With `isHurried`, as during a gesture over very many cells, it stays as it was. */
  *of(grid: Grid, view: Region, color: ColorSettings, isHurried: boolean): Task<ValueSummary | undefined> {
    if (isHurried) return this.last;
    const cells = yield* this.cells.run([grid, fingerprint(view)], () => valuesWithin(grid, view));
    const { summary } = yield* this.range.of(cells, color);
    return (this.last = hasValues(summary.extent) ? summary : undefined);
  }
}
