import { formatLocale, type FormatLocaleDefinition } from 'd3-format';
import type { Warn } from '../error.ts';
import { badSetting, isUnset } from '../settings/setting.ts';
import { readTimeZone, type TimeZone } from '../time/time-zone.ts';
import { readWeekStart } from '../time/unit-names.ts';

/** How numbers and times are written. */
export interface Locale {
  lang: string;
  currency: string;
  zone: TimeZone;
  /** Days after Monday. */
  weekStart: number;
  /** A d3-format specifier, with this locale's separators and currency. */
  d3(specifier: string): (value: number) => string;
}

const DEFAULT_LANG = 'en-US';
const DEFAULT_CURRENCY = 'USD';

export function isAmericanEnglish(lang: string): boolean {
  return lang === 'en' || lang === DEFAULT_LANG;
}

function numberDefinition(lang: string, currency: string): FormatLocaleDefinition {
  // The first use of Intl takes longer than drawing a chart, and most pages can do without it.
  if (isAmericanEnglish(lang) && currency === DEFAULT_CURRENCY)
    return { decimal: '.', thousands: ',', grouping: [3], currency: ['$', ''] };
  const plain = new Intl.NumberFormat(lang);
  const parts = plain.formatToParts(1234567890.5);
  const textOf = (type: string): string => parts.find((part) => part.type === type)?.value ?? '';
  const [last, earlier = last] = parts
    .filter(({ type }) => type === 'integer')
    .map(({ value }) => [...value].length)
    .reverse();
  const affixes = (options: Intl.NumberFormatOptions): [string, string] => {
    const [prefix, suffix] = new Intl.NumberFormat(lang, {
      ...options,
      minimumFractionDigits: 0,
      maximumFractionDigits: 0,
    })
      .format(0)
      .split(plain.format(0));
    return [prefix, suffix ?? ''];
  };
  return {
    decimal: textOf('decimal'),
    thousands: textOf('group'),
    grouping: [last, ...Array<number>(8).fill(earlier)],
    currency: affixes({ style: 'currency', currency }),
    percent: affixes({ style: 'percent' })[1] || '%',
    numerals: Array.from({ length: 10 }, (_, digit) => plain.format(digit)),
  };
}

const numberFormats = new Map<string, Locale['d3']>();

function numberFormatsFor(lang: string, currency: string): Locale['d3'] {
  const key = `${lang} ${currency}`;
  const formats = numberFormats.get(key) ?? formatLocale(numberDefinition(lang, currency)).format;
  numberFormats.set(key, formats);
  return formats;
}

function readLang(raw: unknown, warn: Warn): string {
  if (isUnset(raw)) return DEFAULT_LANG;
  if (typeof raw === 'string' && isAmericanEnglish(raw)) return raw;
  try {
    return Intl.getCanonicalLocales(String(raw).trim().replace('_', '-'))[0];
  } catch {
    warn(badSetting('lang', raw, 'a language tag such as de or en-GB'));
    return DEFAULT_LANG;
  }
}

function readCurrency(raw: unknown, warn: Warn): string {
  if (isUnset(raw)) return DEFAULT_CURRENCY;
  const code = String(raw).trim().toUpperCase();
  if (/^[A-Z]{3}$/.test(code)) return code;
  warn(badSetting('currency', raw, 'an ISO code such as EUR'));
  return DEFAULT_CURRENCY;
}

export function readLocale(
  options: Partial<Record<'lang' | 'currency' | 'timeZone' | 'weekStart', unknown>>,
  warn: Warn,
): Locale {
  const lang = readLang(options.lang, warn);
  const currency = readCurrency(options.currency, warn);
  return {
    lang,
    currency,
    zone: readTimeZone(options.timeZone, warn),
    weekStart: readWeekStart(options.weekStart, warn),
    d3: numberFormatsFor(lang, currency),
  };
}
