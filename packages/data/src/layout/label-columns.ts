// Which columns of a wide table label its rows.
import { quote } from '@heat-map/core';
import { range } from 'd3-array';
import { allDiffer, isSplitCorner, isWord, numberIn } from '../text/entries.ts';
import {
  areYears,
  clearlyHoldsCoordinates,
  isEvenlySpaced,
  isMonotone,
  isWrittenDifferently,
  liesFarFrom,
  standsApart,
} from '../text/sequences.ts';
import { familyOf, findSeries, type Series } from './families.ts';
import { isAccepted, type Verdict } from './number-headings.ts';
import { startsWithRowNumbers } from './roles.ts';
import type { Sample } from './sample.ts';

const COLUMNS_COMPARED = 20;
/** Headings that say which row this is, and not what was measured. */
const IDENTIFIER =
  /^(unnamed: 0|index|no\.?|nr|rank|record|year|yr|yyyy|jahr|month|monat|lat(itude)?|lon(g|gitude)?_?|chr(om(osome)?)?|start|end|pos(ition)?|length|gweight|fips|zip|(.*[ _.])?u?id|.*code)( \/ .*)?$/i;
const DESCRIPTION = /^(description|name|notes?|comments?)$/i;
/** Headings of coordinates, if their numbers run one way. */
const COORDINATE =
  /^(depth|height|altitude|level|time|hour|day|week|month|date|age|dose|wavelength|freq(uency)?|distance|step|epoch|row|y)\b/i;

export interface Labels {
  count: number;
  series?: Series;
  /** A warning about this reading, to be given if the table is drawn as a matrix. */
  doubt?: string;
}

function numbersAfter(sample: Sample, field: number): number[][] {
  const others = sample.fields
    .slice(field + 1, field + 1 + COLUMNS_COMPARED)
    .filter((each) => sample.holdsValues(each));
  return others.map((each) => sample.numbers(each));
}

/** A column's numbers, without the words of a total or of repeated headings. */
function lineOf(sample: Sample, field: number): number[] {
  return sample
    .spread(field)
    .filter((entry) => !isWord(entry))
    .map(numberIn);
}

/** Whether a column of numbers under a heading labels the rows. */
function judgeHeadedColumn(sample: Sample, field: number, series?: Series): Verdict {
  const { names } = sample.table;
  const name = names[field];
  const line = lineOf(sample, field);
  const others = numbersAfter(sample, field);
  if (name === '' || isSplitCorner(name) || name === 'Row Labels') return 'yes';
  if (series?.from === field) {
    // pandas and R give every column a name of one family, also one that holds coordinates.
    return clearlyHoldsCoordinates(line, others) ? 'maybe' : 'no';
  }
  if (familyOf(names[field + 1]) === 'coordinate') return familyOf(name) === 'coordinate' ? 'no' : 'yes';
  const isDistinct = allDiffer(line);
  if (isDistinct && (IDENTIFIER.test(name) || (areYears(line) && !others.some(areYears)))) return 'yes';
  const leadsSeries = series?.from === field + 1;
  if (isMonotone(line) && (COORDINATE.test(name) || (leadsSeries && standsApart(line, others)))) return 'yes';
  if (isEvenlySpaced(line)) return others.some(isEvenlySpaced) ? 'likely' : 'yes';
  const isOdd = isDistinct && (liesFarFrom(line, others) || isWrittenDifferently(line, others));
  if (leadsSeries && (isMonotone(line) || isOdd)) return 'likely';
  if (line.length > 2 && standsApart(line, others)) return 'likely';
  return isDistinct && (leadsSeries || isOdd || (line.length > 2 && isMonotone(line))) ? 'maybe' : 'no';
}

/** A bare matrix is never read differently, as exported grids look like that. One with a title or notes is no export. */
function judgeBareColumn(sample: Sample, isAnnotated: boolean): Verdict {
  const line = sample.numbers(0);
  const others = numbersAfter(sample, 0);
  const isCoordinates = (from: number): boolean =>
    clearlyHoldsCoordinates(
      line.slice(from),
      others.map((column) => column.slice(from)),
    );
  if (isAnnotated && areYears(line) && isCoordinates(0)) return 'likely';
  // The first row may be headings, with a placeholder in the corner.
  const repeatsYears =
    line.length > 3 &&
    areYears(line) &&
    line[0] !== line.at(-1) &&
    liesFarFrom(line, others) &&
    line.every((year, row) => row === 0 || Math.abs(year - line[row - 1]) <= 1);
  return isCoordinates(0) || isCoordinates(1) || repeatsYears ? 'maybe' : 'no';
}

