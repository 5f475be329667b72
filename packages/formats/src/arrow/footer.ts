// The footer of an Arrow IPC file, which says where its dictionaries and batches lie.
import { headOf } from '@heat-map/data/readers';
import { FlatTable } from './flat-table.ts';

export const MAGIC = 'ARROW1';
const PADDED_MAGIC_BYTES = 8;
const BLOCK_BYTES = 24;

interface Block {
  /** Where the footer holds `start`. */
  pointer: number;
  start: number;
}

export function isFile(bytes: Uint8Array): boolean {
  return headOf(bytes, MAGIC.length) === MAGIC;
}

export function footerOf(file: DataView): FlatTable {
  const end = file.byteLength - MAGIC.length - 4;
  return new FlatTable(file, end - file.getUint32(end, true));
}

export function blocksOf(file: DataView): { dictionaries: Block[]; batches: Block[] } {
  const listed = (field: number): Block[] =>
    footerOf(file)
      .list(field, BLOCK_BYTES)
      .map((pointer) => ({ pointer, start: Number(file.getBigInt64(pointer, true)) }));
  return { dictionaries: listed(2), batches: listed(3) };
}

/** Polars writes dictionaries after the batches that use them, as a file may. flechette needs them before. */
export function withDictionariesFirst(bytes: Uint8Array): Uint8Array {
  if (!isFile(bytes)) return bytes;
  const { dictionaries, batches } = blocksOf(new DataView(bytes.buffer, bytes.byteOffset, bytes.length));
  const late = dictionaries.filter(({ start }) => start > batches[0]?.start);
  if (late.length === 0) return bytes;
  // Everything from the first late dictionary on is repeated in front of the file.
  const from = late.reduce((least, { start }) => Math.min(least, start), Infinity);
  const shift = PADDED_MAGIC_BYTES + Math.ceil((bytes.length - from) / 8) * 8;
  const moved = new Uint8Array(shift + bytes.length);
  moved.set(bytes.subarray(0, PADDED_MAGIC_BYTES));
  moved.set(bytes.subarray(from), PADDED_MAGIC_BYTES);
  moved.set(bytes, shift);
  const view = new DataView(moved.buffer, shift);
  for (const { pointer, start } of [...dictionaries, ...batches])
    view.setBigInt64(pointer, BigInt(start + shift), true);
  for (const { pointer, start } of late) view.setBigInt64(pointer, BigInt(start - from + PADDED_MAGIC_BYTES), true);
  return moved;
}
