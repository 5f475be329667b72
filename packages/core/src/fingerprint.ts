import { isDate } from './kind-of.ts';

/** Deeper than this, as in an object that holds itself, values are told apart by identity. */
const MOST_DEPTH = 6;

const identities = new WeakMap<object, number>();
let lastIdentity = 0;

function identityOf(value: object): string {
  if (!identities.has(value)) identities.set(value, ++lastIdentity);
  return `#${identities.get(value)}`;
}

/**
 * Text that is equal for values that mean the same. Lists, dates and plain objects count by what they hold, since
 * frameworks make them anew on every render. Anything else, such as a function or a `Set`, counts by identity.
 */
export function fingerprint(value: unknown, depth = 0): string {
  if (typeof value === 'string') return JSON.stringify(value);
  if (value === null || (typeof value !== 'object' && typeof value !== 'function'))
    return typeof value === 'bigint' ? `${value}n` : String(value);
  if (isDate(value)) return `@${value.getTime()}`;
  if (depth > MOST_DEPTH) return identityOf(value);
  if (ArrayBuffer.isView(value) && 'join' in value) return `[${(value as Float64Array).join()}]`;
  if (Array.isArray(value)) return `[${value.map((entry) => fingerprint(entry, depth + 1)).join()}]`;
  const prototype: unknown = Object.getPrototypeOf(value);
  if (prototype !== Object.prototype && prototype !== null) return identityOf(value);
  return `{${Object.entries(value)
    .map(([name, entry]) => `${JSON.stringify(name)}:${fingerprint(entry, depth + 1)}`)
    .join()}}`;
}
