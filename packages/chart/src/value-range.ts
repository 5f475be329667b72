import {
  extentOf,
  fingerprint,
  Grid,
  Memo,
  summarizeValues,
  type ColorSettings,
  type Extent,
  type Task,
  type ValueSummary,
} from '@heat-map/core';

/** What colouring needs to know of a grid's values, found once for each grid. */
export class ValueRange {
  private readonly extent = new Memo<Extent>();
  private readonly summary = new Memo<ValueSummary>();

  /** `findExtent` may know a quicker way than a pass of its own. */
  *of(
    grid: Grid,
    color: ColorSettings,
    findExtent = (): Task<Extent> => extentOf(grid),
  ): Task<{ extent: Extent; summary: ValueSummary }> {
    const { scale, min, max } = color;
    const extent = yield* this.extent.run([grid], findExtent);
    const summary = yield* this.summary.run([grid, fingerprint([scale, min, max])], () =>
      summarizeValues(grid, extent, color),
    );
    return { extent, summary };
  }
}
