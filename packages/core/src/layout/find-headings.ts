// Tells the titles at the top of a sheet from the table's headings, and those from its data.
import { range } from 'd3-array';
import { allDiffer, isSplitCorner, isWord, numberIn } from './entries.ts';
import { holdsValues, holdsWords, type Head, type JudgedRow } from './head.ts';
import { isAccepted, judgeNumberHeadings, type Verdict } from './number-headings.ts';
import { isMonotone } from './sequences.ts';

/** The rows `from` up to `to` are headings, and the data starts at `to`. */
export interface Headings {
  from: number;
  to: number;
  /** The rows among them that give units. */
  unitRows?: number[];
  /** Present if the last heading, or the first row of data, is numbers that might be the other. */
  doubt?: Extract<Verdict, 'likely' | 'maybe'>;
}

const ROWS_COMPARED = 20;
/** So many rows of numbers in succession are data, whatever follows them. */
const SHORTEST_TABLE = 3;
const MOST_LEVELS = 5;
const UNIT =
  /^([([].*[)\]]|.*[°%‰/²³^].*|.*\p{L}-[123]|deg(rees?)?[ _]?\w*|[kcmµμnhdMG]?(m|g|s|l|L|Pa|W|Wh|J|V|A|Hz|N|bar|b|mol|t)[23]?|[CFK]|ft|in(ch(es)?)?|mph|kph|kts?|knots|pp[mbt]|psu|lbs?|min(ute)?s?|sec(ond)?s?|h|hrs?|hours?|days?|years?|percent|count|[uU]nits?|UTC|USD|EUR|GBP|\p{Sc})$/u;

const isRule = ({ fields }: JudgedRow): boolean =>
  fields.length > 0 && fields.every((field) => /^([-=:+]{3,})?$/.test(field)) && fields.some(Boolean);

/** Names in runs, such as `2020,2020,2021,2021`, or with gaps where a spreadsheet has merged cells. */
function namesGroups(head: Head, { fields }: JudgedRow): boolean {
  const entries = fields.slice(head.margin + Math.max(head.textColumns, 1), head.width);
  const repeats = entries.filter((entry, at) => at > 0 && (entry === '' || entry === entries[at - 1]));
  return entries.some(Boolean) && repeats.length * 3 >= entries.length;
}

function hasGaps(head: Head, { fields }: JudgedRow): boolean {
  return fields.slice(fields.findIndex(Boolean), head.width).includes('');
}

function hasRepeats(head: Head, { fields }: JudgedRow): boolean {
  return !allDiffer(fields.slice(head.margin + 1, head.width).filter(Boolean));
}

/** Whether a row gives every column of values a name of its own. */
function namesEachColumn(head: Head, row: JudgedRow): boolean {
  return head.spans(row) && !hasGaps(head, row) && !hasRepeats(head, row);
}

function givesUnits(head: Head, { fields, values }: JudgedRow): boolean {
  const hasLabel = fields.some((entry, field) => head.columns[field] === 'word' && entry !== '' && !UNIT.test(entry));
  const entries = head.typedFields.map((field) => fields[field]).filter(isWord);
  return (
    !hasLabel && entries.filter((entry) => UNIT.test(entry)).length * 2 > entries.length && values * 2 <= entries.length
  );
}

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
    else if (found.length > 0 ? !isRule(row) && !namesGroups(head, row) : holdsWords(row) && row.filled > 1) break;
  }
  return found;
}

/** pandas writes the name of its labels on a row of its own, under headings of several levels. */
export function namesLabelsOnly(head: Head, index: number, levels: number): boolean {
  const row = head.rows[index];
  if (!row || row.used > head.margin + Math.max(head.textColumns, row.words, 1) || !isWord(row.fields[row.used - 1]))
    return false;
  if (index + 1 >= head.rows.length) return false;
  const standsOverCoordinates = head.columns[head.margin] !== 'word';
  const isAloneOnLine = Boolean(head.sheet.spaced) && row.text?.trim() === row.fields.filter(Boolean).join(' ');
  const underFullLevels = levels > 1 && !head.rows.slice(index - levels, index).some((each) => hasGaps(head, each));
  return underFullLevels || isAloneOnLine || (standsOverCoordinates && levels > 1);
}

/** Takes in the rows of group names that stand right above the headings. */
function withGroupsAbove(head: Head, headings: Headings): Headings {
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
    // Merged cells above names that differ anyway are passed over, like a title.
    const isLevel = head.fits(above) && namesGroups(head, above) && (isNeeded() || !hasGaps(head, above));
    if (!isLevel || head.rows[from].afterGap) break;
  }
  return { ...headings, from };
}

/** Takes in the rows below the headings that are not data: further levels, units, a rule, the name of the labels. */
function withRowsBelow(head: Head, headings: Headings): Headings {
  const { from } = headings;
  const unitRows: number[] = [];
  let { to } = headings;
  for (; to < Math.min(head.rows.length - 1, from + MOST_LEVELS); to++) {
    const row = head.rows[to];
    const last = head.rows[to - 1];
    if (isRule(row)) continue;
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
  return needsMore && (isOverCoordinates || isAccepted(verdictOn(head, index)) || repeatsInGroups(head, row));
}

/** The lower level of a pivot table's headings, such as `1,2,1,2`. */
function repeatsInGroups(head: Head, { fields }: JudgedRow): boolean {
  const entries = fields.slice(head.margin + Math.max(head.textColumns, 1), head.width);
  const period = entries.indexOf(entries[0], 1);
  return period > 1 && entries.every((entry, at) => entry === entries[at % period]);
}

function verdictOn(head: Head, index: number): Verdict {
  // R quotes names, and leaves numbers bare.
  const isQuoted = (at: number): boolean => /^\s*".*"[,;]?$/.test(head.rows[at].text ?? '');
  const rowsBelow = range(index + 1, Math.min(index + ROWS_COMPARED, head.rows.length));
  const isBare = (at: number): boolean => !head.rows[at].text?.includes('"');
  const { fields } = head.rows[index];
  if (isQuoted(index) && fields.length > 1 && !fields.some((field) => field.includes(',')) && rowsBelow.every(isBare))
    return 'likely';
  return judgeNumberHeadings(head.entriesFrom(index, ROWS_COMPARED), head.textColumns);
}

/** R writes no corner above its row names, so that its headings are one fewer than the fields below. */
function headsWithoutCorner(head: Head, index: number): Verdict {
  const { fields, text = '' } = head.rows[index];
  if (head.textColumns > 0 || fields.some(isWord) || text.trimStart().startsWith('"')) return 'yes';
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
  if (numbers && (!words || !numbers.doubt || !head.spans(rows[words.from]))) return numbers;
  return words && rows.slice(words.from, words.to).some((row) => head.spans(row))
    ? words
    : (numbers ?? withoutHeadings(head, first));
}
