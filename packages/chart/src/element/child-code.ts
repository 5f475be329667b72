// With script tags, a chart fetches the code of its child elements. With a bundler, the page imports what it uses.
import { LazyPart } from '@heat-map/core';

const partsByTag = new Map<string, LazyPart>();

/** Says which code defines some child elements. */
export function provideChildren(tags: readonly string[], part: LazyPart): void {
  for (const tag of tags) partsByTag.set(tag, part);
}

/** Fetches the code of a chart's children that are not defined yet. Undefined if there are none. */
export function loadChildCode(chart: Element): Promise<unknown> | undefined {
  const wanted = [...partsByTag].filter(([tag]) => !customElements.get(tag) && chart.querySelector(tag));
  return wanted.length > 0 ? Promise.all(wanted.map(([, part]) => part.load())) : undefined;
}
