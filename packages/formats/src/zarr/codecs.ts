// From a chunk's stored bytes to its entries.
import { quote, stepOf, withCommas, type Task } from '@heat-map/core';
import { countOf, stridesOf, checkByteCount } from '@heat-map/data/readers';
import { crc32c } from '../blocks/checksums.ts';
import { inflateGzip, inflateZlib } from '../blocks/inflate.ts';
import { viewOf } from '../blocks/number-types.ts';
import { inflateZstd } from '../blocks/zstd.ts';
import { inflateBlosc } from './blosc.ts';
import type { Entries, EntryType } from './entry-types.ts';
import { listOf, type Json } from './json.ts';
import { inflateLz4 } from './lz.ts';
import { unsupported, type Extension } from './metadata.ts';
import { unshuffleBytes } from './shuffle.ts';

type ByteCodec = (bytes: Uint8Array, capacity: number, configuration: Json) => Task<Uint8Array>;

/** For text, whose length its shape does not tell. */
const TEXT_CAPACITY = 2 ** 26;
/** What the inner codecs of a chain may add for their headers and checksums. */
const OVERHEAD = 1024;

function stripChecksum(bytes: Uint8Array): Uint8Array {
  const content = bytes.subarray(0, -4);
  if (crc32c(content) !== viewOf(bytes).getUint32(content.length, true)) throw new Error('its checksum is wrong');
  return content;
}

const BYTE_CODECS = new Map<string, ByteCodec>([
  ['blosc', inflateBlosc],
  ['zstd', (bytes, capacity) => stepOf(() => inflateZstd(bytes, capacity))],
  ['gzip', (bytes, capacity) => stepOf(() => inflateGzip(bytes, capacity))],
  ['zlib', (bytes, capacity) => stepOf(() => inflateZlib(bytes, capacity))],
  ['lz4', (bytes, capacity) => stepOf(() => inflateLz4(bytes.subarray(4), capacity))],
  ['shuffle', (bytes, _, { elementsize }) => stepOf(() => unshuffleBytes(bytes, readEntrySize(elementsize)))],
  ['crc32c', (bytes) => stepOf(() => stripChecksum(bytes))],
]);

function readEntrySize(value: unknown = 4): number {
  if (typeof value === 'number' && Number.isInteger(value) && value >= 0 && value <= 65536) return value;
  throw new Error(`it is shuffled in entries of ${quote(value)} bytes`);
}

export interface ChunkCodec {
  /** How far apart neighbours along each dimension lie among the entries. */
  strides: number[];
  decode(bytes: Uint8Array): Task<Entries>;
}

function transposed(axes: number[], order: unknown): number[] {
  const result = listOf(order).map((axis) => axes[Number(axis)]);
  if (result.length === axes.length && axes.every((axis) => result.includes(axis))) return result;
  throw new Error(`its dimensions cannot be in the order ${quote(order)}`);
}

export function createCodec(path: string, codecs: Extension[], shape: number[], type: EntryType): ChunkCodec {
  const count = countOf(shape);
  checkByteCount(count * (type.size ?? 4));
  const size = type.size && count * type.size;
  let axes = [...shape.keys()];
  let isLittleEndian = true;
  const steps: ((bytes: Uint8Array) => Task<Uint8Array>)[] = [];
  for (const { name, configuration } of codecs) {
    const codec = BYTE_CODECS.get(name);
    const capacity = size === undefined ? TEXT_CAPACITY : size + steps.length * OVERHEAD;
    if (codec) steps.unshift((bytes) => codec(bytes, capacity, configuration));
    else if (name === 'transpose') axes = transposed(axes, configuration.order);
    else if (name === 'bytes') isLittleEndian = configuration.endian !== 'big';
    // Bit rounding changes values only as they are written.
    else if (name !== 'vlen-utf8' && name !== 'bitround') throw unsupported(path, `the codec ${quote(name)}`);
  }
  const storedStrides = stridesOf(axes.map((axis) => shape[axis]));
  return {
    strides: shape.map((_, axis) => storedStrides[axes.indexOf(axis)]),
    *decode(bytes) {
      for (const step of steps) {
        bytes = yield* step(bytes);
        yield;
      }
      if (size !== undefined && bytes.length !== size)
        throw new Error(`it has ${withCommas(bytes.length)} bytes in place of ${withCommas(size)}`);
      const entries = type.read(bytes, isLittleEndian);
      if (entries.length !== count) throw new Error('it has the wrong number of entries');
      return entries;
    },
  };
}
