// One range for an axis in all the charts, labelled only at the edge of the figure.
import type { Side } from '@heat-map/chart';
import { fingerprint, isUnset } from '@heat-map/core';
import type { Adjustment, Member } from './member.ts';

export interface SharedAxis {
  /** Undefined where the charts keep their own, which are then the same. */
  domain?: unknown;
  /** Whether the charts would all label it alike. */
  isAlike: boolean;
}

/** Undefined if the axes are of different kinds, or have different names. */
export function shareAxis(name: 'x' | 'y', members: Member[]): SharedAxis | undefined {
  const axes = members.map(({ input }) => input.overview[name]);
  const areSame = (values: unknown[]): boolean => new Set(values.map((value) => fingerprint(value))).size === 1;
  if (!areSame(axes.map(({ type, scale, labels, wrapsAt }) => [type, scale, labels, wrapsAt]))) return undefined;
  const ends = axes.flatMap(({ domain }) => domain);
  const given = members.map(({ input }) => input.settings[name].domain).find((domain) => !isUnset(domain));
  const looks = members.map(({ chart, input: { settings, grid } }) => [
    { ...settings[name], domain: undefined },
    chart.shell?.titles.textOf(`${name}-title`),
    grid.colors === null,
  ]);
  return {
    domain: given ?? (areSame(axes.map(({ domain }) => domain)) ? undefined : [Math.min(...ends), Math.max(...ends)]),
    isAlike: areSame(looks),
  };
}

/** `hasNeighbour` says whether another chart stands on one side of this one, and has the labels there. */
export function onSharedAxis(
  name: 'x' | 'y',
  { domain, isAlike }: SharedAxis,
  hasNeighbour: (side: Side) => boolean,
): Adjustment {
  return (input) => {
    const own = input.settings[name];
    const isInner = isAlike && hasNeighbour(own.side);
    return {
      ...input,
      settings: { ...input.settings, [name]: { ...own, domain: domain ?? own.domain, hidden: own.hidden || isInner } },
      titles: isInner ? { ...input.titles, [`${name}-title`]: { width: 0, height: 0 } } : input.titles,
    };
  };
}
