// Trees in the form of SciPy's linkage matrix.
import { HeatMapError, isList, quote, toNumber, type Linkage } from '@heat-map/core';

/** The leaves from left to right, as SciPy's dendrogram has them. */
export function leafOrder(linkage: Linkage): number[] {
  const count = linkage.length + 1;
  const leaves: number[] = [];
  // A tree may be too deep for recursion.
  const waiting = [2 * count - 2];
  for (let node = waiting.pop(); node !== undefined; node = waiting.pop()) {
    if (node < count) leaves.push(node);
    else waiting.push(linkage[node - count][1], linkage[node - count][0]);
  }
  return leaves;
}

/** A user's matrix for `count` columns or rows, checked and copied. */
export function readLinkage(name: 'x' | 'y', raw: unknown, count: number): Linkage {
  const refuse = (problem: string): never => {
    throw new HeatMapError('data', `${name}Linkage ${problem}.`);
  };
  if (!Array.isArray(raw) || !raw.every(isList))
    return refuse('must be a list of rows, each [first, second, height, size]');
  if (raw.length !== count - 1)
    refuse(`has ${raw.length} merges, but ${count} ${name === 'x' ? 'columns' : 'rows'} need ${count - 1}`);
  const sizes = new Array<number>(count).fill(1);
  const merged = new Set<number>();
  return raw.map((row, index) => {
    const [first, second, height] = [0, 1, 2].map((at) => toNumber(row[at]));
    for (const cluster of [first, second]) {
      if (sizes[cluster] === undefined)
        refuse(`merges ${cluster} in row ${index}, but no cluster has that number by then`);
      if (merged.has(cluster)) refuse(`merges ${cluster} a second time in row ${index}`);
      merged.add(cluster);
    }
    if (!(height >= 0)) refuse(`has the height ${quote(row[2])} in row ${index}, which must be a number, zero or more`);
    sizes.push(sizes[first] + sizes[second]);
    return [first, second, height, sizes[count + index]];
  });
}
