import { DAY, isDate, isUnset, parseList, readKeyword, toCoordinate, toNumber, UTC } from '@heat-map/core';
import type { FieldSummary } from '@heat-map/data';
import { least, tickStep } from 'd3-array';

const TYPES = ['select', 'text', 'textarea', 'number', 'range', 'checkbox'] as const;
export type ControlType = (typeof TYPES)[number];
export type ControlOption = string | number | { value: string | number | boolean; label?: string };
type Value = string | number | boolean | Date;

/** @internal What a control shows, with everything inferred. */
export interface Input {
  type: ControlType;
  /** Undefined while it depends on data that has yet to load. */
  value?: Value | null;
  options: { value: Value; label: string }[];
  /** For dates these are epoch milliseconds. */
  min?: number;
  max?: number;
  step?: number;
  dated: boolean;
  /** Whether a slider stops only at the options. */
  hasStops?: boolean;
  problem?: string;
}

/** @internal */
export type Attributes = Partial<Record<'field' | 'type' | 'value' | 'options' | 'min' | 'max' | 'step', unknown>>;

/** A longer list is better typed into than scrolled. */
const MOST_OPTIONS = 500;

/** @internal */
export function labelOf(value: unknown): string {
  return isDate(value)
    ? value
        .toJSON()
        .replace(/T00:00:00\.000Z|(:00)?\.000Z|Z/, '')
        .replace('T', ' ')
    : String(value ?? '');
}

function optionsOf({ options }: Attributes, summary?: FieldSummary): Input['options'] {
  const given = parseList(options);
  const numeric = summary
    ? summary.type === 'number'
    : given.every((option) => typeof option !== 'string' || !Number.isNaN(toNumber(option)));
  const entries =
    given.length > 0
      ? given
      : (summary?.distinct.slice(0, summary.isDimension ? undefined : MOST_OPTIONS * 4) ?? []).map((entry) =>
          summary?.type === 'time' ? new Date(entry) : entry,
        );
  return entries.map((entry) => {
    const { value, label } = (typeof entry === 'object' && !isDate(entry) ? (entry ?? {}) : { value: entry }) as {
      value: Value;
      label?: string;
    };
    return {
      value: numeric && typeof value === 'string' && !Number.isNaN(toNumber(value)) ? toNumber(value) : value,
      label: label ?? labelOf(value),
    };
  });
}

function inferType({ options, min, max, value }: Attributes, summary?: FieldSummary): ControlType {
  if (!isUnset(options)) return 'select';
  if (summary?.type === 'text') {
    if (summary.distinct.length > 0 && summary.distinct.every((entry) => /^(true|false)$/i.test(String(entry))))
      return 'checkbox';
    return summary.distinct.length <= MOST_OPTIONS ? 'select' : 'text';
  }
  if (summary || (!isUnset(min) && !isUnset(max))) return 'range';
  return /^(true|false)$/i.test(String(value)) ? 'checkbox' : Number.isNaN(toNumber(value)) ? 'text' : 'number';
}

function boundsOf(
  attributes: Attributes,
  type: ControlType,
  summary?: FieldSummary,
): Pick<Input, 'min' | 'max' | 'step' | 'value'> {
  const dated = summary?.type === 'time';
  const read = (raw: unknown): number | undefined =>
    [toCoordinate(raw, { type: dated ? 'time' : 'number' }, UTC)].find(Number.isFinite);
  const low = read(attributes.min) ?? read(summary?.min);
  const high = read(attributes.max) ?? read(summary?.max);
  const whole = summary
    ? summary.distinct.every(Number.isInteger)
    : [low, high, read(attributes.value) ?? 0].every(Number.isInteger) && (high ?? 0) - (low ?? 0) >= 5;
  const natural = dated
    ? (high ?? 0) - (low ?? 0) > 5 * DAY
      ? DAY
      : 1000
    : whole
      ? 1
      : tickStep(low ?? 0, high ?? 1, 100) || 1;
  const given = toNumber(attributes.step) > 0 ? toNumber(attributes.step) * (dated ? DAY : 1) : undefined;
  const step = given ?? (type === 'range' ? natural : undefined);
  // Bounds from the data are widened to whole steps, so that the slider reaches them.
  const widen = (bound: number | undefined, raw: unknown, round: (steps: number) => number): number | undefined =>
    bound !== undefined && step && isUnset(raw) && !dated
      ? +(round(+(bound / step).toPrecision(12)) * step).toPrecision(12)
      : bound;
  const min = widen(low, attributes.min, Math.floor);
  const max = widen(high, attributes.max, Math.ceil);
  const start = read(attributes.value) ?? min ?? 0;
  const value = type === 'range' ? Math.min(Math.max(start, min ?? -Infinity), max ?? Infinity) : start;
  return { min, max, step, value: dated ? new Date(value) : value };
}

/** @internal */
export function resolveInput(attributes: Attributes, summary?: FieldSummary): Input {
  let problem: string | undefined;
  const given = readKeyword('type', attributes.type, TYPES, (message) => (problem = message));
  const type = given ?? inferType(attributes, summary);
  const options = optionsOf(attributes, summary);
  const input: Input = { type, options, problem, dated: summary?.type === 'time' };
  const { value } = attributes;
  const known = !attributes.field || summary;
  if (
    !known &&
    (type === 'select' ? options.length === 0 : !given || (isUnset(value) && (type === 'range' || type === 'number')))
  )
    return input;
  if (type === 'checkbox')
    return { ...input, value: value === true || value === '' || /^(true|1|on)$/i.test(String(value)) };
  if (
    type === 'range' &&
    summary?.isDimension &&
    options.length > 0 &&
    [attributes.min, attributes.max, attributes.step].every(isUnset)
  ) {
    const wanted = toCoordinate(value, { type: input.dated ? 'time' : 'number' }, UTC);
    const nearest =
      least(options, (option) => Math.abs(Number(option.value) - wanted)) ??
      options.find((option) => option.value === value);
    return { ...input, hasStops: true, value: (nearest ?? options[0]).value };
  }
  if (type === 'range' || type === 'number') return { ...input, ...boundsOf(attributes, type, summary) };
  if (type !== 'select') return { ...input, value: labelOf(value) };
  return {
    ...input,
    value: (options.find((option) => labelOf(option.value) === labelOf(value)) ?? options[0])?.value ?? null,
  };
}

/** @internal Which option is the value. */
export function indexOfValue({ options, value }: Input): number {
  return options.findIndex((option) => labelOf(option.value) === labelOf(value));
}

/** @internal The value a step on, which after the last is the first. Undefined if the input has no steps. */
export function nextValue(input: Input): Value | undefined {
  const { type, options, value, hasStops, min, max, step = 1, dated } = input;
  if (hasStops || type === 'select') return options[(indexOfValue(input) + 1) % options.length]?.value;
  if (min === undefined || max === undefined) return undefined;
  const further = +(Number(value) + step).toPrecision(14);
  const next = further > max ? min : further;
  return dated ? new Date(next) : next;
}
