import type { ReactiveElement } from '@lit/reactive-element';
import { findChart } from './find-chart.ts';

/** What the like children of one chart belong to. */
export interface Siblings {
  readonly chart: { readonly updateComplete?: Promise<unknown> };
  invalidate(): void;
}

/** Tells a child's siblings whenever it comes, goes, changes or is hidden. */
export class Membership<Group extends Siblings> {
  group?: Group;
  private readonly element: ReactiveElement;
  private readonly groupOf: (chart: Element) => Group;
  private observer?: MutationObserver;

  constructor(element: ReactiveElement, groupOf: (chart: Element) => Group) {
    this.element = element;
    this.groupOf = groupOf;
    element.addController(this);
  }

  hostConnected(): void {
    this.observer ??= new MutationObserver(() => this.group?.invalidate());
    this.observer.observe(this.element, { attributeFilter: ['hidden'] });
    findChart(this.element, (chart) => {
      this.group = chart && this.groupOf(chart);
      this.group?.invalidate();
    });
  }

  hostDisconnected(): void {
    this.observer?.disconnect();
    this.group?.invalidate();
  }

  hostUpdated(): void {
    this.group?.invalidate();
  }
}
