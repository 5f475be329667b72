// Inputs show and step through times as if they were UTC, so those of a chart are shifted to its zone's clock and back.
import { isDate, isUnset, toCoordinate, type TimeZone } from '@heat-map/core';
import type { FieldSummary } from '@heat-map/data';
import { resolveInput, type Attributes, type Input } from './input.ts';

/** @internal */
export function inputOnWallClock(attributes: Attributes, summary: FieldSummary | undefined, zone: TimeZone): Input {
  if (summary?.type !== 'time') return resolveInput(attributes, summary);
  const toWall = <T>(raw: T): T | Date => {
    const time = isUnset(raw) ? NaN : toCoordinate(raw, { type: 'time' }, zone);
    return Number.isNaN(time) ? raw : new Date(zone.toWall(time));
  };
  const { field, type, options, step, value, min, max } = attributes;
  const distinct = summary.distinct.map((time) => zone.toWall(time as number));
  return resolveInput(
    {
      field,
      type,
      options,
      step,
      value: type === 'text' || type === 'textarea' ? value : toWall(value),
      min: toWall(min),
      max: toWall(max),
    },
    { ...summary, distinct, min: distinct[0] ?? null, max: distinct.at(-1) ?? null },
  );
}

/** @internal */
export function fromWallClock<T>(value: T, { dated }: Input, zone: TimeZone): T | Date {
  return dated && isDate(value) ? new Date(zone.fromWall(+value)) : value;
}
