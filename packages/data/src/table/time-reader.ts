import {
  HeatMapError,
  isDate,
  isoTime,
  orderEvidence,
  quote,
  spelledTime,
  type DateFormat,
  type DateOrder,
  type Task,
} from '@heat-map/core';
import type { Reading } from '../options/reading.ts';
import { isMissingMarker } from '../text/numbers.ts';
import { Tally } from '../text/tally.ts';
import { Markers, scanInBatches } from './number-reader.ts';
import type { EntrySink, Table } from './table.ts';

/** Whether a field's dates have the day or the month first, which any date past the 12th settles. */
function* detectOrder(table: Table, field: number): Task<DateOrder> {
  const seen: Partial<Record<'dmy' | 'mdy' | 'either', () => string>> = {};
  let previous = '';
  const sink: EntrySink = {
    text(text, start, end, row) {
      const date = text.slice(start, Math.min(end, start + 6));
      if (date === previous) return;
      previous = date;
      const evidence = orderEvidence(text.slice(start, end));
      if (evidence) seen[evidence] ??= () => `${quote(text.slice(start, end))} on ${table.place(row)}`;
    },
    other() {},
  };
  yield* scanInBatches(table, 4, (from, to) => table.scan(from, to, field, field + 1, sink));
  const name = quote(table.names[field]);
  const fix = 'Set date-format to dmy or mdy.';
  if (seen.dmy && seen.mdy)
    throw new HeatMapError(
      'ambiguous',
      `In ${name}, ${seen.dmy()} has the day first, but ${seen.mdy()} has the month first. ${fix}`,
    );
  if (seen.either && !seen.dmy && !seen.mdy)
    throw new HeatMapError('ambiguous', `In ${name}, ${seen.either()} may have the day or the month first. ${fix}`);
  return seen.mdy ? 'mdy' : 'dmy';
}

/** Reads a field as epoch milliseconds. Whatever is no date is missing, and tallied. */
export function* readTimes(
  table: Table,
  field: number,
  format: DateFormat,
  { zone, options }: Reading,
): Task<{ values: Float64Array; strays: Tally }> {
  const values = new Float64Array(table.rowCount);
  const markers = new Markers(options.missing);
  const strays = new Tally();
  let order = format.order ?? (format.pattern && 'dmy');
  let needsOrder = false;
  let previous = { entry: '', time: NaN };

  const readText = (entry: string, row: number): void => {
    if (markers.holds(entry) || isMissingMarker(entry)) return;
    if (entry !== previous.entry) {
      needsOrder ||= !order && /^\d\d?[-/.]\s?\d/.test(entry);
      if (needsOrder && !order) return;
      const byPattern = format.pattern?.(entry, zone) ?? NaN;
      const doubtful = format.pattern && !format.order && orderEvidence(entry) === 'either';
      previous = {
        entry,
        time: Number.isNaN(byPattern) && !doubtful ? spelledTime(entry, order ?? 'dmy', zone) : byPattern,
      };
    }
    values[row] = previous.time;
    if (Number.isNaN(previous.time)) strays.add(() => `${quote(entry)} on ${table.place(row)}`);
  };
  const sink: EntrySink = {
    text(text, start, end, row) {
      if (format.pattern || Number.isNaN((values[row] = isoTime(text, start, end, zone))))
        readText(text.slice(start, end), row);
    },
    other(entry, row) {
      if (isDate(entry)) values[row] = entry.getTime();
      else if (entry !== null && entry !== undefined)
        readText(typeof entry === 'object' ? quote(entry) : String(entry), row);
    },
  };
  const read = (): Task<void> =>
    scanInBatches(table, format.pattern || order ? 8 : 2, (from, to) => {
      values.fill(NaN, from, to);
      table.scan(from, to, field, field + 1, sink);
      return needsOrder && !order;
    });
  yield* read();
  if (needsOrder && !order) {
    order = yield* detectOrder(table, field);
    strays.reset();
    yield* read();
  }
  return { values, strays };
}
