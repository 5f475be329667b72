import { createSvg } from '../svg.ts';
import type { PlacedStrip } from './strip.ts';

/** Draws strips, each in a group of its own. */
export class StripGroups {
  private readonly parent: SVGElement;
  private readonly drawn = new Map<string, { group: SVGGElement; shown?: unknown[] }>();

  /** The groups of `names` have those as parts. They are made at once and in that order, so that the parts are there from the start. */
  constructor(parent: SVGElement, names: readonly string[]) {
    this.parent = parent;
    for (const name of names) this.entryFor(name, name);
  }

  draw(strips: readonly PlacedStrip[]): void {
    for (const { name, draw } of strips) if (draw) this.entryFor(name);
    for (const [name, entry] of this.drawn) {
      const strip = strips.find((each) => each.name === name);
      const wanted = strip && [strip.content, strip.side, strip.box];
      // Laying text out again is a large part of an update, so a strip that has not changed is left alone.
      if (entry.shown && JSON.stringify(entry.shown) === JSON.stringify(wanted)) continue;
      entry.shown = wanted;
      entry.group.replaceChildren();
      strip?.draw?.(entry.group, strip.box);
    }
  }

  private entryFor(name: string, part?: string): void {
    if (!this.drawn.has(name)) this.drawn.set(name, { group: createSvg('g', { part }, this.parent) });
  }
}
