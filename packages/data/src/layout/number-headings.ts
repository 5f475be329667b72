// Whether a row of numbers heads the columns or is the first row of data.
import { transpose } from 'd3-array';
import { allDiffer, isSplitCorner, isWord, kindOfEntry, numberIn } from '../text/entries.ts';
import {
  areYears,
  clearlyHoldsCoordinates,
  countsUp,
  isEvenlySpaced,
  isMonotone,
  isWrittenDifferently,
  liesFarFrom,
  standsApart,
} from '../text/sequences.ts';
import { familyOf } from './families.ts';

/** `likely` is taken as yes and `maybe` as no, each with a warning. */
export type Verdict = 'yes' | 'likely' | 'maybe' | 'no';

export const isAccepted = (verdict: Verdict): boolean => verdict === 'yes' || verdict === 'likely';

/** A row and those below it, split into labels and numbers. */
class Candidate {
  readonly corner: string;
  readonly labels: string[];
  readonly headings: number[];
  readonly below: number[][];
  /** The last heading is often a word, such as "Total" or "4+". */
  readonly endsInWord: boolean;

  constructor([first, ...rest]: string[][], labelColumns: number) {
    const entries = first.slice(labelColumns, first.findLastIndex(Boolean) + 1);
    this.corner = first[0];
    this.labels = rest.map(([label]) => label);
    this.endsInWord = entries.length > 2 && isWord(entries.at(-1)) && !rest.every((row) => isWord(row.at(-1)));
    this.headings = (this.endsInWord ? entries.slice(0, -1) : entries).map(numberIn);
    this.below = rest.map((row) => row.slice(labelColumns, labelColumns + this.headings.length).map(numberIn));
  }

  get areYears(): boolean {
    return areYears(this.headings) && !this.below.some(areYears);
  }

  get allDiffer(): boolean {
    return this.headings.length > 1 && !this.headings.some(Number.isNaN) && allDiffer(this.headings);
  }
}

/** Capitals, small letters and digits, as `Aa` for "Oslo" and `A0` for "B12". */
function spellingOf(name: string): string {
  const start = /^\p{Lu}\p{Ll}/u.test(name) ? 'Aa' : /^\p{Lu}/u.test(name) ? 'A' : 'a';
  return /\d/.test(name) ? `${start}0` : start;
}

/** In records, the names of the fields are the only entries of their columns that never come again. */
function namesRecurringLabels([first, ...rest]: string[][], labelColumns: number): boolean {
  const columns = first.slice(0, labelColumns).map((name, field) => ({ name, below: rest.map((row) => row[field]) }));
  return (
    labelColumns > 1 &&
    columns.every(({ name, below }) => !below.includes(name) && new Set(below).size * 2 <= below.length)
  );
}

function besideLabels(rows: string[][], labelColumns: number): Verdict {
  const candidate = new Candidate(rows, labelColumns);
  const { corner, labels, headings, below } = candidate;
  if (rows[0].slice(0, labelColumns).every((entry) => entry === '')) return 'yes';
  if (isWord(corner) && labels.length > 0 && labels.every((label) => kindOfEntry(label) === 'date')) return 'yes';
  if (namesRecurringLabels(rows, labelColumns)) return 'yes';
  const isLikeLabels =
    labels.includes(corner) ||
    (familyOf(corner) !== undefined &&
      familyOf(corner) === familyOf(labels[0]) &&
      spellingOf(corner) === spellingOf(labels[0]));
  if (!isWord(corner)) return 'no';
  // A histogram's buckets end in infinity.
  if (headings.length > 2 && headings.at(-1) === Infinity && isMonotone(headings.slice(0, -1))) return 'yes';
  if (candidate.areYears && (!isLikeLabels || isMonotone(headings))) return 'yes';
  if (isLikeLabels) return 'no';

  const cornerStandsOut =
    labels.every((label) => spellingOf(label) === spellingOf(labels[0])) &&
    spellingOf(corner) !== spellingOf(labels[0] ?? corner);
  if (isMonotone(headings)) {
    const isRegular = isEvenlySpaced(headings) && !below.some(isEvenlySpaced);
    const isNumbered = countsUp(headings) && !below.some(countsUp) && rows[0].every((entry) => !/\d[.,]\d/.test(entry));
    if (candidate.endsInWord || isNumbered) return 'yes';
    if (isRegular) return cornerStandsOut || headings.length >= 5 ? 'yes' : 'likely';
    if (below.length > 1 && (standsApart(headings, below) || (cornerStandsOut && headings.length > 2))) return 'likely';
  }
  if (!candidate.allDiffer || below.length === 0) return 'no';
  const mayBeCodes = headings.every((value) => Number.isInteger(value) && value >= 0);
  const isOdd = cornerStandsOut || liesFarFrom(headings, below) || isWrittenDifferently(headings, below);
  return mayBeCodes || isOdd || (isMonotone(headings) && headings.length > 2 && !below.every(isMonotone))
    ? 'maybe'
    : 'no';
}

