// `gridding="density"`: a Gaussian kernel density estimate, with a bandwidth along each axis.
import {
  Axis,
  badSetting,
  createAxis,
  Grid,
  HeatMapError,
  ignoreWarning,
  isUnset,
  NoDataError,
  parseList,
  quote,
  readStep,
  spaceOf,
  type Interval,
  type Task,
} from '@heat-map/core';
import type { Reading } from '../../options/reading.ts';
import { inBatches } from '../../table/distinct.ts';
import type { NumberAxisColumn } from '../records/binned-axis.ts';
import { equalEdges, rangeOf, requestedBins } from '../records/bins.ts';
import { entryIn } from '../records/named-column.ts';
import type { Records } from '../records/records.ts';
import { kernelSums, type Direction } from './kernel-sums.ts';

/** The grid reaches this many bandwidths beyond the outermost points. */
const MARGIN = 3;
/** Unless bins are asked for, a cell is half a bandwidth wide, within these counts. */
const CELLS = { perBandwidth: 2, least: 200, most: 1000 };

/** Weighted sums over the points that have a coordinate, measured from one of them so that large ones cost no digits. */
interface Sums {
  weights: number;
  squaredWeights: number;
  departures: number;
  squares: number;
}

function addUp(
  places: Float64Array,
  origin: number,
  weights: Float64Array | undefined,
  from: number,
  to: number,
  sums: Sums,
): void {
  let { weights: total, squaredWeights, departures, squares } = sums;
  for (let point = from; point < to; point++) {
    const departure = places[point] - origin;
    if (Number.isNaN(departure)) continue;
    const weight = weights ? weights[point] : 1;
    total += weight;
    squaredWeights += weight * weight;
    departures += weight * departure;
    squares += weight * departure * departure;
  }
  Object.assign(sums, { weights: total, squaredWeights, departures, squares });
}

/** The total weight, and the bandwidth by Scott's rule, in which weighted points count as in SciPy. */
function* scottsRule(
  places: Float64Array,
  weights: Float64Array | undefined,
): Task<{ total: number; bandwidth: number }> {
  const origin = places.find((place, point) => !Number.isNaN(place) && weights?.[point] !== 0) ?? 0;
  const sums: Sums = { weights: 0, squaredWeights: 0, departures: 0, squares: 0 };
  yield* inBatches(places.length, (from, to) => addUp(places, origin, weights, from, to, sums));
  const count = sums.weights ** 2 / sums.squaredWeights;
  const variance = ((sums.squares / sums.weights - (sums.departures / sums.weights) ** 2) * count) / (count - 1);
  return { total: sums.weights, bandwidth: Math.sqrt(variance) * count ** (-1 / 6) };
}

/** One for both axes, or one for each. */
function readBandwidths({ options: { bandwidth }, warn }: Reading): (number | undefined)[] {
  if (isUnset(bandwidth)) return [];
  const whole = readStep('bandwidth', bandwidth, ignoreWarning);
  const given = whole ? [whole] : parseList(bandwidth).map((entry) => readStep('bandwidth', entry, ignoreWarning));
  if (given.length <= 2 && given.every((each) => each !== undefined && each > 0)) return [given[0], given.at(-1)];
  warn(badSetting('bandwidth', bandwidth, 'one or two numbers above zero, or times such as 3 days'));
  return [];
}

/** Undefined if every point weighs 1. Those with no value weigh nothing. */
function* readWeights(
  { axes, amounts, categories, names }: Records,
  { options }: Reading,
): Task<Float64Array | undefined> {
  if (!amounts || isUnset(options.value)) return undefined;
  const refuse = (problem: string): never => {
    throw new HeatMapError(
      'field',
      `gridding="density" takes value as weights, but ${quote(names.value ?? options.value)} holds ${problem}.`,
    );
  };
  if (categories) refuse('categories');
  const weights = new Float64Array(amounts.length);
  yield* inBatches(amounts.length, (from, to) => {
    for (let point = from; point < to; point++) {
      if (entryIn(axes[0].column, point) !== undefined) weights[point] = amounts[point] || 0;
      if (weights[point] < 0) refuse(`${amounts[point]}, which is below zero`);
    }
  });
  return weights;
}

/** The cells that the attributes ask for, or else fine ones, over the points and a margin round them. */
function* cellsAlong(source: NumberAxisColumn, bandwidth: number, reading: Reading): Task<Axis> {
  const { name, scale, column, extent } = source;
  const { forward, inverse } = spaceOf(source);
  const reach: Interval = [
    inverse(forward(extent[0]) - MARGIN * bandwidth),
    inverse(forward(extent[1]) + MARGIN * bandwidth),
  ];
  const axis = { ...source, extent: reach, column: { ...column, values: Float64Array.from(reach) } };
  const requested = yield* requestedBins(axis, CELLS.least, reading);
  if (requested) return createAxis(name, requested.length, requested.axis);
  const [from, to] = rangeOf(axis, reading);
  const wanted = Math.ceil((CELLS.perBandwidth * (forward(to) - forward(from))) / bandwidth);
  const count = Math.min(Math.max(wanted, CELLS.least), CELLS.most);
  return createAxis(name, count, { edges: equalEdges([from, to], count, scale === 'log'), scale, type: column.kind });
}

/** On a log axis, the density and the bandwidth are those of the decimal logarithms. */
export function* gridDensity(columns: NumberAxisColumn[], records: Records, reading: Reading): Task<Grid> {
  const { chosen } = records;
  const all = yield* readWeights(records, reading);
  const weights = chosen ? Float64Array.from(chosen, (isOwn, point) => isOwn * (all?.[point] ?? 1)) : all;
  const given = readBandwidths(reading);
  const axes: Axis[] = [];
  const directions: Direction[] = [];
  let total = 0;
  for (const [index, source] of columns.entries()) {
    const { name, scale, column, extent } = source;
    const toScale = (list: Float64Array): Float64Array => (scale === 'log' ? list.map(Math.log10) : list);
    const places = toScale(column.values);
    const own = yield* scottsRule(places, weights);
    if (own.total === 0) throw new NoDataError('No point has any weight.');
    const sigma = given[index] ?? own.bandwidth;
    if (!(sigma > 0 && sigma < Infinity))
      throw new HeatMapError('field', `A density needs points that differ in ${name}, or else a bandwidth.`);
    // Facets share their cells, so the margin goes by all the points.
    const margin = given[index] ?? (chosen ? (yield* scottsRule(places, all)).bandwidth : sigma);
    const axis = yield* cellsAlong(source, scale === 'log' ? margin * spaceOf(source).forward(10) : margin, reading);
    if (!axis.ascending || axis.open)
      throw new HeatMapError('data', `A density needs finite bins along ${name} that rise.`);
    const [low, high] = toScale(Float64Array.from(extent));
    axes.push(axis);
    directions.push({ places, extent: [low, high], sigma, edges: toScale(axis.edges) });
    total = own.total;
  }
  const values = yield* kernelSums(directions, weights);
  yield* inBatches(values.length, (from, to) => {
    for (let cell = from; cell < to; cell++) values[cell] /= total;
  });
  const grid = new Grid(axes[0].length, axes[1].length, { values, x: axes[0], y: axes[1] });
  grid.metadata.quantity = 'density';
  return grid;
}
