// From an opened dataset to the field that the options make of it.
import {
  attributeOf,
  fieldOf,
  Grid,
  HeatMapError,
  isFormula,
  isOff,
  isUnset,
  NoDataError,
  quote,
  readFlag,
  type Field,
  type Task,
} from '@heat-map/core';
import type { Dataset } from '../formats/dataset.ts';
import type { RecordsLayout, TableLayout } from '../layout/layout-types.ts';
import { correlatesFields, formulasIn, isComputed, usesFormulas, type ReadOptions } from '../options/read-options.ts';
import type { Reading } from '../options/reading.ts';
import { isExported } from '../table/axis-notes.ts';
import type { Columns } from '../table/columns.ts';
import type { Table } from '../table/table.ts';
import type { Calculator } from '../transforms/formulas/calculator.ts';
import type { FieldSummary } from '../transforms/formulas/query.ts';
import {
  allSlicesPart,
  cellChangesPart,
  changesCells,
  clustersPart,
  correlationPart,
  densityPart,
  dimensionsPart,
  enginePart,
  formulasPart,
  positionsPart,
  scatterPart,
  tablesPart,
} from './data-parts.ts';
import { doubtAxes } from './doubt-axes.ts';
import { interpret } from './interpret.ts';
import { openSource } from './open-source.ts';

const RECORD_OPTIONS = ['x', 'y', 'aggregate', 'xBins', 'yBins', 'gridding', 'empty', 'bandwidth', 'slice'] as const;
const CELL_FIELDS = /^\s*(x|y|value|col|row)\s*$/i;

type Formulas = NonNullable<typeof formulasPart.loaded>;

/** The code for formulas, and a reading that can compile those of the options, and any among `further`. */
export function* withFormulas(reading: Reading, further: string[] = []): Task<[Formulas, Reading]> {
  const { options } = reading;
  const texts = [...formulasIn(options), ...further.filter(isFormula)];
  const compile = options.loadCompiler ? yield* options.loadCompiler(texts) : options.compile;
  return [yield* formulasPart.use(), { ...reading, options: { ...options, compile } }];
}

function checkMatrixOptions({ options, warn }: Reading, hasLabelColumns: boolean): void {
  for (const name of RECORD_OPTIONS) {
    const applies = isFormula(options[name]) || (name === 'y' && hasLabelColumns);
    if (!isUnset(options[name]) && !applies)
      warn(`${attributeOf(name)} is ignored: the data is a matrix, not records.`);
  }
  const { value, fields } = options;
  if (!isUnset(value) && !isFormula(value) && !CELL_FIELDS.test(value) && Object.keys(fields ?? {}).length === 0)
    throw new HeatMapError(
      'field',
      `value=${quote(value)} is not a field of the data, which is a matrix. Leave value out to draw its cells.`,
    );
}

function* finishMatrix(matrix: Grid, layout: TableLayout | undefined, reading: Reading): Task<Grid> {
  const { x, y, value, filter, showGaps } = reading.options;
  checkMatrixOptions(reading, layout?.kind === 'matrix' && layout.labelColumns > 0);
  const grid = readFlag(showGaps) ? yield* (yield* cellChangesPart.use()).withGapsShown(matrix, reading) : matrix;
  const keepsValues = isUnset(filter) && (isUnset(value) || /^\s*value\s*$/i.test(value));
  if (keepsValues && !isFormula(x) && !isFormula(y)) return grid;
  const [{ applyFormulas }, compiling] = yield* withFormulas(reading);
  return yield* applyFormulas(grid, compiling);
}

/** A table's typed fields, and what computes its formulas if the options or `further` have any. */
export function* openColumns(
  dataset: Dataset,
  table: Table,
  reading: Reading,
  further: string[] = [],
): Task<{ columns: Columns; calculator?: Calculator }> {
  const columns = new (yield* tablesPart.use()).Columns(table, reading);
  if (!usesFormulas(reading.options) && !further.some(isFormula)) return { columns };
  const [{ calculatorFor }, compiling] = yield* withFormulas(reading, further);
  return { columns, calculator: calculatorFor(columns, compiling, dataset) };
}

