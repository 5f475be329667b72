import { isDate, kindOf } from '../kind-of.ts';

/**
 * A `Temporal` moment as a `Date`, and a plain date as ISO text, which is read in the chart's time zone.
 * Anything else is given back.
 */
export function fromTemporal(value: unknown): unknown {
  if (typeof value !== 'object' || value instanceof Date || !kindOf(value).startsWith('Temporal.')) return value;
  const { epochMilliseconds } = value as { epochMilliseconds?: number };
  return epochMilliseconds === undefined ? String(value).replace(/\[.*/, '') : new Date(epochMilliseconds);
}

/** As `fromTemporal`, where no zone is known: a plain date is taken as UTC. */
export function temporalAsDate(value: unknown): unknown {
  const plain = fromTemporal(value);
  if (plain === value || isDate(plain)) return plain;
  return new Date(String(plain).replace(/T.*/, '$&Z'));
}
