// Which fields of records are x, y and the value, when the attributes do not say and only one reading is sensible.
import { DAY, nameKey, spelledTime, UTC } from '@heat-map/core';
import { median, pairs } from 'd3-array';
import type { Columns } from '../table/columns.ts';
import type { Role, Roles } from '../table/table.ts';
import { areCategories } from '../text/categories.ts';
import { allDiffer, numberIn } from '../text/entries.ts';
import { areYears, isMonotone } from '../text/sequences.ts';
import { areOneFamily } from './families.ts';
import type { Sample } from './sample.ts';

/** Beyond this many fields, only the first are looked at. */
const FIELDS_JUDGED = 30;
export const USUAL_NAMES: Record<Role, RegExp> = {
  x: /^#?(x|lon|lng|long|longitude|easting|col|column)$/,
  y: /^(y|lat|latitude|northing|row)$/,
  value: /^(z|value|val|v|obs_value)$/,
};

/** pandas and R write the row numbers first, with gaps after a filter and in any order after a sort. */
export function startsWithRowNumbers(sample: Sample): boolean {
  const { names, named } = sample.table;
  if (!named || !/^(|unnamed: 0|index)$/i.test(names[0])) return false;
  const entries = sample.first(0);
  return entries.every((entry) => /^\d+$/.test(entry)) && allDiffer(entries);
}

export function byUsualName({ table }: Sample, fields: readonly number[], role: Role): number | undefined {
  const matches = fields.filter((field) => USUAL_NAMES[role].test(nameKey(table.names[field])));
  return matches.length === 1 ? matches[0] : undefined;
}

/** Whether a field steps through places or times, once each: `calendar` for years, months or days. */
export function seriesIn(sample: Sample, columns: Columns, field: number): 'calendar' | 'other' | undefined {
  const kind = columns.kindOf(field);
  if (kind === 'text') return undefined;
  const readings =
    kind === 'time'
      ? (['dmy', 'mdy'] as const).map((order) => sample.first(field).map((entry) => spelledTime(entry, order, UTC)))
      : [sample.first(field).map(numberIn)];
  const places = readings.find(isMonotone);
  if (!places || places.length < 3) return undefined;
  const steps = pairs(places, (a, b) => Math.abs(b - a));
  const step = median(steps) as number;
  // Months differ by a tenth, and a series may skip a few steps.
  const isRegular = steps.filter((each) => Math.abs(each / step - 1) < 0.11).length >= steps.length * 0.7;
  const isCalendar =
    kind === 'time'
      ? (isRegular && step >= DAY * 0.95) ||
        (places.every((time) => time % DAY === 0) && Math.max(...steps) <= 7 * Math.min(...steps))
      : areYears(places) || (isRegular && areYears(places.map(Math.floor)));
  return isCalendar ? 'calendar' : isRegular ? 'other' : undefined;
}

function amongThree(sample: Sample, columns: Columns, fields: number[]): Roles | undefined {
  const readings = fields
    .filter((field) => columns.kindOf(field) === 'number' && !sample.holdsCodes(field))
    .map((value) => {
      const [x, y] = fields.filter((field) => field !== value);
      return { x, y, value };
    });
  if (readings.length === 1) return readings[0];
  // Three columns that may well be a matrix must repeat their entries more often than chance would.
  const mayBeMatrix =
    sample.table.names[0] === '' ||
    (sample.table.named && areOneFamily(sample.table.names.slice(-3)) && /\d/.test(sample.table.names[fields[0]]));
  const recurs = (field: number): boolean => new Set(sample.first(field)).size * 1.5 <= sample.first(field).length;
  const lattices = readings.filter(
    ({ x, y }) => sample.formLattice(x, y) && (!mayBeMatrix || (recurs(x) && recurs(y))),
  );
  // Values usually come last.
  return lattices.length === 1 ? lattices[0] : lattices.find(({ value }) => value === fields[2]);
}

