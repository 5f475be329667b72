import {
  fingerprint,
  HeatMapError,
  isUnset,
  messageOf,
  MissingParamError,
  nameKey,
  quote,
  readDateFormat,
  readParams,
  runNow,
  type BoundFormula,
  type FieldDefinition,
  type FieldReader,
  type Scope,
  type Task,
} from '@heat-map/core';
import { keyOf } from '../../options/option-stages.ts';
import type { Reading } from '../../options/reading.ts';
import type { Column } from '../../table/columns.ts';
import { evaluateRows } from './evaluate-rows.ts';

/** The rows that formulas run over, and the fields that the data itself has. */
export interface RowSource {
  rowCount: number;
  names: readonly string[];
  noun: 'row' | 'cell';
  /** Stays the same while the rows do, and keeps results for as long. */
  owner: object;
  place(row: number): string;
  read(name: string): Task<FieldReader | undefined>;
}

interface Result {
  column: Column;
  key: string;
  warnings: string[];
}

interface Store {
  /** The last result for each attribute and derived field. */
  results: Map<string, Result>;
  aggregates: Map<string, unknown>;
}

const stores = new WeakMap<object, Store>();

export function readerOf(column: Column, key: string): FieldReader {
  if (column.kind === 'text') return { key, get: (row) => column.labels[column.codes[row]] ?? null };
  const { values } = column;
  if (column.kind === 'time') return { key, get: (row) => (Number.isNaN(values[row]) ? null : new Date(values[row])) };
  return {
    key,
    get: (row) => (Number.isNaN(values[row]) ? null : values[row]),
    numbers: (from, count) => values.subarray(from, from + count),
  };
}

/** Computes formulas and derived fields. Each is computed again only if something that it depends on has changed. */
export class Calculator {
  private readonly source: RowSource;
  private readonly reading: Reading;
  private readonly params: Scope;
  private readonly definitions: Record<string, FieldDefinition>;
  private readonly store: Store;
  private readonly readers = new Map<string, FieldReader | undefined>();
  /** The derived fields being computed, outermost first. */
  private readonly pending: string[] = [];
  private kept?: { rows: Uint8Array; key: string };

  constructor(source: RowSource, reading: Reading) {
    this.source = source;
    this.reading = reading;
    this.params = readParams(reading.options.params);
    this.definitions = reading.options.fields ?? {};
    this.store = stores.get(source.owner) ?? { results: new Map(), aggregates: new Map() };
    stores.set(source.owner, this.store);
  }

  /** The derived field that a name means, if any. */
  derivedName(name: string): string | undefined {
    const names = Object.keys(this.definitions);
    return (
      names.find((each) => each === name) ??
      (this.source.names.includes(name) ? undefined : names.find((each) => nameKey(each) === nameKey(name)))
    );
  }

  /** The column of an attribute's formula, or of the derived field that it names. */
  *column(attribute: string, text: string): Task<Column> {
    const derived = this.derivedName(text);
    return (yield* derived ? this.derive(derived) : this.compute(attribute, text, this.kept)).column;
  }

  /** Marks the rows that `filter` keeps. Formulas computed afterwards skip the others. */
  *filter(): Task<Uint8Array | undefined> {
    const { filter } = this.reading.options;
    if (isUnset(filter)) return undefined;
    const { column, key } = yield* this.compute('filter', String(filter));
    if (column.kind === 'text' && !column.labels.every((label) => /^(true|false)$/i.test(label))) {
      throw new HeatMapError(
        'formula',
        `filter must give TRUE or FALSE, but gives text such as ${quote(column.labels[0])}.`,
      );
    }
    const rows = new Uint8Array(this.source.rowCount);
    const isTrue = column.kind === 'text' ? column.labels.map((label) => label.toLowerCase() === 'true') : [];
    for (let row = 0; row < rows.length; row++)
      rows[row] = (column.kind === 'text' ? isTrue[column.codes[row]] : column.values[row]) ? 1 : 0;
    this.kept = { rows, key };
    return rows;
  }

