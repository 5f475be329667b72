// `label-field`: the text that a cell takes from its records.
import { TimeZone, type Task } from '@heat-map/core';
import type { Column } from '../../table/columns.ts';
import { inBatches } from '../../table/distinct.ts';
import { entryIn, entryText } from './named-column.ts';

const MOST_SHOWN = 3;

/** `cells` has the cell of each record, or -1. Where a cell's records differ, its label lists them. */
export function* labelCells(
  column: Column,
  cells: Int32Array,
  cellCount: number,
  zone: TimeZone,
): Task<(string | undefined)[]> {
  const labels = new Array<string | undefined>(cellCount);
  const several = new Map<number, Set<string>>();
  yield* inBatches(cells.length, (from, to) => {
    for (let row = from; row < to; row++) {
      const cell = cells[row];
      const entry = cell < 0 ? undefined : entryIn(column, row);
      if (entry === undefined) continue;
      const text = entryText(entry, column.kind, zone);
      const first = (labels[cell] ??= text);
      if (text === first) continue;
      const texts = several.get(cell) ?? new Set([first]);
      if (texts.size <= MOST_SHOWN) several.set(cell, texts.add(text));
    }
  });
  for (const [cell, texts] of several)
    labels[cell] = [...texts].map((text, index) => (index < MOST_SHOWN ? text : '…')).join(', ');
  return labels;
}
