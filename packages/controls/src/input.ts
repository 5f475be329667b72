// What a control shows, and how its values are written.
import { isDate } from '@heat-map/core';

export const TYPES = ['select', 'text', 'textarea', 'number', 'range', 'interval', 'checkbox'] as const;
export type ControlType = (typeof TYPES)[number];
/** One choice of a control: a value, or a value with the label to show for it. */
export type ControlOption = string | number | { value: string | number | boolean; label?: string };
/** The value of a control: a list with `multiple`, and `{ from, to }` for an interval. */
export type ControlValue =
  | string
  | number
  | boolean
  | Date
  | readonly (string | number | boolean | Date)[]
  | { from: number | string | Date; to: number | string | Date };

/** @internal */
export type Entry = string | number | boolean | Date;
/** @internal */
export type Ends = { from: number | Date; to: number | Date };
/** @internal */
export type Value = Entry | Entry[] | Ends;

/** @internal What a control shows, with everything inferred. */
export interface Input {
  type: ControlType;
  /** Undefined while it depends on data that has yet to load. */
  value?: Value | null;
  options: { value: Entry; label: string }[];
  /** The text of the choice that stands for all the options. */
  all?: string;
  /** How several options are chosen, if they can be. */
  multiple?: 'checkboxes' | 'list';
  /** For dates these are epoch milliseconds. */
  min?: number;
  max?: number;
  step?: number;
  /** The bounds that the author stated. Those of the data do not limit what is typed. */
  limits?: { min?: number; max?: number };
  decimals?: number;
  dated: boolean;
  /** Whether a slider stops only at the options. */
  hasStops?: boolean;
  /** The times that a slider stops at, in place of even steps. There can be too many to make options of. */
  times?: readonly number[];
  problem?: string;
  /** Whether the problem leaves it with no value to give. */
  isUnusable?: boolean;
}

/** @internal */
export type Attributes = Partial<
  Record<'field' | 'type' | 'value' | 'options' | 'min' | 'max' | 'step' | 'all' | 'multiple' | 'decimals', unknown>
>;

/** @internal */
export function labelOf(value: unknown, decimals?: number): string {
  if (typeof value === 'number' && decimals !== undefined) return (+value.toFixed(decimals)).toFixed(decimals);
  if (!isDate(value)) return String(value ?? '');
  return (value.toJSON() ?? String(value)).replace(/T00:00:00\.000Z|(:00)?\.000Z|Z/, '').replace('T', ' ');
}

/** @internal A number, and the date or text that it was read from, are the same entry. */
export function isSameEntry(a: unknown, b: unknown): boolean {
  return labelOf(a) === labelOf(b);
}

/** @internal Which option is the value. */
export function indexOfValue({ options, value }: Pick<Input, 'options' | 'value'>): number {
  return options.findIndex((option) => isSameEntry(option.value, value));
}

/** @internal Takes away what adding steps in floating point leaves behind. */
export function stepsFrom(start: number, count: number, step: number): number {
  if (Number.isInteger(start) && Number.isInteger(step)) return start + count * step;
  const digits = 14 - Math.ceil(Math.log10(Math.max(Math.abs(start), Math.abs(count * step), step)));
  return +(start + count * step).toFixed(Math.min(Math.max(digits, 0), 100));
}
