import { HeatMapError, messageOf, quote } from '../error.ts';
import { isUnset } from '../settings/setting.ts';
import type { Scope } from './formula.ts';

/** A formula needs a parameter that has no value. A chart waits if a control is going to supply it. */
export class MissingParamError extends HeatMapError {
  readonly param: string;

  constructor(param: string, message: string) {
    super('formula', message);
    this.param = param;
  }
}

/** The `params` attribute or property, with its names bare. */
export function readParams(raw: unknown): Scope {
  let params = raw;
  try {
    if (typeof raw === 'string' && !isUnset(raw)) params = JSON.parse(raw);
  } catch (thrown) {
    throw new HeatMapError('formula', `params is not valid JSON: ${messageOf(thrown)}`);
  }
  if (isUnset(params)) return {};
  if (typeof params !== 'object' || Array.isArray(params))
    throw new HeatMapError('formula', `params must be an object such as {"k": 2}, not ${quote(raw)}.`);
  return Object.fromEntries(Object.entries(params).map(([name, value]) => [name.replace(/^\$/, ''), value]));
}
