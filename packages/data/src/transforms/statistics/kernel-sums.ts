// Sums a Gaussian kernel for each point over the cells of a grid.
import { allocateCells, bandOf, Pacer, type Interval, type Task } from '@heat-map/core';
import { inBatches } from '../../table/distinct.ts';

/** A kernel is cut off this many standard deviations out. */
const REACH = 4.5;
/** Nodes to a standard deviation. With this many, sharing a point between nodes changes its kernel by under 0.5% of the peak. */
const NODES_PER_SIGMA = 6;
const MOST_NODES = 8_000_000;
/** The centres of wider cells than this, in standard deviations, would miss part of a kernel, so those take its mean. */
const WIDEST_SAMPLED = 1.5;

/** One direction of the plane, on its axis's own scale. */
export interface Direction {
  /** The points' coordinates. */
  places: Float64Array;
  /** The range that the points lie in. */
  extent: Interval;
  sigma: number;
  /** The cells' edges, ascending. */
  edges: Float64Array;
}

/** A kernel's values in the cells that it reaches. */
interface Footprint {
  from: number;
  values: Float64Array;
}

/** The normal distribution's function, to 1e-7 (Abramowitz and Stegun, 26.2.17). */
function normalBelow(z: number): number {
  const t = 1 / (1 + 0.2316419 * Math.abs(z));
  const series = t * (0.31938153 + t * (-0.356563782 + t * (1.781477937 + t * (-1.821255978 + t * 1.330274429))));
  const tail = normalDensity(z) * series;
  return z < 0 ? tail : 1 - tail;
}

function normalDensity(z: number): number {
  return Math.exp(-0.5 * z * z) / Math.sqrt(2 * Math.PI);
}

function footprintAt(place: number, sigma: number, edges: Float64Array): Footprint {
  const from = Math.max(bandOf(edges, place - REACH * sigma) - 1, 0);
  const to = Math.min(bandOf(edges, place + REACH * sigma), edges.length - 1);
  const values = new Float64Array(Math.max(to - from, 0));
  for (let cell = from; cell < to; cell++) {
    const low = (edges[cell] - place) / sigma;
    const high = (edges[cell + 1] - place) / sigma;
    const height =
      high - low > WIDEST_SAMPLED
        ? (normalBelow(high) - normalBelow(low)) / (high - low)
        : normalDensity((low + high) / 2);
    values[cell - from] = height / sigma;
  }
  return { from, values };
}

function addScaled(target: Float64Array, at: number, values: Float64Array, factor: number): void {
  for (let index = 0; index < values.length; index++) target[at + index] += values[index] * factor;
}

/** Evenly spaced places that stand in for the points which can reach a cell. */
interface Nodes {
  first: number;
  step: number;
  count: number;
}

function nodesFor({ extent, sigma, edges }: Direction): Nodes {
  const first = Math.max(extent[0], edges[0] - REACH * sigma);
  const last = Math.min(extent[1], edges[edges.length - 1] + REACH * sigma);
  const step = sigma / NODES_PER_SIGMA;
  return { first, step, count: Math.max(Math.floor((last - first) / step), 0) + 2 };
}

/** Shares each point's weight between the four nodes round it. */
function shareOut(
  [xs, ys]: Float64Array[],
  weights: Float64Array | undefined,
  [across, down]: Nodes[],
  from: number,
  to: number,
  target: Float64Array,
): void {
  const width = across.count;
  for (let point = from; point < to; point++) {
    const x = (xs[point] - across.first) / across.step;
    const y = (ys[point] - down.first) / down.step;
    if (!(x >= 0 && y >= 0 && x < width - 1 && y < down.count - 1)) continue;
    const col = x | 0;
    const row = y | 0;
    const weight = weights ? weights[point] : 1;
    const upper = weight * (y - row);
    const lower = weight - upper;
    const node = row * width + col;
    target[node] += lower * (col + 1 - x);
    target[node + 1] += lower * (x - col);
    target[node + width] += upper * (col + 1 - x);
    target[node + width + 1] += upper * (x - col);
  }
}

function* sumOverNodes(
  [x, y]: Direction[],
  weights: Float64Array | undefined,
  nodes: Nodes[],
  sums: Float64Array,
): Task<void> {
  const [across, down] = nodes;
  const shares = new Float64Array(across.count * down.count);
  yield* inBatches(x.places.length, (from, to) => shareOut([x.places, y.places], weights, nodes, from, to, shares));
  // Sharing has spread each point already, with a variance of a sixth of a step squared.
  const footprintOf = (node: number, { sigma, edges }: Direction, { first, step }: Nodes): Footprint =>
    footprintAt(first + node * step, Math.sqrt(sigma ** 2 - step ** 2 / 6), edges);
  const columns: Footprint[] = [];
  const line = new Float64Array(x.edges.length - 1);
  const pacer = new Pacer(20_000);
  for (let row = 0; row < down.count; row++) {
    let isEmpty = true;
    for (let col = 0; col < across.count; col++) {
      const share = shares[row * across.count + col];
      if (share === 0) continue;
      const { from, values } = (columns[col] ??= footprintOf(col, x, across));
      addScaled(line, from, values, share);
      isEmpty = false;
    }
    if (pacer.due(across.count)) yield;
    if (isEmpty) continue;
    const { from, values } = footprintOf(row, y, down);
    values.forEach((factor, index) => addScaled(sums, (from + index) * line.length, line, factor));
    line.fill(0);
  }
}

function* sumOverPoints([x, y]: Direction[], weights: Float64Array | undefined, sums: Float64Array): Task<void> {
  const width = x.edges.length - 1;
  const pacer = new Pacer(200_000);
  for (let point = 0; point < x.places.length; point++) {
    const weight = weights ? weights[point] : 1;
    if (weight === 0 || Number.isNaN(x.places[point] + y.places[point])) continue;
    const across = footprintAt(x.places[point], x.sigma, x.edges);
    const down = footprintAt(y.places[point], y.sigma, y.edges);
    down.values.forEach((factor, index) =>
      addScaled(sums, (down.from + index) * width + across.from, across.values, factor * weight),
    );
    if (pacer.due(across.values.length * down.values.length + 200)) yield point / x.places.length;
  }
}

/** Row by row. Points with a missing coordinate are left out; without `weights`, each weighs 1. */
export function* kernelSums(directions: Direction[], weights: Float64Array | undefined): Task<Float64Array> {
  const [width, height] = directions.map(({ edges }) => edges.length - 1);
  const sums = allocateCells(Float64Array, width, height);
  const nodes = directions.map(nodesFor);
  // Kernels that are narrow beside the grid would need too many nodes, but reach few cells.
  if (nodes[0].count * nodes[1].count > MOST_NODES) yield* sumOverPoints(directions, weights, sums);
  else yield* sumOverNodes(directions, weights, nodes, sums);
  return sums;
}
