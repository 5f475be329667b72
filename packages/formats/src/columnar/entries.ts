// Entries from the integers that Parquet and Arrow store.
import { DAY } from '@heat-map/core';
import type { Entry } from './column.ts';

export function integerEntry(stored: bigint): Entry {
  const rounded = Number(stored);
  return Number.isSafeInteger(rounded) ? rounded : stored;
}

export function decimalEntry(unscaled: bigint | number, scale: number): number {
  const rounded = Number(unscaled);
  // Division rounds correctly only while both of its sides are exact.
  const isExact = Number.isSafeInteger(rounded) && scale >= 0 && scale <= 22;
  return isExact ? rounded / 10 ** scale : Number(`${unscaled}e${-scale}`);
}

export function millisecondsOf(ticks: bigint | number, ticksPerSecond: number): number {
  if (ticksPerSecond <= 1000) return Number(ticks) * (1000 / ticksPerSecond);
  const perMillisecond = ticksPerSecond / 1000;
  const rounded = Number(ticks);
  if (Number.isSafeInteger(rounded)) return rounded / perMillisecond;
  const divisor = BigInt(perMillisecond);
  return Number(BigInt(ticks) / divisor) + Number(BigInt(ticks) % divisor) / perMillisecond;
}

/** A time of day, such as 09:30:00. */
export function clockText(milliseconds: number): string {
  return milliseconds === DAY ? '24:00:00' : new Date(milliseconds).toISOString().slice(11, -1).replace('.000', '');
}

/** A time with no zone, as a CSV file would spell it. Empty if it is beyond the range of dates. */
export function wallText(milliseconds: number, isDate: boolean): string {
  return (new Date(milliseconds).toJSON() ?? '').replace(isDate ? /T.*/ : /(\.000)?Z/, '');
}
