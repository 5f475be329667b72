import { readTimeZone, type SliceOptions, type TimeZone, type Warn } from '@heat-map/core';
import type { ReadOptions } from './read-options.ts';

/** What every step of reading is given. */
export interface Reading extends SliceOptions {
  options: ReadOptions;
  zone: TimeZone;
  warn: Warn;
}

/** Each warning is passed on once. */
export function startReading(options: ReadOptions, onWarning: Warn, slicing: SliceOptions = {}): Reading {
  const given = new Set<string>();
  const warn: Warn = (message) => {
    if (!given.has(message)) onWarning(message);
    given.add(message);
  };
  return { ...slicing, options, warn, zone: readTimeZone(options.timeZone, warn) };
}

/** The options with a `File`'s name, whose ending may say how it is laid out. */
export function withFileName(options: ReadOptions, source: unknown): ReadOptions {
  return source instanceof Blob && 'name' in source ? { ...options, fileName: String(source.name) } : options;
}
