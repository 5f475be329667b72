// Correlations between columns of numbers, each pair over the rows that both have, as pandas takes them.
import {
  allocateCells,
  Grid,
  HeatMapError,
  isBare,
  Pacer,
  quote,
  readKeyword,
  withCommas,
  type Task,
} from '@heat-map/core';
import type { Reading } from '../../options/reading.ts';
import { distinctOf, type Distinct } from '../../table/distinct.ts';
import { Tally } from '../../text/tally.ts';
import { standardize } from './standardize.ts';

const MOST_COLUMNS = 5000;

/** A column, with what is worked out once for all its pairs. */
interface Variable {
  values: Float64Array;
  /** For Spearman's: the values' places among their different values. */
  distinct?: Distinct;
  /** If it has no gaps: its departures from the mean, scaled to a length of 1. */
  scores?: Float64Array;
}

/** Ranks among the given rows. Tied values share the mean of their ranks. */
function ranksOf({ values, codes }: Distinct, rows: Int32Array): Float64Array {
  const counts = new Float64Array(values.length);
  for (const row of rows) counts[codes[row]]++;
  let below = 0;
  const ranks = counts.map((count) => (below += count) - (count - 1) / 2);
  return new Float64Array(rows.length).map((_, at) => ranks[codes[rows[at]]]);
}

function scoresOf({ values, distinct }: Variable, rows: Int32Array): Float64Array {
  return standardize(
    distinct ? ranksOf(distinct, rows) : new Float64Array(rows.length).map((_, at) => values[rows[at]]),
  );
}

function commonRows(a: Float64Array, b: Float64Array): Int32Array {
  const rows = new Int32Array(a.length);
  let count = 0;
  for (let row = 0; row < a.length; row++) if (!Number.isNaN(a[row]) && !Number.isNaN(b[row])) rows[count++] = row;
  return rows.subarray(0, count);
}

function dotProduct(a: Float64Array, b: Float64Array): number {
  let sum = 0;
  for (let row = 0; row < a.length; row++) sum += a[row] * b[row];
  return sum;
}

function correlatePair(a: Variable, b: Variable): { value: number; count: number } {
  const rows = a.scores && b.scores ? undefined : commonRows(a.values, b.values);
  const [first, second] = [a, b].map((each) => (rows ? scoresOf(each, rows) : (each.scores as Float64Array)));
  const product = first.length < 2 ? NaN : dotProduct(first, second);
  // Rounding must not take a perfect correlation past the end of the palette.
  const value = a === b ? Math.sign(product) : Math.min(Math.max(product, -1), 1);
  return { value, count: first.length };
}

export function checkColumnCount(count: number): void {
  if (count > MOST_COLUMNS)
    throw new HeatMapError(
      'limit',
      `correlate would compare ${withCommas(count)} columns, over the limit of ${withCommas(MOST_COLUMNS)}. Choose some with value-columns.`,
    );
}

/** Missing is NaN in the columns. `names` become both axes. */
export function* correlate(columns: Float64Array[], names: readonly string[], reading: Reading): Task<Grid> {
  const { options, warn } = reading;
  const method = isBare(options.correlate)
    ? 'pearson'
    : readKeyword('correlate', options.correlate, ['pearson', 'spearman'], warn);
  const variables: Variable[] = [];
  for (const values of columns) {
    const variable: Variable = {
      values,
      distinct: method === 'spearman' ? yield* distinctOf(values, Infinity) : undefined,
    };
    const rows = commonRows(values, values);
    variables.push(rows.length === values.length ? { ...variable, scores: scoresOf(variable, rows) } : variable);
    yield;
  }
  const size = columns.length;
  const values = allocateCells(Float64Array, size, size);
  const counts = allocateCells(Uint32Array, size, size);
  const pacer = new Pacer();
  for (let row = 0; row < size; row++) {
    reading.onProgress?.((row / size) ** 2);
    for (let col = 0; col <= row; col++) {
      const { value, count } = correlatePair(variables[row], variables[col]);
      values[row * size + col] = values[col * size + row] = value;
      counts[row * size + col] = counts[col * size + row] = count;
      if (pacer.due(columns[row].length + 20)) yield (row / size) ** 2;
    }
  }
  const flat = new Tally();
  names.forEach((name, at) => Number.isNaN(values[at * size + at]) && flat.add(() => quote(name)));
  flat.report(
    warn,
    'column does not vary, and so has no correlations',
    'columns do not vary, and so have no correlations',
  );
  const grid = new Grid(size, size, { values, x: { labels: names }, y: { labels: names } });
  const title = method === 'spearman' ? 'Spearman’s ρ' : 'Pearson’s r';
  grid.metadata = { counts, quantity: 'correlation', names: { value: title } };
  return grid;
}
