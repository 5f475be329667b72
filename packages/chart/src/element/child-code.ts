// With script tags, a chart fetches the code of its child elements. With a bundler, the page imports what it uses.
import { messageOf, type LazyPart } from '@heat-map/core';
import type { Problems } from './problems.ts';

const partsByTag = new Map<string, LazyPart>();

/** Says which code defines some child elements. */
export function provideChildren(tags: readonly string[], part: LazyPart): void {
  for (const tag of tags) partsByTag.set(tag, part);
}

/** The code of one chart's children. A failure to fetch it is a warning, for as long as they are there. */
export class ChildCode {
  /** Never rejects. Undefined if the last `load` found nothing to fetch. */
  pending?: Promise<unknown>;
  private readonly chart: Element;
  private readonly problems: Problems;

  constructor(chart: Element, problems: Problems) {
    this.chart = chart;
    this.problems = problems;
  }

  /** Starts fetching for the children that are not defined yet. */
  load(): void {
    const isWanted = (tag: string): unknown =>
      this.chart.querySelector(tag) ?? (tag === 'heat-map-shape' && Reflect.get(this.chart, 'drawShape'));
    const wanted = [...partsByTag].filter(([tag]) => !customElements.get(tag) && isWanted(tag));
    if (wanted.length === 0 && !this.pending) return;
    const warn = this.problems.collect('children');
    const report = (thrown: unknown): void => warn(`Child elements are not drawn. ${messageOf(thrown)}`);
    this.pending = wanted.length > 0 ? Promise.all(wanted.map(([, part]) => part.load())).catch(report) : undefined;
  }
}
