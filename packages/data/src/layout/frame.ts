// Finds the table in a sheet: the lines above it, its headings, and the notes below it.
import { HeatMapError, quote, type Warn } from '@heat-map/core';
import { range } from 'd3-array';
import type { Sheet } from '../table/sheet.ts';
import type { Table } from '../table/table.ts';
import { isWord } from '../text/entries.ts';
import { Tally } from '../text/tally.ts';
import { findHeadings, findNextTable } from './find-headings.ts';
import { findNotes } from './find-notes.ts';
import { Head, holdsValues } from './head.ts';
import type { Headings } from './heading-levels.ts';
import { nameColumns, type ColumnNames } from './heading-names.ts';
import { namesLabelsOnly } from './row-signs.ts';
import type { Stated } from './stated.ts';

/** A table, and where it lies in its sheet. */
export interface TableFrame {
  table: Table;
  skipRows?: number;
  headerRows?: number;
  /** The empty columns on its left. */
  margin?: number;
  /** Whether titles or notes stand round the table. */
  isAnnotated?: boolean;
  /** Whether the names come from a comment, without which the table would be a bare matrix. */
  isCommented?: boolean;
  /** What keeps the table from being read. */
  fault?: HeatMapError;
  /** A warning that the first row may be headings where it is read as values, or the other way round. */
  doubt?: { message: string; isSettledByLayout: boolean };
}

