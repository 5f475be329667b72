// Names of one family, such as Jan, Feb, Mar or s1, s2, s3, head columns of one kind.
import { kindOfEntry, numberIn } from '../text/entries.ts';

/** English names, and the short ones of German, French, Spanish, Italian, Portuguese and Dutch. */
const MONTH =
  /^(jan(uary?|v)?|jän|ene|gen|feb(ruary?)?|f[eé]vr?|mar(ch|s)?|märz?|mrz|mrt|apr(il)?|avr|abr|ma[yig]|mei|jun[ei]?|juin|giu|jul[yi]?|juil|lug|aug(ust)?|août?|ago|sep(t|tember)?|set|o[ck]t(ober)?|ott|out|nov(ember)?|d[eé][cz](ember)?|dic)\.?$/i;
const WEEKDAY = /^(mon|tues?|wed(nes)?|thu(rs?)?|fri|sat(ur)?|sun)(day|\.)?$/i;

/** `coordinate` for numbers and dates, `month`, `weekday`, `letter`, or a pattern such as `s#`; else undefined. */
export function familyOf(name = ''): string | undefined {
  if (!Number.isNaN(numberIn(name)) || kindOfEntry(name) === 'date') return 'coordinate';
  if (MONTH.test(name)) return 'month';
  if (WEEKDAY.test(name)) return 'weekday';
  if (/^\p{L}$/u.test(name)) return 'letter';
  return /\d/.test(name) ? name.replace(/\d+([.,]\d+)*/g, '#') : undefined;
}

export function areOneFamily(names: readonly string[]): boolean {
  const family = familyOf(names[0]);
  return family !== undefined && names.every((name) => familyOf(name) === family);
}

/** Neighbouring columns whose headings are of one family. */
export interface Series {
  family: string;
  from: number;
  /** One past the last column of the family. */
  to: number;
}

/** The first series among the columns that may hold values. A family of coordinates goes before any other. */
export function findSeries(names: readonly string[], mayHoldValues: (field: number) => boolean): Series | undefined {
  const families = names.map((name, field) => (mayHoldValues(field) ? familyOf(name) : undefined));
  // An unnamed column between two holds their flags.
  const startsRun = (family: string | undefined, field: number): boolean =>
    family !== undefined && families[field + (names[field + 1] === '' ? 2 : 1)] === family;
  const coordinates = families.findIndex((family, field) => family === 'coordinate' && startsRun(family, field));
  const from = coordinates >= 0 ? coordinates : families.findIndex(startsRun);
  const family = families[from];
  return family === undefined ? undefined : { family, from, to: families.lastIndexOf(family) + 1 };
}
