import {
  DAY,
  describeAxis,
  HeatMapError,
  HOUR,
  isUnset,
  MINUTE,
  NOT_ZERO,
  parseList,
  quote,
  readKeyword,
  readNumber,
  runSliced,
  SECOND,
  toCoordinate,
  toNumber,
  type AxisDescription,
  type AxisInput,
  type Grid,
  type Warn,
} from '@heat-map/core';
import { AXIS_TYPES, type Reading } from '../../options/read-options.ts';
import { tablesPart } from '../../stages/parts.ts';

const DURATIONS: Record<string, number> = {
  millisecond: 1,
  second: SECOND,
  minute: MINUTE,
  hour: HOUR,
  day: DAY,
  week: 7 * DAY,
};

/** A number, or a length of time such as `hour` or `15 minutes`. */
export function readStep(name: string, raw: unknown, warn: Warn): number | undefined {
  const [, count, unit] =
    /^\s*(-?[\d.]*)\s*(millisecond|second|minute|hour|day|week)s?\s*$/.exec(String(raw).toLowerCase()) ?? [];
  return readNumber(name, unit ? Number(count || 1) * DURATIONS[unit] : raw, NOT_ZERO, warn);
}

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
  return { origin: +start + rolled * width, step: width, type: dated ? 'time' : own.type };
}

/** Text in a list of coordinates may be dates. Those in a `Grid` are the categories that its owner made them. */
async function textAxis(
  name: 'x' | 'y',
  labels: readonly string[],
  type: string | undefined,
  mayBeDates: boolean,
  reading: Reading,
): Promise<AxisDescription> {
  if (type === 'category' || (!type && !(mayBeDates && /\d{4}|\d[-/.]\d/.test(labels[0])))) return { labels };
  const { axisFromHeadings } = await tablesPart.load();
  const axis = await runSliced(axisFromHeadings(name, labels, reading, { timesOnly: true }), reading);
  if (axis.labels && type)
    reading.warn(
      `${name}-type="${type}" is ignored: the names on ${name} are not ${type === 'time' ? 'dates' : 'numbers'} in order.`,
    );
  return axis;
}

async function placeAxis(name: 'x' | 'y', grid: Grid, mayBeDates: boolean, reading: Reading): Promise<AxisInput> {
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
  const described = labels ? await textAxis(name, labels, type, mayBeDates && !fits, reading) : stepped;
  if (described?.labels) return described.labels === axis.labels ? axis : described;
  if (!type) return described ?? axis;
  if (type === 'category') {
    const own = described
      ? grid.withAxes(name === 'x' ? described : grid.x, name === 'y' ? described : grid.y)[name]
      : axis;
    const places = own.geometry.given === 'centers' ? own.centers : own.edges.subarray(0, -1);
    return {
      labels: Array.from(places, (place) =>
        own.type === 'time'
          ? new Date(reading.zone.toWall(place)).toJSON().replace(/(T00:00)?(:00)?\.000Z|Z/, '')
          : String(+place.toPrecision(15)),
      ),
    };
  }
  return {
    ...(described ?? describeAxis(axis)),
    type: type === 'time' ? 'time' : 'number',
    scale: type === 'log' ? 'log' : 'linear',
  };
}

function withTimeEdges(grid: Grid, { zone }: Reading): Grid {
  const [x, y] = (['x', 'y'] as const).map((name): AxisInput => {
    const edges = grid.provenance.timeEdges?.[name]?.map((text, index) => {
      const time = toCoordinate(text, { type: 'time' }, zone);
      if (Number.isNaN(time))
        throw new HeatMapError('data', `${name}[${index}] is ${quote(text)}, which is not a date.`);
      return time;
    });
    return edges ? { type: 'time', edges } : grid[name];
  });
  return x === grid.x && y === grid.y ? grid : Object.assign(grid.withAxes(x, y), { provenance: {} });
}

/** The matrix on the axes that the options ask for, over the same memory. */
export async function placeMatrix(matrix: Grid, mayBeDates: boolean, reading: Reading): Promise<Grid> {
  const grid = withTimeEdges(matrix, reading);
  const [x, y] = [await placeAxis('x', grid, mayBeDates, reading), await placeAxis('y', grid, mayBeDates, reading)];
  return x === grid.x && y === grid.y ? grid : grid.withAxes(x, y);
}
