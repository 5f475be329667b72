// Blosc 1: a header, then blocks that are shuffled and compressed apart.
import { HeatMapError, type Task } from '@heat-map/core';
import { inflateZlib } from '../blocks/inflate.ts';
import { viewOf } from '../blocks/number-types.ts';
import { inflateZstd } from '../blocks/zstd.ts';
import { inflateBloscLz, inflateLz4 } from './lz.ts';
import { unshuffleBits, unshuffleBytes } from './shuffle.ts';

const HEADER = 16;
const BYTE_SHUFFLE = 1;
const UNCOMPRESSED = 2;
const BIT_SHUFFLE = 4;
const UNSPLIT = 16;

function refuseSnappy(): never {
  throw new HeatMapError('unsupported', "Blosc's snappy codec is not supported. Write the store with lz4 or zstd.");
}

const CODECS = [inflateBloscLz, inflateLz4, refuseSnappy, inflateZlib, inflateZstd];

export function* inflateBlosc(packed: Uint8Array, capacity: number): Task<Uint8Array> {
  const view = viewOf(packed);
  const [version, , flags, entrySize] = packed;
  if (packed.length < HEADER || view.getUint32(12, true) > packed.length) throw new Error('its data ends early');
  const size = view.getUint32(4, true);
  const blockSize = view.getUint32(8, true);
  const inflate = CODECS.at(flags >> 5);
  if (version > 2 || size > capacity || !blockSize || !entrySize || !inflate)
    throw new Error('its Blosc header is wrong');
  if (flags & UNCOMPRESSED) return packed.subarray(HEADER, HEADER + size);

  const isSplit = !(flags & UNSPLIT) && entrySize <= 16 && blockSize / entrySize >= 128;
  const bytes = new Uint8Array(size);
  for (let index = 0; index * blockSize < size; index++) {
    const block = bytes.subarray(index * blockSize, (index + 1) * blockSize);
    const partSize = isSplit && block.length === blockSize ? blockSize / entrySize : block.length;
    let from = view.getUint32(HEADER + 4 * index, true);
    for (let to = 0; to < block.length; to += partSize) {
      const length = view.getUint32(from, true);
      const stored = packed.subarray(from + 4, (from += 4 + length));
      const part = length === partSize ? stored : inflate(stored, partSize);
      if (part.length !== partSize) throw new Error('a Blosc block has the wrong length');
      block.set(part, to);
    }
    if (flags & BYTE_SHUFFLE && entrySize > 1) block.set(unshuffleBytes(block, entrySize));
    else if (flags & BIT_SHUFFLE) block.set(unshuffleBits(block, entrySize));
    yield;
  }
  return bytes;
}
