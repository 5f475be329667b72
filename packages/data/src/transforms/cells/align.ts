// Puts a second grid on the axes of the one that it is drawn over.
import {
  allocateCells,
  Axis,
  fingerprint,
  Grid,
  HeatMapError,
  Pacer,
  quote,
  TimeZone,
  type AxisInput,
  type Task,
} from '@heat-map/core';
import { range } from 'd3-array';
import { coordinateNames } from '../../text/coordinate-names.ts';

/** For each column or row of the result, the one that it comes from, or -1; and the axis that they make. */
interface Alignment {
  lines: number[];
  axis: AxisInput;
}

function byName(name: 'x' | 'y', own: Axis, labels: readonly string[], zone: TimeZone): Alignment {
  const names = coordinateNames(own, zone);
  const indices = new Map(names.map((label, index) => [label, index]));
  const lines = labels.map((label) => indices.get(label) ?? -1);
  if (lines.some((line) => line >= 0)) return { lines, axis: { labels } };
  // Bare rows of numbers lie on the names in order.
  if (!own.labels && own.geometry.given === 'nothing' && own.length === labels.length)
    return { lines: range(own.length), axis: { labels } };
  throw new HeatMapError('field', `Its ${name} has none of the chart's names, such as ${quote(labels[0])}.`);
}

/** A grid that goes round the world is cut open where the chart's is. */
function byLongitude({ x, y }: Grid, target: Axis): Alignment | undefined {
  const [west, east] = x.domain;
  const isMap =
    x.type === 'number' && y.domain.every((latitude) => Math.abs(latitude) <= 92) && west >= -181 && east <= 361;
  const isGlobal = [x, target].some(({ domain, length }) => Math.abs(domain[1] - domain[0] - 360) <= 720 / length);
  if (!isMap || !isGlobal) return undefined;
  const middle = (target.domain[0] + target.domain[1]) / 2;
  const centers = Array.from(x.centers, (center) => center - 360 * Math.round((center - middle) / 360 - 1e-9));
  if (centers.every((center, index) => center === x.center(index))) return undefined;
  const sorted = range(x.length)
    .sort((a, b) => centers[a] - centers[b])
    .filter((line, at, all) => centers[line] !== centers[all[at - 1]]);
  // A part of the world that the cut falls in ends up at both edges, with nothing between.
  const step = (east - west) / x.length;
  const gap = sorted.findIndex((line, at) => centers[line] - centers[sorted[at - 1]] > 2.5 * step);
  const places = sorted.map((line) => centers[line]);
  if (gap < 0) return { lines: sorted, axis: { centers: places } };
  return {
    lines: sorted.toSpliced(gap, 0, -1, -1),
    axis: { centers: places.toSpliced(gap, 0, places[gap - 1] + step, places[gap] - step) },
  };
}

/** The grid itself where its coordinates mean the same as the chart's. */
export function* alignedWith(grid: Grid, chart: Grid, zone: TimeZone): Task<Grid> {
  const [x, y] = (['x', 'y'] as const).map((name): Alignment | undefined => {
    const own = grid[name];
    const { labels, type, scale } = chart[name];
    if (labels) return fingerprint(own.labels) === fingerprint(labels) ? undefined : byName(name, own, labels, zone);
    if (own.type !== type) {
      const nouns = { number: 'numbers', time: 'times', category: 'names' };
      throw new HeatMapError(
        'field',
        `Its ${name} holds ${nouns[own.type]}, but the chart's ${name} axis has ${nouns[type]}.`,
      );
    }
    if (scale === 'log' && own.domain[0] <= 0)
      throw new HeatMapError(
        'field',
        `Its ${name} reaches zero, which the chart's log axis cannot show. Set ${name}-type="log" on it.`,
      );
    return name === 'x' && chart.y.type === 'number' ? byLongitude(grid, chart.x) : undefined;
  });
  if (!x && !y) return grid;
  const columns = x?.lines ?? range(grid.width);
  const rows = y?.lines ?? range(grid.height);
  const values = allocateCells(Float64Array, columns.length, rows.length);
  const pacer = new Pacer();
  for (const [at, row] of rows.entries()) {
    columns.forEach(
      (col, index) => (values[at * columns.length + index] = col < 0 || row < 0 ? NaN : grid.get(col, row)),
    );
    if (pacer.due(columns.length)) yield;
  }
  const aligned = new Grid(columns.length, rows.length, { values, x: x?.axis ?? grid.x, y: y?.axis ?? grid.y });
  aligned.metadata.names = grid.metadata.names;
  return aligned;
}
