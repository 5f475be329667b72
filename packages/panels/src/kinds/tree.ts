import type { Linkage } from '@heat-map/core';
import { leafOrder } from '@heat-map/data';

/** A leaf, or a merge of two branches. */
export interface Branch {
  /** The first and the last column or row under it, as they are shown. */
  first: number;
  last: number;
  /** Where it stands, in cells from the first. */
  center: number;
  height: number;
  children: number[];
  parent?: number;
}

/** The branches, by their numbers in the linkage. The root is last. */
export function branchesOf(linkage: Linkage): Branch[] {
  const branches: Branch[] = [];
  leafOrder(linkage).forEach((leaf, line) => {
    branches[leaf] = { first: line, last: line, center: line + 0.5, height: 0, children: [] };
  });
  for (const [a, b, height] of linkage) {
    const first = branches[a];
    const second = branches[b];
    first.parent = second.parent = branches.length;
    branches.push({
      first: first.first,
      last: second.last,
      center: (first.center + second.center) / 2,
      height,
      children: [a, b],
    });
  }
  return branches;
}
