import { HeatMapError, quote } from '../error.ts';
import { isDate } from '../kind-of.ts';
import { temporalAsDate } from '../time/temporal.ts';
import { SECOND } from '../time/time-zone.ts';
import { Axis } from './axis.ts';
import { createAxis, edgesAround } from './create-axis.ts';

function shifted(list: Float64Array, last: number): Float64Array {
  const next = new Float64Array(list.length);
  next.set(list.subarray(1));
  next[list.length - 1] = last;
  return next;
}

function continued(list: Float64Array, axis: Axis): number {
  const [before, last] = list.length > 1 ? list.subarray(-2) : [axis.edge(0), axis.edge(1)];
  return axis.scale === 'log' ? list[list.length - 1] * (last / before) : list[list.length - 1] + last - before;
}

/** The axis without its first cell, and with one more at its end. */
export function rollAxis(name: string, axis: Axis, given?: number | Date | string): Axis {
  const coordinate = temporalAsDate(given);
  const { geometry, labels, length, scale } = axis;
  if (labels || (typeof coordinate === 'string' && geometry.given === 'nothing')) {
    return createAxis(name, length, {
      labels: [...(labels ?? Array<string>(length).fill('')).slice(1), String(coordinate ?? '')],
    });
  }
  if (coordinate === undefined || coordinate === null) {
    if ('shift' in geometry) return new Axis(length, axis, { ...geometry, shift: geometry.shift + 1 });
    const [centers, edges] = [geometry.centers, geometry.edges].map((list) => shifted(list, continued(list, axis)));
    return new Axis(length, axis, { given: geometry.given, centers, edges });
  }

  const center = isDate(coordinate) ? coordinate.getTime() : coordinate;
  if (typeof center !== 'number' || !Number.isFinite(center))
    throw new HeatMapError('data', `${name} is ${quote(coordinate)}, which is not a coordinate.`);
  const kind = { scale, type: isDate(coordinate) ? 'time' : axis.type } as const;
  // Cells that were never given a place are spaced like the first two that are.
  const fresh = geometry.given === 'nothing';
  const placeholders = fresh ? length - 1 : Math.max((('centers' in geometry && geometry.placeholders) || 0) - 1, 0);
  const secondPush = !fresh && placeholders === length - 2 && 'centers' in geometry && Boolean(geometry.placeholders);
  const step = fresh ? (kind.type === 'time' ? SECOND : 1) : center - axis.center(length - 1);
  const turnsBack = axis.ascending ? step < 0 : step > 0;
  if (step === 0 || (!fresh && !secondPush && turnsBack)) {
    throw new HeatMapError(
      'data',
      `${name} must keep ${axis.ascending ? 'rising' : 'falling'}, but ${center} comes after ${axis.center(length - 1)}.`,
    );
  }
  const centers =
    fresh || secondPush
      ? new Float64Array(length).map((_, index) => center - (length - 1 - index) * step)
      : shifted(axis.centers, center);
  return new Axis(length, kind, { given: 'centers', centers, edges: edgesAround(centers, kind), placeholders });
}
