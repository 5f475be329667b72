import { isFormula } from '../computed/formula.ts';
import type { FieldSummary } from '../computed/query.ts';
import { NoDataError } from '../error.ts';
import type { Grid } from '../grid/grid.ts';
import { withParts } from '../lazy-part.ts';
import { isUnset } from '../settings/setting.ts';
import { runSliced } from '../task.ts';
import type { Dataset } from './open-source.ts';
import { computedPart, reworkPart, tablesPart } from './parts.ts';
import { placeMatrix } from './place-matrix.ts';
import { RECORD_OPTIONS, type Reading, type ReadOptions } from './read-options.ts';

const FIELD_ROLES = ['x', 'y', 'value'] as const;

function warnAboutRecordOptions({ options, warn }: Reading): void {
  const applies = (name: (typeof RECORD_OPTIONS)[number]): boolean => name === 'value' || isFormula(options[name]);
  for (const name of RECORD_OPTIONS.filter((each) => !isUnset(options[each]) && !applies(each))) {
    warn(`${name.replace('Bins', '-bins')} is ignored: the data is a matrix, not records.`);
  }
}

/** The dataset as a matrix on its axes, without its no-data markers; undefined if it is records. */
async function matrixOf(dataset: Dataset, reading: Reading): Promise<Grid | undefined> {
  if (dataset.table) {
    const matrix = await runSliced((await tablesPart.load()).matrixIn(dataset.table, reading), reading);
    return matrix && placeMatrix(matrix, false, reading);
  }
  const grid = dataset.grid && (await placeMatrix(dataset.grid, !dataset.own, reading));
  return grid && !isUnset(reading.options.missing)
    ? runSliced((await reworkPart.load()).withoutMarkers(grid, reading.options.missing), reading)
    : grid;
}

async function unworkedGrid(dataset: Dataset, reading: Reading): Promise<Grid> {
  const { options } = reading;
  const matrix = await matrixOf(dataset, reading);
  if (matrix) {
    warnAboutRecordOptions(reading);
    const computed =
      FIELD_ROLES.some((role) => isFormula(options[role])) ||
      !isUnset(options.filter) ||
      !(isUnset(options.value) || /^\s*value\s*$/i.test(options.value));
    return computed ? runSliced((await computedPart.load()).applyFormulas(matrix, reading), reading) : matrix;
  }
  if (dataset.table) return (await tablesPart.load()).gridFromTable(dataset.table, reading);
  if (!plotsFormula(options)) throw new NoDataError('There is no data.');
  return runSliced((await computedPart.load()).sampleFormula(dataset, reading), reading);
}

/** Whether, with no data, the `value` formula is a function to plot rather than waiting for data to work on. */
export function plotsFormula({ x, y, value }: ReadOptions): boolean {
  return isFormula(value) && isUnset(x) && isUnset(y) && !/(^|[^\w$])value\b(?!\s*\()/i.test(value);
}

/** The grid that the options make of a dataset. If they change nothing, it is the dataset's own. */
export async function buildGrid(dataset: Dataset, reading: Reading): Promise<Grid> {
  const { blurSigma, xOrder, yOrder } = reading.options;
  const grid = await withParts(() => unworkedGrid(dataset, reading));
  return [blurSigma, xOrder, yOrder].every(isUnset)
    ? grid
    : runSliced((await reworkPart.load()).rework(grid, reading), reading);
}

/** What a field holds, before any filter. */
export async function queryField(dataset: Dataset, field: string, reading: Reading): Promise<FieldSummary> {
  const data = (await matrixOf(dataset, reading)) ?? dataset.table;
  if (!data) throw new NoDataError('There is no data to query.');
  const { summarizeField } = await computedPart.load();
  return withParts(() => runSliced(summarizeField(data, field, reading), reading));
}
