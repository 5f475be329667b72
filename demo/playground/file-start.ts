import { headOf, readerNameFor } from '@heat-map/data/inspect';

export const START_BYTES = 2 ** 19;

export async function isGzipped(file: Blob): Promise<boolean> {
  const [first, second] = new Uint8Array(await file.slice(0, 2).arrayBuffer());
  return first === 0x1f && second === 0x8b;
}

/** The start of a file, unzipped. */
export async function startOf(file: Blob): Promise<Uint8Array> {
  if (!(await isGzipped(file))) return new Uint8Array(await file.slice(0, START_BYTES).arrayBuffer());
  const reader = file.stream().pipeThrough(new DecompressionStream('gzip')).getReader();
  const chunks: BlobPart[] = [];
  for (let size = 0; size < START_BYTES;) {
    // What comes before any damage can still be shown.
    const chunk = (await reader.read().catch(() => undefined))?.value;
    if (!chunk) break;
    chunks.push(chunk);
    size += chunk.length;
  }
  reader.cancel().catch(() => {});
  return new Uint8Array(await new Blob(chunks).slice(0, START_BYTES).arrayBuffer());
}

/** NetCDF-4 is HDF5 inside, though `describe()` calls it `netcdf`. */
export const isHdf5 = (start: Uint8Array): boolean => readerNameFor(headOf(start)) === 'hdf5';
