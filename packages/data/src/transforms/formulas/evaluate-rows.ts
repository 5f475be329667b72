import { BATCH_ROWS, isDate, quote, type BoundFormula, type Task, type Warn } from '@heat-map/core';
import type { Column } from '../../table/columns.ts';
import { Tally } from '../../text/tally.ts';

const STEP_MS = 4;

/** Gathers results into a column of whatever kind they turn out to be. */
class ColumnWriter {
  readonly values: Float64Array;
  readonly failures = new Tally();
  private codes?: Int32Array;
  private readonly labels = new Map<string, number>();
  private readonly seen = { numbers: false, times: false };

  constructor(rowCount: number) {
    this.values = new Float64Array(rowCount);
  }

  write(row: number, result: unknown, place: (row: number) => string): void {
    const value = isDate(result)
      ? result.getTime()
      : typeof result === 'number' || typeof result === 'boolean'
        ? Number(result)
        : NaN;
    this.values[row] = Number.isFinite(value) ? value : NaN;
    if (Number.isFinite(value)) this.seen[isDate(result) ? 'times' : 'numbers'] = true;
    else if (typeof result === 'string') this.label(row, result);
    else if (result !== null && result !== undefined) {
      const reason = result instanceof Error ? result.message : Array.isArray(result) ? 'an array' : quote(result);
      this.failures.add(() => `${reason} at ${place(row)}`);
    }
  }

  private label(row: number, text: string): void {
    if (text === '') return;
    this.codes ??= new Int32Array(this.values.length).fill(-1);
    if (!this.labels.has(text)) this.labels.set(text, this.labels.size);
    this.codes[row] = this.labels.get(text) as number;
  }

  finish(): Column {
    const { values, codes, seen } = this;
    if (!codes) return { kind: seen.times && !seen.numbers ? 'time' : 'number', values };
    values.forEach(
      (value, row) => Number.isNaN(value) || this.label(row, seen.times ? new Date(value).toJSON() : String(value)),
    );
    return { kind: 'text', codes, labels: [...this.labels.keys()] };
  }
}

export interface RowRun {
  rowCount: number;
  /** What warnings call the formula, a row, and rows in general. */
  name: string;
  place(row: number): string;
  noun: 'row' | 'cell';
  /** Rows marked 0 are not evaluated. */
  kept?: Uint8Array;
  warn: Warn;
}

/** Evaluates a formula for every row. A row that fails is missing, and all such are counted in one warning. */
export function* evaluateRows(
  formula: BoundFormula,
  { rowCount, name, place, noun, kept, warn }: RowRun,
): Task<Column> {
  const writer = new ColumnWriter(rowCount);
  const spare = new Float64Array(BATCH_ROWS);
  let stepEnds = performance.now() + STEP_MS;
  /** Settles the rows that need asking one by one, and says how far it got. A row may be slow, so it watches the clock. */
  const settle = (from: number, to: number): number => {
    for (let row = from, asked = 0; row < to; row++) {
      if (kept && !kept[row]) writer.values[row] = NaN;
      else if (!formula.numbers || Number.isNaN(writer.values[row])) {
        writer.write(row, formula.at(row), place);
        if (++asked % 16 === 0 && performance.now() > stepEnds) return row + 1;
      }
    }
    return to;
  };
  for (let from = 0; from < rowCount; from += BATCH_ROWS) {
    const to = Math.min(from + BATCH_ROWS, rowCount);
    if (formula.numbers) writer.values.set(formula.numbers(from, to - from, spare).subarray(0, to - from), from);
    for (let row = from; row < to;) {
      row = settle(row, to);
      if (performance.now() <= stepEnds) continue;
      yield row / rowCount;
      stepEnds = performance.now() + STEP_MS;
    }
  }
  writer.failures.report(
    warn,
    `${noun} fails in ${name} and counts as missing`,
    `${noun}s fail in ${name} and count as missing`,
  );
  return writer.finish();
}
