// Works out what a table is when the attributes do not say, as long as only one reading is sensible.
import { HeatMapError } from '../error.ts';
import { isDateText } from '../read/text/dates.ts';
import { isSplitCorner } from '../read/text/header.ts';
import { isNumberText } from '../read/text/numbers.ts';
import { UTC } from '../time/time-zone.ts';
import { listNames, type Columns } from './columns.ts';
import { entryAt, nameKey, type Table } from './table.ts';

export type Role = 'x' | 'y' | 'value';
export type Roles<T> = { x: T; y: T; value?: T };

const SAMPLE = 5000;
/** Beyond this many fields, only the first are looked at. */
const FIELDS_SAMPLED = 30;
const USUAL_NAMES: Record<Role, RegExp> = {
  x: /^(x|lon|lng|long|longitude|easting|col|column)$/,
  y: /^(y|lat|latitude|northing|row)$/,
  value: /^(z|value|val|v)$/,
};

function entriesOf(table: Table, field: number): string[] {
  return Array.from({ length: Math.min(table.rowCount, SAMPLE) }, (_, row) => String(entryAt(table, row, field) ?? ''));
}

const isUnique = (entries: string[]): boolean => new Set(entries).size === entries.length;
const allFields = ({ names }: Table): number[] => names.map((_, field) => field);

/** pandas and R write the row numbers as a first column with no name. */
function dataFields(table: Table): number[] {
  const numbered =
    table.names[0] === '' && entriesOf(table, 0).every((entry, row, [first]) => Number(entry) === row + Number(first));
  return allFields(table).slice(numbered ? 1 : 0);
}

function byUsualName({ names }: Table, fields: number[], role: Role): number | undefined {
  const matches = fields.filter((field) => USUAL_NAMES[role].test(nameKey(names[field])));
  return matches.length === 1 ? matches[0] : undefined;
}

function inferThree(columns: Columns, fields: number[]): Roles<number> | undefined {
  const { table } = columns;
  const numeric = fields.filter((field) => columns.kindOf(field) === 'number');
  const entries = new Map(fields.map((field) => [field, entriesOf(table, field)]));
  const readings = numeric.map((value) => {
    const [x, y] = fields.filter((field) => field !== value);
    return { x, y, value };
  });
  const isLattice = ({ x, y }: Roles<number>): boolean => {
    const [xs, ys] = [entries.get(x), entries.get(y)] as string[][];
    return !isUnique(xs) && !isUnique(ys) && isUnique(xs.map((entry, row) => `${entry}\n${ys[row]}`));
  };
  const lattices = readings.filter(isLattice);
  // Values usually come last.
  return readings.length === 1
    ? readings[0]
    : lattices.length === 1
      ? lattices[0]
      : lattices.find(({ value }) => value === fields[2]);
}

/** The fields for the roles that have none yet. `given` has -1 for a role that a formula fills. */
export function inferRoles(columns: Columns, given: Partial<Roles<number>>): Roles<number> {
  const { table } = columns;
  if (given.x !== undefined && given.y !== undefined) return { ...given, x: given.x, y: given.y };
  const free = dataFields(table).filter((field) => !Object.values(given).includes(field));
  const [x, y] = (['x', 'y'] as const).map((role) => given[role] ?? byUsualName(table, free, role));
  const rest = free.filter((field) => field !== x && field !== y);
  const numeric = rest.slice(0, FIELDS_SAMPLED).filter((field) => columns.kindOf(field) === 'number');
  const open = [x, y].filter((field) => field === undefined).length;
  const fill = (others: number[], value = given.value): Roles<number> => ({
    x: x ?? others[0],
    y: y ?? others[others.length - 1],
    value,
  });

  if (rest.length === open) return fill(rest);
  const value = given.value ?? byUsualName(table, numeric, 'value') ?? (numeric.length === 1 ? numeric[0] : undefined);
  const others = rest.filter((field) => field !== value);
  if (value !== undefined && (others.length === open || open === 0)) return fill(others, value);
  const three = free.length === 3 && Object.keys(given).length === 0 ? inferThree(columns, free) : undefined;
  if (three) return three;
  throw new HeatMapError(
    'ambiguous',
    `It is not clear which fields to draw. Name them with x, y and value, or set layout="matrix" for a pivot table. The fields are ${listNames(table.names)}.`,
  );
}

/** Whether a table that names no roles is a matrix, perhaps with headings, rather than records. */
export function isMatrix(columns: Columns): boolean {
  const { table } = columns;
  const [corner, ...headings] = table.names;
  if (
    allFields(table)
      .slice(1, FIELDS_SAMPLED)
      .some((field) => columns.kindOf(field) !== 'number')
  )
    return false;
  if (isSplitCorner(corner)) return true;
  const firstKind = columns.kindOf(0);
  if (!table.named) return firstKind === 'number' || isUnique(entriesOf(table, 0));
  if (
    headings.length === 0 ||
    (['x', 'y'] as const).every((role) => byUsualName(table, allFields(table), role) !== undefined)
  )
    return false;
  // The last may be a word, such as "Total".
  const judged = headings.slice(0, Math.min(headings.length > 2 ? headings.length - 1 : Infinity, FIELDS_SAMPLED));
  if (judged.every((heading) => isNumberText(heading) || isDateText(heading, UTC))) return true;
  if (corner === '')
    return dataFields(table).length !== 3 || dataFields(table)[0] === 0 || !inferThree(columns, dataFields(table));
  return firstKind === 'text' && isUnique(entriesOf(table, 0));
}

/** Whether the first column of a matrix holds the rows' headings. */
export function hasRowHeadings(columns: Columns): boolean {
  const { table } = columns;
  if (table.names.length < 2) return false;
  if (columns.kindOf(0) !== 'number') return true;
  const [corner, next] = table.names;
  if (!table.named) return false;
  if (corner === '' || isSplitCorner(corner) || isNumberText(next) || isDateText(next, UTC)) return true;
  const values = entriesOf(table, 0).map(Number);
  const sameFamily = corner.replace(/\d+$/, '') === next.replace(/\d+$/, '');
  return (
    !sameFamily &&
    values.length > 2 &&
    values.every(
      (value, row) => row === 0 || (value !== values[0] && value - values[row - 1] === values[1] - values[0]),
    )
  );
}
