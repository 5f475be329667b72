// The columns of an Arrow table, through what flechette's and apache-arrow's have in common.
import { isDate } from '@heat-map/core';
import { Type } from '@uwdata/flechette';
import type { ColumnType, Entry, StoredColumn, UnreadColumn } from '../columnar/column.ts';
import { clockText, decimalEntry, integerEntry, millisecondsOf } from '../columnar/entries.ts';

interface ArrowType {
  typeId: number;
  /** Seconds, milli-, micro- or nanoseconds, counted from 0. */
  unit?: number;
  timezone?: string | null;
  scale?: number;
  bitWidth?: number;
  dictionary?: ArrowType;
}

interface ArrowColumn extends Iterable<unknown> {
  length: number;
  data: readonly { length: number; values?: ArrayLike<unknown> }[];
}

export interface ArrowTable {
  numRows: number;
  schema: { fields: readonly { name: string; type: ArrowType }[]; metadata?: Map<string, string> | null };
  getChildAt(index: number): ArrowColumn;
}

interface Meaning {
  type: ColumnType;
  entryOf(value: unknown): Entry;
}

const BATCH = 20_000;

/** apache-arrow gives a decimal as its 32-bit words, the lowest first. */
function joinWords(words: Uint32Array): bigint {
  const unsigned = Array.from(words).reduceRight((sum, word) => (sum << 32n) | BigInt(word), 0n);
  return BigInt.asIntN(words.length * 32, unsigned);
}

function meaningOf({ typeId, unit = 0, timezone, scale = 0 }: ArrowType): Meaning | undefined {
  const ticks = 1000 ** unit;
  const timeOf = (value: Date | bigint | number): number =>
    typeof value === 'bigint' ? millisecondsOf(value, ticks) : isDate(value) ? value.getTime() : value;
  const decimalOf = (value: Uint32Array | bigint | number): number =>
    typeof value === 'number' ? value : decimalEntry(typeof value === 'bigint' ? value : joinWords(value), scale);
  switch (typeId) {
    case Type.Int:
      return {
        type: 'integer',
        entryOf: (value: bigint | number) => (typeof value === 'bigint' ? integerEntry(value) : value),
      };
    case Type.Null:
    case Type.Float:
      return { type: 'real', entryOf: Number };
    case Type.Decimal:
      return { type: 'real', entryOf: decimalOf };
    case Type.Duration:
      return { type: 'real', entryOf: (value) => Number(value) / ticks };
    case Type.Date:
      return { type: 'date', entryOf: Number };
    case Type.Timestamp:
      return { type: timezone ? 'instant' : 'wall', entryOf: timeOf };
    case Type.Time:
      return { type: 'label', entryOf: (value: bigint | number) => clockText(millisecondsOf(value, ticks)) };
    case Type.Bool:
      return { type: 'label', entryOf: Boolean };
    case Type.Utf8:
    case Type.LargeUtf8:
    case Type.Utf8View:
      return { type: 'label', entryOf: (text: string) => text.trim() };
    default:
      return undefined;
  }
}

/** flechette gives a 32-bit decimal as a number whether or not it was told to scale it, so the stored ones are used. */
function* smallDecimals(column: ArrowColumn): Iterable<unknown> {
  const values = column[Symbol.iterator]();
  for (const batch of column.data) {
    for (let index = 0; index < batch.length; index++)
      yield values.next().value === null ? null : BigInt(Number(batch.values?.[index]) | 0);
  }
}

export function columnsOf(table: ArrowTable): (StoredColumn | UnreadColumn)[] {
  return table.schema.fields.map(({ name, type }, index) => {
    const valueType = type.dictionary ?? type;
    const meaning = meaningOf(valueType);
    if (!meaning) {
      const typeName = Object.entries(Type).find(([, id]) => id === valueType.typeId)?.[0] ?? 'unknown';
      return { name: name ?? '', holds: `${typeName} values` };
    }
    const column: StoredColumn = {
      name: name ?? '',
      type: meaning.type,
      *decode(into) {
        const child = table.getChildAt(index);
        if (child.length !== table.numRows) throw new Error('it is not as long as the first');
        const isSmallDecimal = type.typeId === Type.Decimal && type.bitWidth === 32;
        const values = (isSmallDecimal ? smallDecimals(child) : child)[Symbol.iterator]();
        const copy = (from: number, to: number): void => {
          for (let row = from; row < to; row++) {
            const value: unknown = values.next().value;
            if (value === undefined) throw new Error(`row ${row + 1} has no entry`);
            if (value !== null) into.set(row, meaning.entryOf(value));
          }
        };
        for (let from = 0; from < table.numRows; from += BATCH) {
          copy(from, Math.min(from + BATCH, table.numRows));
          yield;
        }
      },
    };
    return column;
  });
}
