// Arrow: IPC files (Feather 2), IPC streams, and tables in memory.
import { HeatMapError, type Task } from '@heat-map/core';
import { checkByteCount, type Dataset, type Reading } from '@heat-map/data/readers';
import { CompressionType, setCompressionCodec, tableFromIPC } from '@uwdata/flechette';
import { decompress } from 'fzstd';
import { openColumnar } from '../columnar/columnar-table.ts';
import { asDamage } from '../blocks/damage.ts';
import { unpackLz4Frame } from '../blocks/lz4.ts';
import { checkMessages } from './check-messages.ts';
import { columnsOf, type ArrowTable } from './columns.ts';
import { withDictionariesFirst } from './footer.ts';

type Codec = Parameters<typeof setCompressionCodec>[1];

const ALIGNMENT = 8;

/** Gives flechette codecs that hold one file to the limit on its size. */
function installCodecs(): void {
  let total = 0;
  const codecOf = (unpack: (packed: Uint8Array, target: Uint8Array) => number): Codec => ({
    decode(packed: Uint8Array, size = 0): Uint8Array {
      checkByteCount((total += size));
      const target = new Uint8Array(size);
      if (size > 0 && unpack(packed, target) !== size) throw new Error('a buffer is not of the size that it states');
      return target;
    },
    encode: (bytes: Uint8Array): Uint8Array => bytes,
  });
  setCompressionCodec(CompressionType.LZ4_FRAME, codecOf(unpackLz4Frame));
  setCompressionCodec(
    CompressionType.ZSTD,
    codecOf((packed, target) => decompress(packed, target).length),
  );
}

function readTable(bytes: Uint8Array, { warn }: Reading): object {
  try {
    if (!checkMessages(bytes)) warn('The Arrow stream has no end mark, so it may be cut short.');
    installCodecs();
    const aligned = bytes.byteOffset % ALIGNMENT === 0 ? bytes : new Uint8Array(bytes);
    return tableFromIPC(withDictionariesFirst(aligned), { useBigInt: true });
  } catch (cause) {
    throw asDamage(cause, 'The Arrow file');
  }
}

export function* openArrow(bytes: Uint8Array, reading: Reading): Task<Dataset> {
  return yield* openArrowTable(readTable(bytes, reading), reading);
}

function isArrowTable(table: Partial<ArrowTable>): table is ArrowTable {
  return typeof table.getChildAt === 'function' && Array.isArray(table.schema?.fields);
}

/** `table` is a Table of flechette or of apache-arrow. */
export function* openArrowTable(table: object, reading: Reading): Task<Dataset> {
  if (!isArrowTable(table)) throw new HeatMapError('data', 'The data is not an Arrow table.');
  const source = {
    rowCount: table.numRows,
    columns: columnsOf(table),
    pandasMetadata: table.schema.metadata?.get('pandas'),
  };
  return { table: yield* openColumnar({ format: 'Arrow', ...source }, reading) };
}
