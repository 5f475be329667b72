import type { Roles } from '../table/table.ts';
import type { TableFrame } from './frame.ts';

type LayoutBase = Pick<TableFrame, 'table' | 'skipRows' | 'headerRows' | 'margin' | 'fault'>;

export interface MatrixLayout extends LayoutBase {
  kind: 'matrix';
  labelColumns: number;
  /** The label columns that the rows may be named by. */
  labelFields: number[];
  valueFields: number[];
  /** Whether `value-columns` chose them, so that none is left out as a total. */
  isListed: boolean;
}

export interface RecordsLayout extends LayoutBase {
  kind: 'records';
  /** -1 for a role that a formula or a derived field fills. */
  roles: Roles;
}

export type TableLayout = MatrixLayout | RecordsLayout;
