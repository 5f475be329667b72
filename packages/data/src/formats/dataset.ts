import type { Grid, Task } from '@heat-map/core';
import type { Description } from '../layout/description.ts';
import type { Reading } from '../options/reading.ts';
import type { Sheet } from '../table/sheet.ts';
import type { Table } from '../table/table.ts';
import type { Variable } from './dimensions/variable.ts';
import type { Engine } from './engine.ts';

/** A source, read as far as is possible without knowing how it will be shown. With no data, it is empty. */
export interface Dataset {
  format?: Description['format'];
  grid?: Grid;
  /** Arrays of any rank, of which the options pick a plane. */
  variables?: Variable[];
  /** For a store that cannot be listed: the variables that `value` leads to. */
  findVariables?(reading: Reading): Task<Variable[]>;
  engine?: Engine;
  /** The names of a workbook's sheets. */
  sheets?: string[];
  /** The one that was read. */
  sheet?: string;
  /** With `keepsJson`, in place of a grid or a table. */
  json?: unknown;
  /** Fields under their names, or rows whose layout is yet to be worked out. Beside a grid, the same data as fields. */
  table?: Table | Sheet;
  /** Whether `grid` is complete as its owner made it, so that nothing about it is to be guessed. */
  isFinished?: boolean;
  /** Whether several charts read it, so that each needs a matrix of its own to write in. */
  isShared?: boolean;
}

/** A source that another chart has opened already. */
export class OpenedSource {
  readonly dataset: Dataset;

  constructor(dataset: Dataset) {
    this.dataset = dataset;
  }
}
