// Parquet files. The footer is read at once, and each column when it is first used.
import { HeatMapError, type Task } from '@heat-map/core';
import { headOf, type Dataset, type Reading } from '@heat-map/data/readers';
import type { FileMetaData, SchemaTree } from 'hyparquet';
import { parquetMetadata, parquetSchema } from 'hyparquet/src/metadata.js';
import type { StoredColumn, UnreadColumn } from '../columnar/column.ts';
import { openColumnar, type ColumnarSource } from '../columnar/columnar-table.ts';
import { asDamage } from '../blocks/damage.ts';
import { readChunk } from './pages.ts';
import { meaningOf } from './types.ts';

/** The footer's length and "PAR1". */
const TAIL_BYTES = 8;

function readFooter(bytes: Uint8Array): FileMetaData {
  const magic = headOf(bytes.subarray(-4));
  if (magic === 'PARE') throw new HeatMapError('unsupported', 'The Parquet file is encrypted. Save it without a key.');
  if (magic !== 'PAR1') throw new Error('it does not end in PAR1');
  const length = new DataView(bytes.buffer, bytes.byteOffset).getUint32(bytes.length - TAIL_BYTES, true);
  // hyparquet takes a whole buffer, of which the file may be only a part.
  return parquetMetadata(new Uint8Array(bytes.subarray(-length - TAIL_BYTES)).buffer);
}

function columnOf(bytes: Uint8Array, footer: FileMetaData, tree: SchemaTree): StoredColumn | UnreadColumn {
  const { element } = tree;
  const { name } = element;
  if (typeof name !== 'string') throw new Error('a column has no name');
  const isNested = tree.children.length > 0 || element.repetition_type === 'REPEATED';
  const meaning = isNested ? 'lists or nested fields' : meaningOf(element);
  if (typeof meaning === 'string') return { name, holds: meaning };
  return {
    name,
    type: meaning.type,
    *decode(into) {
      let fromRow = 0;
      for (const group of footer.row_groups) {
        const chunk = group.columns.find(({ meta_data }) => meta_data?.path_in_schema[0] === name);
        if (chunk?.file_path)
          throw new HeatMapError('unsupported', 'This Parquet file only lists others. Open one of those.');
        if (!chunk?.meta_data || chunk.meta_data.type !== element.type) throw new Error('a row group lacks it');
        const toRow = fromRow + Number(group.num_rows);
        yield* readChunk(bytes, { metadata: chunk.meta_data, element, meaning, fromRow, toRow }, into);
        fromRow = toRow;
      }
    },
  };
}

function sourceOf(bytes: Uint8Array): ColumnarSource {
  try {
    const footer = readFooter(bytes);
    const rowCount = footer.row_groups.reduce((sum, group) => sum + Number(group.num_rows), 0);
    if (rowCount !== Number(footer.num_rows)) throw new Error('its row groups do not add up to its rows');
    const columns = parquetSchema(footer).children.map((tree) => columnOf(bytes, footer, tree));
    if (new Set(columns.map(({ name }) => name)).size < columns.length)
      throw new HeatMapError('ambiguous', 'Columns of the Parquet file share a name. Rename all but one.');
    const pandasMetadata = footer.key_value_metadata?.find(({ key }) => key === 'pandas')?.value;
    return { format: 'Parquet', rowCount, columns, pandasMetadata };
  } catch (cause) {
    throw asDamage(cause, 'The Parquet file');
  }
}

export function* openParquet(bytes: Uint8Array, reading: Reading): Task<Dataset> {
  return { table: yield* openColumnar(sourceOf(bytes), reading) };
}
