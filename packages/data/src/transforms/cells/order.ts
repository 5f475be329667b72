import {
  Grid,
  isUnset,
  LazyPart,
  Pacer,
  parseList,
  readKeyword,
  readLocale,
  readRow,
  type Linkage,
  type Task,
} from '@heat-map/core';
import type { Reading } from '../../options/reading.ts';
import { coordinateNames } from '../../text/coordinate-names.ts';
import { orderByLabel } from '../../text/label-order.ts';
import { warnAboutUnlisted } from '../../text/unlisted.ts';
import type { clusterAxis } from '../clusters/cluster-axis.ts';
import { copyOf } from './copy.ts';

function* meansAlong(name: 'x' | 'y', grid: Grid): Task<Float64Array> {
  const sums = new Float64Array(grid[name].length);
  const counts = new Float64Array(grid[name].length);
  const line = new Float64Array(grid.width);
  const pacer = new Pacer();
  for (let row = 0; row < grid.height; row++) {
    readRow(grid, row, line);
    line.forEach((value, col) => {
      if (!Number.isFinite(value)) return;
      sums[name === 'x' ? col : row] += value;
      counts[name === 'x' ? col : row]++;
    });
    if (pacer.due(grid.width)) yield;
  }
  return sums.map((sum, index) => (counts[index] > 0 ? sum / counts[index] : Number.MAX_VALUE));
}

/** The code for clustering, which is fetched only if an order asks for it. */
export type ClustersPart = LazyPart<{ clusterAxis: typeof clusterAxis }>;

/** The columns or rows in their new order, and the tree that it comes from. */
export interface Order {
  indices: number[];
  linkage?: Linkage;
}

/** As listed, by cluster, or in ascending order of their names or of their mean values. */
function* orderOf(name: 'x' | 'y', grid: Grid, clustersPart: ClustersPart, reading: Reading): Task<Order | undefined> {
  const { options, warn } = reading;
  const raw = options[`${name}Order`];
  const listed = parseList(raw).map(String);
  const isList = listed.length > 1 || Array.isArray(raw);
  const order = isList
    ? 'listed'
    : (readKeyword(`${name}-order`, raw, ['none', 'label', 'value', 'cluster'], warn) ?? 'none');
  if (options[`${name}Linkage`] && order !== 'none' && order !== 'cluster')
    warn(`${name}-order is ignored: ${name}Linkage gives the order.`);
  if (order === 'cluster' || options[`${name}Linkage`])
    return yield* (yield* clustersPart.use()).clusterAxis(name, grid, reading);
  const { labels } = grid[name];
  if (order !== 'none' && !labels) warn(`${name}-order is ignored: only categories can be put in order.`);
  if (order === 'none' || !labels) return undefined;
  const indices = labels.map((_, index) => index);
  if (order === 'listed') {
    const ranks = labels.map((label) => (listed.includes(label) ? listed.indexOf(label) : listed.length));
    const left = labels.filter((_, index) => ranks[index] === listed.length);
    warnAboutUnlisted(`${name}-order`, left, warn);
    return { indices: indices.sort((a, b) => ranks[a] - ranks[b]) };
  }
  if (order === 'label') return { indices: orderByLabel(labels, readLocale({ lang: options.lang }, warn).lang) };
  const means = yield* meansAlong(name, grid);
  return { indices: indices.sort((a, b) => means[a] - means[b]) };
}

/** The grid itself if no order is asked for. An axis that is clustered becomes one of categories. */
export function* inOrder(source: Grid, clustersPart: ClustersPart, reading: Reading): Task<Grid> {
  const { options, zone } = reading;
  const across = yield* orderOf('x', source, clustersPart, reading);
  const down = yield* orderOf('y', source, clustersPart, reading);
  // In a correlation matrix, each field must go on meeting itself on the diagonal.
  const follows = (name: 'x' | 'y'): boolean =>
    source.metadata.quantity === 'correlation' && isUnset(options[`${name}Order`]);
  const x = across ?? (follows('x') ? down : undefined);
  const y = down ?? (follows('y') ? across : undefined);
  if (!x && !y) return source;
  const named = source.withAxes(
    x ? coordinateNames(source.x, zone) : source.x,
    y ? coordinateNames(source.y, zone) : source.y,
  );
  const grid = yield* copyOf(named, x?.indices, y?.indices);
  grid.metadata.clusters = { x: x?.linkage, y: y?.linkage };
  return grid;
}
