import { isDate } from './kind-of.ts';

/**
 * The kind of an error. `fetch`: the data or some code could not be loaded. `parse`: the file is malformed.
 * `ambiguous`: you must say which field or variable to draw. `field`: a field is not there, or is of the wrong kind.
 * `data`: the data or an argument is not valid. `formula`: a formula or its parameters are wrong. `limit`: something is
 * too large. `unsupported`: it is valid, but the library cannot do it.
 */
export type ErrorCode = 'fetch' | 'parse' | 'ambiguous' | 'field' | 'data' | 'formula' | 'limit' | 'unsupported';

/** An `Error` in the data or a formula. Its `message` names the cause and the place. */
export class HeatMapError extends Error {
  /** The name of the class, as in other errors. */
  override readonly name = 'HeatMapError';
  /** The kind of error, for scripts to test. */
  readonly code: ErrorCode;

  constructor(code: ErrorCode, message: string, options?: { cause?: unknown }) {
    super(message, options);
    this.code = code;
  }
}

/** A function that is told of each problem that still leaves a usable result. */
export type Warn = (message: string) => void;

export function ignoreWarning(): void {}

export function messageOf(thrown: unknown): string {
  return thrown instanceof Error ? thrown.message : String(thrown);
}

export function toHeatMapError(thrown: unknown, code: ErrorCode): HeatMapError {
  return thrown instanceof HeatMapError ? thrown : new HeatMapError(code, messageOf(thrown), { cause: thrown });
}

/** A value as a message shows it: in quotes, and short. */
export function quote(value: unknown): string {
  const text = typeof value === 'object' && value !== null ? describeObject(value) : String(value);
  return `"${text.length > 60 ? `${text.slice(0, 57)}…` : text}"`;
}

function describeObject(value: object): string {
  if (isDate(value)) return String(value);
  if (Array.isArray(value))
    return `[${value
      .slice(0, 6)
      .map((item) => (Object(item) === item ? '…' : String(item)))
      .join(', ')}]`;
  return ArrayBuffer.isView(value) ? value.constructor.name : `{${Object.keys(value).slice(0, 6).join(', ')}}`;
}

/** @internal Valid data that holds no cells. A chart shows this as empty, not as broken. */
export class NoDataError extends HeatMapError {
  constructor(message: string) {
    super('data', message);
  }
}

/** A count as a message shows it. `toLocaleString` would start up Intl, which takes longer than a first drawing. */
export function withCommas(count: number): string {
  return String(count).replace(/\B(?=(\d{3})+$)/g, ',');
}
