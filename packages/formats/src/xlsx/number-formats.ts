// A workbook stores dates, times and codes as numbers. Only a cell's number format tells them apart.
import { DAY, EPOCH_SERIAL, HOUR } from '@heat-map/core';
import { clockText, wallText } from '../columnar/entries.ts';
import type { XmlCursor } from './xml.ts';

/** Gives a number as it is, or as the text that a CSV file would have. */
export type NumberStyle = (value: number) => number | string;

const EPOCH_SERIAL_1904 = 24_107;
/** Excel counts a 29 February 1900, which never was. */
const FALSE_LEAP_DAY = 60;

/** A pattern of the same kind as a built-in format. From 27 on, all but 45 to 47 are East Asian or Thai. */
function builtInPattern(id: number): string {
  const within = (first: number, last: number): boolean => id >= first && id <= last;
  if (id === 46 || id === 79) return '[h]';
  if (within(18, 21) || within(32, 33) || within(45, 47) || within(75, 76) || id === 78 || id === 80) return 'h';
  return within(14, 22) || within(27, 36) || within(50, 58) || within(71, 81) ? 'd' : '';
}

function dateText(serial: number, uses1904: boolean): string {
  if (!uses1904 && Math.floor(serial) === FALSE_LEAP_DAY) return '1900-02-29';
  const epoch = uses1904 ? EPOCH_SERIAL_1904 : EPOCH_SERIAL - (serial > 0 && serial < FALSE_LEAP_DAY ? 1 : 0);
  const time = Math.round((serial - epoch) * DAY);
  return wallText(time, time % DAY === 0) || String(serial);
}

function elapsedText(days: number): string {
  const time = Math.round(Math.abs(days) * DAY);
  return `${days < 0 ? '-' : ''}${String(Math.floor(time / HOUR)).padStart(2, '0')}${clockText(time % HOUR).slice(2)}`;
}

function styleOf(pattern: string, uses1904: boolean): NumberStyle | undefined {
  if (/^00+$/.test(pattern))
    return (value) => (Number.isInteger(value) && value >= 0 ? String(value).padStart(pattern.length, '0') : value);
  const unquoted = pattern.replace(/"[^"]*"|[\\_*]./g, '');
  if (/\[(h+|m+|s+)\]/i.test(unquoted)) return elapsedText;
  const letters = unquoted.replace(/\[[^[\]]*\]/g, '').split(';')[0];
  if (!/[dmyhs]/i.test(letters) || /general|standard/i.test(letters)) return undefined;
  const isClock = /[hs]/i.test(letters) && !/[dy]/i.test(letters);
  return (value) => (isClock && value >= 0 && value < 1 ? elapsedText(value) : dateText(value, uses1904));
}

/** By the style number that cells carry. Percentages and currencies need none: 25% is stored as 0.25. */
export function readNumberStyles(xml: XmlCursor, uses1904: boolean): (NumberStyle | undefined)[] {
  const patterns = new Map<number, string>();
  const ids: number[] = [];
  const id = (): number => Number(xml.attribute('numFmtId') ?? 0);
  for (const root = xml.root(); xml.nextIn(root);) {
    const list = xml.name;
    if (list !== 'numFmts' && list !== 'cellXfs') continue;
    while (xml.nextIn(list)) {
      if (xml.name === 'numFmt') patterns.set(id(), xml.attribute('formatCode') ?? '');
      if (xml.name === 'xf') ids.push(id());
    }
  }
  return ids.map((each) => styleOf(patterns.get(each) ?? builtInPattern(each), uses1904));
}
