import { HeatMapError, quote } from '@heat-map/core';
import { greatest, mode } from 'd3-array';
import { isWord } from '../../text/entries.ts';
import { isNumberText } from '../../text/numbers.ts';
import { FieldCursor, lineEnd, NO_DELIMITER, SPACES, WIDE_SPACES } from './field-cursor.ts';

/** How the rows of a delimited file split into fields, judged from its start. */
export interface Dialect {
  delimiter: number;
  /** The usual number of fields in a row. */
  fieldCount: number;
}

/** Prose may come first, so the sample goes on until it has this many rows that end in a number. */
const SAMPLE_ROWS = 120;
const MOST_SAMPLE_ROWS = 600;
const SAMPLE_CHARACTERS = 1 << 16;
const NAMED: Record<string, number> = {
  tab: 9,
  '\\t': 9,
  comma: 44,
  semicolon: 59,
  bar: 124,
  pipe: 124,
  space: SPACES,
  whitespace: SPACES,
  ' ': SPACES,
};
/** In order of preference: a comma or a space may well be part of a field. */
const CANDIDATES = [9, 59, 124, 44, SPACES, WIDE_SPACES];

const JOINED_NUMBERS = /^(\S+ -\d+\.\d+|(-?\d+\.\d+|NaN|NA) (-?\d+\.\d+|NaN|NA))( |$)/;

