import type { Region } from '@heat-map/chart';
import { Axis, fingerprint, ignoreWarning, type Field, type Interval } from '@heat-map/core';
import { readLinkAxes } from '../link-axes.ts';
import type { Point } from './locator.ts';

const AXES = ['x', 'y'] as const;
type AxisName = (typeof AXES)[number];

/** What charts with the same `link` share, and how one passes it to another. */
export interface LinkedChart {
  readonly isConnected: boolean;
  readonly link?: string | null;
  readonly linkAxes?: unknown;
  readonly isGesturing: boolean;
  readonly source: { field: Field | null };
  readonly picture?: { home: Region };
  readonly group?: unknown;
  readonly zoom: { byUser: boolean };
  readonly marks: { follow(point: Point | undefined): void };
  view: Region | null;
  continueGesture(): void;
}

/** The charts on the page that have a `link`. */
const linked = new Set<LinkedChart>();
/** The view that a chart was last given, and by which other. It is not passed on, as it may be only part of the other's. */
const received = new WeakMap<LinkedChart, { view: Region | null; from: LinkedChart }>();

function linkedWith(chart: LinkedChart): LinkedChart[] {
  return linked.has(chart) ? [...linked].filter((other) => other !== chart && other.link === chart.link) : [];
}

const axisOf = ({ source }: LinkedChart, name: AxisName): Axis | undefined => source.field?.overview[name];

/** Whether a range lies wholly off an axis's data. Dates and names are the page's own choice, and are left to it. */
function misses(range: Interval | undefined, axis: Axis | undefined): boolean {
  return Boolean(range && axis && (Math.max(...range) <= axis.domain[0] || Math.min(...range) >= axis.domain[1]));
}

/** Until both charts have data, an axis is taken to be of one type in both. Names must be the same, and in one order. */
function shares(a: LinkedChart, b: LinkedChart, name: AxisName): boolean {
  const [own, other] = [a, b].map((chart) => axisOf(chart, name));
  const isLinked = [a, b].every((chart) => readLinkAxes(chart, ignoreWarning).includes(name));
  return (
    isLinked &&
    (!own ||
      !other ||
      (own.type === other.type &&
        fingerprint(own.labels) === fingerprint(other.labels) &&
        (Boolean(a.group && b.group) || !misses(own.domain, other))))
  );
}

function passView(from: LinkedChart, to: LinkedChart): void {
  const homeOf = (name: AxisName): Interval | undefined => to.picture?.home[name] ?? axisOf(to, name)?.domain;
  const [x, y] = AXES.map((name) => {
    const range = (shares(from, to, name) ? from : to).view?.[name];
    const isZoomed =
      fingerprint(range) !== fingerprint(homeOf(name)) && (Boolean(to.group) || !misses(range, axisOf(to, name)));
    return isZoomed ? range : undefined;
  });
  const own = x || y ? ({ x: x ?? homeOf('x'), y: y ?? homeOf('y') } as Region) : null;
  const view = [to.view, from.view].find((each) => fingerprint(each) === fingerprint(own)) ?? own;
  received.set(to, { view, from });
  if (view === to.view) return;
  if (from.isGesturing) to.continueGesture();
  // Facets stand too close for each to keep its zoom buttons on show.
  to.zoom.byUser = from.zoom.byUser && !to.group;
  to.view = view;
}

/** Call when a chart's `link` changes, or it is added or removed. A newcomer takes its group's view, or else brings its own. */
export function updateLink(chart: LinkedChart): void {
  if (!chart.isConnected || !chart.link) return void linked.delete(chart);
  linked.add(chart);
  const zoomed = linkedWith(chart).find(({ view }) => view);
  if (zoomed) passView(zoomed, chart);
  else if (chart.view) shareView(chart);
}

export function shareView(chart: LinkedChart): void {
  if (received.get(chart)?.view === chart.view) return;
  received.delete(chart);
  for (const other of linkedWith(chart)) passView(chart, other);
}

/** Call before drawing. A view that came from another chart is fitted to data that has come since. */
export function followLink(chart: LinkedChart): void {
  // This code may have come after the chart's `link` was set.
  if (!linked.has(chart)) updateLink(chart);
  const last = received.get(chart);
  if (!last?.view || last.view !== chart.view || !linkedWith(chart).includes(last.from)) return;
  // Taken unseen, it may hold an axis that turns out not to be shared.
  if (!chart.picture) chart.view = null;
  passView(last.from, chart);
}

/** Passes the pointer's place on, along the axes that are shared. */
export function sharePoint(chart: LinkedChart, point: Point | undefined): void {
  for (const other of linkedWith(chart)) {
    const [x, y] = AXES.map((name) => (point && shares(chart, other, name) ? point[name] : NaN));
    other.marks.follow(point && { x, y });
  }
}
