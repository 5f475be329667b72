// Whether some entries are the names of categories, and in which order those stand.
import { checkCategories, parseList, readKeyword, readLocale } from '@heat-map/core';
import type { Reading } from '../options/reading.ts';
import { isCensored, isWord } from './entries.ts';
import { orderByLabel } from './label-order.ts';
import { isMissingMarker } from './numbers.ts';
import { warnAboutUnlisted } from './unlisted.ts';

export function readValueType({ options, warn }: Reading): 'number' | 'category' | undefined {
  return readKeyword('value-type', options.valueType, ['number', 'category'], warn);
}

/** Among names, "none" and "NA" are fair answers. These are what programs write for no value. */
export function isNoCategory(entry: string): boolean {
  return /^(|NaN|nan|null|NULL|<NA>|#N\/A)$/.test(entry);
}

/** Measurements stay numbers however often a mark such as "ND" stands in for one. */
export function areCategories(entries: readonly string[]): boolean {
  const words = entries.filter(isWord);
  const others = entries.filter((entry) => !isWord(entry) && !isMissingMarker(entry));
  const areReadings = others.length > 0 && words.some(isCensored);
  return !areReadings && words.length > others.length && new Set(others).size <= new Set(words).size;
}

/** The categories as `value-order` wants them. A list may name some that the data lacks, which keeps their colours for them. */
export function inValueOrder(found: readonly string[], { options, warn }: Reading): readonly string[] {
  const { valueOrder, lang } = options;
  if (/^\s*label\s*$/i.test(String(valueOrder)) && !Array.isArray(valueOrder))
    return orderByLabel(found, readLocale({ lang }, warn).lang).map((index) => found[index]);
  const listed = [...new Set(parseList(valueOrder).map((name) => String(name).normalize('NFC')))];
  const left = found.filter((name) => !listed.includes(name));
  if (listed.length > 0) warnAboutUnlisted('value-order', left, warn);
  return checkCategories([...listed, ...left]);
}
