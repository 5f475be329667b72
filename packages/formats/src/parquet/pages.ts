// The pages of one column in one row group, decoded a few thousand entries at a time.
import { HeatMapError, type Task } from '@heat-map/core';
import type { ColumnMetaData, SchemaElement } from 'hyparquet';
import { parquetHeader } from 'hyparquet/src/column.js';
import { deltaBinaryUnpack, deltaByteArray, deltaLengthByteArray } from 'hyparquet/src/delta.js';
import { byteStreamSplit } from 'hyparquet/src/encoding.js';
import { readPlain } from 'hyparquet/src/plain.js';
import type { ColumnEntries, Entry } from '../columnar/column.ts';
import { unpackPage } from './codecs.ts';
import { readRuns } from './runs.ts';
import type { Meaning, Stored } from './types.ts';

const BATCH = 20_000;
const LENGTH_BYTES = 4;

export interface Chunk {
  metadata: ColumnMetaData;
  element: SchemaElement;
  meaning: Meaning;
  fromRow: number;
  toRow: number;
}

interface DataPage {
  rowCount: number;
  encoding: string;
  /** Runs that are 1 for each row that is not null. */
  levels?: Uint8Array;
  body: Uint8Array;
}

function readerOf(bytes: Uint8Array): { view: DataView; offset: number } {
  return { view: new DataView(bytes.buffer, bytes.byteOffset, bytes.length), offset: 0 };
}

function openPage(header: ReturnType<typeof parquetHeader>, packed: Uint8Array, chunk: Chunk): DataPage {
  const { data_page_header: first, data_page_header_v2: second, uncompressed_page_size: size } = header;
  const { codec } = chunk.metadata;
  const isOptional = chunk.element.repetition_type !== 'REQUIRED';
  if (second) {
    const start = second.repetition_levels_byte_length;
    const end = start + second.definition_levels_byte_length;
    const body = unpackPage(packed.subarray(end), size - end, second.is_compressed ? codec : 'UNCOMPRESSED');
    const levels = isOptional ? packed.subarray(start, end) : undefined;
    return { rowCount: second.num_values, encoding: second.encoding, levels, body };
  }
  if (!first) throw new Error('a page has no header');
  const page = { rowCount: first.num_values, encoding: first.encoding, body: unpackPage(packed, size, codec) };
  if (!isOptional) return page;
  if (first.definition_level_encoding !== 'RLE') refuseEncoding(first.definition_level_encoding);
  const end = LENGTH_BYTES + readerOf(page.body).view.getUint32(0, true);
  return { ...page, levels: page.body.subarray(LENGTH_BYTES, end), body: page.body.subarray(end) };
}

function refuseEncoding(encoding = 'an unknown'): never {
  throw new HeatMapError('unsupported', `The Parquet file uses ${encoding} encoding, which cannot be read.`);
}

function readDeltas(body: Uint8Array, count: number, element: SchemaElement): ArrayLike<Stored> {
  // DuckDB starts unsigned 32-bit integers with a value of 33 bits, which hyparquet's 32-bit reader would cut.
  const isUnsigned = element.converted_type === 'UINT_32';
  const integers = element.type === 'INT32' && !isUnsigned ? new Int32Array(count) : new BigInt64Array(count);
  deltaBinaryUnpack(readerOf(body), count, integers);
  return isUnsigned ? new Int32Array(integers.buffer).filter((_, index) => index % 2 === 0) : integers;
}

