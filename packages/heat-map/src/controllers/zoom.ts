import { emit, type Region } from '@heat-map/chart';
import { lowFirst, Projection, readFlag, toInterval, type Grid, type Interval } from '@heat-map/core';
import type { Picture } from '../picture.ts';
import type { PlotHost } from './host.ts';
import type { Point } from './locator.ts';

type Host = Pick<PlotHost, keyof EventTarget | 'picture' | 'view' | 'noZoom' | 'continueGesture'>;

const AXES = ['x', 'y'] as const;
/** The view stops at this many cells a side, or, for a formula, at this share of its domain. */
const FEWEST_CELLS = 2;
const SMALLEST_SHARE = 1e-9;

/** The unzoomed range of an axis, turned the way the plot is. */
function homeOf(name: 'x' | 'y', picture: Picture): Projection {
  const { start, end, scale } = picture[name];
  const [low, high] = picture.home[name];
  return start < end ? new Projection(low, high, scale) : new Projection(high, low, scale);
}

/** Changes the view on the user's behalf, keeping it within the data. */
export class Zoom {
  /** Whether the present view is the user's doing, and so theirs to undo. */
  byUser = false;
  private readonly host: Host;

  constructor(host: Host) {
    this.host = host;
  }

  get enabled(): boolean {
    return !readFlag(this.host.noZoom);
  }

  /** The view as fractions of the unzoomed range. It is ahead of the picture while a gesture is under way. */
  private windowOf(name: 'x' | 'y', picture: Picture): Interval {
    const ends = this.host.view?.[name];
    const shown =
      (ends && toInterval(Array.from(ends), picture.grid[name], picture.settings.locale.zone)) ?? picture.home[name];
    return lowFirst(shown.map((end) => homeOf(name, picture).fractionOf(end)) as Interval);
  }

  /** Magnifies by `factor`, and brings what was at `from` to `to`. Both are fractions of the plot. */
  move(factor: number, from: Point, to = from): void {
    const { picture } = this.host;
    if (!picture || !this.enabled) return;
    const windows = AXES.map((name) => this.windowOf(name, picture));
    const limits = AXES.map((name, index) => {
      const axis = picture.grid[name];
      const home = homeOf(name, picture);
      const [start, end] = windows[index];
      const cell = Math.max(axis.indexAt(home.coordinateAt(start + from[name] * (end - start))), 0);
      const least = picture.grid.metadata.isSampled
        ? SMALLEST_SHARE
        : FEWEST_CELLS * Math.abs(home.fractionOf(axis.edge(cell + 1)) - home.fractionOf(axis.edge(cell)));
      return Math.max((end - start) / least, 1);
    });
    const next = AXES.map((name, index): Interval => {
      const [start, end] = windows[index];
      const span = Math.min(
        (end - start) / Math.min(factor, picture.settings.aspect ? Math.max(...limits) : limits[index]),
        1,
      );
      const first = Math.min(Math.max(start + from[name] * (end - start) - to[name] * span, 0), 1 - span);
      return span > 1 - 1e-9 ? [0, 1] : [first, first + span];
    });
    const [x, y] = AXES.map((name, index) =>
      lowFirst(next[index].map((fraction) => homeOf(name, picture).coordinateAt(fraction)) as Interval),
    );
    this.show(next.every(([start, end]) => start === 0 && end === 1) ? null : { x, y });
  }

  /** Pans just far enough to bring a region into view. */
  reveal(region: Region): void {
    const { picture } = this.host;
    if (!picture) return;
    const [x, y] = AXES.map((name) => {
      const [start, end] = this.windowOf(name, picture);
      const [from, to] = lowFirst(
        region[name].map((edge) => (homeOf(name, picture).fractionOf(edge) - start) / (end - start)) as Interval,
      );
      return from < 0 ? -from : Math.min(1 - to, 0);
    });
    if (Math.hypot(x, y) > 1e-9) this.move(1, { x: 0, y: 0 }, { x, y });
  }

  /** Undoes the user's zoom if new data lies wholly outside it, which would leave an empty plot. `next` is its overview. */
  dropIfLeft(next: Grid): void {
    const { picture, view } = this.host;
    if (!this.byUser || !picture || !view) return;
    const shows = (grid: Grid): boolean =>
      AXES.every((name) => {
        const [low, high] = lowFirst(grid[name].domain);
        return view[name]?.[0] < high && view[name][1] > low;
      });
    if (!shows(picture.overview) || shows(next)) return;
    this.byUser = false;
    this.host.view = null;
  }

  reset(): void {
    if (this.enabled) this.show(null);
  }

  private show(view: Region | null): void {
    if (JSON.stringify(view) === JSON.stringify(this.host.view ?? null)) return;
    this.byUser = view !== null;
    this.host.continueGesture();
    this.host.view = view;
    emit(this.host, 'heat-map-view', { view });
  }
}
