// `dendrogram`: the clustering that the columns or rows are ordered by.
import { createSvg, fillMessage } from '@heat-map/chart';
import { HeatMapError, Memo } from '@heat-map/core';
import type { PictureInput } from '@heat-map/heat-map/parts';
import { least, max } from 'd3-array';
import { lineName, type PanelContent } from '../panel-content.ts';
import { PanelFrame } from '../panel-frame.ts';
import type { PanelSettings } from '../panel-settings.ts';
import { branchesOf, type Branch } from './tree.ts';

/** How near to a branch the pointer must be, in pixels. */
const REACH = 8;

/** A tree in a panel's pixels. */
class PlacedTree {
  private readonly branches: Branch[];
  private readonly frame: PanelFrame;
  private readonly top: number;

  constructor(branches: Branch[], frame: PanelFrame) {
    this.branches = branches;
    this.frame = frame;
    this.top = max(branches, ({ height }) => height) || 1;
  }

  private along({ center }: Branch): number {
    return this.frame.pixelOf(center);
  }

  private out({ height }: Branch): number {
    // The top line stays whole inside the panel.
    return (height / this.top) * (this.frame.depth - 1.5);
  }

  /** The crossbar of a merge, with the stems down to its two branches. */
  fork(branch: Branch): string {
    const [from, to] = this.frame.spanOf(branch.first, branch.last);
    if (branch.children.length === 0 || to < 0 || from > this.frame.length) return '';
    const [first, second] = branch.children.map((child) => this.branches[child]);
    const pointOf = (at: Branch, level: Branch): string => this.frame.point(this.along(at), this.out(level));
    return `M${pointOf(first, first)}L${pointOf(first, branch)}L${pointOf(second, branch)}L${pointOf(second, second)}`;
  }

  /** The stem up to the merge above. */
  stem(branch: Branch): string {
    const parent = this.branches[branch.parent ?? -1] ?? branch;
    const [foot, head] = [branch, parent].map((level) => this.frame.point(this.along(branch), this.out(level)));
    return `M${foot}L${head}`;
  }

  /** From a point to the nearer of a branch's crossbar and its stem. */
  distanceTo(branch: Branch, along: number, out: number): number {
    const beyond = (value: number, ends: number[]): number =>
      Math.max(Math.min(...ends) - value, value - Math.max(...ends), 0);
    const parent = this.branches[branch.parent ?? -1] ?? branch;
    const bar = branch.children.map((child) => this.along(this.branches[child]));
    return Math.min(
      Math.hypot(along - this.along(branch), beyond(out, [this.out(branch), this.out(parent)])),
      bar.length > 0 ? Math.hypot(beyond(along, bar), out - this.out(branch)) : Infinity,
    );
  }
}

export function dendrogramContent(settings: PanelSettings, { grid }: PictureInput, memo: Memo<Branch[]>): PanelContent {
  const { along, heading, color, words, write } = settings;
  const linkage = grid.metadata.clusters?.[along];
  if (!linkage)
    throw new HeatMapError(
      'field',
      `A dendrogram on this side needs ${along}-order="cluster" or ${along}Linkage on its chart.`,
    );
  const branches = memo.get([linkage], () => branchesOf(linkage));
  return {
    usualSize: 56,
    gap: 2,
    name: heading || words.dendrogram,
    keys: words.dendrogramKeys,
    draw(group, frame) {
      const tree = new PlacedTree(branches, frame);
      const d = branches.map((branch) => tree.fork(branch)).join('');
      const width = branches.length > frame.length ? 0.6 : 1;
      createSvg(
        'path',
        { part: 'panel-mark', d, fill: 'none', stroke: color ?? 'currentColor', 'stroke-width': width },
        group,
      );
    },
    targetAt(frame, pixel, out) {
      const tree = new PlacedTree(branches, frame);
      const distanceTo = (index: number): number => tree.distanceTo(branches[index], pixel, out);
      const nearest = least(branches.keys(), distanceTo) as number;
      return distanceTo(nearest) <= REACH ? nearest : undefined;
    },
    move(frame, from, step, out) {
      if (from === undefined) return branches.length - 1;
      const { parent, children } = branches[from];
      const toward = (pair: number[], sign: number): number | undefined => pair[sign * frame.direction > 0 ? 1 : 0];
      if (out !== 0) return (out > 0 ? parent : toward(children, -1)) ?? from;
      return toward(branches[parent ?? from].children, step) ?? from;
    },
    outlineOf(frame, target) {
      const tree = new PlacedTree(branches, frame);
      const { first, last } = branches[target];
      const under = branches.filter((branch) => branch.first >= first && branch.last <= last);
      return tree.stem(branches[target]) + under.map((branch) => tree.fork(branch)).join('');
    },
    describe(picture, target) {
      const { first, last, height } = branches[target];
      const [from, to] = [first, last].map((line) => lineName(picture, along, line));
      if (first === last) return [[from, '']];
      return [
        [fillMessage(words.branch, { count: String(last - first + 1), first: from, last: to }), ''],
        [words.height, write(height)],
      ];
    },
    linesOf: (target) => [branches[target].first, branches[target].last],
  };
}
