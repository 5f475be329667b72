// How a file was read, as the page shows it.
import type { Description } from '@heat-map/data';
import type { ColumnKind, Role } from '@heat-map/data/inspect';

export const MOST_COLUMNS = 30;

export interface Line {
  /** Counted from 1, as `skip-rows` counts. Among records that name their own fields, 0 for the names. */
  number: number;
  /** `empty` lines and comments are passed over whatever is set. `left out` is a total or a note. */
  role: 'skipped' | 'heading' | 'values' | 'left out' | 'empty' | 'comment' | 'unread';
  /** Its fields, or its text if the reader never split it. */
  content: string[] | string;
  /** Whether it is the last row of values, without which there would be no table. */
  isLast?: boolean;
  /** Whether it is a comment that could be the headings, or is. */
  holdsNames?: boolean;
}

export interface Column {
  role: Role | 'label' | 'values' | 'left out' | 'unused';
  type?: ColumnKind;
  /** Its place in the table, from 0; negative for the empty columns on the left. */
  field: number;
}

export interface Rows {
  lines: Line[];
  columns: Column[];
  /** The size of the table, without its headings. */
  size?: { rows: number; columns: number };
  /** Whether the file has lines after these. */
  hasMore: boolean;
  /** False for formats that name their own fields, which have no lines to skip or headings to count. */
  hasFreeLines: boolean;
  /** The fields that the chart took for x, y and the value. */
  roles?: Partial<Record<Role, string>>;
}

/** The first cells of a grid or a slice, under their coordinates. */
export interface Corner {
  x: string[];
  y: string[];
  cells: string[][];
  width: number;
  height: number;
}

export interface Dimension {
  name: string;
  length: number;
  /** The side of the chart that it runs along, or the entry that is shown, or how its entries are combined. */
  use?: 'x' | 'y' | number | string;
  entryName(index: number): string;
}

export interface Arrays {
  variables: { name: string; title: string; shape: string }[];
  chosen?: string;
  dimensions: Dimension[];
}

/** Settings that would draw something, for data that does not say what to draw. */
export interface Suggestion {
  label: string;
  settings: Record<string, string | true>;
}

export interface Preview {
  description: Description;
  isHdf5?: boolean;
  sheets?: { names: string[]; chosen?: string };
  rows?: Rows;
  corner?: Corner;
  arrays?: Arrays;
  suggestions?: Suggestion[];
}
