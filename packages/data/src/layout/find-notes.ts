// Tells the notes at the foot of a sheet from the last rows of its table.
import type { SheetRow } from '../table/sheet.ts';
import { isWord, kindOfEntry, TOTAL } from '../text/entries.ts';
import { holdsWords, type Head, type JudgedRow } from './head.ts';

const NOTE = /^(\*|(sources?|notes?|last updated|special value|data from)\b|©)/i;
const MOST_NOTES = 200;

/** Whether a row of the wrong length is text, and not data that has lost or gained a field. */
function isSentence(head: Head, row: JudgedRow): boolean {
  if (row.fields.length === 1 || row.values === 0)
    return isWord(row.fields.find(Boolean)) && head.hasValues ? true : row.fields.length === 1 && isWord(row.fields[0]);
  const wordsAfterLabels = row.fields.slice(head.margin + head.textColumns + 1).filter(isWord).length;
  return holdsWords(row) || (row.fields.length < head.width && wordsAfterLabels > 0) || wordsAfterLabels > 2;
}

/** The first of some last rows such as `Temperature:,37`, which an instrument writes under its table; `end` if there are none. */
function findFootnotes(head: Head, firstRow: number, end: number): number {
  const { sheet, margin, width } = head;
  const isKeyed = ({ fields }: SheetRow): boolean => /:$|^(sources?|notes?):/i.test(fields[margin] ?? '');
  if (head.isExport || isKeyed(sheet.row(firstRow))) return end;
  const isSparse = ({ fields, filled }: JudgedRow): boolean => filled * 2 <= width - margin && isWord(fields[margin]);
  let notes = end;
  for (let index = end - 1; index > Math.max(firstRow, end - MOST_NOTES); index--) {
    const row = head.judge(sheet.row(index));
    const namesKey = isKeyed(row) && row.filled < width - margin && !TOTAL.test(row.fields[margin]);
    if (!namesKey && !isSparse(row)) break;
    // Without a colon, only the table's one empty line tells them from rows with missing cells.
    const isSetOff =
      row.afterGap &&
      head.judge(sheet.row(index - 1)).filled >= width - margin &&
      !head.rows.slice(firstRow + 1, index).some(({ afterGap }) => afterGap);
    if (isSetOff || (namesKey && notes === index + 1)) notes = index;
  }
  return notes;
}

/** The index of the first note; `end` if there is none. The rows of data start at `firstRow`. */
export function findNotes(head: Head, firstRow: number, end: number): number {
  const { sheet, margin } = head;
  let notes = firstRow < end ? findFootnotes(head, firstRow, end) : end;
  for (let index = notes - 1; index > Math.max(firstRow, end - MOST_NOTES); index--) {
    const row = head.judge(sheet.row(index));
    const text = row.fields.find(Boolean) ?? '';
    const isRegular = row.fields.length >= head.width && row.used <= sheet.fieldCount;
    const isAboveNote = notes === index + 1 && notes < end;
    if (!isRegular && (isSentence(head, row) || (isAboveNote && row.fields.length === 1))) {
      notes = index;
    } else if (row.filled === 1 && head.width - margin > 1 && kindOfEntry(text) === 'word') {
      // A spreadsheet pads a note with empty fields, so it differs from an empty row only by its words or its place.
      const isUnderTotal = TOTAL.test(sheet.row(index - 1).fields[margin] ?? '');
      const isNoLabel = head.columns[margin] !== 'word' && !TOTAL.test(text);
      const isSetOff = row.afterGap && !sheet.row(index - 1).afterGap;
      if (NOTE.test(text) || isUnderTotal || isNoLabel || isSetOff) notes = index;
    } else if (holdsWords(row) && row.values === 0 && (NOTE.test(text) || (sheet.spaced && row.words > 1))) {
      notes = index;
    } else {
      break;
    }
  }
  return notes;
}
