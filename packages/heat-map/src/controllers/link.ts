import type { HeatMap } from '../heat-map.ts';

/** The charts on the page that have a `link`. */
const linked = new Set<HeatMap>();

export function linkedWith(chart: HeatMap): HeatMap[] {
  return linked.has(chart) ? [...linked].filter((other) => other !== chart && other.link === chart.link) : [];
}

/** Call when a chart's `link` changes, or it is added or removed. A newcomer takes its group's view, or else brings its own. */
export function updateLink(chart: HeatMap): void {
  if (!chart.isConnected || !chart.link) return void linked.delete(chart);
  linked.add(chart);
  const zoomed = linkedWith(chart).find(({ view }) => view);
  if (zoomed) chart.view = zoomed.view;
  else if (chart.view) shareView(chart);
}

export function shareView(chart: HeatMap): void {
  for (const other of linkedWith(chart)) {
    if (other.view === chart.view) continue;
    if (chart.hasty) other.hurry();
    other.zoom.byUser = chart.zoom.byUser;
    other.view = chart.view;
  }
}
