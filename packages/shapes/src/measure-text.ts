// Places and lengths, written as a person would write them.
import { Axis, DAY, HOUR, isFormula, MINUTE, SECOND, TimeZone, toNumber } from '@heat-map/core';
import { coordinateName } from '@heat-map/data';
import type { Measure } from './shape-properties.ts';

const TIME_UNITS_WRITTEN: [name: string, length: number][] = [
  ['day', DAY],
  ['hour', HOUR],
  ['minute', MINUTE],
  ['second', SECOND],
  ['millisecond', 1],
];

/** A number to about a tenth of a pixel, unless it is shorter as it is. */
export function numberText(value: number, perPixel: number): string {
  const exact = +value.toPrecision(12);
  const decimals = Math.min(Math.max(Math.ceil(-Math.log10(perPixel / 10)), 0), 100);
  return String(String(exact).replace(/^[-0.]+|\.|e.*/g, '').length <= 8 ? exact : +value.toFixed(decimals));
}

/** In the longest unit that it is a whole number of. */
export function durationText(milliseconds: number): string {
  const whole = Math.round(milliseconds);
  const [name, length] = TIME_UNITS_WRITTEN.find(([, each]) => whole % each === 0) ?? ['millisecond', 1];
  return whole === 0 ? '0' : `${whole / length} ${name}${Math.abs(whole) === length ? '' : 's'}`;
}

/** On the chart's clock, unless that shows this time twice. */
export function timeText(time: number, zone: TimeZone): string {
  const whole = Math.round(time);
  return zone.fromWall(zone.toWall(whole)) === whole ? coordinateName(whole, true, zone) : new Date(whole).toJSON();
}

/** Whether a measure would be read as one of an axis's names. */
export function isName(raw: Measure, { labels, length }: Axis): boolean {
  const number = toNumber(raw);
  return !isFormula(raw) && !(number >= 0 && number <= length) && Boolean(labels?.includes(String(raw)));
}

/** The name that stands for a place, given where in its cell the place is meant to lie; undefined if none does. */
export function nameText(place: number, within: number, axis: Axis): string | undefined {
  const cell = Math.round(place - within);
  const name = axis.labels?.[cell];
  return name && Math.abs(place - within - cell) < 1e-6 && isName(name, axis) && axis.labels?.indexOf(name) === cell
    ? name
    : undefined;
}
