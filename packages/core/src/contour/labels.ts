import { keepCompiled } from '../keep-compiled.ts';
import { Pacer, type Task } from '../task.ts';
import { boundsOf, boundsOverlap, cutLine, segmentWithin, WHOLE, type Bounds, type Stretch } from './clip.ts';
import type { Polyline } from './crossings.ts';
import { Route, Sites, type Site, type Size } from './label-sites.ts';

export interface Label extends Site, Size {
  /** The index of its level. */
  level: number;
}

/** A line that is long enough for a label. */
interface Track {
  route: Route;
  level: number;
  size: Size;
  sites: Sites;
  /** How poor a place each site is, apart from the other lines that run through it. */
  costs: Float64Array;
  map: LineMap;
  placed: Site[];
}

interface Choice {
  track: Track;
  site: Site;
}

/** The side of a square of the map that tells where lines run, in pixels. */
const MAP_SQUARE = 3;
const SEVERAL = -1;
const MOST_SITES = 4000;
/** Only a level's first label may stand on a stretch that bends more than this. */
const MAX_BEND = 0.45;
const CLEARANCE = 2;

/** Which level runs through each square of the plot, so that labels can keep off other lines. */
class LineMap {
  private readonly columns: number;
  private readonly squares: Int16Array;

  constructor({ width, height }: Size) {
    this.columns = Math.floor(width / MAP_SQUARE) + 1;
    this.squares = new Int16Array(this.columns * (Math.floor(height / MAP_SQUARE) + 1));
  }

  private squareAt(x: number, y: number): number {
    return ((y / MAP_SQUARE) | 0) * this.columns + ((x / MAP_SQUARE) | 0);
  }

  add({ points }: Polyline, level: number): void {
    for (let at = 2; at < points.length; at += 2) {
      const dx = points[at] - points[at - 2];
      const dy = points[at + 1] - points[at - 1];
      const steps = Math.ceil(Math.max(Math.abs(dx), Math.abs(dy)) / MAP_SQUARE);
      for (let step = 0; step < steps; step++) {
        const square = this.squareAt(points[at] - (dx * step) / steps, points[at + 1] - (dy * step) / steps);
        this.squares[square] = this.squares[square] === 0 || this.squares[square] === level + 1 ? level + 1 : SEVERAL;
      }
    }
  }

  /** The share of a label that other levels run through. */
  crowding(x: number, y: number, angle: number, { width, height }: Size, level: number): number {
    const cos = Math.cos(angle);
    const sin = Math.sin(angle);
    let crowded = 0;
    let probes = 0;
    for (let along = -width / 3; along < width / 2; along += width / 3) {
      for (let across = -height / 2; across <= height / 2; across += MAP_SQUARE, probes++) {
        const owner = this.squares[this.squareAt(x + along * cos - across * sin, y + along * sin + across * cos)];
        if (owner !== 0 && owner !== level + 1) crowded++;
      }
    }
    return crowded / probes;
  }
}
keepCompiled(new LineMap({ width: 0, height: 0 }));

/** A label must not swallow its line. */
function hasRoom(line: Polyline, { width }: Size): boolean {
  const { left, top, right, bottom } = boundsOf(line.points);
  return Math.hypot(right - left, bottom - top) >= width * 1.3;
}

function costsOf({ count, angles, bends }: Sites): Float64Array {
  const costs = new Float64Array(count);
  for (let site = 0; site < count; site++) {
    const steepness = Math.abs(Math.sin(angles[site]));
    costs[site] = bends[site] + 0.08 * steepness;
  }
  return costs;
}

function* tracksOf(lines: readonly Polyline[][], sizes: readonly (Size | undefined)[], plot: Size): Task<Track[][]> {
  const map = new LineMap(plot);
  const routes: Route[][] = [];
  for (const [level, own] of lines.entries()) {
    const size = sizes[level];
    for (const line of own) map.add(line, level);
    routes.push(size ? own.filter((line) => hasRoom(line, size)).map((line) => new Route(line)) : []);
    yield;
  }
  const spacing = Math.max(routes.flat().reduce((sum, { length }) => sum + length, 0) / MOST_SITES, 4);
  const pacer = new Pacer(300);
  const tracks: Track[][] = lines.map(() => []);
  for (const [level, own] of routes.entries()) {
    const size = sizes[level] as Size;
    for (const route of own) {
      const sites = new Sites(route, size, plot, spacing);
      tracks[level].push({ route, level, size, sites, costs: costsOf(sites), map, placed: [] });
      if (pacer.due(sites.count + 1)) yield;
    }
  }
  return tracks;
}

function padded({ left, top, right, bottom }: Bounds, by: number): Bounds {
  return { left: left - by, top: top - by, right: right + by, bottom: bottom + by };
}

/** Where on a line the labels would ideally go: `distance` apart, starting from one that it already has. */
function idealPlaces({ route, placed }: Track, distance: number): number[] {
  const count = Math.max(Math.round(route.length / distance), 1);
  const pitch = route.closed ? route.length / count : distance;
  const anchor = placed[0]?.along ?? (route.length - (count - 1) * pitch) / 2;
  const first = anchor - Math.floor(anchor / pitch) * pitch;
  return Array.from({ length: Math.ceil((route.length - first) / pitch) }, (_, step) => first + step * pitch);
}

