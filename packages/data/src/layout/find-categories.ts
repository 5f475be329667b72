// Where the cells of a table of words begin. No numbers show where its headings and labels end, but its cells share a few words.
import { isUnset } from '@heat-map/core';
import { range } from 'd3-array';
import type { Reading } from '../options/reading.ts';
import { Markers } from '../table/number-reader.ts';
import { allDiffer, isSplitCorner, isWord, TOTAL } from '../text/entries.ts';
import { areOneFamily, familyOf, findSeries } from './families.ts';
import type { Stated } from './stated.ts';

export const filled = (entries: (string | undefined)[]): string[] =>
  entries.filter((entry): entry is string => Boolean(entry));

const isMarkedCorner = (corner = ''): boolean => corner === '' || isSplitCorner(corner);

/** Headings differ from each other. Most are not among the cells below them, unless their corner shows what they are. */
function startsWithHeadings([first, ...rest]: string[][]): boolean {
  const below = new Set(filled(rest.flat()));
  const cells = new Set(filled(rest.flatMap((row) => row.slice(1))));
  const names = filled(first.slice(1));
  const hasLabels = allDiffer(rest.map(([label]) => label)) && rest.length > 1;
  const hasCorner =
    (isMarkedCorner(first[0]) || !below.has(first[0])) && hasLabels && names.length === first.length - 1;
  return rest.length > 0 && allDiffer(names) && (hasCorner || !names.some((name) => cells.has(name)));
}

/** A first row of groups, such as weeks over their days, repeats its names, and the cells have none of them. */
function countHeadings(rows: string[][]): number {
  const [first, ...rest] = rows;
  if (isSplitCorner(first[0])) return 1;
  const groups = filled(first.slice(1));
  const areGroups =
    rest.length > 1 &&
    groups.length > 0 &&
    new Set(groups).size < first.length - 1 &&
    !rest.flat().some((entry) => groups.includes(entry));
  return areGroups &&
    allDiffer(rest[0].map((name, field) => `${first[field]} ${name}`)) &&
    !rest.slice(1).some((row) => row.slice(1).some((entry) => entry && rest[0].includes(entry)))
    ? 2
    : Number(startsWithHeadings(rows));
}

/** The leading columns that have no entry in common with the columns after them, or that stand before a series of headings. */
function countLabels(columns: string[][], headings: string[] | undefined): number {
  const isApart = (field: number): boolean => {
    const later = new Set(columns.slice(field + 1).flat());
    return !columns[field].some((entry) => later.has(entry));
  };
  const series = headings && findSeries(headings, () => true);
  const isBeforeSeries = (field: number): boolean =>
    series !== undefined && series.family !== 'letter' && field < series.from;
  let count = 0;
  // Otherwise, the labels are complete once they tell the rows apart.
  const isComplete = (): boolean => count > 0 && allDiffer(columns[count - 1]) && !isBeforeSeries(count);
  while (count < columns.length - 1 && isApart(count) && !isComplete()) count++;
  // A risk matrix may have Low, Medium and High down its side as well as in its cells.
  const isLikeLabels =
    headings &&
    allDiffer(columns[0]) &&
    (isMarkedCorner(headings[0]) || !areOneFamily(headings.slice(0, 2))) &&
    columns[0].length > 2;
  return count || Number(Boolean(isLikeLabels || (headings && isSplitCorner(headings[0]))));
}

/** Whether columns are of one kind: their headings are a series, or most of them have a word in common with another. */
function areAlike(columns: string[][], headings: string[]): boolean {
  const entries = columns.flat();
  const sharesWord = (column: string[], at: number): boolean =>
    columns.some((other, index) => index !== at && column.some((entry) => other.includes(entry)));
  const isSeries = areOneFamily(headings) && familyOf(headings[0]) !== 'letter';
  const isNumeric = (column: string[]): boolean => new Set(column).size > 2 && !column.some(isWord);
  if (new Set(entries).size > Math.max(entries.length * 0.7, isSeries ? 4 : 3) || columns.some(isNumeric)) return false;
  return isSeries || columns.filter(sharesWord).length > columns.filter(({ length }) => length > 0).length / 2;
}

/** Where the cells start. Undefined unless the table is said to be wide, or clearly is. */
export function findCells(
  rows: string[][],
  stated: Stated,
  { options }: Reading,
): { headerRows: number; labelColumns: number } | undefined {
  const headerRows = stated.headerRows ?? countHeadings(rows);
  const body = rows
    .slice(headerRows)
    .filter(([label = '', ...cells]) => !TOTAL.test(label) && (cells.some(Boolean) || !label.includes(':')));
  const markers = new Markers(options.missing);
  const columns = range(Math.max(...rows.map(({ length }) => length))).map((field) =>
    filled(body.map((row) => row[field])).filter((entry) => !markers.holds(entry)),
  );
  const labelColumns = stated.labelColumns ?? countLabels(columns, rows[headerRows - 1]);
  const cells = columns.slice(labelColumns);
  const isBare = headerRows === 0 && labelColumns === 0;
  const isStated =
    Boolean(stated.labelColumns) ||
    !isUnset(options.valueColumns) ||
    /matrix/i.test(String(options.layout)) ||
    (isBare && !isUnset(options.valueType));
  const areLabelled = allDiffer(body.map((row) => row.slice(0, labelColumns).join('\n')));
  // Two headed columns with no labels are pairs to be counted, as for a confusion matrix.
  const hasShape = cells.length >= 2 && (labelColumns > 0 ? areLabelled : cells.length > 2 || isBare);
  const headings = headerRows > 0 ? rows[headerRows - 1].slice(-cells.length) : [];
  const areAlikeButLast = cells.length > 3 && areAlike(cells.slice(0, -1), headings.slice(0, -1));
  const isWide = hasShape && (areAlike(cells, headings) || areAlikeButLast);
  return body.length > 0 && (isStated || isWide) ? { headerRows, labelColumns } : undefined;
}