/** No list of names has these among it. */
const PROSE = /^(the|an|by|of|in|on|at|to|from|for|with|and|is|are|this)$|[.:!]$|^[^(]*\p{Ll} \p{Ll}+ \p{Ll}/u;

/** The guessed headings, changed as little as the attributes allow. */
function asStated(head: Head, guess: Headings, { skipRows, headerRows }: Stated): Headings {
  const mayBeLevel = (index: number): boolean =>
    index >= 0 &&
    head.fits(head.rows[index]) &&
    head.rows[index].used > head.margin + 1 &&
    !head.rows[index + 1].afterGap;
  if (headerRows === undefined) {
    if (skipRows === undefined || guess.from === 0) return guess;
    // Every line after those skipped belongs to the table.
    const areLevels = guess.to > guess.from && range(guess.from).every(mayBeLevel);
    return areLevels ? { ...guess, from: 0 } : { from: 0, to: holdsValues(head.rows[0]) ? 0 : 1 };
  }
  let from = skipRows === undefined ? guess.from : 0;
  while (guess.to > guess.from && guess.to - from < headerRows && mayBeLevel(from - 1)) from--;
  const to = from + headerRows;
  const isOverCoordinates = head.columns[head.margin] !== 'word';
  const skipsLabelName =
    headerRows > 0 && (guess.to === to + 1 || isOverCoordinates) && namesLabelsOnly(head, to, headerRows);
  return { from, to: skipsLabelName ? to + 1 : to };
}

function doubtAbout(head: Head, { from, to, doubt }: Headings, margin: number): TableFrame['doubt'] {
  if (!doubt) return undefined;
  const entries = head.sheet.row(from).fields.slice(margin);
  const name = isWord(entries[0]) ? entries[0] : entries.slice(0, 4).join(', ') + (entries.length > 4 ? '…' : '');
  const row = `The row ${quote(name)} on ${head.sheet.place(from)}`;
  // In these two cases, pages from before `header-rows` confirm the reading with `layout`.
  if (doubt === 'maybe') {
    const message = `${row} is read as values. If it holds headings, set header-rows="1"; if not, set it to 0.`;
    return { message, isSettledByLayout: head.textColumns > 0 };
  }
  const hasEmptyCorner = entries[0] === '';
  const undo = `set header-rows="0"${hasEmptyCorner ? ' or write NaN in the corner' : ''}`;
  const message = `${row} is read as headings. If it holds values, ${undo}; if not, set header-rows to ${to - from}.`;
  return { message, isSettledByLayout: hasEmptyCorner };
}

/** R writes no heading above its row names. */
export function lacksCorner({ width, spaced }: Sheet, headings: readonly string[]): boolean {
  return headings.length === width - 1 && (headings[0] !== '' || (headings.length > 1 && Boolean(spaced)));
}

function namesOf(head: Head, { from, to, unitRows = [] }: Headings, stated: Stated): ColumnNames {
  const { sheet, margin } = head;
  const written = range(from, to).map((index) => sheet.row(index).fields);
  const rows = written.map((fields, level) => (level === 0 && lacksCorner(sheet, fields) ? ['', ...fields] : fields));
  const headed = Math.max(...rows.map((fields) => fields.findLastIndex(Boolean) + 1));
  const longest = stated.headerRows ? Infinity : Math.max(...rows.map(({ length }) => length));
  const width = Math.max(headed, Math.min(sheet.width, longest));
  const levels = rows.map((fields) => range(margin, width).map((field) => fields[field] ?? ''));
  const isRule = (level: string[]): boolean =>
    levels.length > 1 && level.every((entry) => /^([-=:+]{3,})?$/.test(entry));
  const startsLikeValues = levels[0][0] !== '' && levels[0][0] === levels[0][1];
  const labelColumns = stated.labelColumns || Math.max(head.textColumns, startsLikeValues ? 0 : 1);
  const units = range(levels.length).filter((level) => unitRows.includes(from + level) || isRule(levels[level]));
  return nameColumns(levels, Math.min(labelColumns, width - margin - 1), units);
}

function reportLinesAround(
  head: Head,
  { from }: Headings,
  notes: number,
  end: number,
  stated: Stated,
  warn: Warn,
): void {
  const { sheet } = head;
  const above = new Tally();
  head.rows.slice(0, from).forEach((row, index) => {
    const looksLikeData = holdsValues(row) && head.fits(row) && row.fields.length >= head.width;
    if (looksLikeData && (row.words === 0 || !sheet.spaced)) above.add(() => sheet.place(index));
  });
  const advice = '(skip-rows says where the table starts)';
  if (stated.skipRows === undefined)
    above.report(warn, `row above the table was skipped ${advice}`, `rows above the table were skipped ${advice}`);
  const below = new Tally();
  for (let index = notes; index < end; index++) {
    const text = (): string =>
      sheet
        .row(index)
        .fields.filter(Boolean)
        .join(sheet.spaced ? ' ' : ', ');
    below.add(() => `${quote(text())} on ${sheet.place(index)}`);
  }
  below.report(warn, 'line below the table was skipped', 'lines below the table were skipped');
  if (end < sheet.rowCount)
    warn(
      `Another table starts on ${sheet.place(end)}, and is left out. To draw it instead, set skip-rows to ${sheet.linesAbove(end)}.`,
    );
}

/** A first line that is shorter than all the rest is neither a row of the table nor its headings. */
function shortFirstLine({ sheet, rows, width }: Head, from: number, count: number): HeatMapError | undefined {
  const isFull = ({ fields, used }: (typeof rows)[number]): boolean =>
    fields.length === sheet.fieldCount && used > count;
  if (count >= width || !rows.slice(from + 1).some(isFull)) return undefined;
  const place = sheet.place(from).replace(/^./, (letter) => letter.toUpperCase());
  const skip = `set skip-rows="${sheet.linesAbove(from) + 1}"`;
  const advice =
    count === width - 1
      ? `If it holds headings, set header-rows="1"; if it is no part of the table, ${skip}.`
      : `To pass over it, ${skip}.`;
  return new HeatMapError(
    'parse',
    `${place} has ${count} ${count === 1 ? 'field' : 'fields'}, but the rows below it have ${sheet.fieldCount}. ${advice}`,
  );
}

/** The rows of a table that has no headings, under the names in a comment above them, as `numpy.savetxt` writes it. */
export function underComment(sheet: Sheet, plain: TableFrame): TableFrame | undefined {
  const comment = sheet.leadingComment?.();
  const { table } = plain;
  if (!comment || table.named) return undefined;
  const names =
    comment.fields.length === table.names.length - 1 && !comment.fields.some(isWord)
      ? ['', ...comment.fields]
      : comment.fields;
  if (names.length !== table.names.length || names.length < 2 || names.some((name) => PROSE.test(name)))
    return undefined;
  const named = Object.assign(Object.create(table) as Table, { names, named: true });
  return { ...plain, table: named, skipRows: comment.linesAbove, headerRows: 1, isCommented: true, doubt: undefined };
}

export function frameOf(sheet: Sheet, stated: Stated, warn: Warn): TableFrame {
  const head = new Head(sheet);
  const headings = asStated(head, findHeadings(head), stated);
  const { from, to } = headings;
  if (stated.headerRows && to >= sheet.rowCount) {
    const rows = sheet.rowCount - from;
    throw new HeatMapError(
      'parse',
      `header-rows="${to - from}" leaves no data, as the table has ${rows === 1 ? 'one row' : `${rows} rows`}.`,
    );
  }
  const named = to > from;
  const end = (head.isExport ? undefined : findNextTable(head, headings)) ?? sheet.rowCount;
  // An export quotes its labels, so that a last row of empty cells is no note.
  const notes =
    head.isExport && sheet.row(sheet.rowCount - 1).text?.startsWith('"') ? sheet.rowCount : findNotes(head, to, end);
  reportLinesAround(head, headings, notes, end, stated, warn);

  // In a matrix of numbers alone, an empty first column is a column of missing cells.
  const margin = named || head.textColumns > 0 ? head.margin : 0;
  const { names, ...further }: ColumnNames = named
    ? namesOf(head, headings, stated)
    : { names: range(1, sheet.width - margin + 1).map(String) };
  const table = Object.assign(sheet.cut({ fromRow: to, toRow: notes, fromField: margin, names, named }, warn), further);
  return {
    table,
    skipRows: sheet.linesAbove(from),
    headerRows: to - from,
    margin,
    isAnnotated: from > 0 || notes < sheet.rowCount,
    fault: shortFirstLine(head, from, named ? margin + names.length : sheet.row(from).fields.length),
    doubt: doubtAbout(head, headings, margin),
  };
}
