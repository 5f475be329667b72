// The first lines of a text file or a worksheet, each with what the layout makes of it.
import { countWhile } from '@heat-map/core';
import { lacksCorner, underComment, type Sheet, type Table, type TableLayout } from '@heat-map/data/inspect';
import { range } from 'd3-array';
import { MOST_COLUMNS, type Line, type Rows } from './preview.ts';

/** A line that is not among the sheet's rows, by its index in the file; undefined if it is not known. */
export type LineAt = (index: number) => Line['content'] | undefined;

export interface SheetView {
  sheet: Sheet;
  layout?: TableLayout;
  /** The table without its totals and its lines of text. */
  drawn?: Table;
  lineAt: LineAt;
  /** What `skip-rows` is set to. */
  statedSkip: number;
}

const isBlank = (content: Line['content']): boolean => /^[\s,;|]*$/.test(String(content));

/** Only the start and the end of a long preamble. */
function linesBefore(start: number, lineCount: number): number[] {
  const half = lineCount / 2 - 2;
  return start <= 2 * half + 1 ? range(start) : [...range(half), ...range(start - half, start)];
}

/** The first row on or below a line. No row lies above its own index, which spares counting the lines of a large file. */
const firstRowFrom = (sheet: Sheet, line: number): number =>
  countWhile(Math.min(sheet.rowCount, line + 1), (row) => sheet.linesAbove(row) < line);

export function rowOnLine(sheet: Sheet, line: number): number | undefined {
  const row = firstRowFrom(sheet, line);
  return row < sheet.rowCount && sheet.linesAbove(row) === line ? row : undefined;
}

export function sheetRows(view: SheetView, lineCount: number): Pick<Rows, 'lines' | 'hasMore'> {
  const { sheet, layout, drawn, lineAt, statedSkip } = view;
  const { skipRows = 0, headerRows = 0 } = layout ?? {};
  const first = firstRowFrom(sheet, skipRows);
  const comment = sheet.leadingComment?.();
  const headingComment = headerRows > 0 && comment?.linesAbove === skipRows ? comment : undefined;
  const body = first + (headingComment ? 0 : headerRows);
  const end = Math.min(body + lineCount, sheet.rowCount);
  const places = new Set(drawn && range(Math.min(drawn.rowCount, lineCount)).map((row) => drawn.place(row)));

  const rowLine = (row: number): Line => {
    const { fields, text } = sheet.row(row);
    const number = sheet.linesAbove(row) + 1;
    const content = fields.slice(0, MOST_COLUMNS);
    if (!layout) return { number, role: 'unread', content };
    if (row < first) return { number, role: 'skipped', content: text ?? content };
    const isLast = row === sheet.rowCount - 1;
    if (row >= body) return { number, role: places.has(sheet.place(row)) ? 'values' : 'left out', content, isLast };
    const isShifted = row === first && lacksCorner(sheet, fields);
    return { number, role: 'heading', content: isShifted ? ['', ...content].slice(0, MOST_COLUMNS) : content };
  };
  const otherLine = (index: number): Line[] => {
    if (headingComment?.linesAbove === index) {
      const names = layout?.table.names.slice(0, MOST_COLUMNS) ?? [];
      return [{ number: index + 1, role: 'heading', content: names, holdsNames: true }];
    }
    const content = lineAt(index);
    if (content === undefined) return [];
    const role = isBlank(content) ? 'empty' : index < statedSkip ? 'skipped' : 'comment';
    const holdsNames = comment?.linesAbove === index && layout && underComment(sheet, layout) !== undefined;
    return [{ number: index + 1, role, content, holdsNames }];
  };
  /** Whether a line is the rest of a row that has a line break in a quoted field. */
  const continues = (row: number, index: number): boolean =>
    row >= 0 && index < sheet.linesAbove(row) + (sheet.row(row).text ?? '').split(/\r\n?|\n/).length;
  const lineOf = (index: number): Line[] => {
    const row = rowOnLine(sheet, index);
    if (row !== undefined) return [rowLine(row)];
    return continues(firstRowFrom(sheet, index) - 1, index) ? [] : otherLine(index);
  };

  const lines = linesBefore(skipRows, lineCount).flatMap(lineOf);
  for (let row = first, next = skipRows; row < end; next = sheet.linesAbove(row++) + 1) {
    const gap = linesBefore(sheet.linesAbove(row) - next, lineCount).map((offset) => next + offset);
    lines.push(...gap.flatMap(lineOf), rowLine(row));
  }
  const isFolded = linesBefore(skipRows, lineCount).length < skipRows;
  return { lines, hasMore: end < sheet.rowCount || isFolded };
}
