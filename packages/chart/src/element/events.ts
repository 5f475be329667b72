import type { Cell, Grid, HeatMapError, Interval } from '@heat-map/core';

/** A rectangle in data units. */
export interface Region {
  /** The range along x. Times are milliseconds since 1970, and category `i` spans `i` to `i + 1`. */
  x: Interval;
  /** The range along y. Times are milliseconds since 1970, and category `i` spans `i` to `i + 1`. */
  y: Interval;
}

export type ProgressPhase = 'fetch' | 'parse' | 'grid';

/** The type of each event of a chart, by its name. */
export interface HeatMapEventMap {
  'heat-map-render': CustomEvent<{ grid: Grid }>;
  'heat-map-error': CustomEvent<{ error: HeatMapError }>;
  'heat-map-progress': CustomEvent<{ phase: ProgressPhase; fraction: number | null }>;
  'heat-map-hover': CustomEvent<{ cell: Cell | null }>;
  'heat-map-click': CustomEvent<{ cell: Cell }>;
  'heat-map-select': CustomEvent<{ selection: Region | null }>;
  'heat-map-view': CustomEvent<{
    view: Region | null;
    camera?: { azimuth: number; elevation: number; zoom: number; pan?: [right: number, up: number] };
  }>;
}

declare global {
  // The events bubble, so any element, the document and the window can hear them.
  // eslint-disable-next-line @typescript-eslint/no-empty-object-type
  interface GlobalEventHandlersEventMap extends HeatMapEventMap {}
}

export function emit<Name extends keyof HeatMapEventMap>(
  target: EventTarget,
  name: Name,
  detail: HeatMapEventMap[Name]['detail'],
): void {
  target.dispatchEvent(new CustomEvent(name, { detail, bubbles: true, composed: true }));
}
