import { countCells, floorOf, Grid, runNow, type ColorScale, type Task } from '@heat-map/core';

/** Counting this many cells takes less than laying a chart out again. */
const QUICK_CELLS = 100_000;
const MOST_KEPT = 50;

const known = new WeakMap<Grid, CellCounts>();

/** How many cells of a grid lie in the bands between thresholds. Each set of thresholds is counted once. */
export class CellCounts {
  private readonly grid: Grid;
  private readonly counted = new Map<string, Float64Array>();
  private readonly wanted = new Map<string, { thresholds: readonly number[]; floor: number }>();

  static of(grid: Grid): CellCounts {
    const counts = known.get(grid) ?? new CellCounts(grid);
    known.set(grid, counts);
    return counts;
  }

  private constructor(grid: Grid) {
    this.grid = grid;
  }

  /** Laying out cannot pause, so for a large grid this gives zeros at first, and leaves the counting to `catchUp`. */
  get(thresholds: readonly number[], scale: ColorScale): Float64Array {
    const floor = floorOf(scale);
    const key = [floor, thresholds].join();
    if (!this.counted.has(key)) this.wanted.set(key, { thresholds, floor });
    if (this.grid.width * this.grid.height <= QUICK_CELLS) runNow(this.catchUp());
    return this.counted.get(key) ?? new Float64Array(thresholds.length + 1);
  }

  /** Does some work that asks for counts, again and again until it has had true ones. */
  *whenCounted<T>(work: () => T): Task<T> {
    if (this.counted.size > MOST_KEPT) this.counted.clear();
    for (;;) {
      const result = work();
      if (this.wanted.size === 0) return result;
      yield* this.catchUp();
    }
  }

  private *catchUp(): Task<void> {
    for (const [key, { thresholds, floor }] of this.wanted) {
      this.counted.set(key, yield* countCells(this.grid, thresholds, floor));
      this.wanted.delete(key);
    }
  }
}
