import { parseList, readKeyword, type Warn } from '@heat-map/core';

export function readLinkAxes({ linkAxes }: { linkAxes?: unknown }, warn: Warn): readonly ('x' | 'y')[] {
  const both = ['x', 'y'] as const;
  const names = parseList(linkAxes).map((entry) => readKeyword('link-axes', entry, [...both, 'both'], warn));
  const listed = both.filter((name) => names.includes(name));
  return listed.length > 0 ? listed : both;
}
