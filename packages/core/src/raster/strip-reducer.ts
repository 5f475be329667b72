import { CellStore } from '../grid/cell-store.ts';
import type { Extent } from '../grid/extent.ts';
import type { NumberArray } from '../grid/values.ts';
import { keepCompiled } from '../keep-compiled.ts';
import { kindOf } from '../kind-of.ts';
import { kernelsFor } from './kernels-by-type.ts';
import type { Kernels } from './kernels.ts';
import type { Spans } from './spans.ts';

const NO_SPANS: Spans = { count: 0, starts: new Int32Array(), ends: new Int32Array() };

/**
 * Reduces the rows of one span over a strip of columns: first down into a line, then across it.
 * Means are taken on the hope that nothing is missing, and taken again with care where that fails.
 */
export class StripReducer {
  private readonly store: CellStore;
  private readonly values: NumberArray;
  private readonly kernels: Kernels;
  private readonly columns: Spans;
  private readonly floor: number;
  /** 1 for maxima, -1 for minima, 0 for means. */
  private readonly sign: number;
  private readonly findsExtent: boolean;
  private readonly rows = new Int32Array(4);
  private readonly confirmed = Float64Array.of(Infinity, -Infinity);
  private readonly running = new Float64Array(2);
  private line = new Float64Array();
  private counts = new Float64Array();
  private expectsHoles: boolean;
  private first = 0;
  private last = 0;
  private top = 0;

  constructor(
    store: CellStore,
    values: NumberArray,
    columns: Spans,
    mode: 'mean' | 'max' | 'min',
    floor: number,
    findsExtent: boolean,
  ) {
    this.findsExtent = findsExtent;
    this.store = store;
    this.values = values;
    this.kernels = kernelsFor(values);
    this.columns = columns;
    this.floor = floor;
    this.sign = { mean: 0, max: 1, min: -1 }[mode];
    this.expectsHoles = floor > -Infinity;
  }

  /** The extent of the cells averaged so far, if it was asked for. */
  get extent(): Extent {
    return { min: this.confirmed[0], max: this.confirmed[1] };
  }

  /** Starts on the column spans `first … last - 1`, from the row `top` on. */
  begin(first: number, last: number, top: number): void {
    const width = this.columns.ends[last - 1] - this.columns.starts[first];
    if (this.line.length < width) [this.line, this.counts] = [new Float64Array(width), new Float64Array(width)];
    this.line.fill(this.sign ? -Infinity : 0, 0, width);
    if (this.expectsHoles) this.counts.fill(0, 0, width);
    this.running.set(this.confirmed);
    this.first = first;
    this.last = last;
    this.top = top;
  }

  addRows(from: number, to: number): void {
    const start = this.columns.starts[this.first];
    const width = this.columns.ends[this.last - 1] - start;
    // A rolling grid wraps round in memory, which may cut the strip in two.
    const offset = this.store.columnOffset(start);
    const beforeWrap = Math.min(width, this.store.width - offset);
    this.addPiece(from, to, offset, beforeWrap, 0);
    if (beforeWrap < width) this.addPiece(from, to, 0, width - beforeWrap, beforeWrap);
  }

  private addPiece(from: number, to: number, offset: number, count: number, at: number): void {
    const { store, values, kernels, line, running } = this;
    if (this.sign || this.expectsHoles) {
      for (let row = from; row < to; row++) {
        const start = store.rowOffset(row) + offset;
        if (this.sign) kernels.raisePeaks(values, start, count, line, at, this.floor, this.sign);
        else kernels.addRowWithHoles(values, start, count, line, this.counts, at, this.floor, running);
      }
      return;
    }
    const [two, four] = this.findsExtent
      ? [kernels.scanTwoRows, kernels.scanFourRows]
      : [kernels.addTwoRows, kernels.addFourRows];
    for (let row = from; row < to; row += 4) {
      const taken = Math.min(to - row, 4);
      for (let slot = 0; slot < 4; slot++) this.rows[slot] = store.rowOffset(Math.min(row + slot, to - 1)) + offset;
      (taken > 2 ? four : two)(values, this.rows, 1 - (taken % 2), count, line, at, running);
    }
  }

  /** Writes the strip's values to `target`, where its row starts at `at`. False if the strip must be read again. */
  finish(rowCount: number, target: Float64Array, at: number): boolean {
    const { line, columns, first, last } = this;
    if (this.sign) {
      peaksAcross(line, columns, first, last, this.sign, target, at);
      return true;
    }
    if (this.expectsHoles) {
      const foundHoles = meansAcrossHoles(line, this.counts, columns, first, last, rowCount, target, at);
      this.expectsHoles = foundHoles || this.floor > -Infinity;
    } else if (!meansAcross(line, columns, first, last, rowCount, target, at)) {
      this.expectsHoles = true;
      return false;
    }
    if (kindOf(this.values) === 'Float64Array') this.restorePlateaus(this.values as Float64Array, target, at);
    this.confirmed.set(this.running);
    return true;
  }

  /** The mean of equal doubles can be off in its last digits, enough to drop a plateau below a level that it lies on. */
  private restorePlateaus(values: Float64Array, target: Float64Array, at: number): void {
    const { width, firstColumn } = this.store;
    const { starts } = this.columns;
    const rowOffset = this.store.rowOffset(this.top);
    for (let span = this.first; span < this.last; span++) {
      const column = starts[span] + firstColumn;
      const cell = values[rowOffset + (column < width ? column : column - width)];
      if (Math.abs(target[at + span] - cell) < Math.abs(cell) * 1e-13) target[at + span] = cell;
    }
  }
}
keepCompiled(new StripReducer(new CellStore(0, 0), new Float32Array(), NO_SPANS, 'mean', -Infinity, false));

/** False if a cell was missing, which spoils the sums. */
function meansAcross(
  sums: Float64Array,
  { starts, ends }: Spans,
  first: number,
  last: number,
  rowCount: number,
  target: Float64Array,
  at: number,
): boolean {
  const origin = starts[first];
  let spoiled = 0;
  for (let span = first; span < last; span++) {
    const start = starts[span] - origin;
    const end = ends[span] - origin;
    let sum = sums[start];
    for (let column = start + 1; column < end; column++) sum += sums[column];
    target[at + span] = sum / ((end - start) * rowCount);
    spoiled += sum - sum;
  }
  return spoiled === 0;
}

/** True if a cell was missing. */
function meansAcrossHoles(
  sums: Float64Array,
  counts: Float64Array,
  { starts, ends }: Spans,
  first: number,
  last: number,
  rowCount: number,
  target: Float64Array,
  at: number,
): boolean {
  const origin = starts[first];
  let foundHoles = false;
  for (let span = first; span < last; span++) {
    let sum = 0;
    let count = 0;
    for (let column = starts[span] - origin; column < ends[span] - origin; column++) {
      sum += sums[column];
      count += counts[column];
    }
    target[at + span] = sum / count;
    if (count < (ends[span] - starts[span]) * rowCount) foundHoles = true;
  }
  return foundHoles;
}

function peaksAcross(
  peaks: Float64Array,
  { starts, ends }: Spans,
  first: number,
  last: number,
  sign: number,
  target: Float64Array,
  at: number,
): void {
  const origin = starts[first];
  for (let span = first; span < last; span++) {
    let peak = -Infinity;
    for (let column = starts[span] - origin; column < ends[span] - origin; column++)
      peak = Math.max(peak, peaks[column]);
    target[at + span] = peak === -Infinity ? NaN : sign * peak;
  }
}
