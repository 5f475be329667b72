import { allocateCells, HeatMapError, isUnset, parseList, quote, type Task } from '@heat-map/core';
import type { Reading } from '../options/reading.ts';
import { noDataTest } from '../text/no-data.ts';
import {
  decimalEvidence,
  dressedNumber,
  isMissingMarker,
  plainNumber,
  truthValue,
  withoutFlag,
  type DecimalMark,
} from '../text/numbers.ts';
import { Tally } from '../text/tally.ts';
import type { EntrySink, Table } from './table.ts';

const COMMA = 44;
const SEMICOLON = 59;
const ENOUGH_VOTES = 20;
const BATCH = 20_000;

/** Calls `scan` on a few rows at a time, until it returns true. */
export function* scanInBatches(
  table: Table,
  fieldCount: number,
  scan: (from: number, to: number) => boolean | void,
): Task<void> {
  const rows = Math.ceil(BATCH / fieldCount);
  // The first batch is small, as a search is often over after a few rows.
  for (let from = 0, to: number; from < table.rowCount; from = to) {
    to = Math.min(from + (from === 0 ? Math.ceil(rows / 50) : rows), table.rowCount);
    if (scan(from, to)) return;
    yield to / table.rowCount;
  }
}

interface Votes {
  '.': number;
  ',': number;
  either?: { text: string; row: number };
}

function* countVotes(table: Table, fromField: number, toField: number, enough: (votes: Votes) => boolean): Task<Votes> {
  const votes: Votes = { '.': 0, ',': 0 };
  const sink: EntrySink = {
    text(text, start, end, row) {
      let at = start;
      while (at < end && (text.charCodeAt(at) | 2) !== 46) at++;
      // One doubtful number is enough to know, and more like it tell nothing new.
      if (at === end || (votes.either && at === end - 4 && at - start <= 3 && text.charCodeAt(start) > 48)) return;
      const entry = text.slice(start, end);
      const evidence = decimalEvidence(entry) ?? decimalEvidence(withoutFlag(entry) ?? '');
      if (evidence === 'either') votes.either ??= { text: withoutFlag(entry) ?? entry, row };
      else if (evidence) votes[evidence]++;
    },
    other() {},
  };
  yield* scanInBatches(table, toField - fromField, (from, to) => {
    table.scan(from, to, fromField, toField, sink);
    return enough(votes);
  });
  return votes;
}

function readDecimal(raw: unknown): DecimalMark | undefined {
  if (isUnset(raw)) return undefined;
  const text = String(raw).trim().toLowerCase();
  if (text === ',' || text === 'comma') return ',';
  if (['.', 'point', 'dot', 'period'].includes(text)) return '.';
  throw new HeatMapError('parse', `decimal=${quote(raw)} is not valid: expected "." or ",".`);
}

/** The decimal mark of some fields: by their own numbers, else by the table's other numbers, else by its delimiter. */
function* detectDecimal(table: Table, fromField: number, toField: number, { warn }: Reading): Task<DecimalMark> {
  const winner = (votes: Votes): DecimalMark | undefined =>
    votes[','] > votes['.'] ? ',' : votes['.'] > 0 ? '.' : undefined;
  const decided = (votes: Votes): boolean => votes['.'] + votes[','] >= ENOUGH_VOTES;
  const own = yield* countVotes(table, fromField, toField, decided);
  if (winner(own) || !own.either) return winner(own) ?? '.';
  const others = winner(yield* countVotes(table, 0, table.names.length, decided));
  if (others) return others;

  const { text, row } = own.either;
  const hasComma = text.includes(',');
  const doubt = `${quote(text)} on ${table.place(row)} may be ${dressedNumber(text, '.')} or ${dressedNumber(text, ',')}`;
  if (!hasComma && table.delimiter !== SEMICOLON) return '.';
  if (!hasComma || (table.delimiter !== COMMA && table.delimiter !== SEMICOLON)) {
    throw new HeatMapError(
      'ambiguous',
      `${doubt}, and nothing else in the file settles it. Set decimal to "." or ",".`,
    );
  }
  const likely = table.delimiter === COMMA ? '.' : ',';
  warn(`${doubt}. Going by the delimiter, it is read as ${dressedNumber(text, likely)}. Set decimal to be sure.`);
  return likely;
}

