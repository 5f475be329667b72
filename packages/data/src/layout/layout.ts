// The one step that works out how a table is laid out: from what the attributes state, and else from evidence.
import { HeatMapError, ignoreWarning, NoDataError, type Task } from '@heat-map/core';
import type { Reading } from '../options/reading.ts';
import { StageCache } from '../options/stage-cache.ts';
import type { Sheet } from '../table/sheet.ts';
import type { Table } from '../table/table.ts';
import { categoryLayout } from './category-table.ts';
import { frameOf, underComment, type TableFrame } from './frame.ts';
import { Judge } from './judge.ts';
import type { TableLayout } from './layout-types.ts';
import { readStated } from './stated.ts';

interface Frames {
  plain: TableFrame;
  commented?: TableFrame;
}

const frames = new StageCache<Frames>('frame');
const layouts = new StageCache<TableLayout>('layout');

function* findFrames(source: Sheet | Table, { options, warn }: Reading): Task<Frames> {
  const stated = readStated(options);
  if ('names' in source) {
    if (stated.skipRows !== undefined) warn('skip-rows is ignored: this data names its own fields.');
    if (stated.headerRows !== undefined) warn('header-rows is ignored: this data names its own fields.');
    return { plain: { table: source } };
  }
  yield;
  const plain = frameOf(source, stated, warn);
  if (stated.headerRows === 0 || !source.leadingComment?.()) return { plain };
  const guessed =
    stated.headerRows === 1 ? frameOf(source, { ...stated, headerRows: undefined }, ignoreWarning) : plain;
  return { plain, commented: underComment(source, guessed) };
}

const isEmpty = ({ rowCount, names }: Table): boolean => rowCount === 0 || names.length === 0;

function* judgeLayout(source: Sheet | Table, reading: Reading): Task<TableLayout> {
  const stated = readStated(reading.options);
  const ofCategories = categoryLayout(source, reading);
  if (ofCategories) return ofCategories;
  const { plain, commented } = yield* frames.run(source, '', reading, (own) => findFrames(source, own));
  yield;
  const isCommented = commented && new Judge(commented, stated, { ...reading, warn: ignoreWarning }).trustsComment();
  const frame = isCommented ? commented : plain;
  const { table, skipRows, headerRows, margin, fault } = frame;
  const base = { table, skipRows, headerRows, margin, fault };
  if (isEmpty(table)) return { ...base, kind: 'records', roles: {} };
  const judge = new Judge(frame, stated, reading);
  let kind: TableLayout['kind'] = 'records';
  try {
    kind = judge.kind();
    return kind === 'matrix' ? { ...base, kind, ...judge.matrix() } : { ...base, kind, roles: judge.roles() };
  } catch (thrown) {
    if (!(thrown instanceof HeatMapError)) throw thrown;
    // The rest of the layout still stands, and shows what went wrong.
    const failed = { ...base, fault: fault ?? thrown };
    return kind === 'matrix'
      ? { ...failed, kind, labelColumns: stated.labelColumns ?? 0, labelFields: [], valueFields: [], isListed: false }
      : { ...failed, kind, roles: {} };
  }
}

export function layoutOf(source: Sheet | Table, reading: Reading): Task<TableLayout> {
  return layouts.run(source, '', reading, (own) => judgeLayout(source, own));
}

/** The rows of a table, for a reader that gives the fields their roles itself. */
export function* recordsIn(source: Sheet | Table, reading: Reading): Task<Table> {
  const { plain, commented } = yield* frames.run(source, '', reading, (own) => findFrames(source, own));
  const { table, fault } = commented ?? plain;
  if (fault) throw fault;
  if (isEmpty(table)) throw new NoDataError('The table has no rows.');
  return table;
}

/** The layout of a table that has rows. A matrix must be free of faults; records may still be queried. */
export function* readLayout(source: Sheet | Table, reading: Reading): Task<TableLayout> {
  const layout = yield* layoutOf(source, reading);
  if (isEmpty(layout.table)) throw new NoDataError('The table has no rows.');
  if (layout.fault && layout.kind === 'matrix') throw layout.fault;
  return layout;
}
