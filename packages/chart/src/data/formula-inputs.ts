import { LazyPart, readParams } from '@heat-map/core';
import type { ReadOptions } from '@heat-map/data';

export const formulaPart = new LazyPart('formulas', () => import('@heat-map/formula'));

/** Sent to a chart's root when it arrives or lacks a parameter, so that controls there can supply theirs. */
export const CHART_WANTS_PARAMS = 'heat-map-wants-params';

/** The parameters that the formulas mention, so that changing any other costs nothing. */
export function paramsInUse({ x, y, value, filter, fields, params }: ReadOptions): unknown {
  const definitions = Object.values(fields ?? {});
  const text = [x, y, value, filter, ...definitions].join();
  try {
    return JSON.stringify(
      Object.entries(readParams(params)).filter(
        ([name]) => text.includes(`$${name}`) || definitions.some((each) => typeof each === 'function'),
      ),
    );
  } catch {
    return params;
  }
}

/** Whether a control, defined yet or not, is going to set a parameter of this chart. */
export function willBeSupplied(host: HTMLElement, param: string): boolean {
  const controls = (host.getRootNode() as ParentNode).querySelectorAll<
    HTMLElement & { param?: string; for?: unknown; failed?: boolean }
  >('heat-map-control');
  return (
    document.readyState === 'loading' ||
    [...controls].some((control) => {
      const ids = String(control.for ?? control.getAttribute('for') ?? '')
        .split(/[\s,]+/)
        .filter(Boolean);
      return (
        !control.failed &&
        (control.param ?? control.getAttribute('param'))?.replace(/^\$/, '') === param &&
        (ids.length === 0 || ids.includes(host.id))
      );
    })
  );
}
