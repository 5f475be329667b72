import { HeatMapError, quote } from '../error.ts';
import { isDate } from '../kind-of.ts';
import { isList } from '../settings/list.ts';
import { temporalAsDate } from '../time/temporal.ts';
import { DAY } from '../time/time-zone.ts';
import { Axis, halfway, type AxisKind, type AxisScale, type AxisType } from './axis.ts';
import { closeEnds, unwrapLongitudes } from './odd-coordinates.ts';

/** A list of places along an axis, or of names. */
export type Coordinates = ArrayLike<number> | readonly (number | Date | string)[];

/** An axis, given by `labels`, by `centers` or `edges`, or by `origin` and `step`. */
export interface AxisDescription {
  /**
   * What the coordinates are.
   * @default inferred
   */
  type?: AxisType;
  /**
   * The scale on which the cells are spaced.
   * @default `linear`
   */
  scale?: AxisScale;
  /**
   * Where the first cell starts.
   * @default `0`
   */
  origin?: number | Date;
  /**
   * The size of each cell; in milliseconds for times.
   * @default `1`
   */
  step?: number;
  /** The centre of each cell. */
  centers?: Coordinates;
  /** The bounds of the cells: one more than there are cells. */
  edges?: Coordinates;
  /** The name of each column or row. */
  labels?: readonly string[];
  /** @internal */
  wrapsAt?: number;
}

/**
 * Where columns or rows lie. A list gives their centres if it has an entry for each, their edges if it has one more, or
 * their names if it holds text. A chart's `data` may also give times as ISO text.
 */
export type AxisInput = Coordinates | AxisDescription;

export function createAxis(name: string, length: number, input?: AxisInput | null): Axis {
  if (input instanceof Axis && input.length === length) return input;
  if (input === undefined || input === null) return evenAxis(name, length, {});
  if (typeof input !== 'object') throw axisError(name, `must be a list or { origin, step }, not ${quote(input)}`);
  const description: AxisDescription = isList(input) ? { centers: input as Coordinates } : input;
  const { labels, centers, edges } = description;
  const list = centers ?? edges;
  if (labels) return categoryAxis(name, length, labels);
  if (!list) return evenAxis(name, length, description);
  if (description.type === 'category' || (Array.isArray(list) && list.some((item) => typeof item === 'string'))) {
    return categoryAxis(name, length, list);
  }
  return listAxis(name, length, list, description);
}

function axisError(name: string, problem: string): HeatMapError {
  return new HeatMapError('data', `${name} ${problem}.`);
}

function cellCount(name: string, length: number): string {
  return `${length} ${name === 'x' ? 'column' : 'row'}${length === 1 ? '' : 's'}`;
}

function categoryAxis(name: string, length: number, list: ArrayLike<unknown>): Axis {
  if (list.length !== length) throw axisError(name, `has ${list.length} labels for ${cellCount(name, length)}`);
  const labels = Array.from(list, (label) => String(label ?? ''));
  return new Axis(
    length,
    { type: 'category', scale: 'linear', labels },
    { given: 'nothing', origin: 0, step: 1, shift: 0 },
  );
}

function evenAxis(name: string, length: number, description: AxisDescription): Axis {
  const origin = temporalAsDate(description.origin === undefined ? 0 : description.origin) as number | Date;
  const { step = 1, scale = 'linear', type = isDate(origin) ? 'time' : 'number' } = description;
  if (type === 'category')
    return categoryAxis(
      name,
      length,
      Array.from({ length }, (_, index) => index),
    );
  const start = isDate(origin) ? origin.getTime() : origin;
  if (!Number.isFinite(start)) throw axisError(name, `has the origin ${quote(origin)}, which is not a number`);
  if (!Number.isFinite(step) || start + step === start) {
    throw axisError(name, `has the step ${quote(step)}, which gives its cells no width`);
  }
  const given = description.origin === undefined && description.step === undefined ? 'nothing' : 'step';
  const axis = new Axis(length, { type, scale }, { given, origin: start, step, shift: 0 });
  checkLogarithms(name, axis.domain, scale);
  return axis;
}