function* gridRecords(dataset: Dataset, layout: RecordsLayout, reading: Reading): Task<Grid> {
  const { sheets = [] } = dataset;
  if (layout.fault && sheets.length > 1)
    throw new HeatMapError(
      layout.fault.code,
      `${layout.fault.message} Or set sheet to another of ${sheets.map(quote).join(', ')}.`,
    );
  if (layout.fault) throw layout.fault;
  const { gridFromRecords, readRecords } = yield* tablesPart.use();
  const { columns, calculator } = yield* openColumns(dataset, layout.table, reading);
  const { roles } = layout;
  if (correlatesFields(reading.options) && Object.keys(roles).length === 0)
    return yield* (yield* correlationPart.use()).correlateFields(columns, calculator, reading);
  const records = yield* readRecords(columns, roles, calculator, reading);
  if (reading.options.positions === 'points') return (yield* positionsPart.use()).gridFromPointRecords(records);
  return yield* gridFromRecords(records, layout, { scatterPart, densityPart }, reading);
}

/** Whether, with no data, the `value` formula is a function to plot rather than waiting for data to work on. */
function plotsFormula({ x, y, value }: ReadOptions): boolean {
  return isFormula(value) && isUnset(x) && isUnset(y) && !/(^|[^\w$])value\b(?!\s*\()/i.test(value);
}

/** Correlates a grid's columns if that is still to do. Cells that have no records take `label-field` from a formula. */
function* correlated(source: Grid, isMatrix: boolean, reading: Reading): Task<Grid> {
  const { correlate, labelField } = reading.options;
  const isDone = isOff(correlate) || (!isMatrix && source.metadata.quantity === 'correlation');
  const grid = isDone ? source : yield* (yield* correlationPart.use()).correlateColumns(source, reading);
  if (isUnset(labelField) || (!isMatrix && isOff(correlate))) return grid;
  const [{ withFormulaLabels }, compiling] = yield* withFormulas(reading);
  return yield* withFormulaLabels(grid, compiling);
}

function* placedField(dataset: Dataset, reading: Reading): Task<Field> {
  const { matrix, layout } = yield* interpret(dataset, reading);
  const grid = matrix
    ? yield* finishMatrix(matrix, layout, reading)
    : layout?.kind === 'records' && (yield* gridRecords(dataset, layout, reading));
  if (grid) {
    if (!layout || !isExported(layout.table)) doubtAxes(grid, reading);
    return fieldOf(yield* correlated(grid, Boolean(matrix), reading));
  }
  if (!plotsFormula(reading.options)) throw new NoDataError('There is no data.');
  const [{ formulaField }, compiling] = yield* withFormulas(reading);
  return yield* formulaField(compiling);
}

function* finishedField(dataset: Dataset, reading: Reading): Task<Field> {
  const { valueType, valueOrder, opensOnly } = reading.options;
  if (opensOnly) throw new NoDataError('The data is drawn elsewhere.');
  if (dataset.variables) return yield* (yield* dimensionsPart.use()).fieldOfVariables(dataset, reading, finishedField);
  if (dataset.engine)
    return yield* (yield* enginePart.use()).engineField(dataset.engine, reading, {
      open: openSource,
      build: finishedField,
    });
  const placed = yield* placedField(dataset, reading);
  const isPlain = isUnset(valueType) && isUnset(valueOrder) && !(placed.followsView && placed.overview.categories);
  const field = isPlain ? placed : yield* (yield* cellChangesPart.use()).withValueType(placed, reading);
  if (!changesCells(reading.options)) return field;
  return yield* (yield* cellChangesPart.use()).changeField(field, clustersPart, reading);
}

/** If the options change nothing, the field's cells are the dataset's own. */
export function* buildField(dataset: Dataset, reading: Reading): Task<Field> {
  return yield* reading.options.slice
    ? (yield* allSlicesPart.use()).buildAmongSlices(dataset, reading, finishedField)
    : finishedField(dataset, reading);
}

/** What a field of the data holds, before any filter. */
export function* queryField(dataset: Dataset, name: string, reading: Reading): Task<FieldSummary> {
  if (dataset.variables) {
    const { summarizeDimension, planeToQuery } = yield* dimensionsPart.use();
    const summary = yield* summarizeDimension(dataset, name, reading);
    if (summary) return summary;
    [dataset, reading] = yield* planeToQuery(dataset, reading);
  }
  const { matrix, layout } = yield* interpret(dataset, reading);
  const isColumn = layout?.table.named && layout.table.names.includes(name) && !CELL_FIELDS.test(name);
  const data = matrix && !isColumn ? matrix : layout?.table;
  if (!data) throw new NoDataError('There is no data to query.');
  const [{ summarizeField }, compiling] = isComputed(name, reading.options)
    ? yield* withFormulas(reading, [name])
    : [yield* formulasPart.use(), reading];
  return yield* summarizeField(data, name, compiling);
}
