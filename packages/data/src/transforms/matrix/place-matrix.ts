import {
  DAY,
  describeAxis,
  HeatMapError,
  isUnset,
  LazyPart,
  parseList,
  quote,
  readKeyword,
  readStep,
  toCoordinate,
  toNumber,
  UTC,
  type AxisDescription,
  type AxisInput,
  type Grid,
  type Task,
} from '@heat-map/core';
import { AXIS_TYPES } from '../../options/read-options.ts';
import type { Reading } from '../../options/reading.ts';
import { coordinateNames } from '../../text/coordinate-names.ts';

const headingsPart = new LazyPart('tables', () => import('./list-axis.ts'));
const cropPart = new LazyPart('log axes', () => import('./non-positive.ts'));

function steppedAxis(name: 'x' | 'y', grid: Grid, { options, zone, warn }: Reading): AxisDescription | undefined {
  const rawOrigin = options[`${name}Origin`];
  const step = readStep(`${name}-step`, options[`${name}Step`], warn);
  if (isUnset(rawOrigin) && step === undefined) return undefined;
  const own = describeAxis(grid[name]);
  const dated = !isUnset(rawOrigin) && Number.isNaN(toNumber(rawOrigin));
  const origin = isUnset(rawOrigin) ? own.origin : toCoordinate(rawOrigin, { type: dated ? 'time' : 'number' }, zone);
  if (Number.isNaN(origin))
    throw new HeatMapError('data', `${name}-origin=${quote(rawOrigin)} is neither a number nor an ISO date.`);
  const { geometry } = grid[name];
  const width = step ?? own.step ?? (dated ? DAY : 1);
  // A rolling grid has moved on from where it started.
  const rolled = 'shift' in geometry && (!isUnset(rawOrigin) || geometry.given === 'nothing') ? geometry.shift : 0;
  const start = isUnset(rawOrigin) && geometry.given === 'nothing' ? 0 : (origin ?? 0);
  const type = dated ? 'time' : own.type;
  if (type !== 'time' || width % DAY !== 0 || zone === UTC)
    return { origin: +start + rolled * width, step: width, type };
  // A day is not always 24 hours long.
  const edgeAt = (_: number, index: number): number => zone.fromWall(zone.toWall(+start) + (rolled + index) * width);
  return { type, edges: new Float64Array(grid[name].length + 1).map(edgeAt) };
}

/** Text in a list of coordinates may be dates. Those in a `Grid` are the categories that its owner made them. */
function* textAxis(
  name: 'x' | 'y',
  labels: readonly string[],
  type: string | undefined,
  mayBeDates: boolean,
  reading: Reading,
): Task<AxisDescription> {
  if (type === 'category' || (!type && !(mayBeDates && /\d{4}|\d[-/.]\d/.test(labels[0])))) return { labels };
  const { axisFromHeadings } = yield* headingsPart.use();
  const axis = yield* axisFromHeadings(name, labels, reading, { timesOnly: true });
  if (axis.labels && type)
    reading.warn(
      `${name}-type="${type}" is ignored: the names on ${name} are not ${type === 'time' ? 'dates' : 'numbers'} in order.`,
    );
  return axis;
}

function* placeAxis(name: 'x' | 'y', grid: Grid, mayBeDates: boolean, reading: Reading): Task<AxisInput> {
  const { options, warn } = reading;
  const axis = grid[name];
  const type = readKeyword(`${name}-type`, options[`${name}Type`], AXIS_TYPES, warn);
  const given = parseList(options[`${name}Labels`]).map(String);
  const fits = given.length === axis.length;
  if (given.length > 0 && !fits)
    warn(
      `${name}-labels is ignored: it has ${given.length} names for ${axis.length} ${name === 'x' ? 'columns' : 'rows'}.`,
    );
  const stepped = fits ? undefined : steppedAxis(name, grid, reading);
  const labels = fits ? given : stepped ? undefined : axis.labels;
  const described = labels ? yield* textAxis(name, labels, type, mayBeDates && !fits, reading) : stepped;
  if (described?.labels) return described.labels === axis.labels ? axis : described;
  if (!type) return described ?? axis;
  if (type === 'category') {
    const own = described
      ? grid.withAxes(name === 'x' ? described : grid.x, name === 'y' ? described : grid.y)[name]
      : axis;
    return { labels: coordinateNames(own, reading.zone) };
  }
  return {
    ...(described ?? describeAxis(axis)),
    type: type === 'time' ? 'time' : 'number',
    scale: type === 'log' ? 'log' : 'linear',
  };
}

function withTimeEdges(grid: Grid, { zone }: Reading): Grid {
  const [x, y] = (['x', 'y'] as const).map((name): AxisInput => {
    const edges = grid.metadata.timeEdges?.[name]?.map((text, index) => {
      const time = toCoordinate(text, { type: 'time' }, zone);
      if (Number.isNaN(time))
        throw new HeatMapError('data', `${name}[${index}] is ${quote(text)}, which is not a date.`);
      return time;
    });
    return edges ? { type: 'time', edges } : grid[name];
  });
  return x === grid.x && y === grid.y ? grid : Object.assign(grid.withAxes(x, y), { metadata: {} });
}

/** The matrix on the axes that the options ask for, over the same memory. */
export function* placeMatrix(matrix: Grid, mayBeDates: boolean, reading: Reading): Task<Grid> {
  const grid = withTimeEdges(matrix, reading);
  const x = yield* placeAxis('x', grid, mayBeDates, reading);
  const y = yield* placeAxis('y', grid, mayBeDates, reading);
  if (x === grid.x && y === grid.y) return grid;
  const isPositive = (axis: AxisInput, length: number): boolean => {
    const { scale, centers, edges, origin = 0, step = 1 } = axis as AxisDescription;
    const ends = centers ?? edges ?? [+origin, +origin + step * length];
    return scale !== 'log' || Math.min(+ends[0], +ends[ends.length - 1]) > 0;
  };
  if (isPositive(x, grid.width) && isPositive(y, grid.height)) return grid.withAxes(x, y);
  return yield* (yield* cropPart.use()).withoutNonPositive(grid, { x, y }, reading.warn);
}
