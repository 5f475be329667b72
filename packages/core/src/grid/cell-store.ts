import type { CellColors } from './cell-colors.ts';
import type { NumberArray } from './values.ts';

/** The memory behind a grid. Grids that differ only in their axes share one. */
export class CellStore {
  readonly width: number;
  readonly height: number;
  /** Null until needed, so that an image does not pay for values. */
  values: NumberArray | null = null;
  colors: CellColors | null = null;
  categories?: readonly string[];
  /** Whether the values are known to be indices into those, which spares a pass over them. */
  holdsOnlyIndices?: boolean;
  /** Where the first shown column and row lie in memory. */
  firstColumn = 0;
  firstRow = 0;
  /** Rises with every change. */
  version = 0;
  readonly listeners = new Set<() => void>();
  private announced = false;

  constructor(width: number, height: number) {
    this.width = width;
    this.height = height;
  }

  rowOffset(row: number): number {
    return ((row + this.firstRow) % this.height) * this.width;
  }

  columnOffset(column: number): number {
    return (column + this.firstColumn) % this.width;
  }

  /** Tells the listeners once, however many changes the running script makes. */
  touch(): void {
    this.version++;
    if (this.announced || this.listeners.size === 0) return;
    this.announced = true;
    queueMicrotask(() => {
      this.announced = false;
      for (const listener of this.listeners) listener();
    });
  }
}
