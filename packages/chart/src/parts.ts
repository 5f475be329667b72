import { isUnset, LazyPart, type Formatter, type Locale, type ValueKind, type Warn } from '@heat-map/core';

export const palettesPart = new LazyPart('named palettes', () => import('./palettes.ts'));
export const exportPart = new LazyPart('exports', () => import('./export/export.ts'));
export const formatsPart = new LazyPart('formats and time axes', () => import('./formats.ts'));

/** Undefined when the attribute is not set, or not valid. */
export function formatterOf(
  name: string,
  raw: unknown,
  kind: ValueKind,
  locale: Locale,
  warn: Warn,
): Formatter | undefined {
  return isUnset(raw) ? undefined : formatsPart.require().readFormat(name, raw, kind, locale, warn);
}
