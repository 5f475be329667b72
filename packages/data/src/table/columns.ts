import {
  HeatMapError,
  isDate,
  isDateText,
  isUnset,
  Memo,
  nameKey,
  quote,
  readDateFormat,
  type DateFormat,
  type Task,
} from '@heat-map/core';
import { keyOf } from '../options/option-stages.ts';
import type { Reading } from '../options/reading.ts';
import { StageCache } from '../options/stage-cache.ts';
import { isMissingMarker, isNumberText, withoutFlag } from '../text/numbers.ts';
import { areCodes } from './codes.ts';
import { Markers, readNumbers, scanInBatches } from './number-reader.ts';
import { entryAt, spreadRows, textColumns, type ColumnKind, type Table } from './table.ts';
import { readTimes } from './time-reader.ts';

/** A field with a type. Missing is NaN among values, and -1 among codes. */
export type Column =
  { kind: 'number' | 'time'; values: Float64Array } | { kind: 'text'; codes: Int32Array; labels: string[] };

const SAMPLE = 300;
const MAX_LABELS = 10_000_000;

function* readLabels(table: Table, field: number, markers: Markers): Task<Column> {
  const codes = new Int32Array(table.rowCount);
  const labels: string[] = [];
  const known = new Map<string, number>();
  const codeOf = (entry: string): number => {
    let code = known.get(entry);
    if (code !== undefined) return code;
    // "NA" is Namibia and "None" a fair answer, so among names only empty ones and the user's markers are missing.
    const label = entry.normalize('NFC');
    code = markers.holds(entry) ? -1 : (known.get(label) ?? labels.push(label) - 1);
    if (labels.length > MAX_LABELS)
      throw new HeatMapError('limit', `${quote(table.names[field])} has over 10,000,000 different names.`);
    known.set(entry, code).set(label, code);
    return code;
  };
  yield* scanInBatches(table, 2, (from, to) => {
    codes.fill(-1, from, to);
    table.scan(from, to, field, field + 1, {
      text: (text, start, end, row) => (codes[row] = codeOf(text.slice(start, end))),
      other(entry, row) {
        if (entry === null || entry === undefined || Number.isNaN(entry)) return;
        codes[row] = codeOf(
          typeof entry === 'object' ? String(JSON.stringify(entry)).replace(/^"|"$/g, '') : String(entry),
        );
      },
    });
  });
  return { kind: 'text', codes, labels };
}

interface Stored {
  column: Column;
  hasStrays?: boolean;
}

const stored = new StageCache<Stored>('entries');
const knownKinds = new WeakMap<Table, Memo<Map<string, ColumnKind>>>();

/** The typed fields of a table. Each is read once, however often the table is gridded. */
export class Columns {
  readonly table: Table;
  private readonly reading: Reading;
  private readonly markers: Markers;
  private readonly dateFormat: DateFormat;
  private readonly withStrays = new Set<number>();
  private readonly kinds: Map<string, ColumnKind>;

  constructor(table: Table, reading: Reading) {
    const { dateFormat, missing } = reading.options;
    const kinds = knownKinds.get(table) ?? new Memo<Map<string, ColumnKind>>();
    knownKinds.set(table, kinds);
    this.kinds = kinds.get([keyOf('entries', reading.options)], () => new Map());
    this.table = table;
    this.reading = reading;
    this.markers = new Markers(missing);
    this.dateFormat = readDateFormat(dateFormat);
  }

  /** The index of a field, or -1. */
  indexOf(name: string): number {
    const { names, aliases = [] } = this.table;
    const exact = names.filter((each) => each === name);
    const matches = exact.length > 0 ? exact : names.filter((each) => nameKey(each) === nameKey(name));
    if (matches.length > 1)
      throw new HeatMapError('ambiguous', `${matches.length} fields are called ${quote(name)}. Rename all but one.`);
    if (matches.length === 1) return names.indexOf(matches[0]);
    const answers = (others: readonly string[]): boolean => others.some((other) => nameKey(other) === nameKey(name));
    return aliases.filter(answers).length === 1 ? aliases.findIndex(answers) : -1;
  }

  /** `attribute` is the one that asked for the field. */
  find(name: string, attribute: string): number {
    const field = this.indexOf(name);
    if (field >= 0) return field;
    const known = this.table.named
      ? `The fields are ${listNames(this.table.names)}.`
      : `No row is read as headings, so the fields are called 1 to ${this.table.names.length}.`;
    throw new HeatMapError('field', `${attribute}=${quote(name)} is not a field of the data. ${known}`);
  }

  /** What most of a field's entries are. Numbers such as 20240131 are times only if times are wanted. */
  kindOf(field: number, wantsTime = false): ColumnKind {
    const kind =
      this.table.kinds?.[field] ?? this.kinds.get(`${field} ${wantsTime}`) ?? this.inferKind(field, wantsTime);
    this.kinds.set(`${field} ${wantsTime}`, kind);
    return kind;
  }

