import { ignoreWarning, runSliced, toHeatMapError, type Grid, type Task } from '@heat-map/core';
import type { FlatMatrix, NestedMatrix, Rows } from '../formats/arrays/matrix.ts';
import type { ViewRequest } from '../formats/engine.ts';
import type { ReadOptions } from '../options/read-options.ts';
import { startReading, withFileName, type Reading } from '../options/reading.ts';
import { buildField } from './build-field.ts';
import { preloadDataParts } from './data-parts.ts';
import { openSource } from './open-source.ts';

/** For surfaces: a position for every value, flat or as rows. */
export interface PositionedValues extends Partial<Pick<FlatMatrix, 'width' | 'height' | 'values' | 'colors'>> {
  /** The x of each point. */
  x: ArrayLike<number> | Rows;
  /** The y of each point. */
  y: ArrayLike<number> | Rows;
  /** The height of each point, in place of `values`. */
  z?: ArrayLike<number> | Rows;
}

/**
 * What the `data` property takes. An array of objects is records, an object of arrays is columns, any other object is
 * read as JSON would be, and a string is a file's text.
 */
export type Data =
  | Grid
  | Rows
  | FlatMatrix
  | NestedMatrix
  | PositionedValues
  | readonly object[]
  | { readonly [field: string]: ArrayLike<unknown> }
  | { readonly [member: string]: unknown }
  | Blob
  | string
  | Response
  | PromiseLike<Source | null | undefined>;
/** What `readGrid` takes: any data, or a file's bytes. */
export type Source = Data | Uint8Array | ArrayBuffer;

/**
 * A function that a chart calls whenever its view changes. It returns the cells for that view, or a promise of them.
 */
export type ViewFunction = (request: ViewRequest) => Source | null | undefined;

function* readWhole(source: unknown, reading: Reading): Task<Grid> {
  const field = yield* buildField(yield* openSource(source, reading), reading);
  return yield* field.window(undefined);
}

/**
 * Makes a `Grid` from a file's bytes or text, or from any other `Data`. If the source is null, it plots the formula in
 * `value`. Rejects with a `HeatMapError`.
 */
export async function readGrid(source: Source | null, options: ReadOptions = {}): Promise<Grid> {
  const reading = startReading(withFileName(options, source), options.onWarning ?? ignoreWarning);
  preloadDataParts(reading.options);
  try {
    return await runSliced(readWhole(source, reading));
  } catch (thrown) {
    // Running out of memory is the one failure that no check can foresee.
    throw thrown instanceof RangeError ? toHeatMapError(thrown, 'limit') : thrown;
  }
}
