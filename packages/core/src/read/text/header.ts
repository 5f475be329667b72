import { dressedNumber, isMissingMarker, isNumberText } from './numbers.ts';

const isWord = (field: string): boolean => !isMissingMarker(field) && !isNumberText(field);

/** The steps between numbers, if the fields are all numbers and only rise or only fall. */
function stepsOf(fields: string[]): number[] | undefined {
  const values = fields.map((field) =>
    Number.isNaN(dressedNumber(field, '.')) ? dressedNumber(field, ',') : dressedNumber(field, '.'),
  );
  const steps = values.slice(1).map((value, index) => value - values[index]);
  return !values.some(Number.isNaN) && steps.every((step) => step * steps[0] > 0) ? steps : undefined;
}

function isEven(steps?: number[]): boolean {
  return Boolean(steps && steps.length > 1 && steps.every((step) => Math.abs(step / steps[0] - 1) < 1e-6));
}

function countsUp(steps?: number[]): boolean {
  return isEven(steps) && steps?.[0] === 1;
}

function areYears(fields: string[]): boolean {
  return fields.length > 0 && fields.every((field) => /^(1[7-9]|2[01])\d\d$/.test(field));
}

/** A corner such as `y\x`, which names the rows and the columns of a pivot table. */
export function isSplitCorner(field: string): boolean {
  return /^\p{L}[^\\]*\\ ?\p{L}[^\\:]*$/u.test(field) && !field.includes(':');
}

/** Whether a file's first row names the columns, judged by how it differs from the rows below. */
export function isHeaderRow(first: string[], below: string[][], cornerless: boolean): boolean {
  const columnOf = (field: number): string[] =>
    below.map((fields) => fields[field] ?? '').filter((entry) => !isMissingMarker(entry));
  const holdsNumbers = (field: number): boolean =>
    columnOf(field).filter(isNumberText).length * 2 > columnOf(field).length;
  // "Row Labels" is the corner of Excel's pivot tables.
  if (isSplitCorner(first[0]) || first[0] === 'Row Labels') return true;
  const judged = first.slice(0, Math.min(first.findLastIndex(Boolean) + 1, 200));
  const numeric = judged.map((_, field) => field).filter((field) => holdsNumbers(field) && judged[field] !== '');
  if (
    numeric.length === 0
      ? judged.some(isWord)
      : numeric.filter((field) => isWord(judged[field])).length * 2 > numeric.length
  )
    return true;

  // What is left is a pivot table with numbers for headings, or no header at all.
  const [corner, ...all] = judged;
  const rowNames = columnOf(0).length > 0 && !holdsNumbers(0);
  if (corner === '' && rowNames) return true;
  // The last heading is often a word, such as "Total" or "4+".
  const endsInWord = rowNames && all.length > 2 && isWord(all[all.length - 1]);
  const headings = endsInWord ? all.slice(0, -1) : all;
  const rows = below.map((fields) => fields.slice(1, headings.length + 1));
  const steps = headings.length > 0 ? stepsOf(headings) : undefined;
  if (cornerless) return false;
  if (corner === '') return Boolean(steps?.length) && below.length > 1 && Boolean(stepsOf(below.map(([name]) => name)));
  if (!isWord(corner) || (!rowNames && /\d[.,]\d/.test(corner))) return false;
  if (!steps) return areYears(headings) && !rows.some(areYears);
  return (
    !rowNames ||
    endsInWord ||
    areYears(headings) ||
    (isEven(steps) && !rows.some((fields) => isEven(stepsOf(fields)))) ||
    (/^0?[01]$/.test(headings[0]) && countsUp(steps) && !rows.some((fields) => countsUp(stepsOf(fields))))
  );
}
