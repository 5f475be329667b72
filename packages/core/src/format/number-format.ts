import type { Locale } from './locale.ts';
import { alphabetic, cardinalText, dollarText, ordinalSuffix, ordinalText, roman } from './number-words.ts';
import { generalNumber, type NumberFormat } from './plain-numbers.ts';
import { spreadsheetFormat } from './spreadsheet-pattern.ts';

/** Rounds to a whole number first, and falls back on digits for what `write` cannot write. */
function counting(write: (whole: number, digits: string) => string | undefined): (locale: Locale) => NumberFormat {
  return (locale) => (value) => {
    const whole = Math.sign(value) * Math.round(Math.abs(value)) || 0;
    const digits = locale.d3('d')(whole);
    return write(whole, digits) ?? digits;
  };
}

const KEYWORDS: Record<string, (locale: Locale) => NumberFormat> = {
  general: (locale) => generalNumber(locale),
  currency: ({ lang, currency }) => new Intl.NumberFormat(lang, { style: 'currency', currency }).format,
  scientific: (locale) => locale.d3('.2e'),
  percent: (locale) => locale.d3(',.2~%'),
  arabic: counting((_, digits) => digits),
  'arabic-dash': counting((_, digits) => `- ${digits} -`),
  'alpha-lower': counting(alphabetic),
  'alpha-upper': counting((whole) => alphabetic(whole)?.toUpperCase()),
  'roman-lower': counting(roman),
  'roman-upper': counting((whole) => roman(whole)?.toUpperCase()),
  ordinal: counting((whole, digits) => digits + ordinalSuffix(whole)),
  'cardinal-text': counting(cardinalText),
  'ordinal-text': counting(ordinalText),
  'dollar-text': (locale) => (value) => dollarText(value) ?? generalNumber(locale)(value),
};

/** d3-format takes any letter as a type, and would allocate whatever width is asked for. */
const D3_SPECIFIER = /^(?:.?[<>=^])?[+\-( ]?[$#]?0?\d{0,2},?(?:\.\d+)?~?[%bcdefgnoprsxX]?$/;

/** A keyword, a spreadsheet pattern or a d3-format specifier; undefined if it is none. */
export function numberFormat(text: string, locale: Locale): NumberFormat | undefined {
  const keyword = text.trim().toLowerCase();
  if (Object.hasOwn(KEYWORDS, keyword)) return KEYWORDS[keyword](locale);
  const format = spreadsheetFormat(text, locale) ?? (D3_SPECIFIER.test(text) ? locale.d3(text) : undefined);
  const zero = format?.(0);
  if (!format || !zero?.startsWith('+')) return format;
  // Zero has no sign, nor has what is rounded to it.
  const zeros = [zero, format(-0)];
  return (value) => (zeros.includes(format(value)) ? zero.slice(1) : format(value));
}
