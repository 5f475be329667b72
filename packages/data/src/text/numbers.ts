export type DecimalMark = '.' | ',';

const POWERS_OF_TEN = Array.from({ length: 23 }, (_, exponent) => Number(`1e${exponent}`));
const MISSING_MARKER =
  /^(|n\/?a|n\.a\.|nan|nat|null|none|nil|missing|undefined|<na>|\\n|[-–—?.]{1,3}|\*+|:|…|[-+−]?(inf|infinity|∞|nan)|#(n\/a|nv|div\/0!|value!|num!|ref!|null!|name\?))$/i;

export function isMissingMarker(text: string): boolean {
  return MISSING_MARKER.test(text);
}

/** Digits with an optional sign, decimal mark and exponent, read in place; NaN for anything else. */
export function plainNumber(text: string, start: number, end: number, decimalCode: number): number {
  const sign = text.charCodeAt(start);
  let at = sign === 45 || sign === 43 ? start + 1 : start;
  let digits = 0;
  let whole = 0;
  let mark = -1;
  for (; at < end; at++) {
    const code = text.charCodeAt(at);
    if (code >= 48 && code <= 57) {
      whole = whole * 10 + (code - 48);
      digits++;
    } else if (code === decimalCode && mark < 0) mark = digits;
    else break;
  }
  if (digits === 0 || (at < end && (text.charCodeAt(at) | 32) !== 101)) return NaN;
  // Up to 15 digits are exact as a whole number, so one division rounds correctly.
  if (at < end || digits > 15)
    return Number(decimalCode === 46 ? text.slice(start, end) : text.slice(start, end).replace(',', '.'));
  const size = mark < 0 ? whole : whole / POWERS_OF_TEN[digits - mark];
  return sign === 45 ? -size : size;
}

const CURRENCY = String.raw`(?:[A-Z]{0,3}\p{Sc}|USD|EUR|GBP|CHF|JPY|CNY|CAD|AUD|INR|SEK|NOK|DKK|PLN|BRL|kr\.?|zł|Kč)`;
const DRESSED = new RegExp(
  String.raw`^(\()?\s*([-+−–])?\s*(${CURRENCY})?\s*([-+−–(])?\s*([\d.,](?:[\d.,'’_\s]*\d)?[.,]?)(?:[eEdD]([-+−]?\d+))?\s*(-)?\s*(%|‰|${CURRENCY})?\s*(\))?$`,
  'u',
);
const GROUPED = {
  '.': /^(\d*|[1-9]\d{0,2}(?:([,'’_\s])\d{3}(?:\2\d{3})*|(?:,\d\d)+,\d{3}))(?:\.(\d*))?$/,
  ',': /^(\d*|[1-9]\d{0,2}([.'’_\s])\d{3}(?:\2\d{3})*)(?:,(\d*))?$/,
};

/** A number as spreadsheets show it: with thousands separators, a currency or percent sign, or brackets for minus. */
export function dressedNumber(text: string, decimal: DecimalMark): number {
  const match = text.length < 400 ? DRESSED.exec(text.replace(/[！-～]/g, (wide) => wide.normalize('NFKC'))) : null;
  const digits = match && GROUPED[decimal].exec(match[5]);
  if (!match || !digits) return NaN;
  const [, open, before, , after, , exponent = '0', trailing, unit, close] = match;
  const signs = [open, before, after, trailing].filter(Boolean);
  if (signs.length > 1 || (signs[0] === '(') !== Boolean(close)) return NaN;
  const power = Number(exponent.replace('−', '-')) - (unit === '%' ? 2 : unit === '‰' ? 3 : 0);
  const size = Number(`${digits[1].replace(/\D/g, '')}.${digits[3] ?? ''}e${power}`);
  return signs.length > 0 && signs[0] !== '+' ? -size : size;
}

/** Which decimal mark a text shows: `either` if it is a different number by each, undefined if it shows none. */
export function decimalEvidence(text: string): DecimalMark | 'either' | undefined {
  if (!text.includes(',') && !text.includes('.')) return undefined;
  const [point, comma] = [dressedNumber(text, '.'), dressedNumber(text, ',')].map((value) => !Number.isNaN(value));
  return point && comma ? 'either' : point ? '.' : comma ? ',' : undefined;
}

export function isNumberText(text: string): boolean {
  return (
    !Number.isNaN(plainNumber(text, 0, text.length, 46)) ||
    !Number.isNaN(dressedNumber(text, '.')) ||
    !Number.isNaN(dressedNumber(text, ','))
  );
}

/** Footnote signs, Eurostat's letters after a space, a letter in brackets, or E, P and R for estimated, provisional and revised. */
const FLAGGED = /^(.*[\d%:])(\s*[*#†‡]+|\s+(?!bn$)[bcdefinpruz]{1,3}|\s*[[(][a-zA-Z]{1,2}[\])]|\s?[EPRepr])$/;

/** A number, or Eurostat's `:` for none, without the flag that follows it; undefined for any other text. */
export function withoutFlag(text: string): string | undefined {
  const bare = text.length < 60 ? FLAGGED.exec(text)?.[1] : undefined;
  return bare !== undefined && (bare === ':' || isNumberText(bare)) ? bare : undefined;
}

/** 1 for TRUE and 0 for FALSE, in any case. */
export function truthValue(text: string): number | undefined {
  return /^true$/i.test(text) ? 1 : /^false$/i.test(text) ? 0 : undefined;
}

/** The infinity that an entry is or spells, as the top bucket of a histogram does. */
export function infinityIn(entry: unknown): number | undefined {
  const sign = /^([-+−]?)(inf|infinity|∞)$/i.exec(String(entry))?.[1];
  return sign === undefined ? undefined : sign === '' || sign === '+' ? Infinity : -Infinity;
}
