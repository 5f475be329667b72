// Rows of the wrong length in a file whose columns are lined up with spaces.
import { isMissingMarker, isNumberText, withoutFlag } from '../../text/numbers.ts';

/** A field, and where it stands in its line. */
export interface Token {
  text: string;
  start: number;
  end: number;
}

const isValue = (text: string): boolean => isMissingMarker(text) || isNumberText(withoutFlag(text) ?? text);

/** R's flat tables name each level of headings in the space after the last column of labels. Gives that column, or -1. */
function labelsBefore({ text, start, end }: Token, full: Token[]): number {
  const firstValue = full.findIndex((each) => isValue(each.text));
  const isBetween = firstValue > 0 && start > full[firstValue - 1].end && end < full[firstValue].start;
  return isBetween && !isValue(text) ? firstValue - 1 : -1;
}

/** A short row's fields in the columns of a full row; undefined unless each is flush with one side of its column. */
function inColumns(tokens: Token[], full: Token[]): string[] | undefined {
  const isPadded = full.some(({ start }, column) => start > (full[column - 1]?.end ?? -1) + 1);
  if (!isPadded) return undefined;
  const fields = full.map(() => '');
  let last = -1;
  for (const token of tokens) {
    // Words are often centred or a little wider than the numbers under them, and a flag sticks out of its column.
    const slack = isNumberText(token.text) ? 0 : 1;
    const distances = full.map(({ start, end }) => Math.min(Math.abs(start - token.start), Math.abs(end - token.end)));
    const nearest = distances.indexOf(Math.min(...distances));
    const column = distances[nearest] <= slack ? nearest : token === tokens[0] ? labelsBefore(token, full) : -1;
    if (column <= last) return undefined;
    fields[(last = column)] = token.text;
  }
  return fields;
}

/** A long row without the words at its end, such as "Provisional"; undefined if its fields may be shifted instead. */
function withoutRemark(tokens: Token[], full: Token[]): string[] | undefined {
  const fields = tokens.map(({ text }) => text);
  const matchesKinds = full.every(({ text }, column) => isValue(text) === isValue(fields[column]));
  const endsInValue = isValue(fields[full.length - 1]);
  return matchesKinds && endsInValue && !fields.slice(full.length).some(isValue)
    ? fields.slice(0, full.length)
    : undefined;
}

/** The fields of a row that has too few or too many, judged beside a full row; undefined if they cannot be placed. */
export function alignFields(tokens: Token[], full: Token[]): string[] | undefined {
  return tokens.length < full.length ? inColumns(tokens, full) : withoutRemark(tokens, full);
}
