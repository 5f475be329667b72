import { quote } from '@heat-map/core';
import type { Reading } from '../options/reading.ts';

/** A name that an order leaves out is often a slip of spelling, so the author hears of it. */
export function warnAboutUnlisted(attribute: string, unlisted: readonly string[], warn: Reading['warn']): void {
  if (unlisted.length === 0) return;
  const outcome = unlisted.length > 1 ? ` and ${unlisted.length - 1} more, so they come` : ', so it comes';
  warn(`${attribute} does not list ${quote(unlisted[0])}${outcome} last.`);
}
