import { Pacer, type Task } from '../task.ts';
import type { CellLattice, Lattice } from './lattice.ts';
import { resample, type Curve, type Stations } from './resample.ts';

/** Every centre, and the edges that are wanted. */
function stationsOf(centers: Float64Array, edges: Float64Array, wanted: Uint8Array): Stations {
  const stations: Stations = { positions: [], before: [], fractions: [] };
  const add = (position: number, before: number, fraction: number): void => {
    stations.positions.push(position);
    stations.before.push(before);
    stations.fractions.push(fraction);
  };
  edges.forEach((edge, index) => {
    const outer = index === 0 || index === centers.length;
    if (outer) add(edge, index - 1, 0.5);
    else if (wanted[index]) add(edge, index - 1, (edge - centers[index - 1]) / (centers[index] - centers[index - 1]));
    if (index < centers.length) add(centers[index], index, 0);
  });
  return stations;
}

function markRims(
  values: Float64Array,
  width: number,
  row: number,
  columnEdges: Uint8Array,
  rowEdges: Uint8Array,
): void {
  for (let column = 0, cell = row * width; column < width; column++, cell++) {
    const missing = Number.isNaN(values[cell]);
    if (column > 0 && missing !== Number.isNaN(values[cell - 1])) columnEdges[column] = 1;
    if (row > 0 && missing !== Number.isNaN(values[cell - width])) rowEdges[row] = 1;
  }
}

/** Gives each sample on the rim of a hole or the grid the mean of the cells that touch it, the nearer weighing more. */
function fillRims(cells: CellLattice, across: Stations, down: Stations, row: number, target: Float64Array): void {
  const width = across.before.length;
  const columnCount = cells.xs.length;
  const rowCount = cells.ys.length;
  for (let column = 0; column < width; column++) {
    if (!Number.isNaN(target[row * width + column])) continue;
    let first = NaN;
    let change = 0;
    let weights = 0;
    for (let corner = 0; corner < 4; corner++) {
      const x = across.before[column] + (corner & 1);
      const y = down.before[row] + (corner >> 1);
      const weight =
        (corner & 1 ? across.fractions[column] : 1 - across.fractions[column]) *
        (corner >> 1 ? down.fractions[row] : 1 - down.fractions[row]);
      const value = x < 0 || y < 0 || x >= columnCount || y >= rowCount ? NaN : cells.values[y * columnCount + x];
      if (weight === 0 || Number.isNaN(value)) continue;
      // Measured from one of the values, so that a plateau keeps its value exactly.
      if (Number.isNaN(first)) first = value;
      change += (value - first) * weight;
      weights += weight;
    }
    target[row * width + column] = first + change / weights;
  }
}

/**
 * Carries the slope on into one outer line of samples, so that contours reach the edge without a kink. A sample stays
 * within the range of its inner neighbours, so that no contour appears that the data does not have.
 */
function continueSlope(
  values: Float64Array,
  count: number,
  along: number,
  outer: number,
  inwards: number,
  reach: number,
): void {
  for (let step = 0; step < count; step++) {
    const at = outer + step * along;
    const inner = values[at + inwards];
    const continued = inner + (inner - values[at + 2 * inwards]) * reach;
    if (Number.isNaN(continued)) continue;
    let low = inner;
    let high = inner;
    for (let near = Math.max(step - 1, 0); near <= Math.min(step + 1, count - 1); near++) {
      const neighbor = values[outer + near * along + inwards];
      if (neighbor < low) low = neighbor;
      if (neighbor > high) high = neighbor;
    }
    values[at] = Math.min(Math.max(continued, low), high);
  }
}

function continueSlopes({ xs, ys, values }: Lattice): void {
  const sides = [
    { positions: xs, stride: 1, count: ys.length, along: xs.length },
    { positions: ys, stride: xs.length, count: xs.length, along: 1 },
  ];
  for (const { positions, stride, count, along } of sides) {
    for (const [outer, inwards] of [
      [0, 1],
      [positions.length - 1, -1],
    ]) {
      const [edge, first, second] = [0, 1, 2].map((step) => positions[outer + step * inwards]);
      continueSlope(values, count, along, outer * stride, inwards * stride, (edge - first) / (first - second));
    }
  }
}

/**
 * Adds samples on the outer edges of the cells and round every hole. Afterwards the quads with no missing corner
 * cover exactly the cells that have values.
 */
export function* extendToEdges(cells: CellLattice, curve: Curve): Task<Lattice> {
  const { xs, ys, xEdges, yEdges, values } = cells;
  const columnEdges = new Uint8Array(xEdges.length);
  const rowEdges = new Uint8Array(yEdges.length);
  const pacer = new Pacer();
  for (let row = 0; row < ys.length; row++) {
    markRims(values, xs.length, row, columnEdges, rowEdges);
    if (pacer.due(xs.length)) yield;
  }
  const across = stationsOf(xs, xEdges, columnEdges);
  const down = stationsOf(ys, yEdges, rowEdges);
  const extended = yield* resample(cells, across, down, curve);
  for (let row = 0; row < extended.ys.length; row++) {
    fillRims(cells, across, down, row, extended.values);
    if (pacer.due(extended.xs.length)) yield;
  }
  continueSlopes(extended);
  return extended;
}
