import { ignoreWarning, readTimeZone, toHeatMapError, type Grid, type SliceOptions, type Warn } from '@heat-map/core';
import type { FlatMatrix, NestedMatrix, Rows } from '../formats/arrays/matrix.ts';
import type { Reading, ReadOptions } from '../options/read-options.ts';
import { buildGrid } from './build-field.ts';
import { openSource } from './open-source.ts';

/** For surfaces: a position for every value, flat or as rows. */
export interface PositionedValues extends Partial<Pick<FlatMatrix, 'width' | 'height' | 'values' | 'colors'>> {
  x: ArrayLike<number> | Rows;
  y: ArrayLike<number> | Rows;
  z?: ArrayLike<number> | Rows;
}

/** What the `data` property takes. */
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
  | string;
export type Source = Data | Uint8Array | ArrayBuffer;

/** @internal Each warning is passed on once. */
export function startReading(options: ReadOptions, onWarning: Warn, slicing: SliceOptions = {}): Reading {
  const given = new Set<string>();
  const warn: Warn = (message) => {
    if (!given.has(message)) onWarning(message);
    given.add(message);
  };
  return { ...slicing, options, warn, zone: readTimeZone(options.timeZone, warn) };
}

/** @internal */
export function withFileName(options: ReadOptions, source: unknown): ReadOptions {
  return source instanceof Blob && 'name' in source ? { ...options, fileName: String(source.name) } : options;
}

/** Reads a file's bytes or text, or anything that the `data` property takes, into a grid. With null, it plots the `value` formula. Rejects with a `HeatMapError`. */
export async function readGrid(source: Source | null, options: ReadOptions = {}): Promise<Grid> {
  const reading = startReading(withFileName(options, source), options.onWarning ?? ignoreWarning);
  try {
    return await buildGrid(await openSource(source, reading), reading);
  } catch (thrown) {
    // Running out of memory is the one failure that no check can foresee.
    throw thrown instanceof RangeError ? toHeatMapError(thrown, 'limit') : thrown;
  }
}
