import { greatest, mode } from 'd3-array';
import { HeatMapError, quote } from '../../error.ts';
import { FieldCursor, NO_DELIMITER, SPACES, WIDE_SPACES } from './field-cursor.ts';
import { isHeaderRow, isSplitCorner } from './header.ts';
import { isMissingMarker, isNumberText } from './numbers.ts';

/** How a delimited file is laid out, judged from its start. */
export interface Dialect {
  delimiter: number;
  /** Where the table starts, after any title. */
  start: number;
  /** The usual number of fields in a row. */
  fieldCount: number;
  /** Rows above the table that hold numbers, and so might have been data. */
  doubtful: number[];
}

interface SampleRow {
  start: number;
  fields: string[];
}

const SAMPLE_ROWS = 120;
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

/** A line such as `# note`, but not `#N/A,1` or `#3,left,2`. */
export function isComment(text: string, start: number, fieldCount: number, usualCount: number): boolean {
  if (text[start] !== '#' && !(text[start] === '/' && text[start + 1] === '/')) return false;
  return (
    /^(#[\s#]|\/\/)/.test(text.slice(start, start + 2)) ||
    (fieldCount !== usualCount && !/^#n\/a/i.test(text.slice(start, start + 4)))
  );
}

function sampleRows(text: string, from: number, delimiter: number): SampleRow[] {
  const cursor = Object.assign(new FieldCursor(delimiter), { text, at: from });
  const rows: SampleRow[] = [];
  while (
    cursor.at < text.length &&
    rows.length < SAMPLE_ROWS &&
    (rows.length < 4 || cursor.at < from + SAMPLE_CHARACTERS)
  ) {
    const start = cursor.at;
    const fields = cursor.row();
    if (isComment(text, start, 0, 0)) cursor.at = start + (/[\r\n]|$/.exec(text.slice(start))?.index ?? 0) + 1;
    else if (fields.some(Boolean)) rows.push({ start, fields });
  }
  return rows;
}

function usualCount(rows: SampleRow[]): number {
  const counts = rows.map(({ fields }) => fields.length).filter((count) => count > 1);
  // Among equals the widest wins, as titles and R's headers are narrower than the data.
  return counts.length > 0 ? mode(counts.sort((a, b) => b - a)) : 1;
}

/** How well a delimiter explains the text: by giving rows of one length, and then by leaving numbers whole. */
function fitOf(rows: SampleRow[]): number {
  const count = usualCount(rows);
  const regular = rows.filter(({ fields }) => fields.length === count);
  const firstRegular = rows.indexOf(regular[0]);
  const undivided = rows.slice(firstRegular).filter(({ fields }) => fields.length === 1).length;
  if (count === 1 || undivided > regular.length) return 0;
  const fields = regular.slice(-20).flatMap((row) => row.fields.slice(0, 50));
  const numbers = fields.filter((field) => isMissingMarker(field) || isNumberText(field)).length;
  const mixed = fields.filter((field) => /[\t;|]/.test(field)).length;
  const nearly = rows.filter((row) => row.fields.length > 1 && row.fields.length !== count).length;
  return (regular.length + nearly * 0.6) / rows.length + (0.2 * numbers - 0.3 * mixed) / fields.length;
}

function readDelimiter(raw: unknown): number | undefined {
  if (raw === undefined || raw === null || raw === '') return undefined;
  const text = String(raw);
  if (Object.hasOwn(NAMED, text.toLowerCase())) return NAMED[text.toLowerCase()];
  if (text.length === 1 && !/["\r\n]/.test(text)) return text.charCodeAt(0);
  throw new HeatMapError('parse', `delimiter=${quote(raw)} is not valid: expected one character, tab or space.`);
}

const usedWidth = (fields: string[]): number => fields.findLastIndex(Boolean) + 1;
const filled = (fields: string[]): number => fields.filter(Boolean).length;
const isWord = (field: string): boolean => !isMissingMarker(field) && !isNumberText(field);

/** Whether a row only names groups of the columns, such as `Sales,Year,,` above a row of years. */
function spansHeadings(title: string[], next: string[]): boolean {
  return (
    title.slice(1).includes('') && !title.some(isNumberText) && next.slice(1).every(Boolean) && next.some(isNumberText)
  );
}

/** The index of the header, or of the first row of data if there is none. */
function firstTableRow(rows: SampleRow[], fieldCount: number): number {
  if (isSplitCorner(rows[0].fields[0]) && rows[0].fields.length === fieldCount) return 0;
  const width = Math.max(
    ...rows.filter(({ fields }) => fields.length === fieldCount).map(({ fields }) => usedWidth(fields)),
  );
  const isFull = (fields: string[]): boolean =>
    usedWidth(fields) >= width && (filled(fields) > width / 2 || !fields[0]);
  let first = Math.max(
    rows.findIndex(({ fields }) => !fields.some(isWord) || isFull(fields)),
    0,
  );
  const isHeader = (fields?: string[]): boolean =>
    Boolean(
      fields &&
      isFull(fields) &&
      (!fields[0] || fields.filter(Boolean).every(isWord)) &&
      fields.length <= fieldCount + 1,
    );
  // A title that happens to hold as many delimiters gives way to a header that has data right under it.
  const headerAt = rows
    .slice(first, first + 6)
    .findLastIndex(({ fields }) => isHeader(fields) && fields.every((field) => !field || isWord(field)));
  const below = rows.slice(first + headerAt + 1, first + headerAt + 4);
  const above = rows.slice(first, first + headerAt);
  const isRemark = ({ fields }: SampleRow): boolean =>
    fields.length !== fieldCount ||
    fields.slice(1, width).includes('') ||
    /:/.test(fields[0]) ||
    (fields.every(isWord) && fields.some((field) => field.includes(' ')));
  if (
    headerAt > 0 &&
    above.every(isRemark) &&
    below.length > 0 &&
    below.every(({ fields }) => fields.some(isNumberText))
  )
    return first + headerAt;
  const [title, next, ...rest] = rows.slice(0, 20).map(({ fields }) => fields.slice(0, width));
  if (first <= 1 && rest.length > 0 && spansHeadings(title, next) && isHeaderRow(next, rest, false)) return 1;
  if (isHeader(rows[first].fields) && rows[first].fields.some(isWord)) return first;
  // Rows that lack only their last fields, and R's header that lacks the corner, belong to the table.
  while (
    first > 0 &&
    filled(rows[first - 1].fields) >= Math.min(2, width) &&
    rows[first - 1].fields.length >= width - 1 &&
    !rows[first - 1].fields[0].includes(':')
  )
    first--;
  return first;
}

/** Undefined if the text has no rows. */
export function detectDialect(text: string, rawDelimiter: unknown): Dialect | undefined {
  const declaration = /^"?sep=(.)"?[^\w\r\n]*(\r\n?|\n)/i.exec(text);
  const from = declaration?.[0].length ?? 0;
  const declared = readDelimiter(rawDelimiter) ?? readDelimiter(declaration?.[1]);
  const present = CANDIDATES.filter((code) => text.includes(code < 0 ? ' ' : String.fromCharCode(code)));
  const fits = declared
    ? []
    : present.map((code, rank) => ({ code, fit: fitOf(sampleRows(text, from, code)) - rank * 1e-3 }));
  const best = greatest(fits, ({ fit }) => fit);
  const delimiter = declared ?? (best && best.fit > 0 ? best.code : NO_DELIMITER);
  const rows = sampleRows(text, from, delimiter);
  if (rows.length === 0) return undefined;
  const fieldCount = usualCount(rows);
  const first = firstTableRow(rows, fieldCount);
  const doubtful = rows
    .slice(0, first)
    .filter(({ fields }) => fields.length >= fieldCount && fields.some(isNumberText));
  return { delimiter, fieldCount, start: rows[first].start, doubtful: doubtful.map(({ start }) => start) };
}