  private *reader(name: string): Task<FieldReader | undefined> {
    const derived = this.derivedName(name);
    // A derived field may be built on the data's field of the same name.
    if (
      !derived ||
      (this.pending.at(-1) === derived && this.source.names.some((each) => nameKey(each) === nameKey(name)))
    )
      return yield* this.source.read(name);
    if (!this.readers.has(derived)) {
      const { column, key } = yield* this.derive(derived);
      this.readers.set(derived, readerOf(column, key));
    }
    return this.readers.get(derived);
  }

  private *derive(name: string): Task<Result> {
    if (this.pending.includes(name)) {
      throw new HeatMapError(
        'formula',
        `The fields depend on each other in a circle: ${[...this.pending.slice(this.pending.indexOf(name)), name].join(' → ')}.`,
      );
    }
    const definition = this.definitions[name];
    this.pending.push(name);
    try {
      return yield* typeof definition === 'function'
        ? this.call(name, definition)
        : this.compute(`fields.${name}`, String(definition));
    } finally {
      this.pending.pop();
    }
  }

  private *compute(name: string, text: string, kept?: Calculator['kept']): Task<Result> {
    const { source, params, reading } = this;
    const { compile } = reading.options;
    if (!compile)
      throw new HeatMapError(
        'formula',
        `${name} is a formula, so readGrid needs the compile option, from heat-map-element/formula.`,
      );
    const formula = located(name, () => compile(text));
    const readers = new Map<string, FieldReader | undefined>();
    for (const field of formula.fields) readers.set(field, yield* this.reader(field));
    const fieldNames = [...source.names, ...Object.keys(this.definitions)];
    const bound = located(name, () =>
      formula.bindTo({
        ...source,
        field: (field) => readers.get(field),
        fieldNames,
        params,
        zone: reading.zone,
        dateOrder: readDateFormat(reading.options.dateFormat).order,
        cache: this.store.aggregates,
      }),
    );
    const key = fingerprint([
      text,
      formula.params.map((param) => params[param]),
      [...readers.values()].map((reader) => reader?.key),
      keyOf('entries', reading.options),
      kept?.key,
    ]);
    return yield* this.remember(name, key, bound, kept?.rows);
  }

  /** What a function reads cannot be known beforehand, so it is taken to depend on everything. */
  private *call(name: string, derive: Exclude<FieldDefinition, string>): Task<Result> {
    const { source, params, definitions } = this;
    let current = 0;
    const record = {};
    for (const field of new Set([...source.names, ...Object.keys(definitions)])) {
      let reader: FieldReader | undefined;
      Object.defineProperty(record, field, {
        enumerable: field !== name,
        get: () => (reader ??= runNow(this.reader(field)))?.get(current),
      });
    }
    const at = (row: number): unknown => {
      current = row;
      try {
        return derive(record, params);
      } catch (thrown) {
        if (thrown instanceof HeatMapError) throw thrown;
        return new Error(messageOf(thrown));
      }
    };
    const key = fingerprint([name, definitions, params, keyOf('entries', this.reading.options)]);
    return yield* this.remember(`fields.${name}`, key, { at });
  }

  private *remember(name: string, key: string, formula: BoundFormula, kept?: Uint8Array): Task<Result> {
    let result = this.store.results.get(name);
    if (result?.key !== key) {
      const warnings: string[] = [];
      result = {
        key,
        warnings,
        column: yield* evaluateRows(formula, { ...this.source, name, kept, warn: (message) => warnings.push(message) }),
      };
      this.store.results.set(name, result);
    }
    result.warnings.forEach((message) => this.reading.warn(message));
    return result;
  }
}

/** Puts the attribute's name before a message about its formula. */
function located<T>(name: string, work: () => T): T {
  try {
    return work();
  } catch (thrown) {
    if (thrown instanceof MissingParamError) throw new MissingParamError(thrown.param, `In ${name}: ${thrown.message}`);
    throw thrown instanceof HeatMapError ? new HeatMapError(thrown.code, `In ${name}: ${thrown.message}`) : thrown;
  }
}
