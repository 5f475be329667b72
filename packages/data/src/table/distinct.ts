import { keepCompiled, type Task } from '@heat-map/core';

/** The different numbers of a column, ascending, and which of them each row has (-1 if it is missing). */
export interface Distinct {
  values: Float64Array;
  codes: Int32Array;
}

const BATCH = 50_000;

/** A hash table of doubles. A `Map` would box each of millions of keys. */
class NumberSet {
  readonly values: number[] = [];
  private slots = new Int32Array(1024);
  private readonly bits = new Float64Array(1);
  private readonly words = new Int32Array(this.bits.buffer);

  private slotOf(value: number): number {
    const { slots, values, words } = this;
    this.bits[0] = value;
    const mixed = Math.imul(words[0] ^ Math.imul(words[1] ^ (words[1] >>> 15), 0x85ebca6b), 0x9e3779b1);
    let slot = (mixed ^ (mixed >>> 15)) & (slots.length - 1);
    while (slots[slot] !== 0 && values[slots[slot] - 1] !== value) slot = (slot + 1) & (slots.length - 1);
    return slot;
  }

  indexOf(value: number): number {
    const slot = this.slotOf(value);
    if (this.slots[slot] !== 0) return this.slots[slot] - 1;
    this.slots[slot] = this.values.push(value);
    if (this.values.length * 2 > this.slots.length) {
      this.slots = new Int32Array(this.slots.length * 4);
      this.values.forEach((each, index) => (this.slots[this.slotOf(each)] = index + 1));
    }
    return this.values.length - 1;
  }
}
keepCompiled(new NumberSet());

function encode(column: Float64Array, from: number, to: number, set: NumberSet, codes: Int32Array): void {
  const known = set.values;
  let code = -1;
  for (let row = from; row < to; row++) {
    const value = column[row];
    // In a sorted file, a value is mostly the last one again or the one that followed it before.
    if (code < 0 || value !== known[code]) {
      // Adding zero turns -0 into 0.
      code =
        code + 1 < known.length && value === known[code + 1]
          ? code + 1
          : Number.isNaN(value)
            ? -1
            : set.indexOf(value + 0);
    }
    codes[row] = code;
  }
}

/** Replaces each code by its entry in `mapping`, leaving -1 as it is. */
export function* recode(codes: Int32Array, mapping: Int32Array, target = codes): Task<Int32Array> {
  if (target === codes && mapping.every((mapped, code) => mapped === code)) return codes;
  const convert = (from: number, to: number): void => {
    for (let row = from; row < to; row++) target[row] = codes[row] < 0 ? -1 : mapping[codes[row]];
  };
  yield* inBatches(codes.length, convert);
  return target;
}

/** Calls `work` on one range of rows after another. */
export function* inBatches(count: number, work: (from: number, to: number) => void, batch = BATCH): Task<void> {
  for (let from = 0; from < count; from += batch) {
    work(from, Math.min(from + batch, count));
    yield;
  }
}

/** Undefined if there are more than `limit`. */
export function* distinctOf(column: Float64Array, limit: number): Task<Distinct | undefined> {
  const set = new NumberSet();
  const codes = new Int32Array(column.length);
  for (let from = 0; from < column.length; from += BATCH) {
    encode(column, from, Math.min(from + BATCH, column.length), set, codes);
    if (set.values.length > limit) return undefined;
    yield;
  }
  const values = new Float64Array(set.values).sort();
  yield;
  const ranks = new Int32Array(values.length);
  yield* inBatches(values.length, (from, to) => {
    for (let rank = from; rank < to; rank++) ranks[set.indexOf(values[rank])] = rank;
  });
  return { values, codes: yield* recode(codes, ranks) };
}