function readStored(body: Uint8Array, encoding: string, count: number, element: SchemaElement): ArrayLike<Stored> {
  const { type = 'BYTE_ARRAY', type_length: width } = element;
  const reader = readerOf(body);
  if (count === 0) return [];
  if (encoding === 'RLE') return readRuns(body.subarray(LENGTH_BYTES), 1, count);
  if (encoding === 'BYTE_STREAM_SPLIT') return byteStreamSplit(reader, count, type, width);
  if (encoding === 'PLAIN') {
    if (count > body.length * 8) throw new Error('a page ends before its entries do');
    const values = readPlain(reader, type, count, width);
    if (reader.offset > body.length) throw new Error('a page ends before its entries do');
    return values;
  }
  if (encoding === 'DELTA_BINARY_PACKED') return readDeltas(body, count, element);
  const texts = new Array<Uint8Array>(count);
  if (encoding === 'DELTA_LENGTH_BYTE_ARRAY') deltaLengthByteArray(reader, count, texts);
  else if (encoding === 'DELTA_BYTE_ARRAY') deltaByteArray(reader, count, texts);
  else refuseEncoding(encoding);
  return texts;
}

function* entriesOf(stored: ArrayLike<Stored>, { entryOf }: Meaning): Task<ArrayLike<Entry>> {
  if (!entryOf) return stored as ArrayLike<number>;
  const entries = new Array<Entry>(stored.length);
  const convert = (from: number, to: number): void => {
    for (let index = from; index < to; index++) entries[index] = entryOf(stored[index]);
  };
  for (let from = 0; from < stored.length; from += BATCH) {
    convert(from, Math.min(from + BATCH, stored.length));
    yield;
  }
  return entries;
}

function countOnes(bits: Uint32Array): number {
  let count = 0;
  for (let index = 0; index < bits.length; index++) count += bits[index];
  return count;
}

function* readPage(
  { rowCount, encoding, levels, body }: DataPage,
  dictionary: ArrayLike<Entry>,
  { element, meaning }: Chunk,
  firstRow: number,
  into: ColumnEntries,
): Task<void> {
  const present = levels && readRuns(levels, 1, rowCount);
  const count = present ? countOnes(present) : rowCount;
  if (count === 0) return;
  const codes = encoding?.endsWith('_DICTIONARY') ? readRuns(body.subarray(1), body[0], count) : undefined;
  const entries = codes ? dictionary : yield* entriesOf(readStored(body, encoding, count, element), meaning);
  const copy = (from: number, to: number, firstIndex: number): number => {
    let index = firstIndex;
    for (let row = from; row < to; row++) {
      if (present && present[row] === 0) continue;
      const at = codes ? codes[index++] : index++;
      if (at >= entries.length) throw new Error('an entry is not in its dictionary');
      into.set(firstRow + row, entries[at]);
    }
    return index;
  };
  for (let from = 0, index = 0; from < rowCount; from += BATCH) {
    index = copy(from, Math.min(from + BATCH, rowCount), index);
    yield;
  }
}

export function* readChunk(file: Uint8Array, chunk: Chunk, into: ColumnEntries): Task<void> {
  const { metadata, element, meaning, fromRow, toRow } = chunk;
  const start = Number(metadata.dictionary_page_offset || metadata.data_page_offset);
  const bytes = file.subarray(start, start + Number(metadata.total_compressed_size));
  const reader = readerOf(bytes);
  let dictionary: ArrayLike<Entry> = [];
  for (let row = fromRow; row < toRow;) {
    const header = parquetHeader(reader);
    const packed = bytes.subarray(reader.offset, reader.offset + header.compressed_page_size);
    if (packed.length !== header.compressed_page_size) throw new Error('a page runs past the end of its column');
    reader.offset += packed.length;
    if (header.dictionary_page_header) {
      const body = unpackPage(packed, header.uncompressed_page_size, metadata.codec);
      const stored = readStored(body, 'PLAIN', header.dictionary_page_header.num_values, element);
      dictionary = yield* entriesOf(stored, meaning);
      continue;
    }
    const page = openPage(header, packed, chunk);
    if (!(page.rowCount >= 0 && row + page.rowCount <= toRow)) throw new Error('a page has too many rows');
    yield;
    yield* readPage(page, dictionary, chunk, row, into);
    row += page.rowCount;
  }
}
