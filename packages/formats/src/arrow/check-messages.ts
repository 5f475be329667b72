// flechette believes the length of any list in Arrow's FlatBuffers, so one wrong byte could use up all memory.
import { HeatMapError } from '@heat-map/core';
import { headOf } from '@heat-map/data/readers';
import { FlatTable } from './flat-table.ts';
import { blocksOf, footerOf, isFile, MAGIC } from './footer.ts';

const CONTINUATION = -1;
const HEADERS = { schema: 1, dictionary: 2, batch: 3 };
const MAX_DICTIONARY = 10_000_000;
const UNION = 14;

function checkField(field: FlatTable): void {
  if (field.byte(2) === UNION) field.table(3)?.list(1);
  field.tables(5).forEach(checkField);
  field.list(6);
}

function checkSchema(schema: FlatTable | undefined): void {
  if (schema?.byte(0)) throw new HeatMapError('unsupported', 'Big-endian Arrow data cannot be read.');
  schema?.tables(1).forEach(checkField);
  schema?.list(2);
}

function checkBatch(batch: FlatTable | undefined, view: DataView, bodyLength: number): void {
  const longAt = (at: number): number => Number(view.getBigUint64(at, true));
  const [firstColumn] = batch?.list(1, 16) ?? [];
  if (firstColumn && longAt(firstColumn) !== batch?.long(0)) throw new Error('a batch is not as long as it states');
  const buffers = batch?.list(2, 16) ?? [];
  if (buffers.some((at) => longAt(at) + longAt(at + 8) > bodyLength)) throw new Error('a buffer overruns its batch');
  if (batch?.list(4, 8).some((at) => longAt(at) > buffers.length)) throw new Error('a batch lacks buffers');
}

/** Gives where the next message starts, or undefined at the mark that ends a stream. */
function checkMessage(view: DataView, start: number): number | undefined {
  const at = start + (view.getInt32(start, true) === CONTINUATION ? 8 : 4);
  const length = view.getUint32(at - 4, true);
  if (length === 0) return undefined;
  const message = new FlatTable(view, at);
  const kind = message.byte(1);
  const header = message.table(2);
  const bodyLength = message.long(3);
  const end = at + length + bodyLength;
  if (bodyLength < 0 || end > view.byteLength) throw new Error('a message runs past the end');
  if (kind === HEADERS.schema) checkSchema(header);
  if (kind === HEADERS.dictionary) checkBatch(header?.table(1), view, bodyLength);
  if (kind === HEADERS.dictionary && (header?.table(1)?.long(0) ?? 0) > MAX_DICTIONARY)
    throw new HeatMapError('limit', 'A dictionary of the Arrow file has over 10,000,000 entries.');
  if (kind === HEADERS.batch) checkBatch(header, view, bodyLength);
  message.list(4);
  return end;
}

/** Throws if an IPC file or stream is out of shape. Says whether its end is marked, which a stream's need not be. */
export function checkMessages(bytes: Uint8Array): boolean {
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  if (!isFile(bytes)) {
    let at: number | undefined = 0;
    while (at !== undefined && at < bytes.length) at = checkMessage(view, at);
    return at === undefined;
  }
  if (headOf(bytes.subarray(-MAGIC.length)) !== MAGIC) throw new Error(`it does not end in ${MAGIC}`);
  const footer = footerOf(view);
  checkSchema(footer.table(1));
  const { dictionaries, batches } = blocksOf(view);
  for (const { start } of [...dictionaries, ...batches]) checkMessage(view, start);
  footer.list(4);
  return true;
}