/**
 * The first of the cheapest sites that are allowed, with crowding added to `costOf`. Only a site that could win is
 * looked at more closely, as that is the slow part.
 */
function cheapest(
  tracks: readonly Track[],
  costOf: (track: Track, site: number) => number,
  isAllowed: (track: Track, site: Site) => boolean,
): Choice | undefined {
  let best: Choice | undefined;
  let lowest = Infinity;
  for (const track of tracks) {
    const { sites, map, size, level } = track;
    for (let index = 0; index < sites.count; index++) {
      let cost = costOf(track, index);
      if (cost < lowest) cost += map.crowding(sites.xs[index], sites.ys[index], sites.angles[index], size, level);
      const site = cost < lowest && sites.at(index);
      if (!site || !isAllowed(track, site)) continue;
      best = { track, site };
      lowest = cost;
    }
  }
  return best;
}

/** Labels for lines in pixels. `sizes` has a label's size for each level that wants one; `taken` is other text. */
export function* placeLabels(
  lines: readonly Polyline[][],
  sizes: readonly (Size | undefined)[],
  plot: Size,
  distance: number,
  taken: readonly Bounds[] = [],
): Task<Label[]> {
  const tracks = yield* tracksOf(lines, sizes, plot);
  const labels: Label[] = [];
  const isFree = (site: Site, clearance: number): boolean => {
    const bounds = padded(site.bounds, clearance);
    return (
      !labels.some((label) => boundsOverlap(bounds, label.bounds)) &&
      !taken.some((box) => boundsOverlap(site.bounds, box))
    );
  };
  const place = ({ site, track }: Choice): void => {
    labels.push({ ...site, ...track.size, level: track.level });
    track.placed.push(site);
  };

  // First one for each level, starting with the levels that have the least choice, and favouring long lines.
  const choiceIn = (own: Track[]): number => own.reduce((sum, { sites }) => sum + sites.count, 0);
  const costOfFirst = ({ costs, size, route }: Track, site: number): number => costs[site] + size.width / route.length;
  for (const own of [...tracks].sort((a, b) => choiceIn(a) - choiceIn(b))) {
    const best =
      cheapest(own, costOfFirst, ({ size }, site) => isFree(site, size.height)) ??
      cheapest(own, costOfFirst, (_, site) => isFree(site, CLEARANCE));
    if (best) place(best);
    yield;
  }

  for (const track of tracks.flat().sort((a, b) => b.route.length - a.route.length)) {
    const { route, level, size, sites, costs, placed } = track;
    const isApart = ({ x, y, along }: Site): boolean =>
      placed.every((label) => route.between(label.along, along) >= distance * 0.7) &&
      labels.every((label) => label.level !== level || Math.hypot(label.x - x, label.y - y) >= distance / 4);
    for (const ideal of idealPlaces(track, distance)) {
      const costOf = (_: Track, site: number): number => {
        const miss = route.between(sites.alongs[site], ideal) / distance;
        return miss <= 0.3 && sites.bends[site] <= MAX_BEND ? costs[site] + miss : Infinity;
      };
      const best = cheapest([track], costOf, (_, site) => isApart(site) && isFree(site, size.height / 2));
      if (best) place(best);
      yield;
    }
  }
  return labels;
}

/** The parts of a segment that no label covers. */
function uncovered(x: number, y: number, dx: number, dy: number, labels: readonly Label[]): readonly Stretch[] {
  let covered: Stretch[] | undefined;
  const minX = Math.min(x, x + dx);
  const maxX = Math.max(x, x + dx);
  const minY = Math.min(y, y + dy);
  const maxY = Math.max(y, y + dy);
  for (const label of labels) {
    const { left, top, right, bottom } = label.bounds;
    if (maxX < left || minX > right || maxY < top || minY > bottom) continue;
    const cos = Math.cos(label.angle);
    const sin = Math.sin(label.angle);
    const fromX = x - label.x;
    const fromY = y - label.y;
    // The top and bottom of a line box hold no ink.
    const box = {
      left: -label.width / 2,
      right: label.width / 2,
      top: -label.height * 0.4,
      bottom: label.height * 0.4,
    };
    const within = segmentWithin(
      fromX * cos + fromY * sin,
      fromY * cos - fromX * sin,
      dx * cos + dy * sin,
      dy * cos - dx * sin,
      box,
    );
    if (within[0] < within[1]) (covered ??= []).push(within);
  }
  if (!covered) return WHOLE;
  covered.sort((a, b) => a[0] - b[0]).push([1, 1]);
  return covered.map(([from], index, all) => [index > 0 ? all[index - 1][1] : 0, from]);
}

/** The lines with a gap wherever they pass under a label. */
export function* cutGaps(lines: readonly Polyline[], labels: readonly Label[]): Task<Polyline[]> {
  const pieces: Polyline[] = [];
  const pacer = new Pacer(10_000);
  for (const line of lines) {
    const bounds = boundsOf(line.points);
    const near = labels.filter((label) => boundsOverlap(bounds, label.bounds));
    pieces.push(...(near.length > 0 ? cutLine(line, (x, y, dx, dy) => uncovered(x, y, dx, dy, near)) : [line]));
    if (pacer.due(line.points.length + labels.length)) yield;
  }
  return pieces;
}
