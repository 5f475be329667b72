// Bytes in memory, as a file that the HDF5 library can open.
import { HeatMapError, messageOf } from '@heat-map/core';

export type Library = Awaited<typeof import('h5wasm').ready>;

export interface OpenFile {
  library: Library;
  id: bigint;
}

const PATH = '/heat-map.h5';

/** After a crash its memory cannot be trusted, and it cannot be loaded again. */
let hasCrashed = false;

export async function loadLibrary(): Promise<Library> {
  try {
    return await (
      await import('h5wasm')
    ).ready;
  } catch (cause) {
    const reason = messageOf(cause);
    if (/content.security.policy|\bCSP\b|unsafe-eval|disallowed by embedder/i.test(reason)) {
      const advice = "Add 'wasm-unsafe-eval' to script-src in the page's Content-Security-Policy.";
      throw new HeatMapError('unsupported', `HDF5 and NetCDF-4 need WebAssembly, which is blocked. ${advice}`, {
        cause,
      });
    }
    throw new HeatMapError('fetch', `The reader of HDF5 and NetCDF-4 could not be loaded: ${reason}`, { cause });
  }
}

/** The library reports a stack of failures, of which the last is the cause. */
function causeOf(thrown: unknown): string {
  const message = messageOf(thrown);
  return [...message.matchAll(/#\d+: .*?\(\): (.*)/g)].at(-1)?.[1] ?? message;
}

/**
 * Opens the file for one piece of work. Nothing says when a dataset is no longer wanted, so the library keeps
 * nothing between pieces. The bytes are lent, not copied.
 */
export function withFile<T>(library: Library, bytes: Uint8Array, work: (file: OpenFile) => T): T {
  if (hasCrashed)
    throw new HeatMapError(
      'parse',
      'A damaged file has stopped the HDF5 reader. Reload the page, or restart the program.',
    );
  const { FS } = library;
  const stream = FS.open(PATH, 'w');
  FS.write(stream, bytes, 0, bytes.length, 0, true);
  FS.close(stream);
  // Otherwise a failed read is only logged, and gives whatever was in memory.
  library.activate_throwing_error_handler();
  try {
    const id = library.open(PATH, library.H5F_ACC_RDONLY, false, -1, -1);
    try {
      return work({ library, id });
    } finally {
      library.close_file(id);
    }
  } catch (cause) {
    if (cause instanceof HeatMapError) throw cause;
    hasCrashed = cause instanceof WebAssembly.RuntimeError;
    throw new HeatMapError('parse', `The HDF5 file is damaged or cut short: ${causeOf(cause)}.`, { cause });
  } finally {
    // A failure can leave the file open, and so holding the bytes.
    FS.truncate(PATH, 0);
    FS.unlink(PATH);
  }
}