/** Numbers round an empty corner, or a matrix whose first cell is missing. */
function besideEmptyCorner(rows: string[][]): Verdict {
  const cornerWidth = rows[0].findIndex(Boolean);
  const candidate = new Candidate(rows, cornerWidth);
  const { headings, below } = candidate;
  const labels = candidate.labels.filter((label) => !isWord(label)).map(numberIn);
  if (candidate.areYears && headings.length > 1) return 'yes';
  if (isMonotone(headings) && isMonotone(labels)) {
    const cells = below.flat().filter(Number.isFinite);
    const blendsIn = (line: number[]): boolean =>
      !isEvenlySpaced(line) && line.every((value) => value >= Math.min(...cells) && value <= Math.max(...cells));
    const bothFromZero = headings[0] === 0 && labels[0] === 0;
    return blendsIn(headings) && blendsIn(labels) && !bothFromZero ? 'likely' : 'yes';
  }
  // pandas heads a series that has no name with 0.
  if (headings.length === 1) return headings[0] === 0 && cornerWidth > 1 && below.length > 3 ? 'yes' : 'no';
  if (labels.some(Number.isNaN) || below.length < 2 || !candidate.allDiffer) return 'no';
  if (headings.length > 2 && standsApart(headings, below)) return 'likely';
  return headings.length > 2 || isMonotone(labels) ? 'maybe' : 'no';
}

/** A bare matrix is never read differently, as exported grids look like that. */
function inBareMatrix(rows: string[][]): Verdict {
  const standsOut = ({ headings, below }: Candidate): boolean => clearlyHoldsCoordinates(headings, below);
  // The corner may be a placeholder, above coordinates down the side.
  const framed = new Candidate(rows, 1);
  const hasSide =
    isMonotone(framed.headings) && clearlyHoldsCoordinates(framed.labels.map(numberIn), transpose(framed.below));
  return standsOut(new Candidate(rows, 0)) || standsOut(framed) || (hasSide && !framed.below.every(isMonotone))
    ? 'maybe'
    : 'no';
}

/** `rows` is the row in question and some below it. `textColumns` counts their leading columns of words or dates. */
export function judgeNumberHeadings(rows: string[][], textColumns: number): Verdict {
  const [[corner]] = rows;
  // "Row Labels" is the corner of Excel's pivot tables.
  if (isSplitCorner(corner) || corner === 'Row Labels') return 'yes';
  // Words over columns of numbers leave little doubt about the numbers beside them.
  const names = rows[0].slice(
    0,
    Math.max(
      rows[0].findIndex((entry) => kindOfEntry(entry) === 'number'),
      0,
    ),
  );
  if (names.slice(textColumns).some((name) => isWord(name) && !/\d[.,]\d/.test(name))) {
    const candidate = new Candidate(rows, names.length);
    if (isMonotone(candidate.headings) || candidate.areYears) return 'yes';
    const areAllWords = names.every((name) => name === '' || isWord(name));
    if (names.length > 1 && areAllWords && candidate.headings.length === 1) return 'yes';
    if (textColumns === 0) return candidate.allDiffer || candidate.headings.length === 1 ? 'likely' : 'no';
  }
  if (textColumns > 0) return besideLabels(rows, textColumns);
  if (corner === '') return besideEmptyCorner(rows);
  return isWord(corner) ? 'no' : inBareMatrix(rows);
}