/** A line such as `# note`, but not `#N/A,1` or `#3,left,2`. */
export function isComment(text: string, start: number, fieldCount: number, usualCount: number): boolean {
  if (text[start] !== '#' && !(text[start] === '/' && text[start + 1] === '/')) return false;
  return (
    /^(#[\s#]|\/\/)/.test(text.slice(start, start + 2)) ||
    (fieldCount !== usualCount && !/^#n\/a/i.test(text.slice(start, start + 4)))
  );
}

function sampleRows(text: string, delimiter: number): string[][] {
  const cursor = Object.assign(new FieldCursor(delimiter), { text });
  const rows: string[][] = [];
  let numeric = 0;
  const wantsMore = (): boolean =>
    numeric < 4
      ? rows.length < MOST_SAMPLE_ROWS && (rows.length < 4 || cursor.at < 4 * SAMPLE_CHARACTERS)
      : numeric < SAMPLE_ROWS && cursor.at < SAMPLE_CHARACTERS && rows.length < MOST_SAMPLE_ROWS;
  while (cursor.at < text.length && wantsMore()) {
    const start = cursor.at;
    const fields = cursor.row();
    if (isComment(text, start, 0, 0)) {
      cursor.at = lineEnd(text, start) + 1;
    } else if (fields.some(Boolean)) {
      rows.push(fields);
      if (/\d\W*$/.test(text.slice(Math.max(start, cursor.at - 8), cursor.at))) numeric++;
    }
  }
  return rows;
}

const isValue = (field: string): boolean => !isWord(field);

/** Whether a row is a sentence, or pieces of one, rather than fields. */
function isProse(fields: string[], delimiter: number): boolean {
  if (delimiter >= 0 && fields.slice(1).some(isNumberText)) return false;
  const words = fields
    .slice(0, 30)
    .flatMap((field) => field.split(' '))
    .filter(Boolean);
  const letters = words.filter((word) => /^(\p{L}+[.,:;]?|[*=-])$/u.test(word)).length;
  return letters * 2 >= words.length;
}

function usualCount(rows: string[][], delimiter: number): number {
  const divided = rows.filter(({ length }) => length > 1);
  const withValues = divided.filter((fields) => fields.slice(-3).some(isValue) && !isProse(fields, delimiter));
  const counts = (withValues.length > 1 ? withValues : divided).map(({ length }) => length);
  // Where spaces separate the fields, blanks make most rows short. The headings then match the widest.
  const widest = Math.max(...counts);
  const isHeaded = divided.some(
    (fields) => fields.every(isWord) && (fields.length === widest || fields.length === widest - 1),
  );
  const isFull = (fields: string[]): boolean => fields.length === widest && fields.slice(1).every(isValue);
  if (
    delimiter === SPACES &&
    isHeaded &&
    withValues.some(isFull) &&
    withValues.filter(isFull).length * 4 >= withValues.length
  )
    return widest;
  // Among equals the widest wins, as titles and R's headers are narrower than the data.
  return counts.length > 0 ? mode(counts.sort((a, b) => b - a)) : 1;
}

/** How well a delimiter explains the text: by giving rows of one length, and then by leaving numbers whole. */
function fitOf(all: string[][], delimiter: number): number {
  const count = usualCount(all, delimiter);
  const regular = all.filter(({ length }) => length === count);
  const below = all.slice(all.indexOf(regular[0]));
  const undivided = below.filter((fields) => fields.length === 1 && !isProse(fields, delimiter)).length;
  if (count === 1 || undivided > regular.length) return 0;
  const fields = regular.slice(-20).flatMap((row) => row.slice(0, 50));
  const numbers = fields.filter(isValue).length;
  const mixed = fields.filter((field) => /[\t;|]| {2}/.test(field)).length;
  // Any sentence splits at spaces, and many at commas, which says nothing about the table.
  // The line right above the numbers counts all the same, as it may be their headings.
  const top = all.indexOf(regular[0]);
  const mayBeHeadings = (at: number): boolean => at === top - 1 && regular[0].some(isNumberText);
  const rows =
    numbers > 0 ? all.filter((row, at) => row.length === count || mayBeHeadings(at) || !isProse(row, delimiter)) : all;
  // Two spaces are no delimiter if only one stands before a minus sign or a wide number, or between quoted names.
  const isJoined = (field: string): boolean => JOINED_NUMBERS.test(field) || field.includes('" "');
  if (delimiter === WIDE_SPACES && all.some((row) => row.slice(0, 50).some(isJoined))) return 0;
  const nearly = rows.filter(({ length }) => length > 1 && length !== count).length;
  return (regular.length + nearly * 0.6) / rows.length + (0.2 * numbers - 0.3 * mixed) / fields.length;
}

/** Tabs are white space too, but a table of tabs would lose its empty fields if it were split as such. */
function isTabbed(text: string): boolean {
  const rows = sampleRows(text, NAMED.tab).filter(({ length }) => length > 1);
  const count = usualCount(rows, NAMED.tab);
  const regular = rows.filter(({ length }) => length === count);
  const fields = regular
    .slice(-20)
    .flatMap((row) => row.slice(1, 50))
    .filter(Boolean);
  return (
    regular.length > 1 && regular.length >= rows.length * 0.75 && fields.filter(isValue).length * 2 >= fields.length
  );
}

function withoutNeedlessSpaces(text: string, candidates: number[]): number[] {
  return candidates.includes(NAMED.tab) && isTabbed(text) ? candidates.filter((code) => code >= 0) : candidates;
}

function readDelimiter(raw: unknown): number | undefined {
  if (raw === undefined || raw === null || raw === '') return undefined;
  const text = String(raw);
  if (Object.hasOwn(NAMED, text.toLowerCase())) return NAMED[text.toLowerCase()];
  if (text.length === 1 && !/["\r\n]/.test(text)) return text.charCodeAt(0);
  throw new HeatMapError('parse', `delimiter=${quote(raw)} is not valid: expected one character, tab or space.`);
}

/** The delimiter that a first line such as `sep=;` names for Excel. */
export function declaredDelimiter(text: string): string | undefined {
  return /^"?sep=(.)"?[^\w\r\n]*[\r\n]/i.exec(text)?.[1];
}

/** Undefined if the text has no rows. */
export function detectDialect(text: string, rawDelimiter: unknown): Dialect | undefined {
  const stated = readDelimiter(rawDelimiter) ?? (/^(# heat-map .*\s+)?y\\x,/.test(text) ? NAMED.comma : undefined);
  const present = CANDIDATES.filter((code) => text.includes(code < 0 ? ' ' : String.fromCharCode(code)));
  const tried = stated ? [] : withoutNeedlessSpaces(text, present);
  const fits = tried.map((code, rank) => ({ code, fit: fitOf(sampleRows(text, code), code) - rank * 1e-3 }));
  const best = greatest(fits, ({ fit }) => fit);
  const delimiter = stated ?? (best && best.fit > 0 ? best.code : NO_DELIMITER);
  const rows = sampleRows(text, delimiter);
  return rows.length > 0 ? { delimiter, fieldCount: usualCount(rows, delimiter) } : undefined;
}
