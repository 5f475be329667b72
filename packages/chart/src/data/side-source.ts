// The data of a chart's child element. It is fetched as the chart's own is, with its parameters, `fetch` and cookies.
import { Problems } from '../element/problems.ts';
import { DataSource } from './data-source.ts';
import type { DataHost } from './request.ts';

/** What a child takes from its chart, unless it sets them itself. */
const INHERITED = ['params', 'timeZone', 'weekStart', 'fetch', 'crossOrigin'] as const;

/** `overrides` gives the properties that stand in for the element's own. */
export function sourceOfChild(
  element: HTMLElement,
  chart: () => Partial<DataHost> | undefined,
  overrides: () => Partial<DataHost>,
  problems: Problems,
  loaded: () => void,
): DataSource {
  const host = new Proxy(element, {
    get(_, name) {
      const given = overrides();
      const own: unknown = Reflect.get(name in given ? given : element, name);
      const inherited = INHERITED.find((each) => each === name);
      if (inherited) return own ?? chart()?.[inherited];
      return name in Element.prototype && typeof own === 'function' ? own.bind(element) : own;
    },
  });
  return new DataSource(host, problems, { progress: () => {}, loaded, touched: loaded });
}
