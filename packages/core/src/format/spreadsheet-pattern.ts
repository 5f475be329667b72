import type { Locale } from './locale.ts';
import type { NumberFormat } from './plain-numbers.ts';

const LITERAL = String.raw`(?:"[^"]*"|\\.|[$€£¥ ()+\-°])*`;
// The whole part must hold a digit, which leaves ".0%" and ",.2f" to d3-format.
const SECTION = new RegExp(
  String.raw`^(${LITERAL})([#0](?:[#0,]*[#0])?)(?:\.(0*)(#*))?(,*)(?:E([+-])(0+))?( ?%)?(${LITERAL})$`,
  'i',
);

function unquote(literal: string): string {
  return literal.replace(/"([^"]*)"|\\(.)/g, '$1$2');
}

function sectionFormat(section: string, { lang }: Locale): NumberFormat | undefined {
  const match = SECTION.exec(section);
  if (!match) return new RegExp(`^${LITERAL}$`).test(section) ? () => unquote(section) : undefined;
  const [, prefix, whole, required = '', optional = '', thousands, exponentSign, exponentDigits, percent = '', suffix] =
    match;
  const decimals = Math.min(required.length + optional.length, 20);
  const digits = new Intl.NumberFormat(lang, {
    useGrouping: whole.includes(','),
    minimumIntegerDigits: Math.min(whole.replace(/[#,]/g, '').length || 1, 21),
    minimumFractionDigits: Math.min(required.length, 20),
    maximumFractionDigits: decimals,
  });
  return (size) => {
    const scaled = +((size * (percent ? 100 : 1)) / 1000 ** thousands.length).toPrecision(15);
    const [mantissa, exponent] = exponentSign ? scaled.toExponential(decimals).split('e').map(Number) : [scaled, 0];
    const sign = exponent < 0 ? '-' : exponentSign === '+' ? '+' : '';
    const power = exponentSign ? `E${sign}${String(Math.abs(exponent)).padStart(exponentDigits.length, '0')}` : '';
    return unquote(prefix) + digits.format(mantissa) + power + percent + unquote(suffix);
  };
}

/** A spreadsheet pattern such as `#,##0.00`, with up to three sections: positive, negative and zero. */
export function spreadsheetFormat(pattern: string, locale: Locale): NumberFormat | undefined {
  const sections = pattern.split(';');
  const formats = sections.map((section) => sectionFormat(section, locale));
  if (!SECTION.test(sections[0]) || sections.length > 3 || !formats.every((format) => format !== undefined))
    return undefined;
  const [positive, negative, zero = positive] = formats;
  return (value) => {
    if (value >= 0) return (value === 0 ? zero : positive)(Math.abs(value));
    if (negative) return negative(-value);
    const text = positive(-value);
    return text === positive(0) ? text : `−${text.replace(/^\+/, '')}`;
  };
}
