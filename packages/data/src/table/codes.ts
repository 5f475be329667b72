import { extent } from 'd3-array';
import { grainOf } from '../text/sequences.ts';

const CODE_NAME = /(^|[^a-z])(id|zip|plz|fips|geoid|sku|isbn)($|[^a-z])|code$/i;
const QUANTITY_NAME =
  /(^|[^a-z])(day|doy|jday|hour|hr|min|minute|week|month|year|step|lead|dir|direction|deg|angle)s?($|[^a-z])/i;
const CLOCK_TIME = /^([01]\d|2[0-4])[0-5]\d([0-5]\d)?$/;
const DAYS_IN_A_YEAR = 366;

/** Whether numbers fill a regular scale, as the days of a year or the bearings 000, 010 … 350 do. */
function fillScale(values: number[]): boolean {
  const [min = 0, max = 0] = extent(values);
  const step = grainOf(values.map((value) => value - min));
  const isDense = values.length >= 4 && values.length * 2 > (max - min) / step;
  return isDense && max <= DAYS_IN_A_YEAR && (step > 1 || values.length > 60);
}

/** Whether whole numbers are codes, whose leading zeros are part of them, and not padded hours, times or days. */
export function areCodes(entries: readonly string[], name: string): boolean {
  const filled = entries.filter(Boolean);
  if (!filled.some((entry) => /^0\d+$/.test(entry)) || !filled.every((entry) => /^\d+$/.test(entry))) return false;
  if (CODE_NAME.test(name)) return true;
  const isPadded = filled.every((entry) => entry.length <= 2) || filled.every((entry) => CLOCK_TIME.test(entry));
  return !isPadded && !QUANTITY_NAME.test(name) && !fillScale([...new Set(filled)].map(Number));
}
