import { ignoreWarning, isUnset, snapshotOf, waitFor, type Task } from '@heat-map/core';
import {
  openSource,
  startReading,
  type Dataset,
  type Description,
  type Reading,
  type ReadOptions,
} from '@heat-map/data';
import { isBare, layoutOf, sheetFromGrid, tableIn, type Sheet, type Table } from '@heat-map/data/inspect';
import { max, range } from 'd3-array';
import { isHdf5, startOf } from '../file-start.ts';
import { arraysPreview } from './arrays.ts';
import { attempt } from './attempt.ts';
import { columnsOf, drawnPart, summaryOf } from './columns.ts';
import { gridCorner } from './corner.ts';
import { namedRows } from './named-rows.ts';
import { MOST_COLUMNS, type Column, type Line, type Preview, type Rows } from './preview.ts';
import { rowOnLine, sheetRows, type LineAt } from './sheet-rows.ts';
import { suggestionsFor } from './suggestions.ts';
import { textLines } from './text-lines.ts';

type Part = Omit<Preview, 'description'>;

/** The rows of a dataset that is a sheet or a bare matrix. */
function sheetIn(dataset: Dataset | undefined): Sheet | undefined {
  // A snapshot, as the sheet that the chart makes of the same grid is kept with its own `skip-rows`.
  if (dataset?.grid) return isBare(dataset) ? sheetFromGrid(snapshotOf(dataset.grid), {}) : undefined;
  return dataset?.table && !('names' in dataset.table) ? dataset.table : undefined;
}

const plainColumns = (count: number, role: Column['role']): Column[] =>
  range(Math.min(count, MOST_COLUMNS)).map((field) => ({ field, role }));

/** Makes the previews of one file, from what the chart's own readers made of it. */
export class Previewer {
  private readonly file: File;
  private start?: Promise<Uint8Array>;
  /** Known still when the sheet that is chosen cannot be opened. */
  private sheetNames?: string[];
  /** A worksheet as it is with no rows skipped, since its reader drops those. */
  private unskipped?: { name?: string; sheet?: Sheet };

  constructor(file: File) {
    this.file = file;
  }

  /** `dataset` is undefined if the file could not be opened. */
  *preview(
    dataset: Dataset | undefined,
    options: ReadOptions,
    description: Description,
    lineCount: number,
  ): Task<Preview> {
    const reading = startReading(options, ignoreWarning);
    const names = (this.sheetNames = dataset?.sheets ?? this.sheetNames);
    const part = yield* dataset
      ? this.opened(dataset, reading, description, lineCount)
      : this.unopened(options, lineCount);
    return {
      description: { format: dataset?.format, ...description },
      sheets: names && { names, chosen: dataset?.sheet ?? options.sheet ?? undefined },
      isHdf5: Boolean(dataset?.variables) && isHdf5(yield* waitFor((this.start ??= startOf(this.file)))),
      ...part,
    };
  }

  private textLines({ encoding }: ReadOptions): Task<string[]> {
    return textLines((this.start ??= startOf(this.file)), encoding);
  }

  private *unopened(options: ReadOptions, lineCount: number): Task<Part> {
    const text = yield* this.textLines(options);
    const skipped = Number(options.skipRows ?? 0);
    const lines = text
      .slice(0, lineCount)
      .map((content, index): Line => ({ number: index + 1, role: index < skipped ? 'skipped' : 'unread', content }));
    const rows = { lines, columns: [], hasMore: text.length > lineCount, hasFreeLines: true };
    return lines.length > 0 ? { rows } : {};
  }

  private *opened(dataset: Dataset, reading: Reading, description: Description, lineCount: number): Task<Part> {
    if (dataset.variables) return yield* arraysPreview(dataset, reading);
    const source = yield* attempt(tableIn(dataset, reading));
    if (source) return yield* this.table(dataset, source, reading, description, lineCount);
    const sheet = sheetIn(dataset);
    if (!sheet) return { corner: dataset.grid && gridCorner(dataset.grid, dataset.format, reading) };
    const lines = range(Math.min(sheet.rowCount, lineCount)).map((row): Line => ({
      number: row + 1,
      role: 'values',
      content: sheet.row(row).fields.slice(0, MOST_COLUMNS),
      isLast: row === sheet.rowCount - 1,
    }));
    const size = { rows: sheet.rowCount, columns: sheet.width };
    const columns = plainColumns(sheet.width, 'values');
    return { rows: { lines, columns, size, hasMore: sheet.rowCount > lineCount, hasFreeLines: true } };
  }

  private *table(
    dataset: Dataset,
    source: Sheet | Table,
    reading: Reading,
    description: Description,
    lineCount: number,
  ): Task<Part> {
    const layout = yield* attempt(layoutOf(source, reading));
    const drawn = layout && (yield* drawnPart(layout, reading));
    const isNamed = 'names' in source;
    const statedSkip = Number(reading.options.skipRows ?? 0);
    const shown = isNamed
      ? yield* namedRows(source, drawn?.table ?? source, lineCount)
      : sheetRows(
          { sheet: source, layout, drawn: drawn?.table, statedSkip, lineAt: yield* this.otherLines(dataset, reading) },
          lineCount,
        );
    const width = max(shown.lines, ({ content }) => (Array.isArray(content) ? content.length : 0)) ?? 0;
    const columns = layout && drawn ? columnsOf(layout, drawn, description) : plainColumns(width, 'unused');
    const rows: Rows = { ...shown, ...(layout && summaryOf(layout)), columns, hasFreeLines: !isNamed };
    const isUnclear = layout?.kind === 'records' && layout.fault?.code === 'ambiguous';
    return { rows, suggestions: isUnclear ? yield* suggestionsFor(layout.table, description) : undefined };
  }

  private *otherLines(dataset: Dataset, reading: Reading): Task<LineAt> {
    const { options } = reading;
    if (dataset.format === 'csv') {
      const text = yield* this.textLines(options);
      return (index) => text[index];
    }
    if (!this.unskipped || this.unskipped.name !== dataset.sheet) {
      const whole = { ...reading, options: { ...options, skipRows: undefined } };
      const isWhole = dataset.grid || isUnset(options.skipRows);
      const sheet = sheetIn(isWhole ? dataset : yield* attempt(openSource(this.file, whole)));
      this.unskipped = { name: dataset.sheet, sheet };
    }
    const { sheet } = this.unskipped;
    return (index) => {
      const row = sheet && rowOnLine(sheet, index);
      return sheet && (row === undefined ? '' : sheet.row(row).fields.slice(0, MOST_COLUMNS));
    };
  }
}
