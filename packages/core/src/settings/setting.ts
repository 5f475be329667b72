import { quote, withCommas, type Warn } from '../error.ts';

/** A setting as attributes and frameworks give it. Null and undefined mean the default. */
export type Setting<T> = T | string | null | undefined;

/** An attribute that may stand bare: `true` and `""` switch it on. */
export type Flag = boolean | '' | null | undefined;

export function isUnset(raw: unknown): raw is null | undefined | '' {
  return raw === null || raw === undefined || (typeof raw === 'string' && raw.trim() === '');
}

export function isBare(raw: unknown): boolean {
  return raw === true || (typeof raw === 'string' && /^\s*(true)?\s*$/i.test(raw));
}

export function isOff(raw: unknown): boolean {
  return raw === false || raw === null || raw === undefined || raw === 'false';
}

export function readFlag(raw: unknown): boolean {
  return raw === '' || Boolean(raw);
}

/** A finite number, or NaN. Unlike `Number`, it reads neither blank text nor null as zero. */
export function toNumber(raw: unknown): number {
  const value = typeof raw === 'string' && raw.trim() !== '' ? Number(raw.replace('−', '-')) : raw;
  if (typeof value === 'bigint') return Number(value);
  return typeof value === 'number' && Number.isFinite(value) ? value : NaN;
}

/** The attribute of a camelCase property. */
export function attributeOf(property: string): string {
  return property.replace(/[A-Z]/g, (letter) => `-${letter.toLowerCase()}`);
}

export function badSetting(name: string, raw: unknown, expected: string): string {
  return `${name}=${quote(raw)} is not valid: expected ${expected}.`;
}

export function readKeyword<K extends string>(
  name: string,
  raw: unknown,
  keywords: readonly K[],
  warn: Warn,
): K | undefined {
  if (isUnset(raw)) return undefined;
  const wanted = String(raw).trim().toLowerCase();
  const keyword = keywords.find((candidate) => candidate === wanted);
  if (!keyword) warn(badSetting(name, raw, `one of ${keywords.join(', ')}`));
  return keyword;
}

export interface NumberRule {
  expected: string;
  accepts(value: number): boolean;
}

export const ANY_NUMBER: NumberRule = { expected: 'a number', accepts: () => true };
export const POSITIVE: NumberRule = { expected: 'a number above zero', accepts: (value) => value > 0 };
export const NOT_NEGATIVE: NumberRule = { expected: 'a number, zero or more', accepts: (value) => value >= 0 };
export const NOT_ZERO: NumberRule = { expected: 'a number other than zero', accepts: (value) => value !== 0 };

export function countUpTo(limit: number): NumberRule {
  return {
    expected: `a whole number from 1 to ${withCommas(limit)}`,
    accepts: (value) => Number.isInteger(value) && value >= 1 && value <= limit,
  };
}

export function readNumber(name: string, raw: unknown, rule: NumberRule, warn: Warn): number | undefined {
  if (isUnset(raw)) return undefined;
  const value = toNumber(raw);
  if (!Number.isNaN(value) && rule.accepts(value)) return value;
  warn(badSetting(name, raw, rule.expected));
  return undefined;
}