/** One series, as a single row or column of cells. */
function asStrip(sample: Sample, columns: Columns, given: Roles, free: number[]): Roles | undefined {
  const axis = given.x ?? given.y;
  const isNumeric = (field: number): boolean => columns.kindOf(field) === 'number';
  if (axis === undefined) {
    const [place, value = given.value] = free;
    const isPair = free.length === (given.value === undefined ? 2 : 1) && value !== undefined;
    if (isPair && given.value !== undefined) return { x: place, value };
    return isPair && isNumeric(value as number) && seriesIn(sample, columns, place) === 'calendar'
      ? { x: place, value }
      : undefined;
  }
  if (free.length === 0) return given;
  // With one record at each place, no other field can spread them over a second axis.
  const isSeries = axis >= 0 && given.value !== undefined && seriesIn(sample, columns, axis) !== undefined;
  const isListed =
    axis >= 0 &&
    given.value !== undefined &&
    free.length > 1 &&
    columns.kindOf(axis) === 'text' &&
    sample.tellApart([axis]);
  return isListed || (isSeries && (free.length > 1 || isNumeric(free[0]))) ? given : undefined;
}

function among(sample: Sample, columns: Columns, given: Roles, fields: number[]): Roles | undefined {
  const free = fields.filter((field) => !Object.values(given).includes(field));
  const [x, y] = (['x', 'y'] as const).map((role) => given[role] ?? byUsualName(sample, free, role));
  const rest = free.filter((field) => field !== x && field !== y);
  const open = [x, y].filter((field) => field === undefined).length;
  const strip = open > 0 ? asStrip(sample, columns, given, free) : undefined;
  if (strip) return strip;

  const fill = (others: number[], value = given.value): Roles => ({ x: x ?? others[0], y: y ?? others.at(-1), value });
  if (rest.length === open) return fill(rest);
  // A last field of names over a full lattice of the other two holds the cells' categories.
  const last = rest[rest.length - 1];
  const board = rest.length === open + 1 && given.value === undefined ? fill(rest.slice(0, -1), last) : undefined;
  const isBoard =
    board && Math.min(board.x ?? -1, board.y ?? -1) >= 0 && last > Math.max(board.x as number, board.y as number);
  if (isBoard && areCategories(sample.spread(last)) && sample.fillLattice(board.x as number, board.y as number))
    return board;
  const numeric = rest.slice(0, FIELDS_JUDGED).filter((field) => columns.kindOf(field) === 'number');
  const value = given.value ?? byUsualName(sample, numeric, 'value') ?? (numeric.length === 1 ? numeric[0] : undefined);
  const others = rest.filter((field) => field !== value);
  if (value !== undefined && (others.length === open || open === 0)) return fill(others, value);
  return free.length === 3 && Object.keys(given).length === 0 ? amongThree(sample, columns, free) : undefined;
}

/** The given roles and the rest; undefined if that is not clear. `given` has -1 for a role that a formula fills. */
export function inferRoles(sample: Sample, columns: Columns, given: Roles): Roles | undefined {
  const { fields, table } = sample;
  if (table.roles) return withFormatsRoles(table.roles, given);
  if (given.x !== undefined && given.y !== undefined) return given;
  const isNumbered = startsWithRowNumbers(sample);
  if (isNumbered && table.names[0] === '' && fields.length > 2) return among(sample, columns, given, fields.slice(1));
  return among(sample, columns, given, fields) ?? amongTelling(sample, columns, given, isNumbered);
}

/** Tries again without the row numbers and the fields that never change, as long as that leaves a lattice. */
function amongTelling(sample: Sample, columns: Columns, given: Roles, isNumbered: boolean): Roles | undefined {
  const { fields, table } = sample;
  if (fields.length > FIELDS_JUDGED) return undefined;
  const hasId = isNumbered || (/^id$/i.test(table.names[0]) && sample.tellApart([0]));
  const telling = fields.slice(hasId ? 1 : 0).filter((field) => sample.varies(field));
  const roles = telling.length < fields.length ? among(sample, columns, given, telling) : undefined;
  const { x = -1, y = -1, value } = roles ?? {};
  return x >= 0 && y >= 0 && value !== undefined && sample.fillLattice(x, y) ? roles : undefined;
}

/** Naming the format's y as x, or its x as y, swaps the two. */
function withFormatsRoles(own: Roles, given: Roles): Roles | undefined {
  const isSwapped = (given.x !== undefined && given.x === own.y) || (given.y !== undefined && given.y === own.x);
  const roles = { ...(isSwapped ? { ...own, x: own.y, y: own.x } : own), ...given };
  return roles.value === undefined && (given.x === undefined || given.y === undefined) ? undefined : roles;
}
