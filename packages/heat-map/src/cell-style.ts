import { messageOf, type Cell, type Warn } from '@heat-map/core';

/** What `cellStyle` may return for a cell. */
export interface CellStyle {
  /** The CSS colour of the cell. */
  fill?: string;
  /** The CSS colour of the cell's outline. */
  stroke?: string;
  /** Text for the cell, shown with or without `cell-labels`. */
  label?: string | number;
  /** A symbol to draw in the cell. */
  marker?: 'circle' | 'square' | 'diamond' | 'triangle' | 'cross' | 'star';
  /** The CSS cursor to show over the cell. */
  cursor?: string;
  /** Any value of your own. It comes back as the cell's `tag` from `cellAt` and in events. */
  tag?: unknown;
}

/** @internal The user's function, made safe to call. */
export function readCellStyle(raw: unknown, warn: Warn): ((cell: Cell) => CellStyle | undefined) | undefined {
  if (raw === null || raw === undefined) return undefined;
  if (typeof raw !== 'function') {
    warn('cellStyle is ignored: it must be a function.');
    return undefined;
  }
  let failed = false;
  return (cell) => {
    try {
      return (raw(cell) as CellStyle | null) || undefined;
    } catch (thrown) {
      if (!failed) warn(`cellStyle threw for column ${cell.col}, row ${cell.row}: ${messageOf(thrown)}`);
      failed = true;
      return undefined;
    }
  };
}