function doubtAbout(sample: Sample, field: number, verdict: Verdict): string | undefined {
  const { named, names } = sample.table;
  const column = named ? `The column ${quote(names[field])}` : 'The first column';
  if (verdict === 'likely')
    return `${column} is read as labels. If it holds values, set label-columns="${field}"; if not, set it to ${field + 1}.`;
  if (verdict === 'maybe')
    return `${column} is read as values. If it labels the rows, set label-columns="${field + 1}"; if not, set it to ${field}.`;
  return undefined;
}

/** Numbers between the labels and the column `end`, such as a position or a latitude, may describe the row as well. */
function labelsUpTo(sample: Sample, count: number, end: number): Labels {
  const { names } = sample.table;
  const between = range(count, end);
  const values = numbersAfter(sample, end - 1);
  const describesRow = (field: number): boolean =>
    IDENTIFIER.test(names[field]) || names[field] === '' || liesFarFrom(sample.numbers(field), values);
  let needed = count;
  while (needed < end && !sample.tellApart(range(needed))) needed++;
  // Labels that repeat are completed by a further column only if that repeats too, as a year does.
  if (range(count, needed).some((field) => sample.tellApart([field]) && !IDENTIFIER.test(names[field]))) needed = count;
  const extended = Math.max(needed, (between.findLast(describesRow) ?? -1) + 1);
  if (extended === needed) return { count: needed };
  const listed = range(needed, extended).map((field) => quote(names[field]));
  const doubt =
    listed.length === 1
      ? doubtAbout(sample, needed, 'likely')
      : `The columns ${listed.join(', ')} are read as labels. If they hold values, set label-columns="${needed}"; if not, set it to ${extended}.`;
  return { count: extended, doubt };
}

/** The leading columns that label the rows, supposing that the table is wide. */
export function findLabels(sample: Sample, isAnnotated: boolean): Labels {
  const { fields, table } = sample;
  if (fields.length < 2) return { count: 0 };
  const series = table.named ? findSeries(table.names, (field) => sample.mayHoldValues(field)) : undefined;
  const isText = (field: number): boolean =>
    !sample.holdsValues(field) ||
    (DESCRIPTION.test(table.names[field]) && !sample.numbers(field).some(Number.isFinite)) ||
    (table.named && field !== series?.from && sample.holdsCodes(field));
  const isValue = (field: number): boolean =>
    field > 0 && !isText(field) && !(table.named && IDENTIFIER.test(table.names[field]));
  const isHeaded = series !== undefined && series.family !== 'letter';
  const end = isHeaded
    ? series.from
    : (fields.find(isValue) ?? fields.find((field) => field > 0 && !isText(field)) ?? fields.length - 1);
  let count = range(end).findLastIndex(isText) + 1;
  if (isSplitCorner(table.names[0])) count = Math.max(count, 1);

  let verdict: Verdict = 'yes';
  const judged = count;
  if (count === 0) {
    verdict = table.named ? judgeHeadedColumn(sample, 0, series) : judgeBareColumn(sample, isAnnotated);
    const isOneOfSeveral = isHeaded && end > 1 && !sample.tellApart([0]) && sample.tellApart(range(end));
    if (isOneOfSeveral) return { count: end, series };
    if (isAccepted(verdict)) count = 1;
  }
  const isAfterRowNumbers = count === 1 && fields.length > 3 && startsWithRowNumbers(sample) && table.names[1] !== '';
  if (isAfterRowNumbers && series?.from !== 1 && judgeHeadedColumn(sample, 1, series) === 'yes') count = 2;
  if (count > 0 && end > count && end < fields.length - 1) return { ...labelsUpTo(sample, count, end), series };
  return { count, series, doubt: doubtAbout(sample, judged, verdict) };
}
