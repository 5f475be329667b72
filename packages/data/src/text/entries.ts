// What one entry of a table is, as far as its layout is concerned.
import { isDateText, UTC } from '@heat-map/core';
import {
  dressedNumber,
  infinityIn,
  isMissingMarker,
  isNumberText,
  plainNumber,
  truthValue,
  withoutFlag,
} from './numbers.ts';

const POINT = 46;

/** The label of a row or column that sums the others. */
export const TOTAL = /^(grand total|totals?|sum|summe|gesamt|insgesamt|totaal|totale|total général)( ?\(.*\))?:?$/i;

export type EntryKind = 'missing' | 'number' | 'date' | 'word';

export function kindOfEntry(entry = ''): EntryKind {
  if (isNumberText(entry)) return 'number';
  if (isMissingMarker(entry)) return 'missing';
  const unflagged = withoutFlag(entry);
  if (unflagged !== undefined) return isMissingMarker(unflagged) ? 'missing' : 'number';
  if (truthValue(entry) !== undefined) return 'number';
  return /\d/.test(entry) && isDateText(entry, UTC) ? 'date' : 'word';
}

/** What a laboratory writes for a reading outside its range: ND, BDL, <LOD or <0.1. */
export function isCensored(entry: string): boolean {
  return /^(n\.?\/?d\.?|b\.?d\.?l?\.?|<? ?lo[dq]|[<>] ?\d*[.,]?\d+)$/i.test(entry);
}

export const isWord = (entry?: string): boolean => kindOfEntry(entry) === 'word';

/** The number that an entry spells with either decimal mark, or NaN. The top bucket of a histogram is infinity. */
export function numberIn(entry = ''): number {
  const plain = plainNumber(entry, 0, entry.length, POINT);
  if (!Number.isNaN(plain)) return plain;
  const infinity = infinityIn(entry);
  if (infinity) return infinity;
  const bare = withoutFlag(entry) ?? entry;
  const withPoint = dressedNumber(bare, '.');
  return Number.isNaN(withPoint) ? dressedNumber(bare, ',') : withPoint;
}

/** A corner such as `y\x`, which names the rows and the columns of a pivot table. */
export function isSplitCorner(entry = ''): boolean {
  return /^\p{L}[^\\]*\\ ?\p{L}[^\\:]*$/u.test(entry) && !entry.includes(':');
}

export function allDiffer(entries: readonly unknown[]): boolean {
  return new Set(entries).size === entries.length;
}
