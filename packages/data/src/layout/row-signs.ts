// Signs that a row near the top of a sheet is a heading, and of what kind.
import { range } from 'd3-array';
import { allDiffer, isWord } from '../text/entries.ts';
import type { Head, JudgedRow } from './head.ts';
import { judgeNumberHeadings, type Verdict } from './number-headings.ts';

export const ROWS_COMPARED = 20;
const UNIT =
  /^([([].*[)\]]|.*[°%‰/²³^].*|.*\p{L}-[123]|deg(rees?)?[ _]?\w*|[kcmµμnhdMG]?(m|g|s|l|L|Pa|W|Wh|J|V|A|Hz|N|bar|b|mol|t)[23]?|[CFK]|ft|in(ch(es)?)?|mph|kph|kts?|knots|pp[mbt]|psu|lbs?|min(ute)?s?|sec(ond)?s?|h|hrs?|hours?|days?|years?|percent|count|[uU]nits?|UTC|USD|EUR|GBP|\p{Sc})$/u;

/** A rule under the headings, or dashes for "no unit" with no label beside them. */
export function isRule({ margin, columns }: Head, { fields }: JudgedRow): boolean {
  const dashes = fields[margin] === '' && columns[margin] !== 'missing' ? /^[-=:+–]*$/ : /^([-=:+]{3,})?$/;
  return fields.some(Boolean) && fields.every((field) => dashes.test(field));
}

/** Names in runs, such as `2020,2020,2021,2021`, or with gaps where a spreadsheet has merged cells. */
export function namesGroups(head: Head, { fields }: JudgedRow): boolean {
  const entries = fields.slice(head.margin + Math.max(head.textColumns, 1), head.width);
  const repeats = entries.filter((entry, at) => at > 0 && (entry === '' || entry === entries[at - 1]));
  return entries.some(Boolean) && repeats.length * 3 >= entries.length;
}

export function hasGaps(head: Head, { fields }: JudgedRow): boolean {
  return fields.slice(fields.findIndex(Boolean), head.width).includes('');
}

export function hasRepeats(head: Head, { fields }: JudgedRow): boolean {
  return !allDiffer(fields.slice(head.margin + 1, head.width).filter(Boolean));
}

/** Whether a row gives every column of values a name of its own. */
export function namesEachColumn(head: Head, row: JudgedRow): boolean {
  return head.spans(row) && !hasGaps(head, row) && !hasRepeats(head, row);
}

export function givesUnits(head: Head, { fields, values }: JudgedRow): boolean {
  const hasLabel = fields.some((entry, field) => head.columns[field] === 'word' && entry !== '' && !UNIT.test(entry));
  const entries = head.typedFields.map((field) => fields[field]).filter(isWord);
  return (
    !hasLabel && entries.filter((entry) => UNIT.test(entry)).length * 2 > entries.length && values * 2 <= entries.length
  );
}

/** pandas writes the name of its labels on a row of its own, under headings of several levels. */
export function namesLabelsOnly(head: Head, index: number, levels: number): boolean {
  const row = head.rows[index];
  if (!row || row.used > head.margin + Math.max(head.textColumns, row.words, 1) || !isWord(row.fields[row.used - 1]))
    return false;
  if (index + 1 >= head.rows.length) return false;
  const standsOverCoordinates = head.columns[head.margin] !== 'word';
  const isAloneOnLine =
    Boolean(head.sheet.spaced) && row.text?.replaceAll('"', '').trim() === row.fields.filter(Boolean).join(' ');
  const isEurostat = /\((Labels|Codes)\)$/.test(row.fields[row.used - 1]);
  const underFullLevels = levels > 1 && !head.rows.slice(index - levels, index).some((each) => hasGaps(head, each));
  const recurs = (field: number): boolean =>
    head.rows.slice(index + 1).some(({ fields }) => fields[field] === row.fields[field]);
  const labelFields = range(head.margin, head.margin + head.textColumns);
  const isNamed = ({ fields }: JudgedRow): boolean => labelFields.some((field) => fields[field]);
  // Levels that have names of their own leave the labels' names no other place.
  const underNamedLevels = levels > 1 && head.rows.slice(index - levels, index).every(isNamed);
  const namesEachLabel = labelFields.length > 0 && labelFields.every((field) => row.fields[field] && !recurs(field));
  if (namesEachLabel && (underNamedLevels || (levels > 1 && labelFields.length > 1))) return true;
  return underFullLevels || isAloneOnLine || isEurostat || (standsOverCoordinates && levels > 1);
}

/** Whether a row of numbers is headings. */
export function verdictOn(head: Head, index: number): Verdict {
  // R quotes names, and leaves numbers bare.
  const isQuoted = (at: number): boolean => /^\s*".*"[,;]?$/.test(head.rows[at].text ?? '');
  const rowsBelow = range(index + 1, Math.min(index + ROWS_COMPARED, head.rows.length));
  const isBare = (at: number): boolean => !head.rows[at].text?.includes('"');
  const { fields } = head.rows[index];
  if (isQuoted(index) && fields.length > 1 && !fields.some((field) => field.includes(',')) && rowsBelow.every(isBare))
    return 'likely';
  return judgeNumberHeadings(head.entriesFrom(index, ROWS_COMPARED), head.textColumns);
}
