// Tells the titles at the top of a sheet from the table's headings, and those from its data.
import { isSplitCorner, isWord, numberIn } from '../text/entries.ts';
import { countsUp, isMonotone } from '../text/sequences.ts';
import { holdsValues, holdsWords, type Head, type JudgedRow } from './head.ts';
import { headsBeyondDoubt, withGroupsAbove, withRowsBelow, type Headings } from './heading-levels.ts';
import { isAccepted, type Verdict } from './number-headings.ts';
import {
  givesUnits,
  hasGaps,
  hasRepeats,
  isRule,
  namesEachColumn,
  namesGroups,
  ROWS_COMPARED,
  verdictOn,
} from './row-signs.ts';

/** So many rows of numbers in succession are data, whatever follows them. */
const SHORTEST_TABLE = 3;
/** Whether a row of words is a title or a remark, given the row of words below it. */
function isRemark(head: Head, row: JudgedRow, next: JudgedRow): boolean {
  const readsAsProse = ({ text = '' }: JudgedRow): boolean => /\p{L}, \p{L}|\p{L}{3}\.$|^[^,;\t]*:[ ,;\t]/u.test(text);
  if (!head.spans(row) && !namesGroups(head, row)) return true;
  if (givesUnits(head, next)) return false;
  if (!namesEachColumn(head, next))
    return Boolean(next.afterGap) || readsAsProse(row) || (!head.spans(row) && !hasRepeats(head, next));
  if (next.afterGap || hasGaps(head, row) || (readsAsProse(row) && !readsAsProse(next))) return true;
  if (namesGroups(head, row) || !next.fields[head.margin]) return false;
  return Boolean(head.sheet.spaced) || row.fields.length !== next.fields.length;
}

/** The first row of numbers that belongs to the table: its first row of data, or numbers that head it. */
function firstNumberRow(head: Head): number {
  const { rows } = head;
  const isData = (row: JudgedRow): boolean => holdsValues(row) && head.spans(row);
  let first = rows.findIndex(isData);
  if (first < 0) return rows.findIndex((row) => holdsValues(row) && head.fits(row));
  // A preamble may hold a few rows of numbers. It gives way to headings that are set off from it.
  let run = 0;
  for (let index = first; index < rows.length && run < SHORTEST_TABLE; index++) {
    const row = rows[index];
    if (isData(row)) run++;
    if (!holdsWords(row)) continue;
    // Two rows of numbers under headings of their own are a table, and what follows is another.
    if (run > 1 && wordsAbove(head, first).some((at) => namesEachColumn(head, rows[at]))) break;
    const next = rows.findIndex((each, at) => at > index && isData(each));
    const above = rows.slice(first, index);
    const isSetOff = row.afterGap || !head.fits(rows[index - 1]);
    const isPreamble = (each: JudgedRow): boolean =>
      namesGroups(head, each) || hasGaps(head, each) || each.fields[head.margin]?.includes(':') || each.words > 0;
    const headsAfresh =
      row.values === 0 &&
      !givesUnits(head, row) &&
      head.spans(row) &&
      next > 0 &&
      !rows.slice(0, index).some(({ fields }) => fields.join() === row.fields.join()) &&
      (isSetOff
        ? namesEachColumn(head, row)
        : above.every(isPreamble) && !wordsAbove(head, first).some((at) => namesEachColumn(head, rows[at])));
    if (headsAfresh) first = next;
    run = 0;
  }
  return first;
}

/** The rows of words that stand above a row, with nothing but sparse rows of the table between. */
function wordsAbove(head: Head, index: number): number[] {
  const found: number[] = [];
  for (let at = index - 1; at >= 0; at--) {
    const row = head.rows[at];
    const isHeading = holdsWords(row) && head.fits(row);
    if (isHeading) found.unshift(at);
    // Short rows of data, a rule, and the lone name that pandas writes above its labels, do not end the table.
    else if (found.length > 0 ? !isRule(head, row) && !namesGroups(head, row) : holdsWords(row) && row.filled > 1)
      break;
  }
  return found;
}

/** R writes no corner above its row names, so that its headings are one fewer than the fields below. */
function headsWithoutCorner(head: Head, index: number): Verdict {
  const { fields, text = '' } = head.rows[index];
  if (head.textColumns > 0 || fields.some(isWord) || text.trimStart().startsWith('"')) return 'yes';
  if (countsUp(fields.map(numberIn)) && fields.length > 3) return 'yes';
  return fields.length > 2 && isMonotone(fields.map(numberIn)) ? 'likely' : 'no';
}

