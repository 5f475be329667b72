import type { Grid } from '../grid/grid.ts';
import { isUnset } from '../settings/setting.ts';
import { runSliced } from '../task.ts';
import type { Dataset } from './open-source.ts';
import { reworkPart, tablesPart } from './parts.ts';
import { placeMatrix } from './place-matrix.ts';
import { RECORD_OPTIONS, type Reading } from './read-options.ts';

function warnAboutRecordOptions({ options, warn }: Reading): void {
  for (const name of RECORD_OPTIONS.filter((each) => !isUnset(options[each]))) {
    warn(`${name.replace('Bins', '-bins')} is ignored: the data is a matrix, not records.`);
  }
}

/** The grid that the options make of a dataset. If they change nothing, it is the dataset's own. */
export async function buildGrid(dataset: Dataset, reading: Reading): Promise<Grid> {
  const { options } = reading;
  const read = dataset.table
    ? await (await tablesPart.load()).gridFromTable(dataset.table, reading)
    : { grid: dataset.grid, matrix: true };
  let { grid } = read;
  if (read.matrix) {
    warnAboutRecordOptions(reading);
    grid = await placeMatrix(grid, !dataset.table && !dataset.own, reading);
  }
  const marked = !dataset.table && !isUnset(options.missing);
  if (!marked && [options.blurSigma, options.xOrder, options.yOrder].every(isUnset)) return grid;
  return runSliced((await reworkPart.load()).rework(grid, marked, reading), reading);
}
