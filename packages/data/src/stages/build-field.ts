import {
  HeatMapError,
  isFormula,
  isUnset,
  NoDataError,
  quote,
  readFlag,
  runSliced,
  withParts,
  type Grid,
} from '@heat-map/core';
import type { Layout } from '../layout/layout.ts';
import { RECORD_OPTIONS, type Reading, type ReadOptions } from '../options/read-options.ts';
import { warnAboutMarkers } from '../text/no-data.ts';
import type { FieldSummary } from '../transforms/formulas/query.ts';
import { placeMatrix } from '../transforms/matrix/place-matrix.ts';
import type { Dataset } from './open-source.ts';
import { computedPart, gapsPart, reworkPart, tablesPart } from './parts.ts';

const FIELD_ROLES = ['x', 'y', 'value'] as const;
const LAYOUT_OPTIONS = ['skipRows', 'headerRows', 'labelColumns', 'valueColumns'] as const;
const CELL_FIELDS = /^\s*(x|y|value|col|row)\s*$/i;
/** Larger arrays in memory are not searched for no-data markers, as they may be replaced on every frame. */
const MOST_CELLS_SEARCHED = 100_000;

const attributeOf = (option: string): string => option.replace(/[A-Z]/g, (letter) => `-${letter.toLowerCase()}`);

function checkRecordOptions({ options, warn }: Reading, hasLabelColumns: boolean): void {
  const applies = (name: (typeof RECORD_OPTIONS)[number]): boolean =>
    name === 'value' || isFormula(options[name]) || (name === 'y' && hasLabelColumns);
  for (const name of RECORD_OPTIONS.filter((each) => !isUnset(options[each]) && !applies(each)))
    warn(`${attributeOf(name)} is ignored: the data is a matrix, not records.`);
  const { value, fields } = options;
  if (!isUnset(value) && !isFormula(value) && !CELL_FIELDS.test(value) && Object.keys(fields ?? {}).length === 0)
    throw new HeatMapError(
      'field',
      `value=${quote(value)} is not a field of the data, which is a matrix. Leave value out to draw its cells.`,
    );
}

/** Whether a grid is nothing but rows of numbers, which may as well be read as a table. */
function isBare({ grid, own }: Dataset): boolean {
  return Boolean(
    grid && !own && !grid.colors && [grid.x, grid.y].every((axis) => !axis.labels && axis.geometry.given === 'nothing'),
  );
}

/** The dataset's table; for a bare matrix, its rows if the attributes give them a layout. */
export async function tabular(dataset: Dataset, { options, warn }: Reading): Promise<Dataset['table']> {
  const { grid, table } = dataset;
  if (!grid) return table;
  const stated = LAYOUT_OPTIONS.filter((name) => !isUnset(options[name]) && String(options[name]) !== '0');
  const isRecords = /^\s*records\s*$/i.test(options.layout ?? '');
  if (isBare(dataset) && (isRecords || stated.length > 0))
    return (await tablesPart.load()).sheetFromGrid(grid, options);
  for (const name of stated) warn(`${attributeOf(name)} is ignored: the data is a finished grid, not a table.`);
  return undefined;
}

/** Warns about what a matrix of numbers seems to hold besides values. */
async function doubtCells(grid: Grid, dataset: Dataset, reading: Reading): Promise<void> {
  const { options, warn } = reading;
  const { values } = grid.store;
  if (dataset.own || !values) return;
  if (dataset.format || values.length <= MOST_CELLS_SEARCHED)
    await runSliced(warnAboutMarkers(values, options.missing, warn), reading);
  // In a lattice, one of the coordinates stays the same from the first row to the second.
  const mayBeTriples = grid.width === 3 && grid.height >= 4 && (values[0] === values[3]) !== (values[1] === values[4]);
  if (mayBeTriples && isBare(dataset) && isUnset(options.layout)) (await tablesPart.load()).doubtTriples(grid, warn);
}

/** The dataset as a matrix on its axes, without its no-data markers, or else the layout of its records. */
async function interpret(dataset: Dataset, reading: Reading): Promise<{ matrix?: Grid; layout?: Layout }> {
  const table = await tabular(dataset, reading);
  if (table) {
    const { readLayout, matrixIn } = await tablesPart.load();
    const layout = readLayout(table, reading);
    if (layout.kind === 'records') return { layout };
    return { layout, matrix: await placeMatrix(await runSliced(matrixIn(layout, reading), reading), false, reading) };
  }
  if (!dataset.grid) return {};
  const { missing } = reading.options;
  const placed = await placeMatrix(dataset.grid, !dataset.own, reading);
  const matrix = isUnset(missing)
    ? placed
    : await runSliced((await reworkPart.load()).withoutMarkers(placed, missing), reading);
  await doubtCells(matrix, dataset, reading);
  return { matrix };
}

async function unworkedGrid(dataset: Dataset, reading: Reading): Promise<Grid> {
  const { options } = reading;
  const { matrix, layout } = await interpret(dataset, reading);
  if (matrix) {
    checkRecordOptions(reading, layout?.kind === 'matrix' && layout.labelColumns > 0);
    const filled = readFlag(options.showGaps)
      ? await runSliced((await gapsPart.load()).withGapsShown(matrix, reading), reading)
      : matrix;
    const computed =
      FIELD_ROLES.some((role) => isFormula(options[role])) ||
      !isUnset(options.filter) ||
      !(isUnset(options.value) || /^\s*value\s*$/i.test(options.value));
    return computed ? runSliced((await computedPart.load()).applyFormulas(filled, reading), reading) : filled;
  }
  if (layout?.kind === 'records') return (await tablesPart.load()).gridFromTable(layout, reading);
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
  const { matrix, layout } = await interpret(dataset, reading);
  const isColumn = layout?.table.named && layout.table.names.includes(field) && !CELL_FIELDS.test(field);
  const data = matrix && !isColumn ? matrix : layout?.table;
  if (!data) throw new NoDataError('There is no data to query.');
  const { summarizeField } = await computedPart.load();
  return withParts(() => runSliced(summarizeField(data, field, reading), reading));
}