/** The extra no-data markers of the `missing` attribute. */
export class Markers {
  private readonly texts: Set<string>;
  readonly numbers: number[];

  constructor(raw: unknown) {
    this.texts = new Set(parseList(raw).map((marker) => String(marker).trim().toLowerCase()));
    this.numbers = [...this.texts].map((text) => dressedNumber(text, '.')).filter((value) => !Number.isNaN(value));
  }

  holds(text: string): boolean {
    return text === '' || (this.texts.size > 0 && this.texts.has(text.toLowerCase()));
  }
}

export interface Numbers {
  values: Float64Array;
  strays: Tally;
}

/** Reads a block of fields as numbers into `values`, row by row. Whatever is no number is missing, and tallied. */
export function* readNumbers(table: Table, fromField: number, toField: number, reading: Reading): Task<Numbers> {
  const width = toField - fromField;
  const values = allocateCells(Float64Array, width, table.rowCount);
  const markers = new Markers(reading.options.missing);
  const given = readDecimal(reading.options.decimal);
  const isNoData = noDataTest(markers.numbers);
  const strays = new Tally();
  const flagged = new Tally();
  let decimal = given ?? '.';
  let doubtful = false;

  const stray = (entry: unknown, row: number): void => strays.add(() => `${quote(entry)} on ${table.place(row)}`);
  const store = (value: number, row: number, field: number): void => {
    if (value - value === 0 && (markers.numbers.length === 0 || !isNoData(value)))
      values[row * width + field - fromField] = value;
  };
  const numberFrom = (entry: string): number => {
    const value = dressedNumber(entry, decimal);
    // A number that can be read only the other way, such as 1,5 among points, is not in doubt.
    const otherWay = Number.isNaN(value) && !given ? dressedNumber(entry, decimal === '.' ? ',' : '.') : value;
    return Number.isNaN(otherWay) ? (truthValue(entry) ?? NaN) : otherWay;
  };
  const sink: EntrySink = {
    text(text, start, end, row, field) {
      const plain = plainNumber(text, start, end, decimal === '.' ? 46 : 44);
      if (!Number.isNaN(plain)) return store(plain, row, field);
      const entry = text.slice(start, end);
      if (markers.holds(entry) || isMissingMarker(entry)) return;
      doubtful ||= entry.includes(',');
      if (doubtful && !decided) return;
      let value = numberFrom(entry);
      const unflagged = Number.isNaN(value) ? withoutFlag(entry) : undefined;
      if (unflagged !== undefined) {
        if (isMissingMarker(unflagged)) return;
        value = numberFrom(unflagged);
        flagged.add(() => `${quote(entry)} on ${table.place(row)}`);
      }
      if (Number.isNaN(value)) stray(entry, row);
      else store(value, row, field);
    },
    other(entry, row, field) {
      if (typeof entry === 'number') store(entry, row, field);
      else if (typeof entry === 'bigint' || typeof entry === 'boolean') store(Number(entry), row, field);
      else if (entry !== null && entry !== undefined) stray(entry, row);
    },
  };
  const read = (): Task<void> =>
    scanInBatches(table, width, (from, to) => {
      values.fill(NaN, from * width, to * width);
      let row = from;
      // After a few stops, the shortcut costs more than it saves.
      for (let stops = 0; markers.numbers.length === 0 && table.takeNumbers && row < to && stops < 500; stops++) {
        row = table.takeNumbers(row, to, fromField, width, decimal.charCodeAt(0), values);
        if (row === to) break;
        values.fill(NaN, row * width, (row + 1) * width);
        table.scan(row, ++row, fromField, toField, sink);
      }
      table.scan(row, to, fromField, toField, sink);
      return doubtful && !decided;
    });

  // Most files hold plain numbers with points. The decimal mark is looked into only when a comma turns up.
  let decided = given !== undefined;
  const european = table.delimiter !== undefined && table.delimiter !== COMMA && table.delimiter > 0;
  if (decided || !european) yield* read();
  if (!decided && (doubtful || european)) {
    decimal = yield* detectDecimal(table, fromField, toField, reading);
    decided = true;
    strays.reset();
    flagged.reset();
    yield* read();
  }
  flagged.report(
    reading.warn,
    'number has a flag after it, which is ignored',
    'numbers have flags after them, which are ignored',
  );
  return { values, strays };
}
