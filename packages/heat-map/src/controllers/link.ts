import type { Region } from '@heat-map/chart';
import type { Point } from './locator.ts';

/** What charts with the same `link` share, and how one passes it to another. */
export interface LinkedChart {
  readonly isConnected: boolean;
  readonly link?: string | null;
  readonly isGesturing: boolean;
  readonly zoom: { byUser: boolean };
  readonly marks: { follow(point: Point | undefined): void };
  view: Region | null;
  continueGesture(): void;
}

/** The charts on the page that have a `link`. */
const linked = new Set<LinkedChart>();

export function linkedWith(chart: LinkedChart): LinkedChart[] {
  return linked.has(chart) ? [...linked].filter((other) => other !== chart && other.link === chart.link) : [];
}

/** Call when a chart's `link` changes, or it is added or removed. A newcomer takes its group's view, or else brings its own. */
export function updateLink(chart: LinkedChart): void {
  if (!chart.isConnected || !chart.link) return void linked.delete(chart);
  linked.add(chart);
  const zoomed = linkedWith(chart).find(({ view }) => view);
  if (zoomed) chart.view = zoomed.view;
  else if (chart.view) shareView(chart);
}

export function shareView(chart: LinkedChart): void {
  for (const other of linkedWith(chart)) {
    if (other.view === chart.view) continue;
    if (chart.isGesturing) other.continueGesture();
    other.zoom.byUser = chart.zoom.byUser;
    other.view = chart.view;
  }
}
