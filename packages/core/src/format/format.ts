import { messageOf, type Warn } from '../error.ts';
import { badSetting, isUnset } from '../settings/setting.ts';
import { DAY } from '../time/time-zone.ts';
import { datePattern } from './date-pattern.ts';
import { dotnetFormat } from './dotnet-numbers.ts';
import type { Locale } from './locale.ts';
import { numberFormat } from './number-format.ts';
import { generalNumber, type NumberFormat } from './plain-numbers.ts';
import { generalTime, timeFormat } from './time-format.ts';

/** One cell of a chart. */
export interface Cell {
  /** The index of its column, from 0. */
  col: number;
  /** The index of its row, from 0. */
  row: number;
  /** The x of its centre in data units, or its name on a category axis. */
  x: number | string;
  /** The y of its centre in data units, or its name on a category axis. */
  y: number | string;
  /** Its value; NaN when it is missing. For a category, the index in `grid.categories`. */
  value: number;
  /** The category that it holds, if the grid has those. */
  category?: string;
  /** The value before `normalization`, if that is set. */
  raw?: number;
  /** Its label from `cellStyle`, or else from `label-field`. */
  label?: string;
  /** The tag that `cellStyle` gives it. */
  tag?: unknown;
  /** How many records fell in the cell, when the grid was made from a table. */
  count?: number;
  /**
   * False while the value is an estimate from a coarser level, or is not loaded yet. Only sources that are larger than
   * memory have this.
   */
  exact?: boolean;
}

/**
 * How a value is written: a keyword (`percent`), a template (`{value:.1f} °C`), a spreadsheet pattern (`0.00`), a d3
 * specifier (`.2s`) or a .NET one (`N2`). A property also takes a function of the value and, where there is one, the
 * cell.
 */
export type Format<Value = number> =
  string | { format(value: Value, cell?: Cell): string }['format'] | null | undefined;

const FIELD_NAMES = ['value', 'raw', 'label', 'x', 'y', 'index', 'count', 'total', 'percent', 'cumulative'] as const;

/** @internal What a template shows for a field: `text` by default, `value` when it asks for a format. */
export interface TemplateField {
  text: string;
  value?: number;
  time?: boolean;
}

/** @internal Fields are functions because some, such as totals, are costly and seldom wanted. */
export type TemplateFields = Partial<Record<(typeof FIELD_NAMES)[number], () => TemplateField>> & { cell?: () => Cell };

/** @internal Gives undefined where it has nothing to say, which leaves the text to the default. */
export type Formatter = (value: number, fields?: TemplateFields) => string | undefined;

/** @internal */
export type ValueKind = 'number' | 'time' | 'category';

const PLACEHOLDER = /\{\{|\}\}|\{\s*([^{}:]*?)\s*(?::([^{}]*))?\}/g;

/** What follows the colon in a placeholder, whose field may turn out to be a number or a time. */
interface FieldFormat {
  number?: NumberFormat;
  time?: NumberFormat;
  /** Whether a field of the other kind is worth a warning. */
  isStrict?: boolean;
}

function fieldFormat(text: string, locale: Locale): FieldFormat {
  const number = numberFormat(text, locale);
  const time = timeFormat(text, locale);
  // These leave a field of the other kind as it is, so {x:d} is a whole number or the usual date, and never a day.
  if (number || time) return { number, time };
  return { number: dotnetFormat(text, locale), time: datePattern(text, locale), isStrict: true };
}

/** Gives what was expected if the template is not valid. Some faults show only in use, and go to `complain`. */
function templateFormatter(
  template: string,
  kind: ValueKind,
  locale: Locale,
  complain: (expected: string) => void,
): Formatter | string {
  const formats = new Map<string, FieldFormat>();
  for (const [, name, format] of template.matchAll(PLACEHOLDER)) {
    if (name === undefined) continue;
    if (!FIELD_NAMES.some((known) => known === name.toLowerCase()))
      return `fields among ${FIELD_NAMES.join(', ')}, and not {${name}}`;
    if (!format) continue;
    const both = fieldFormat(format, locale);
    if (!both.number && !both.time) return `a format after the colon in {${name}:${format}}`;
    formats.set(format, both);
  }
  const general = kind === 'time' ? generalTime(locale, DAY) : generalNumber(locale);
  return (value, fields = {}) =>
    template.replace(PLACEHOLDER, (placeholder, name: string | undefined, format: string) => {
      if (name === undefined) return placeholder[0];
      const key = name.toLowerCase() as (typeof FIELD_NAMES)[number];
      const own =
        key === 'value' || key === 'label' ? { text: general(value), value, time: kind === 'time' } : undefined;
      const field: TemplateField | undefined = fields[key]?.() ?? own;
      if (field?.value === undefined || Number.isNaN(field.value)) return field?.text ?? '';
      const both = formats.get(format);
      const wanted = field.time ? 'time' : 'number';
      if (both?.isStrict && !both[wanted]) {
        both.isStrict = false;
        complain(`a format for a ${wanted} in ${placeholder}`);
      }
      return both?.[wanted]?.(field.value) ?? field.text;
    });
}

function whyNotTimes(name: string): string {
  return /^[xy]-/.test(name)
    ? 'It is a format for times, and this axis does not hold times. Bins that repeat, such as hour-of-day, are not times.'
    : 'It is a format for times, and these values are not times.';
}

/** @internal Undefined when the attribute is not set, or not valid. */
export function readFormat(
  name: string,
  raw: unknown,
  kind: ValueKind,
  locale: Locale,
  warn: Warn,
): Formatter | undefined {
  if (isUnset(raw)) return undefined;
  if (typeof raw === 'function') {
    return (value, fields) => {
      try {
        const given = kind === 'time' ? new Date(value) : kind === 'category' ? fields?.label?.().text : value;
        const text: unknown = raw(given, fields?.cell?.());
        return text === undefined || text === null ? undefined : String(text);
      } catch (thrown) {
        warn(`The ${name} function threw: ${messageOf(thrown)}`);
        return undefined;
      }
    };
  }
  const text = String(raw);
  if (/\{[^{}]*\}/.test(text)) {
    const formatter = templateFormatter(text, kind, locale, (expected) => warn(badSetting(name, raw, expected)));
    if (typeof formatter !== 'string') return formatter;
    warn(badSetting(name, raw, formatter));
    return undefined;
  }
  const format =
    kind === 'time'
      ? (timeFormat(text, locale) ?? datePattern(text, locale))
      : (numberFormat(text, locale) ?? dotnetFormat(text, locale));
  if (format) return (value) => (Number.isNaN(value) ? undefined : format(value));
  const examples =
    kind === 'time'
      ? 'date, or a pattern such as %b %Y or yyyy-MM-dd, with any words in quotes'
      : 'percent, a pattern such as 0.00, N2 or .2f, or a template such as {value} m';
  const refusal = badSetting(name, raw, `a keyword such as ${examples}`);
  const isForTimes = kind !== 'time' && (timeFormat(text, locale) ?? datePattern(text, locale));
  warn(isForTimes ? `${refusal} ${whyNotTimes(name)}` : refusal);
  return undefined;
}
