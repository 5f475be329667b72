import { HeatMapError, messageOf, pause, type SliceOptions } from '@heat-map/core';

const MAX_BYTES = 2 ** 30;
/** No deflate stream expands by more than this. */
const MAX_EXPANSION = 1032;
const MAX_GZIP_LAYERS = 3;

const WORKBOOK = 'Save the sheet as CSV, or each array as .npy.';
const EXPORT = 'Export the data as CSV, JSON or .npy.';
const UNPACK = 'Unpack it, or compress it with gzip.';

/** How files that cannot be read begin, what they are, and what to do. */
const UNSUPPORTED: [start: RegExp, kind: string, advice: string][] = [
  [/^PK.[^]{27}(\[Content_Types|_rels|xl\/|docProps|mimetype)/, 'a workbook (.xlsx or .ods)', 'Save the sheet as CSV.'],
  [/^PK[^ -~]{2}/, 'a ZIP archive, such as an Excel workbook (.xlsx) or a NumPy .npz', WORKBOOK],
  [/^\xd0\xcf.\xe0/, 'an Excel workbook (.xls)', 'Save the sheet as CSV.'],
  [/^PAR1[^ -~]/, 'a Parquet file', EXPORT],
  [/^ARROW1/, 'an Arrow file', EXPORT],
  [/^(\x89HDF|CDF[^ -~])/, 'an HDF5 or NetCDF file', EXPORT],
  [/^(SQLite format|MATLAB \d|%PDF-)/, 'a database, MATLAB or PDF file', EXPORT],
  [/^(II\*[^ -~]|MM[^ -~]\*)/, 'a TIFF image', 'Convert it to an Esri ASCII grid or .npy.'],
  [/^(\x89PNG|\xff\xd8\xff|GIF8[79]a)/, 'an image', 'Decode it, and pass its RGBA bytes as colors.'],
  [/^(BZh\d1AY|\xfd7zXZ|\(\xb5\/\xfd|7z\xbc\xaf)/, 'a compressed archive', UNPACK],
];

/** The same for text, which would otherwise be misread as a table. */
const UNSUPPORTED_TEXT: typeof UNSUPPORTED = [
  [/^<(\?xml|[\w:]+[^>]*>\s*<)/, 'XML', 'Export the data as CSV or JSON.'],
  [/^%%MatrixMarket/, 'a Matrix Market file', EXPORT],
  [/^(!.*\s+)*@.*,\s*GRID\s*,/, 'a ZMap grid', 'Convert it to an Esri ASCII grid.'],
  [/^# vtk DataFile/, 'a VTK file', EXPORT],
];

/** The first bytes, a character each. */
export function headOf(bytes: Uint8Array, length = 64): string {
  return String.fromCharCode(...bytes.subarray(0, length));
}

export function checkByteCount(count: number): void {
  if (count > MAX_BYTES)
    throw new HeatMapError('limit', 'The file is over the limit of 1 GB, after any decompression.');
}

function refuseIfAmong(kinds: typeof UNSUPPORTED, head: string): void {
  const found = kinds.find(([start]) => start.test(head));
  if (found) throw new HeatMapError('unsupported', `This is ${found[1]}, which cannot be read. ${found[2]}`);
}

export function refuseUnsupported(bytes: Uint8Array): void {
  refuseIfAmong(UNSUPPORTED, headOf(bytes));
}

export function refuseUnsupportedText(head: string): void {
  if (head === '') throw new HeatMapError('parse', 'The file is empty.');
  if (/^<(!doctype html|html|head|body|title|meta|script|div|h1|p>|!--)/i.test(head))
    throw new HeatMapError(
      'parse',
      'This is an HTML page, not data. Check the address, and whether it needs a sign-in.',
    );
  refuseIfAmong(UNSUPPORTED_TEXT, head);
}

/** Reads a stream to its end, refusing it as soon as it passes the limit. */
export async function collect(
  stream: ReadableStream<Uint8Array>,
  onBytes: (count: number) => void,
): Promise<Uint8Array> {
  const reader = stream.getReader();
  const chunks: Uint8Array[] = [];
  let count = 0;
  try {
    for (let step = await reader.read(); !step.done; step = await reader.read()) {
      chunks.push(step.value);
      checkByteCount((count += step.value.length));
      onBytes(count);
    }
  } finally {
    reader.cancel().catch(() => {});
  }
  if (chunks.length === 1) return chunks[0];
  const bytes = new Uint8Array(count);
  let at = 0;
  for (const chunk of chunks) {
    bytes.set(chunk, at);
    at += chunk.length;
    await pause({}, 1);
  }
  return bytes;
}

async function gunzip(bytes: Uint8Array, { signal, onProgress }: SliceOptions): Promise<Uint8Array> {
  // The last four bytes give the size, unless the file is cut short.
  const claimed =
    bytes.length < 18 ? 0 : new DataView(bytes.buffer, bytes.byteOffset).getUint32(bytes.length - 4, true);
  if (claimed <= bytes.length * MAX_EXPANSION) checkByteCount(claimed);
  // Small pieces keep each step of inflating short, however well the data was compressed.
  let at = 0;
  const pieces = new ReadableStream<BufferSource>({
    pull: (controller) =>
      at < bytes.length ? controller.enqueue(bytes.slice(at, (at += 1 << 16))) : controller.close(),
  });
  const breathe = new TransformStream<BufferSource, BufferSource>({
    transform: async (piece, controller) => {
      await pause({ signal, onProgress }, (0.1 * at) / bytes.length);
      controller.enqueue(piece);
    },
  });
  try {
    return await collect(pieces.pipeThrough(breathe).pipeThrough(new DecompressionStream('gzip')), () => {});
  } catch (thrown) {
    if (thrown instanceof HeatMapError || signal?.aborted) throw thrown;
    throw new HeatMapError('parse', `The gzip data is damaged or cut short. ${messageOf(thrown)}`.trim(), {
      cause: thrown,
    });
  }
}

/** The bytes of a file, unpacked if it is gzipped. */
export async function unpack(source: Blob | Uint8Array | ArrayBuffer, slicing: SliceOptions): Promise<Uint8Array> {
  checkByteCount(source instanceof Blob ? source.size : source.byteLength);
  const buffer = source instanceof Blob ? await source.arrayBuffer() : source;
  let bytes = buffer instanceof Uint8Array ? buffer : new Uint8Array(buffer);
  for (let layer = 0; layer < MAX_GZIP_LAYERS && bytes[0] === 0x1f && bytes[1] === 0x8b; layer++)
    bytes = await gunzip(bytes, slicing);
  return bytes;
}