function listAxis(name: string, length: number, list: Coordinates, description: AxisDescription): Axis {
  const { scale = 'linear', type = isDate(temporalAsDate(list[0])) ? 'time' : 'number' } = description;
  const lengths = description.centers ? [length, length + 1] : [length + 1];
  if (!lengths.includes(list.length)) {
    const fix = `give ${length} centres or ${length + 1} edges`;
    throw axisError(name, `has ${list.length} coordinates for ${cellCount(name, length)}: ${fix}`);
  }
  const { coordinates, open, wrapsAt = description.wrapsAt } = readCoordinates(name, list, scale);
  const kind: AxisKind = { type, scale, open, wrapsAt };
  if (list.length > length) {
    const centers = coordinates.slice(1).map((edge, index) => halfway(coordinates[index], edge, scale));
    return new Axis(length, kind, { given: 'edges', centers, edges: coordinates });
  }
  if (description.edges?.length === length + 1) {
    const { coordinates: edges, open: openEdges } = readCoordinates(name, description.edges, scale);
    return new Axis(length, { ...kind, open: openEdges ?? open }, { given: 'edges', centers: coordinates, edges });
  }
  return new Axis(length, kind, { given: 'centers', centers: coordinates, edges: edgesAround(coordinates, kind) });
}

function readCoordinates(
  name: string,
  list: Coordinates,
  scale: AxisScale,
): Pick<AxisKind, 'open' | 'wrapsAt'> & { coordinates: Float64Array } {
  const coordinates = new Float64Array(list.length).map((_, index) => {
    const item = temporalAsDate(list[index]);
    return isDate(item) ? item.getTime() : typeof item === 'number' ? item : NaN;
  });
  const open = closeEnds(coordinates, scale);
  const wrapsAt = unwrapLongitudes(coordinates);
  coordinates.forEach((value, index) => {
    if (!Number.isFinite(value))
      throw axisError(`${name}[${index}]`, `is ${quote(list[index])}, which is not a coordinate`);
    if (index > 0 && Math.sign(value - coordinates[index - 1]) * Math.sign(coordinates[1] - coordinates[0]) !== 1) {
      throw axisError(
        name,
        `must only rise or only fall, but ${name}[${index}] is ${value} after ${coordinates[index - 1]}`,
      );
    }
  });
  checkLogarithms(name, [coordinates[0], coordinates[list.length - 1]], scale);
  return { coordinates, open, wrapsAt };
}

function checkLogarithms(name: string, ends: number[], scale: AxisScale): void {
  const lowest = Math.min(...ends);
  if (scale === 'log' && lowest <= 0)
    throw axisError(name, `reaches ${lowest}, but a log axis needs coordinates above zero`);
}

/** @internal */
export function edgesAround(centers: Float64Array, { type, scale }: AxisKind): Float64Array {
  const count = centers.length;
  const edges = new Float64Array(count + 1);
  for (let index = 1; index < count; index++) edges[index] = halfway(centers[index - 1], centers[index], scale);
  const mirror = (edge: number, center: number): number =>
    scale === 'log' ? center * (center / edge) : center + (center - edge);
  if (count === 1) edges[1] = scale === 'log' ? centers[0] * 2 : centers[0] + (type === 'time' ? DAY : 1) / 2;
  edges[0] = mirror(edges[1], centers[0]);
  edges[count] = mirror(edges[count - 1], centers[count - 1]);
  return edges;
}

/** @internal An axis's centres or edges, with infinity at its open ends. */
export function withOpenEnds(list: Float64Array, { open, ascending }: Axis): Float64Array {
  if (!open) return list;
  const copy = list.slice();
  const [low, high] = ascending ? [0, list.length - 1] : [list.length - 1, 0];
  if (open[0]) copy[low] = -Infinity;
  if (open[1]) copy[high] = Infinity;
  return copy;
}

/** The description that would build this axis again. */
export function describeAxis(axis: Axis): AxisDescription {
  const { type, scale, labels, geometry, wrapsAt } = axis;
  if (labels) return { labels };
  if ('centers' in geometry)
    return { type, scale, wrapsAt, [geometry.given]: withOpenEnds(geometry[geometry.given], axis) };
  return geometry.given === 'nothing' && !geometry.shift
    ? { type, scale }
    : { type, scale, origin: axis.edge(0), step: geometry.step };
}
