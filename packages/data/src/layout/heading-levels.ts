// Grows one row of headings into all of them: groups above it, and levels and units below.
import { range } from 'd3-array';
import { allDiffer, isWord, numberIn } from '../text/entries.ts';
import { areYears } from '../text/sequences.ts';
import { holdsValues, holdsWords, type Head, type JudgedRow } from './head.ts';
import { nameColumns } from './heading-names.ts';
import { isAccepted, type Verdict } from './number-headings.ts';
import { givesUnits, hasGaps, isRule, namesGroups, namesLabelsOnly, ROWS_COMPARED, verdictOn } from './row-signs.ts';

/** The rows `from` up to `to` are headings, and the data starts at `to`. */
export interface Headings {
  from: number;
  to: number;
  /** The rows among them that give units, or only rule off the others. */
  unitRows?: number[];
  /** Present if the last heading, or the first row of data, is numbers that might be the other. */
  doubt?: Extract<Verdict, 'likely' | 'maybe'>;
}

const MOST_LEVELS = 5;

/** Takes in the rows of group names that stand right above the headings. */
export function withGroupsAbove(head: Head, headings: Headings): Headings {
  let { from } = headings;
  const isNeeded = (): boolean => {
    const names = range(head.margin + 1, head.width).map((field) =>
      head.rows
        .slice(from, headings.to)
        .map(({ fields }) => fields[field])
        .join('\n'),
    );
    return !allDiffer(names);
  };
  for (let above = head.rows[from - 1]; above && from > headings.to - MOST_LEVELS; above = head.rows[--from - 1]) {
    // Merged cells above names that differ anyway are passed over, like a title, unless they are numbers such as years.
    const namesNumbers = holdsValues(above) && above.values > 1 && !above.fields[head.margin];
    const isLevel =
      head.fits(above) && namesGroups(head, above) && (isNeeded() || namesNumbers || !hasGaps(head, above));
    if (!isLevel || head.rows[from].afterGap) break;
  }
  return { ...headings, from };
}

/** Takes in the rows below the headings that are not data: further levels, units, a rule, the name of the labels. */
export function withRowsBelow(head: Head, headings: Headings): Headings {
  const { from } = headings;
  const unitRows: number[] = [];
  let { to } = headings;
  for (; to < Math.min(head.rows.length - 1, from + MOST_LEVELS); to++) {
    const row = head.rows[to];
    const last = head.rows[to - 1];
    if (isRule(head, row)) {
      unitRows.push(to);
      continue;
    }
    if (namesLabelsOnly(head, to, to - from)) return { ...headings, unitRows, to: to + 1 };
    if (!head.fits(row)) break;
    if (givesUnits(head, row) && !namesGroups(head, last)) unitRows.push(to);
    else if (!isFurtherLevel(head, from, to)) break;
  }
  return { ...headings, unitRows, to };
}

function isFurtherLevel(head: Head, from: number, index: number): boolean {
  const row = head.rows[index];
  const above = head.rows.slice(from, index);
  const label = row.fields[head.margin];
  const isLabelled = head.rows.slice(index + 1, index + ROWS_COMPARED).some(({ fields }) => fields[head.margin]);
  const hasNoLabel = label === '' && above.every(({ fields }) => fields[head.margin] === '') && isLabelled;
  if (!head.spans(row)) return holdsWords(row) && label === '' && isLabelled;
  if (
    hasNoLabel ||
    (namesLabelsOnly(head, index + 1, index + 1 - from) &&
      (holdsWords(row) || above.some((each) => namesGroups(head, each))))
  )
    return true;
  const names = range(head.margin + 1, head.width).map((field) => above.map(({ fields }) => fields[field]).join('\n'));
  const needsMore =
    above.every((each) => namesGroups(head, each)) ||
    (!allDiffer(names) && above.some((each) => namesGroups(head, each)));
  const isOverCoordinates = head.columns[head.margin] !== 'word' && (label === '' || isWord(label));
  if (holdsWords(row)) return needsMore || label === '' || (isOverCoordinates && row.values === 0 && row.words > 1);
  if (label !== '' && above.length > 1 && tellColumnsApart(head, above)) return false;
  return needsMore && (isOverCoordinates || headsBeyondDoubt(head, index) || repeatsInGroups(head, row));
}

/** Whether rows of headings give each column of values a name of its own, so that no further level is called for. */
function tellColumnsApart(head: Head, rows: JudgedRow[]): boolean {
  const fields = range(head.margin + Math.max(head.textColumns, 1), head.width);
  const levels = rows.map((row) => fields.map((field) => row.fields[field] ?? ''));
  return allDiffer(nameColumns(levels, 0).names);
}

/** Whether numbers under a row of words are headings too. Beside a label, even steps alone may well be data. */
export function headsBeyondDoubt(head: Head, index: number): boolean {
  const above = head.rows[index - 1];
  const isUnderCorner = head.textColumns > 0 && head.spans(above) && Boolean(above.fields[head.margin]);
  const [entries] = head.entriesFrom(index, 1);
  const isYears = areYears(entries.slice(head.textColumns, -1).map(numberIn));
  return isAccepted(verdictOn(head, index)) && (!isUnderCorner || isYears || namesLabelsOnly(head, index + 1, 2));
}

/** The lower level of a pivot table's headings, such as `1,2,1,2`. */
function repeatsInGroups(head: Head, { fields }: JudgedRow): boolean {
  const entries = fields.slice(head.margin + Math.max(head.textColumns, 1), head.width);
  const period = entries.indexOf(entries[0], 1);
  return period > 1 && entries.every((entry, at) => entry === entries[at % period]);
}
