import { countWhile } from '../search.ts';

export type AxisType = 'number' | 'time' | 'category';
export type AxisScale = 'linear' | 'log';
/** The two ends of a range. */
export type Interval = [from: number, to: number];

/** @internal */
export interface AxisKind {
  type: AxisType;
  scale: AxisScale;
  labels?: readonly string[];
  /** Whether the lowest and the highest cell reach to infinity. Each is drawn as wide as its neighbour. */
  open?: readonly [low: boolean, high: boolean];
  /** For longitudes that have been made continuous: coordinates above this are written 360 lower. */
  wrapsAt?: number;
}

/** @internal */
export type AxisGeometry =
  | { given: 'nothing' | 'step'; origin: number; step: number; shift: number }
  | {
      given: 'centers' | 'edges';
      centers: Float64Array;
      edges: Float64Array;
      /** How many cells at the start have only made-up coordinates. */ placeholders?: number;
    };

/**
 * Where the columns or the rows of a grid lie, in data units. Read it from a grid's `x` or `y`. It has no constructor:
 * to place cells, give the grid an `AxisInput`.
 */
export class Axis {
  /** What the coordinates are. Times are milliseconds since 1970. */
  readonly type: AxisType;
  /** The scale on which the cells are spaced. */
  readonly scale: AxisScale;
  /** The names of the categories, on a category axis. */
  declare readonly labels?: readonly string[];
  /** @internal */
  declare readonly open?: AxisKind['open'];
  /** @internal */
  declare readonly wrapsAt?: number;
  /** @internal */
  readonly length: number;
  /** @internal */
  readonly geometry: AxisGeometry;
  // An even axis lists its coordinates only when asked, as it may have millions.
  private listedCenters?: Float64Array;
  private listedEdges?: Float64Array;

  /** @internal */
  constructor(length: number, { type, scale, labels, open, wrapsAt }: AxisKind, geometry: AxisGeometry) {
    this.length = length;
    this.type = type;
    this.scale = scale;
    this.geometry = geometry;
    if (labels) this.labels = labels;
    if (open) this.open = open;
    if (wrapsAt) this.wrapsAt = wrapsAt;
  }

  /** The centre of each cell. */
  get centers(): Float64Array {
    if ('centers' in this.geometry) return this.geometry.centers;
    return (this.listedCenters ??= new Float64Array(this.length).map((_, index) => this.center(index)));
  }

  /** The bounds of the cells: one more than there are cells. */
  get edges(): Float64Array {
    if ('edges' in this.geometry) return this.geometry.edges;
    return (this.listedEdges ??= new Float64Array(this.length + 1).map((_, index) => this.edge(index)));
  }

  /** The axis as a plain object. */
  toJSON(): { type: AxisType; scale: AxisScale; centers: number[]; edges: number[]; labels?: readonly string[] } {
    const { type, scale, labels } = this;
    return { type, scale, labels, centers: Array.from(this.centers), edges: Array.from(this.edges) };
  }

  /** @internal */
  edge(index: number): number {
    const { geometry } = this;
    return 'edges' in geometry ? geometry.edges[index] : geometry.origin + (index + geometry.shift) * geometry.step;
  }

  /** @internal */
  center(index: number): number {
    if ('centers' in this.geometry) return this.geometry.centers[index];
    return this.scale === 'linear' ? this.edge(index + 0.5) : halfway(this.edge(index), this.edge(index + 1), 'log');
  }

  /** @internal The same for axes that are known to place their cells alike. */
  get key(): unknown {
    return 'step' in this.geometry ? `${this.length} ${this.edge(0)} ${this.geometry.step} ${this.scale}` : this;
  }

  /** @internal */
  get ascending(): boolean {
    return this.edge(0) < this.edge(this.length);
  }

  /** @internal The outer edges, lower first. */
  get domain(): Interval {
    const first = this.edge(0);
    const last = this.edge(this.length);
    return first < last ? [first, last] : [last, first];
  }

  /** @internal The cell that holds a coordinate, or -1. An edge belongs to the cell that starts there. See `countWhile` for `atLeast`. */
  indexAt(coordinate: number, atLeast = -1): number {
    if (coordinate === this.edge(this.length)) return this.length - 1;
    const sign = this.ascending ? 1 : -1;
    const index = countWhile(this.length + 1, (edge) => sign * this.edge(edge) <= sign * coordinate, atLeast + 1) - 1;
    return index < this.length ? index : -1;
  }

  /** @internal */
  nearestIndex(coordinate: number): number {
    const [min, max] = this.domain;
    return this.indexAt(Math.min(Math.max(coordinate, min), max));
  }

  /** @internal How many cells, counted from the first, have their centre before a coordinate. */
  centersBefore(coordinate: number, atLeast = 0): number {
    const sign = this.ascending ? 1 : -1;
    return countWhile(this.length, (cell) => sign * this.center(cell) < sign * coordinate, atLeast);
  }
}

/** @internal */
export function halfway(a: number, b: number, scale: AxisScale): number {
  return scale === 'log' ? Math.sqrt(a) * Math.sqrt(b) : a / 2 + b / 2;
}

/** @internal A coordinate as it is written, where longitudes have been made continuous. */
export function wrapped(coordinate: number, { wrapsAt = Infinity }: Pick<AxisKind, 'wrapsAt'>): number {
  return coordinate > wrapsAt ? coordinate - 360 : coordinate;
}

/** @internal For a cell that reaches to infinity: the last finite coordinate before it, and how it compares with that. */
export function openEndOf(axis: Axis, index: number): { isHigh: boolean; bound: number; sign: string } | undefined {
  const { open, ascending, length, geometry } = axis;
  const [lowest, highest] = ascending ? [0, length - 1] : [length - 1, 0];
  const isHigh = Boolean(open?.[1]) && index === highest;
  if (!isHigh && !(open?.[0] && index === lowest)) return undefined;
  const inwards = isHigh === ascending ? -1 : 1;
  if (geometry.given === 'centers') return { isHigh, bound: axis.center(index + inwards), sign: isHigh ? '>' : '<' };
  return { isHigh, bound: axis.edge(index + Math.max(inwards, 0)), sign: isHigh ? '≥' : '<' };
}
