import { HeatMapError } from '@heat-map/core';
import { checkByteCount } from '@heat-map/data/readers';
import { gunzipSync } from 'fflate';
import { decompress } from 'fzstd';
import { snappyUncompress } from 'hyparquet/src/snappy.js';
import { unpackLz4Block } from '../blocks/lz4.ts';

function unpack(packed: Uint8Array, size: number, codec: string): Uint8Array {
  if (codec === 'UNCOMPRESSED') return packed;
  // The spare byte shows up a page that is longer than it says.
  if (codec === 'GZIP') return gunzipSync(packed, { out: new Uint8Array(size + 1) });
  const page = new Uint8Array(size);
  if (codec === 'LZ4_RAW') return page.subarray(0, unpackLz4Block(packed, page));
  if (codec === 'SNAPPY') snappyUncompress(packed, page);
  else if (codec === 'ZSTD') decompress(packed, page);
  else {
    throw new HeatMapError(
      'unsupported',
      `The Parquet file is compressed with ${codec ?? 'an unknown codec'}, which cannot be read. Save it with snappy, gzip or zstd.`,
    );
  }
  return page;
}

export function unpackPage(packed: Uint8Array, size: number, codec: string): Uint8Array {
  checkByteCount(size);
  if (size === 0) return new Uint8Array(0);
  const page = unpack(packed, size, codec);
  if (page.length !== size) throw new Error('a page is not of the size that it states');
  return page;
}
