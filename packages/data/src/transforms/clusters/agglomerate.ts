// Hierarchical clustering by the nearest-neighbour chain, which takes time in proportion to the number of pairs.
import { Pacer, type Linkage, type Task } from '@heat-map/core';
import { pairIndex } from './distances.ts';

export const LINKAGES = ['average', 'complete', 'single', 'ward'] as const;
export type LinkageMethod = (typeof LINKAGES)[number];

/** Two clusters, each known by one of its leaves. */
interface Merge {
  a: number;
  b: number;
  height: number;
}

/** The clusters that are not merged away yet, and the distances between them. */
class Clusters {
  private readonly distances: Float64Array;
  private readonly method: LinkageMethod;
  private readonly sizes: Int32Array;
  /** The distance from `a` to a higher `b` is at `starts[a] + b`. */
  private readonly starts: Int32Array;
  /** Ascending. */
  active: Int32Array;

  constructor(distances: Float64Array, count: number, method: LinkageMethod) {
    this.distances = distances;
    this.method = method;
    this.sizes = new Int32Array(count).fill(1);
    this.active = this.sizes.map((_, index) => index);
    this.starts = this.active.map((a) => pairIndex(a, 0, count));
  }

  private indexOf(a: number, b: number): number {
    return a < b ? this.starts[a] + b : this.starts[b] + a;
  }

  /** `preferred` wins a tie, without which a chain could go round for ever. */
  nearestTo(cluster: number, preferred: number | undefined): number {
    const { active, distances } = this;
    let nearest = preferred ?? active[active[0] === cluster ? 1 : 0];
    let least = distances[this.indexOf(cluster, nearest)];
    for (let at = 0; at < active.length; at++) {
      const other = active[at];
      if (other === cluster) continue;
      const distance = distances[this.indexOf(cluster, other)];
      if (distance < least) {
        least = distance;
        nearest = other;
      }
    }
    return nearest;
  }

  /** The merged cluster takes the place of `b`, the higher. Its distances follow from Lance and Williams's formulas. */
  merge(a: number, b: number): Merge {
    const { distances, sizes, method } = this;
    const height = distances[this.indexOf(a, b)];
    const position = this.active.indexOf(a);
    const active = (this.active = this.active.copyWithin(position, position + 1).subarray(0, -1));
    const sizeA = sizes[a];
    const sizeB = sizes[b];
    for (let at = 0; at < active.length; at++) {
      const other = active[at];
      if (other === b) continue;
      const target = this.indexOf(b, other);
      const fromA = distances[this.indexOf(a, other)];
      const fromB = distances[target];
      if (method === 'average') distances[target] = (sizeA * fromA + sizeB * fromB) / (sizeA + sizeB);
      else if (method === 'complete') distances[target] = Math.max(fromA, fromB);
      else if (method === 'single') distances[target] = Math.min(fromA, fromB);
      else {
        const size = sizes[other];
        const squares = (size + sizeA) * fromA * fromA + (size + sizeB) * fromB * fromB - size * height * height;
        distances[target] = Math.sqrt(squares / (size + sizeA + sizeB));
      }
    }
    sizes[b] += sizeA;
    return { a, b, height };
  }
}

/** Numbers the clusters as SciPy does: in order of height, and in each merge the lower number first. */
function toLinkage(merges: Merge[], count: number): Linkage {
  const parents = new Int32Array(2 * count - 1).map((_, index) => index);
  const sizes = new Int32Array(2 * count - 1).fill(1);
  const rootOf = (leaf: number): number => {
    let node = leaf;
    for (; parents[node] !== node; node = parents[node]) parents[node] = parents[parents[node]];
    return node;
  };
  return merges
    .toSorted((first, second) => first.height - second.height)
    .map(({ a, b, height }, index) => {
      const first = rootOf(a);
      const second = rootOf(b);
      parents[first] = parents[second] = count + index;
      sizes[count + index] = sizes[first] + sizes[second];
      return [Math.min(first, second), Math.max(first, second), height, sizes[count + index]];
    });
}

/** `distances` are in condensed order, and are overwritten. */
export function* agglomerate(
  distances: Float64Array,
  count: number,
  method: LinkageMethod,
  onProgress: (fraction: number) => void,
): Task<Linkage> {
  const clusters = new Clusters(distances, count, method);
  const merges: Merge[] = [];
  const chain: number[] = [];
  const pacer = new Pacer(200_000);
  while (merges.length < count - 1) {
    if (chain.length === 0) chain.push(clusters.active[0]);
    const last = chain[chain.length - 1];
    const previous = chain.at(-2);
    const nearest = clusters.nearestTo(last, previous);
    if (nearest === previous) {
      chain.length -= 2;
      merges.push(clusters.merge(Math.min(last, nearest), Math.max(last, nearest)));
    } else chain.push(nearest);
    if (!pacer.due(clusters.active.length)) continue;
    const done = 1 - (clusters.active.length / count) ** 2;
    onProgress(done);
    yield done;
  }
  return toLinkage(merges, count);
}
