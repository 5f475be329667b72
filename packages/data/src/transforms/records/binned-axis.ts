import type { AxisInput, AxisScale, Interval } from '@heat-map/core';
import type { Column } from '../../table/columns.ts';

/** A column that is to become an axis. Rows that are left out are missing in it. */
export interface AxisColumn {
  name: 'x' | 'y';
  column: Column;
  scale: AxisScale;
  /** The rows whose coordinate is infinite, and so missing in `column`. */
  infinite?: Map<number, number>;
  /** Set if longitudes have been made continuous. */
  wrapsAt?: number;
}

export interface NumberAxisColumn extends AxisColumn {
  column: Extract<Column, { values: Float64Array }>;
  /** The lowest and highest of its values. */
  extent: Interval;
}

/** An axis, and the column or row of the grid that each record falls in; -1 for none. */
export interface BinnedAxis {
  axis: AxisInput;
  length: number;
  cells: Int32Array;
  /** Whether a cell gathers a range of coordinates, and not just one. */
  isBinned?: boolean;
}