function headingsOfNumbers(head: Head, first: number): Headings | undefined {
  const { rows } = head;
  const lacksCorner = rows[first].fields.length === head.width - 1 && rows[first + 1]?.fields.length >= head.width;
  const startsWithLabel = head.textColumns > 0 && isWord(rows[first].fields[0]);
  const verdict = lacksCorner && !startsWithLabel ? headsWithoutCorner(head, first) : verdictOn(head, first);
  const headings = { from: first, to: first + 1 };
  // A first level of repeated numbers shows itself by the level below it.
  const isUpperLevel =
    namesGroups(head, rows[first]) &&
    !rows.slice(first + 2, first + ROWS_COMPARED).some((row) => holdsValues(row) && namesGroups(head, row));
  if (
    isUpperLevel &&
    rows.length > first + 2 &&
    (head.textColumns > 0 || Number.isNaN(numberIn(rows[first].fields[head.margin])))
  ) {
    const levels = withRowsBelow(head, headings);
    if (levels.to > first + 1) return levels;
  }
  if (!isAccepted(verdict) || rows.length === first + 1) return undefined;
  return { ...withRowsBelow(head, withGroupsAbove(head, headings)), doubt: verdict === 'likely' ? verdict : undefined };
}

function headingsOfWords(head: Head, candidates: number[]): Headings | undefined {
  const { rows } = head;
  let at = candidates.findLastIndex((index) => head.spans(rows[index]));
  if (at < 0) at = candidates.findLastIndex((index) => namesGroups(head, rows[index]));
  while (at > 0 && !isRemark(head, rows[candidates[at - 1]], rows[candidates[at]])) at--;
  const top = candidates[at];
  return top === undefined ? undefined : withRowsBelow(head, withGroupsAbove(head, { from: top, to: top + 1 }));
}

/** With no headings, the table starts at its first row of numbers, or at sparse rows above that. */
function withoutHeadings(head: Head, first: number): Headings {
  const belongs = (row: JudgedRow): boolean =>
    head.fits(row) && !holdsWords(row) && !row.fields[0].includes(':') && (row.values > 0 || !row.fields.some(isWord));
  let from = first;
  while (from > 0 && belongs(head.rows[from - 1])) from--;
  const isDoubtful =
    from === first && head.rows[first].fields.length >= head.width && verdictOn(head, first) === 'maybe';
  return { from, to: from, doubt: isDoubtful ? 'maybe' : undefined };
}

/** A table of nothing but words is headed by its first full row. */
function headingsOfText(head: Head): Headings {
  const { rows } = head;
  const from = Math.max(
    rows.findIndex((row) => head.spans(row) && row.fields.length >= head.width),
    0,
  );
  const first = from > 0 && rows[from - 1].fields.length === head.width - 1 && head.width > 2 ? from - 1 : from;
  return { from: first, to: rows[first].fields.some(isWord) ? first + 1 : first };
}

export function findHeadings(head: Head): Headings {
  const { rows } = head;
  if (isSplitCorner(rows[0].fields[0]) && rows[0].fields.length === head.sheet.fieldCount) return { from: 0, to: 1 };
  const first = firstNumberRow(head);
  if (!head.hasValues || first < 0) return headingsOfText(head);
  const candidates = wordsAbove(head, first);
  const words = headingsOfWords(head, candidates);
  const isComplete =
    words && (words.to > first || rows.slice(words.from, words.to).some((row) => namesEachColumn(head, row)));
  const mayBeTitle = words && (head.sheet.spaced || rows[first].afterGap) && rows[first].words > 0;
  if (isComplete && !mayBeTitle) return words;
  const numbers = headingsOfNumbers(head, first);
  const spansTable = words !== undefined && rows.slice(words.from, words.to).some((row) => head.spans(row));
  if (!spansTable) return numbers ?? withoutHeadings(head, first);
  const namesOnlyGroups = namesGroups(head, rows[words.to - 1]) && headsBeyondDoubt(head, first);
  return numbers && !numbers.doubt && (mayBeTitle || namesOnlyGroups) ? numbers : words;
}

/** The row at which another table starts, under headings of its own and set off from the one before. */
export function findNextTable(head: Head, { from, to }: Headings): number | undefined {
  const { rows } = head;
  const headings = new Set(rows.slice(from, to).map(({ fields }) => fields.join()));
  const index = rows.findIndex(
    (row, at) =>
      at > to &&
      (row.afterGap || rows[at - 1].filled === 1) &&
      row.values === 0 &&
      row.words > 1 &&
      namesEachColumn(head, row) &&
      !headings.has(row.fields.join()) &&
      rows[at + 1] !== undefined &&
      holdsValues(rows[at + 1]),
  );
  return to > from && index >= 0 ? index : undefined;
}
