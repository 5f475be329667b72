// What the formula package provides. The core is handed `compile`, and never imports it.
import type { DateOrder } from '../time/dates.ts';
import type { TimeZone } from '../time/time-zone.ts';

/**
 * Values by name. For `evaluate` and a compiled formula, these are the fields, and the parameters with a `$` before
 * their names. In `params`, the names have no `$`.
 */
export type Scope = Readonly<Record<string, unknown>>;

/** A compiled formula. Call it with the fields and parameters to get its result. */
export interface Formula {
  (scope?: Scope): unknown;
  /** The names of the fields that it uses. */
  readonly fields: readonly string[];
  /** The names of the parameters that it uses. */
  readonly params: readonly string[];
  /** @internal */
  bindTo(bindings: Bindings): BoundFormula;
}

/** A computed field: a formula, or a function of a record and the parameters. */
export type FieldDefinition = string | { derive(row: Record<string, unknown>, params: Scope): unknown }['derive'];

/** @internal One field, for all rows. */
export interface FieldReader {
  /** Equal for readers that give the same entries. */
  key: string;
  /** A number, text, a date, or null. */
  get(row: number): unknown;
  /** Present if the field holds plain numbers. Gives those of some rows, with NaN for missing; it may use `spare`. */
  numbers?(from: number, count: number, spare: Float64Array): Float64Array;
}

/** @internal */
export interface Bindings {
  rowCount: number;
  field(name: string): FieldReader | undefined;
  fieldNames: readonly string[];
  params: Scope;
  zone: TimeZone;
  /** How to read a date such as 03/02/2024; undefined if nothing says. */
  dateOrder?: DateOrder;
  /** Results over whole fields, kept from one binding to the next. */
  cache: Map<string, unknown>;
}

/** @internal */
export interface BoundFormula {
  /** A row's result: a number, text, a boolean, a date, null, or an `Error` if the row fails. */
  at(row: number): unknown;
  /** Present if the formula is plain arithmetic. As a field's; rows that come out as NaN must be asked with `at`. */
  numbers?: FieldReader['numbers'];
}

/** @internal The most rows that `numbers` is asked for at once. */
export const BATCH_ROWS = 2048;

/** @internal */
export function isFormula(text: unknown): text is string {
  return typeof text === 'string' && text.trimStart().startsWith('=');
}
