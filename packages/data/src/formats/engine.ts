// A source that answers for each view.
import type { Scope } from '@heat-map/core';

/** What a chart passes to a `ViewFunction`. */
export interface ViewRequest {
  /** The range of x in view, lower end first. Times are milliseconds since 1970. */
  x: [from: number, to: number];
  /** The range of y in view, lower end first. Times are milliseconds since 1970. */
  y: [from: number, to: number];
  /** The most columns that are worth returning. */
  width: number;
  /** The most rows that are worth returning. */
  height: number;
  /** The chart's parameters. */
  params: Scope;
  /** Aborted when the answer is no longer wanted. */
  signal: AbortSignal;
}

/** @internal Gives any kind of source. */
export type Engine = (request: ViewRequest, isTime: Record<'x' | 'y', boolean>) => unknown;
