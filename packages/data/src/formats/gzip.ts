import { HeatMapError, LazyPart, messageOf, waitFor, type Task } from '@heat-map/core';
import { checkByteCount, joinChunks } from './bytes.ts';

const membersPart = new LazyPart('gzip of several members', () => import('./gzip-members.ts'));

/** No deflate stream expands by more than this. */
const MAX_EXPANSION = 1032;
/** Small pieces keep each step of inflating short, however well the data was compressed. */
const PIECE = 1 << 16;

function* inflateNatively(bytes: Uint8Array): Task<Uint8Array[]> {
  let at = 0;
  const pieces = new ReadableStream<BufferSource>({
    pull: (controller) => (at < bytes.length ? controller.enqueue(bytes.slice(at, (at += PIECE))) : controller.close()),
  });
  const reader = pieces.pipeThrough(new DecompressionStream('gzip')).getReader();
  const chunks: Uint8Array[] = [];
  for (let count = 0; ;) {
    const { done, value } = yield* waitFor(reader.read());
    if (done) return chunks;
    chunks.push(value);
    checkByteCount((count += value.length));
    yield (0.1 * at) / bytes.length;
  }
}

function* inflate(bytes: Uint8Array): Task<Uint8Array[]> {
  try {
    return yield* inflateNatively(bytes);
  } catch (thrown) {
    if (thrown instanceof HeatMapError) throw thrown;
    // Browsers refuse whatever follows the first member, as `cat` and `bgzip` write it.
    return yield* (yield* membersPart.use()).inflateMembers(bytes);
  }
}

export function* gunzip(bytes: Uint8Array): Task<Uint8Array> {
  // The last four bytes give the size, unless the file is cut short.
  const claimed =
    bytes.length < 18 ? 0 : new DataView(bytes.buffer, bytes.byteOffset).getUint32(bytes.length - 4, true);
  if (claimed <= bytes.length * MAX_EXPANSION) checkByteCount(claimed);
  try {
    return yield* joinChunks(yield* inflate(bytes));
  } catch (cause) {
    if (cause instanceof HeatMapError) throw cause;
    throw new HeatMapError('parse', `The gzip data is damaged or cut short: ${messageOf(cause)}.`, { cause });
  }
}
