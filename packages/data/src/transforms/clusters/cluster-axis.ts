// `x-order="cluster"` and `y-order="cluster"`.
import {
  allocateCells,
  Grid,
  HeatMapError,
  Pacer,
  readKeyword,
  withCommas,
  type Linkage,
  type Task,
} from '@heat-map/core';
import type { Reading } from '../../options/reading.ts';
import { agglomerate, LINKAGES, type LinkageMethod } from './agglomerate.ts';
import { DISTANCES, pairDistances, type Distance, type Vectors } from './distances.ts';
import { leafOrder, readLinkage } from './linkage.ts';

/** Their distances take 400 MB. */
const MOST_CLUSTERED = 10_000;

function* vectorsOf(name: 'x' | 'y', grid: Grid): Task<Vectors> {
  const { width, height } = grid;
  const values = allocateCells(Float64Array, width, height);
  const pacer = new Pacer();
  for (let row = 0; row < height; row++) {
    for (let col = 0; col < width; col++)
      values[name === 'x' ? col * height + row : row * width + col] = grid.get(col, row);
    if (pacer.due(width)) yield;
  }
  return name === 'x' ? { values, count: width, length: height } : { values, count: height, length: width };
}

function readMethods({ options, warn }: Reading): { distance: Distance; method: LinkageMethod } {
  const distance = readKeyword('cluster-distance', options.clusterDistance, DISTANCES, warn) ?? 'euclidean';
  const method = readKeyword('cluster-linkage', options.clusterLinkage, LINKAGES, warn) ?? 'average';
  if (method !== 'ward' || distance === 'euclidean') return { distance, method };
  warn(`cluster-distance="${distance}" is ignored: cluster-linkage="ward" works only with Euclidean distances.`);
  return { distance: 'euclidean', method };
}

function* cluster(name: 'x' | 'y', grid: Grid, reading: Reading): Task<Linkage> {
  const count = grid[name].length;
  const noun = name === 'x' ? 'columns' : 'rows';
  if (count > MOST_CLUSTERED)
    throw new HeatMapError(
      'limit',
      `${name}-order="cluster" has ${withCommas(count)} ${noun} to cluster, over the limit of ${withCommas(MOST_CLUSTERED)}. Keep fewer, or give a finished tree as ${name}Linkage.`,
    );
  const { distance, method } = readMethods(reading);
  const vectors = yield* vectorsOf(name, grid);
  // Merging takes about as long as distances over this many values do.
  const mergingWork = 40;
  const split = vectors.length / (vectors.length + mergingWork);
  const { distances, hasUndefined } = yield* pairDistances(vectors, distance, (done) =>
    reading.onProgress?.(done * split),
  );
  if (hasUndefined)
    reading.warn(
      `Some ${noun} have no ${distance} distance to others, as they ${distance === 'cosine' ? 'are all zero or ' : distance === 'correlation' ? 'do not vary or ' : ''}share no values. They count as far apart.`,
    );
  return yield* agglomerate(distances, count, method, (done) => reading.onProgress?.(split + done * (1 - split)));
}

export function* clusterAxis(
  name: 'x' | 'y',
  grid: Grid,
  reading: Reading,
): Task<{ indices: number[]; linkage: Linkage } | undefined> {
  const given = reading.options[`${name}Linkage`];
  if (grid.metadata.isSampled || grid.metadata.points || (!given && (grid.categories || !grid.store.values))) {
    reading.warn(`${name}-order="cluster" is ignored: it needs rows and columns of numbers.`);
    return undefined;
  }
  const linkage = given ? readLinkage(name, given, grid[name].length) : yield* cluster(name, grid, reading);
  return { indices: leafOrder(linkage), linkage };
}
