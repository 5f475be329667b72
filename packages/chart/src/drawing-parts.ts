// Code that drawing calls where it cannot wait. `element/code-needed.ts` sees to it that it has arrived by then.
import { isUnset, LazyPart, type Formatter, type Locale, type ValueKind, type Warn } from '@heat-map/core';

export const palettesPart = new LazyPart('named palettes', () => import('./palettes.ts'));
export const formatsPart = new LazyPart('formats and time axes', () => import('./formats.ts'));

/** Undefined when the attribute is not set, or not valid. */
export function formatterOf(
  name: string,
  raw: unknown,
  kind: ValueKind,
  locale: Locale,
  warn: Warn,
): Formatter | undefined {
  return isUnset(raw) ? undefined : formatsPart.loaded?.readFormat(name, raw, kind, locale, warn);
}
