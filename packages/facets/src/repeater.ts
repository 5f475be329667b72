// `by`: copies of one chart, each with some of the records that it has read.
import { LatestJob, setAttributes, willBeSupplied } from '@heat-map/chart';
import {
  fingerprint,
  HeatMapError,
  Memo,
  MissingParamError,
  NoDataError,
  quote,
  toHeatMapError,
  waitFor,
  withCommas,
  type Task,
} from '@heat-map/core';
import { facetValues, OpenedSource, startReading, type Facet, type FacetValue } from '@heat-map/data';
import type { HeatMap } from '@heat-map/heat-map/parts';
import type { ReactiveController, ReactiveElement } from '@lit/reactive-element';

const MOST_FACETS = 100;
/** The attribute that tells the copies from the page's own children. */
export const COPY_MARK = 'data-facet';
/** What is a copy's own, or is for the original alone. */
const NOT_COPIED = ['data', 'src', 'refreshInterval', 'heading', 'facet', 'opensOnly', 'selection'];
const ATTRIBUTES_COPIED = ['class', 'lang', 'dir'];

function propertiesOf(element: Element): [string, unknown][] {
  const names = (element.constructor as Partial<typeof ReactiveElement>).elementProperties?.keys() ?? [];
  return [...names].map((name) => [String(name), Reflect.get(element, name)]);
}

/** With what scripts have set on it and on its children, and without their ids. */
function copyOfChild(child: Element): Element {
  const copy = child.cloneNode(true) as Element;
  const originals = [child, ...child.querySelectorAll('*')];
  [copy, ...copy.querySelectorAll('*')].forEach((each, index) => {
    each.removeAttribute('id');
    Object.assign(each, Object.fromEntries(propertiesOf(originals[index])));
  });
  return copy;
}

export class Repeater implements ReactiveController {
  copies: HeatMap[] = [];
  error: HeatMapError | null = null;
  warnings: string[] = [];
  awaitedParam?: string;
  readonly original: HeatMap;
  readonly job = new LatestJob(() => this.repeat());
  private readonly changed: () => void;
  private readonly observer = new MutationObserver((records) => {
    this.hasNewChildren ||= records.some(({ target, type }) => target !== this.original || type === 'childList');
    this.job.request();
  });
  private facet?: Facet;
  private hasNewChildren = false;
  private isStopped = false;
  /** What the copies were last given. A copy's own later changes, such as its zoom, stand until the original's do. */
  private given = new Map<string, unknown>();
  private readonly source = new Memo<OpenedSource>();

  constructor(original: HeatMap, changed: () => void) {
    this.original = original;
    this.changed = changed;
    original.opensOnly = true;
    original.addController(this);
    this.observer.observe(original, { attributes: true, childList: true, characterData: true, subtree: true });
  }

  repeatBy(field: string, free: readonly string[]): void {
    if (fingerprint(this.facet) === fingerprint({ field, free })) return;
    this.original.facet = this.facet = { field, free };
    this.job.request();
  }

  hostUpdated(): void {
    this.job.request();
  }

  stop(): void {
    this.isStopped = true;
    this.observer.disconnect();
    this.original.removeController(this);
    Object.assign(this.original, { opensOnly: undefined, facet: undefined });
    for (const copy of this.copies) copy.remove();
  }

  /** On bad data, the last good copies stay. */
  private *repeat(): Task<void> {
    const { original } = this;
    yield* waitFor(original.startLoading().then(() => original.source.job.settled()));
    const { opened, request } = original.source;
    const warnings: string[] = [...original.warnings];
    this.awaitedParam = original.source.awaitedParam;
    try {
      if (original.error) throw original.error;
      if (!opened || !request || !this.facet) throw new NoDataError('There is no data.');
      const { field } = this.facet;
      const values = yield* facetValues(
        opened.dataset,
        field,
        startReading(request.options, (message) => warnings.push(message)),
      );
      if (values.length > MOST_FACETS)
        throw new HeatMapError(
          'limit',
          `by=${quote(field)} would make ${withCommas(values.length)} facets, over the limit of ${MOST_FACETS}. Keep fewer with filter, or group them with a formula.`,
        );
      this.show(
        values,
        this.source.get([opened.dataset], () => new OpenedSource(opened.dataset)),
      );
      this.error = null;
    } catch (thrown) {
      if (thrown instanceof MissingParamError && willBeSupplied(original, thrown.param))
        this.awaitedParam = thrown.param;
      if (thrown instanceof NoDataError && !this.awaitedParam) this.show([]);
      this.error = thrown instanceof NoDataError || this.awaitedParam ? null : toHeatMapError(thrown, 'data');
    }
    this.warnings = warnings;
    this.changed();
  }

  private show(values: FacetValue[], data?: OpenedSource): void {
    const { original, facet } = this;
    if (this.isStopped) return;
    const properties = propertiesOf(original).filter(([name]) => !NOT_COPIED.includes(name));
    const news = properties.filter(([name, value]) => this.given.get(name) !== value);
    this.given = new Map(properties);
    const known = new Map(this.copies.map((copy) => [copy.facet?.value, copy]));
    const copies = values.map(({ value, heading }) => {
      const copy = known.get(value) ?? (original.ownerDocument.createElement(original.localName) as HeatMap);
      const isNew = !known.delete(value);
      const own = fingerprint(copy.facet) === fingerprint({ ...facet, value }) ? copy.facet : { ...facet, value };
      Object.assign(copy, Object.fromEntries(isNew ? properties : news), {
        data,
        facet: own,
        heading,
      });
      for (const name of ATTRIBUTES_COPIED)
        if (copy.getAttribute(name) !== original.getAttribute(name))
          setAttributes(copy, { [name]: original.getAttribute(name) ?? undefined });
      if (isNew) copy.setAttribute(COPY_MARK, heading);
      if (isNew || this.hasNewChildren) this.fill(copy, heading);
      return copy;
    });
    this.hasNewChildren = false;
    for (const copy of known.values()) copy.remove();
    copies.forEach((copy, index) => {
      const previous = copies[index - 1] ?? original;
      if (previous.nextElementSibling !== copy) previous.after(copy);
    });
    this.copies = copies;
  }

  private fill(copy: HeatMap, heading: string): void {
    const children = [...this.original.children].filter(
      ({ localName, slot }) => localName !== 'script' && slot !== 'heading',
    );
    // In the attribute, this would be taken for a parameter.
    const literal = heading.includes('{$')
      ? [Object.assign(document.createElement('span'), { slot: 'heading', textContent: heading })]
      : [];
    copy.replaceChildren(...literal, ...children.map(copyOfChild));
  }
}