  /** What a field is as an axis or a list of choices, where codes such as 01002 are names. */
  typeOf(field: number): ColumnKind {
    const { table } = this;
    const kind = this.kindOf(field);
    if (kind !== 'number' || table.kinds?.[field]) return kind;
    const known = this.kinds.get(`${field} shown`);
    const [entries] = known ? [] : textColumns(table, spreadRows(table, SAMPLE), field, field + 1);
    const type = known ?? (areCodes(entries, table.names[field]) ? 'text' : kind);
    this.kinds.set(`${field} shown`, type);
    return type;
  }

  private inferKind(field: number, wantsTime: boolean): ColumnKind {
    const { zone } = this.reading;
    const counts = { number: 0, time: 0, text: 0 };
    const words: string[] = [];
    const flagged: string[] = [];
    const dates = new Set<string>();
    const count = (entry: unknown): void => {
      const text = typeof entry === 'object' ? '' : String(entry ?? '');
      if (isDate(entry)) counts.time++;
      if (this.markers.holds(text) || isMissingMarker(text)) return;
      const numeric = isNumberText(text);
      const byPattern =
        (wantsTime || !numeric || text.length >= 8) && !Number.isNaN(this.dateFormat.pattern?.(text, zone) ?? NaN);
      const kind =
        byPattern || ((wantsTime || !numeric) && isDateText(text, zone)) ? 'time' : numeric ? 'number' : 'text';
      counts[kind]++;
      if (kind === 'time') dates.add(text);
      if (kind === 'text') (withoutFlag(text) === undefined ? words : flagged).push(text);
    };
    for (const row of spreadRows(this.table, SAMPLE)) count(entryAt(this.table, row, field));
    const total = counts.number + counts.time + counts.text;
    // Among numbers that seldom repeat, "7.0*" is a reading with a flag; among a few, "4*" is a category.
    const areReadings = counts.number > 0 && new Set(flagged).size * 2 > flagged.length;
    if (isMostlyText(areReadings ? words : [...words, ...flagged], total)) return 'text';
    if (!wantsTime && dates.size > 1 && [...dates].every(isSeason)) return 'text';
    return counts.time > counts.number ? 'time' : 'number';
  }

  *read(field: number, kind = this.kindOf(field)): Task<Column> {
    const read = (reading: Reading): Task<Stored> => this.readAfresh(field, kind, reading);
    const { column, hasStrays } = yield* stored.run(this.table, `${field} ${kind}`, this.reading, read);
    if (hasStrays && kind === 'number') this.withStrays.add(field);
    return column;
  }

  /** Whether a field that was read as numbers holds something else too. */
  hasStrays(field: number): boolean {
    return this.withStrays.has(field);
  }

  private *readAfresh(field: number, kind: ColumnKind, reading: Reading): Task<Stored> {
    const { table } = this;
    if (table.decode) yield* table.decode(field);
    if (kind === 'time' && table.kinds?.[field] === 'time' && table.timesOf && isUnset(reading.options.missing))
      return { column: { kind, values: yield* table.timesOf(field, reading.zone) } };
    if (kind === 'text') return { column: yield* readLabels(table, field, this.markers) };
    const { values, strays } = yield* kind === 'time'
      ? readTimes(table, field, this.dateFormat, reading)
      : readNumbers(table, field, field + 1, reading);
    const name = quote(table.names[field]);
    const noun = kind === 'time' ? 'date' : 'number';
    const refuse = (message: string): never => {
      throw new HeatMapError('field', `${name} holds no ${noun}s. ${message}`);
    };
    strays.report(
      strays.count > 0 && values.every(Number.isNaN) ? refuse : reading.warn,
      `entry of ${name} is not a ${noun} and counts as missing`,
      `entries of ${name} are not ${noun}s and count as missing`,
    );
    return { column: { kind, values }, hasStrays: strays.count > 0 };
  }
}

/** A season or a fiscal year, such as 2008/09, which would pass for a month. */
function isSeason(text: string): boolean {
  return /^\d{4}[-/]\d\d$/.test(text) && (Number(text.slice(0, 4)) + 1) % 100 === Number(text.slice(5));
}

/** A word that recurs, such as "4+" among numbers, is a category rather than a slip. */
export function isMostlyText(words: readonly string[], total: number): boolean {
  return words.length > total * (new Set(words).size < words.length ? 0.05 : 0.34);
}

export function listNames(names: readonly string[]): string {
  return names.slice(0, 40).map(quote).join(', ') + (names.length > 40 ? ` and ${names.length - 40} more` : '');
}
