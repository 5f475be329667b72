import { HeatMapError, LazyPart, messageOf, quote, type Task } from '@heat-map/core';
import { COMMON_DATES } from './common-dates.ts';
import { COMMON_LOGIC } from './common-logic.ts';
import { COMMON_MATH } from './common-math.ts';
import { general, type Definition, type Definitions } from './definition.ts';
import { MATCHES } from './matches.ts';
import { nearestName } from './nearest-name.ts';
import { OPERATORS } from './operators.ts';
import { formulaError } from './parse.ts';
import { BAD_NUMBER, Fault, fromHost, toHost } from './values.ts';

/** @internal */
export const COMMON: Definitions = { ...COMMON_MATH, ...COMMON_LOGIC, ...COMMON_DATES, MATCHES };

const WORKSHEET_FUNCTIONS =
  'ADDRESS AREAS CALL CELL COLUMN DDE FILTERXML FORMULA FORMULATEXT GETPIVOTDATA HYPERLINK INDIRECT INFO ISFORMULA ISREF OFFSET REGISTER.ID ROW RTD SHEET SHEETS WEBSERVICE'.split(
    ' ',
  );

// Shared by every copy of the library on the page, as charts load their own on demand.
const KEY = Symbol.for('heat-map-element.functions');
const registered = ((globalThis as { [KEY]?: Map<string, (...args: unknown[]) => unknown> })[KEY] ??= new Map());

const libraryPart = new LazyPart('the function library', () => import('./library/library.ts'));
let installed: Definitions | undefined;

/** @internal Makes the whole library available at once, in place of loading it on demand. */
export function installLibrary(library: Definitions): void {
  installed = library;
}

/**
 * Adds a function for formulas to call, or replaces one. Its arguments are numbers, text, booleans, dates, null for an
 * empty value, and arrays of those.
 */
export function registerFunction(name: string, implementation: (...args: never[]) => unknown): void {
  if (!/^[a-z_][\w.]*$/i.test(String(name)) || /^field$/i.test(name))
    throw new HeatMapError('formula', `${quote(name)} cannot be the name of a function.`);
  if (typeof implementation !== 'function')
    throw new HeatMapError('formula', `${name} must be registered with a function.`);
  registered.set(name.toUpperCase(), implementation);
}

function userFunction(name: string): Definition {
  return general(0, Infinity, (args, zone) => {
    const fault = args.find((arg) => arg instanceof Fault);
    try {
      const result = fault ?? registered.get(name)?.(...args.map((arg) => toHost(arg, zone)));
      return fault ?? (typeof result === 'number' && !Number.isFinite(result) ? BAD_NUMBER : fromHost(result, zone));
    } catch (thrown) {
      return new Fault(`${name} threw ${quote(messageOf(thrown))}`);
    }
  });
}

/** @internal */
export function isRegistered(name: string): boolean {
  return registered.has(name);
}

/** @internal Fetches the library if one of these functions can only be there. */
export function* loadFunctions(names: readonly string[]): Task<void> {
  const isAtHand = (name: string): boolean =>
    name === 'FIELD' || Object.hasOwn(OPERATORS, name) || Object.hasOwn(COMMON, name) || registered.has(name);
  if (!installed && !names.every(isAtHand)) yield* libraryPart.use();
}

/** @internal */
export function lookUp(name: string, at: number): Definition {
  if (Object.hasOwn(OPERATORS, name)) return OPERATORS[name];
  if (registered.has(name)) return userFunction(name);
  if (Object.hasOwn(COMMON, name)) return COMMON[name];
  if (WORKSHEET_FUNCTIONS.includes(name))
    throw formulaError(`${name} needs a worksheet or its host, and cannot be used`, at);
  const library = installed ?? libraryPart.loaded?.LIBRARY ?? {};
  if (Object.hasOwn(library, name)) return library[name];
  throw formulaError(
    `Unknown function ${name}`,
    at,
    `Did you mean ${nearestName(name, ['FIELD', ...registered.keys(), ...Object.keys(COMMON), ...Object.keys(library)])}?`,
  );
}
