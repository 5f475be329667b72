// What to tell someone whose table has no clear reading, or a doubtful one. Following it must give a right grid.
import { HeatMapError, quote, type Warn } from '@heat-map/core';
import { listNames, type Columns } from '../table/columns.ts';
import { ROLES, type Roles } from '../table/table.ts';
import { areOneFamily } from './families.ts';
import { findLattice } from './is-wide.ts';
import { findLabels } from './label-columns.ts';
import { byUsualName, seriesIn, startsWithRowNumbers } from './roles.ts';
import type { Sample } from './sample.ts';
import { asAttribute } from './value-columns.ts';

/** So few rows make no histogram. */
const FEW_TO_COUNT = 50;

function asAttributes({ table }: Sample, roles: Roles): string {
  const named = ROLES.filter((role) => (roles[role] ?? -1) >= 0);
  return named.map((role) => `${role}="${table.names[roles[role] as number]}"`).join(' ');
}

function rolesOnLattice(sample: Sample): Roles | undefined {
  const [x, y] = findLattice(sample) ?? [];
  const value = sample.fields.find(
    (field) => y !== undefined && field > y && sample.holdsValues(field) && sample.numbers(field).some(Number.isFinite),
  );
  return value === undefined ? undefined : { x, y, value };
}

export function unclearRoles(sample: Sample, given: Roles): HeatMapError {
  const { names, roles: own } = sample.table;
  const fields = `The fields are ${listNames(names)}.`;
  const opening = 'It is not clear which fields to draw. Name them with x, y and value';
  const refusal = (advice: string): HeatMapError => new HeatMapError('ambiguous', `${opening}${advice}. ${fields}`);
  if (own)
    return new HeatMapError('ambiguous', `It is not clear which variable to draw. Name it with value. ${fields}`);
  if (Object.keys(given).length > 0) return refusal('');
  const onLattice = rolesOnLattice(sample);
  if (onLattice) return refusal(`, such as ${asAttributes(sample, onLattice)}`);
  const { count } = findLabels(sample, false);
  const values = sample.fields.slice(count);
  const numeric = values.filter((field) => sample.holdsValues(field));
  if (numeric.length < values.length)
    return refusal(numeric.length > 1 ? `, or draw columns as they stand with ${asAttribute(names, numeric)}` : '');
  return refusal(
    `, or set layout="matrix" to draw ${count > 0 ? `the columns after ${quote(names[count - 1])}` : 'every column'} as they stand, with label-columns to say how many are labels`,
  );
}

/** Warns if what is drawn as a matrix has two columns that form a lattice. */
export function doubtMatrix(sample: Sample, labelCount: number, warn: Warn): boolean {
  const { fields, table } = sample;
  const roles = rolesOnLattice(sample);
  if (!roles || (roles.x as number) < labelCount) return false;
  // Four rows of small whole numbers may form a lattice by chance.
  const isFirstPair = roles.x === labelCount && roles.y === labelCount + 1;
  if (table.rowCount < (isFirstPair && fields.length - labelCount === 3 ? 4 : isFirstPair ? 6 : 12)) return false;
  const [x, y] = [roles.x, roles.y].map((field) =>
    table.named ? quote(table.names[field as number]) : table.names[field as number],
  );
  const advice = !table.named && fields.length === 3 ? 'layout="records"' : asAttributes(sample, roles);
  warn(
    `Columns ${x} and ${y} are drawn as values, but form a lattice. If they are coordinates, set ${advice}; if not, set layout to matrix.`,
  );
  return true;
}

/** Warns if columns that are taken for x and y might rather be drawn as they stand. */
export function doubtRoles(sample: Sample, columns: Columns, { x, y, value }: Roles, warn: Warn): void {
  if (x === undefined || y === undefined || !sample.holdsValues(y) || byUsualName(sample, [y], 'y') === y) return;
  const { names, named, rowCount, roles } = sample.table;
  if (!named || roles) return;
  const isSeries = seriesIn(sample, columns, x) !== undefined && !(x === 0 && startsWithRowNumbers(sample));
  const confirm = 'if not, name them as x and y';
  const pair = `${quote(names[x])} and ${quote(names[y])}`;
  if (value !== undefined) {
    if (isSeries && x === 0)
      warn(
        `${pair} are taken for coordinates. If ${quote(names[y])} holds values too, set label-columns="1"; ${confirm}.`,
      );
  } else if (isSeries) {
    warn(
      `The rows are counted by ${pair}. If they are one series, set ${asAttributes(sample, { x, value: y })}; ${confirm}.`,
    );
  } else if (sample.holdsValues(x) && (rowCount < FEW_TO_COUNT || areOneFamily(names))) {
    warn(`The rows are counted by ${pair}. If they hold values, set layout="matrix"; ${confirm}.`);
  }
}
