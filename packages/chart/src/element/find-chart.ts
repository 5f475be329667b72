/** Calls `found` with the heat map that an element is in, or with nothing, and again once a subclass round it is defined. */
export function findChart(element: Element, found: (chart: Element | undefined) => void): void {
  const ancestors: Element[] = [];
  for (let parent = element.parentElement; parent; parent = parent.parentElement) ancestors.push(parent);
  const chart = ancestors.find((parent) => parent.localName === 'heat-map' || 'redrawLayer' in parent);
  found(chart);
  const awaited = ancestors.find((parent) => !parent.matches(':defined'));
  if (!chart && awaited && !customElements.get(awaited.localName))
    void customElements.whenDefined(awaited.localName).then(() => findChart(element, found));
}
