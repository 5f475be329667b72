// Whether a table is wide, with a column for each x, or records, with a row for each cell.
import { extent, range } from 'd3-array';
import type { Roles } from '../table/table.ts';
import { isSplitCorner } from '../text/entries.ts';
import { areOneFamily, familyOf } from './families.ts';
import type { Labels } from './label-columns.ts';
import { byUsualName, startsWithRowNumbers } from './roles.ts';
import type { Sample } from './sample.ts';

const COLUMNS_COMPARED = 20;
const MOST_RECORD_FIELDS = 60;
/** Only so many leading fields are tried as the two sides of a lattice. */
const LATTICE_FIELDS = 4;

/** Two of the first fields that form a lattice, which is what the coordinates of records do. */
export function findLattice(sample: Sample): [number, number] | undefined {
  if (sample.fields.length > MOST_RECORD_FIELDS) return undefined;
  const varying = sample.fields
    .slice(0, Math.min(COLUMNS_COMPARED, sample.fields.length - 1))
    .filter((field) => sample.varies(field));
  const leading = varying.slice(0, LATTICE_FIELDS);
  const pairs = leading.flatMap((x, at) => leading.slice(at + 1).map((y): [number, number] => [x, y]));
  return pairs.find(([x, y]) => sample.fillLattice(x, y));
}

/** A correlation matrix has the same names down its side as along its top. */
function mirrorsHeadings(sample: Sample): boolean {
  const [, ...headings] = sample.table.names;
  return (
    headings.length > 1 &&
    headings.length === sample.table.rowCount &&
    sample.first(0).every((label) => headings.includes(label))
  );
}

/** Whether columns cover much the same range, as one quantity does in several places. */
function areAlike(sample: Sample, fields: number[]): boolean {
  const ranges = fields.slice(0, COLUMNS_COMPARED).map((field) => extent(sample.numbers(field)) as [number, number]);
  const [min = 0, max = 0] = extent(ranges.flat());
  return ranges.every(([low, high]) => high - low >= (max - min) / 4);
}

function isWideWithoutHeadings(sample: Sample, { count }: Labels): boolean {
  const values = sample.fields.slice(Math.max(count, 1));
  if (!values.every((field) => sample.mayHoldValues(field))) return false;
  if (sample.holdsValues(0) && count <= 1) return true;
  return count <= 1
    ? sample.tellApart([0]) || (values.length > 2 && !findLattice(sample))
    : values.length > 1 && sample.tellApart(range(count));
}

/** `rolesOf` gives the table's reading as records, if it has a clear one. */
export function isWide(sample: Sample, labels: Labels, rolesOf: () => Roles | undefined): boolean {
  const { fields, table } = sample;
  if (!table.named) return isWideWithoutHeadings(sample, labels);
  const { count, series } = labels;
  const [corner, ...headings] = table.names;
  const values = fields.slice(count).filter((field) => sample.holdsValues(field));
  const restAreValues = fields.slice(1).every((field) => sample.holdsValues(field));
  if (fields.length < 2) return familyOf(corner) === 'coordinate';
  if (
    (isSplitCorner(corner) && fields.slice(1).some((field) => sample.mayHoldValues(field))) ||
    (restAreValues && mirrorsHeadings(sample))
  )
    return true;
  if (
    series?.family === 'coordinate' &&
    (count > 0 || series.from === 0) &&
    !(rolesOf() && series.to - series.from < values.length - 1)
  )
    return true;
  if ((['x', 'y'] as const).every((role) => byUsualName(sample, fields, role) !== undefined)) return false;

  if (restAreValues) {
    if (headings.length === 1 && familyOf(headings[0]) === 'coordinate') return true;
    const isNumbered = startsWithRowNumbers(sample);
    // Three fields after row numbers may be a lattice; so may two unnamed columns and the values that pandas heads with 0.
    if (corner === '')
      return !((isNumbered && fields.length === 4) || (headings[0] === '' && fields.length === 3)) || !rolesOf();
    if (!sample.holdsValues(0) || sample.holdsCodes(0)) {
      if (sample.tellApart([0]) && (familyOf(sample.first(0)[0]) !== 'coordinate' || sample.holdsCodes(0))) return true;
    }
  }
  const isLongSeries = series !== undefined && series.family !== 'letter' && series.to - series.from >= 3;
  const hasOwnLabels = count > 0 && range(count).some((field) => sample.tellApart([field]));
  if (
    series &&
    count > 0 &&
    series.from === count &&
    series.to === fields.length &&
    hasOwnLabels &&
    !startsWithRowNumbers(sample)
  )
    return true;
  if (rolesOf()) return false;
  if (isLongSeries && (count > 0 || series.from <= 1)) return true;
  if (count === 0 || values.length < 2 || values.length < fields.length - count)
    return count === 0 && areOneFamily(table.names) && series?.family !== 'letter';
  if (hasOwnLabels) return true;
  const labelsRepeatLittle = new Set(sample.first(0)).size >= sample.first(0).length * 0.75 && !findLattice(sample);
  return values.length >= 3 && (sample.tellApart(range(count)) || labelsRepeatLittle) && areAlike(sample, values);
}
