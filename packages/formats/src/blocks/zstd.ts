// Zstandard. fzstd allocates whatever a frame's header asks for, so the header is checked first.
import { decompress, Decompress } from 'fzstd';
import { viewOf } from './number-types.ts';

const MAGIC = 0xfd2fb528;
const RUN_BLOCK = 1;

/** The length of the first frame, and of its content if it says. */
function measureFrame(packed: Uint8Array): { length: number; size?: number } {
  const view = viewOf(packed);
  if (view.getUint32(0, true) !== MAGIC) throw new Error('it is not Zstandard data');
  const flags = packed[4];
  const hasWindow = !(flags & 32);
  const sizeAt = (hasWindow ? 6 : 5) + [0, 1, 2, 4][flags & 3];
  const sizeLength = [hasWindow ? 0 : 1, 2, 4, 8][flags >> 6];
  const size = packed.subarray(sizeAt, sizeAt + sizeLength).reduceRight((sum, byte) => sum * 256 + byte, 0);
  let length = sizeAt + sizeLength;
  for (let isLast = false; !isLast;) {
    const header = view.getUint16(length, true) | (view.getUint8(length + 2) << 16);
    isLast = (header & 1) === 1;
    length += 3 + (((header >> 1) & 3) === RUN_BLOCK ? 1 : header >> 3);
  }
  if (flags & 4) length += 4;
  if (length > packed.length) throw new Error('its data ends early');
  return { length, size: sizeLength ? size + (sizeLength === 2 ? 256 : 0) : undefined };
}

/** No window need be larger than the content. GDAL asks for megabytes for each tile, which fzstd moves at every block. */
function withWindowFor(capacity: number, frame: Uint8Array): Uint8Array {
  const copy = new Uint8Array(frame);
  copy[5] = Math.min(frame[5], Math.max(0, Math.ceil(Math.log2(capacity)) - 10) << 3);
  return copy;
}

export function inflateZstd(packed: Uint8Array, capacity: number): Uint8Array {
  const pieces: Uint8Array[] = [];
  let count = 0;
  const checkRoom = (more: number): void => {
    if (count + more > capacity) throw new Error('it holds more than its shape allows');
  };
  const add = (piece: Uint8Array): void => {
    checkRoom(piece.length);
    pieces.push(piece);
    count += piece.length;
  };
  for (let at = 0; at < packed.length;) {
    const { length, size } = measureFrame(packed.subarray(at));
    const frame = packed.subarray(at, (at += length));
    checkRoom(size ?? 0);
    if (size === undefined) new Decompress(add).push(withWindowFor(capacity, frame), true);
    else if (size > 0) add(decompress(frame));
  }
  if (pieces.length === 1) return pieces[0];
  const bytes = new Uint8Array(count);
  for (const piece of pieces.reverse()) bytes.set(piece, (count -= piece.length));
  return bytes;
}
