// Reads and writes the numbers in a shape's attributes.
import { formulaPart, loadCompiler } from '@heat-map/chart';
import {
  badSetting,
  HeatMapError,
  isFormula,
  isUnset,
  readStep,
  runSliced,
  toCoordinate,
  toNumber,
  type Axis,
  type Formula,
  type Scope,
  type TimeZone,
} from '@heat-map/core';
import { ShapeProperties, type Measure } from './shape-properties.ts';

export interface MeasureContext {
  axes: [Axis, Axis];
  zone: TimeZone;
  /** The parameters as `$name`, and the parent's `width` and `height`. */
  scope: Scope;
}

const MOST_FORMULAS = 2000;
const formulas = new Map<string, Formula>();
const prepared = new Set<string>();

const MEASURES = ['x', 'y', 'x2', 'y2', 'width', 'height', 'angle', 'pinX', 'pinY'] as const;

/** Fetches the code for those of the shapes' formulas that are new. Undefined if there are none. */
export function loadFormulas(shapes: Iterable<Partial<ShapeProperties>>): Promise<unknown> | undefined {
  const texts = [...shapes].flatMap((shape) => MEASURES.map((name): unknown => shape[name]).filter(isFormula));
  const fresh = texts.filter((text) => !prepared.has(text));
  if (fresh.length === 0) return undefined;
  if (prepared.size > MOST_FORMULAS) prepared.clear();
  return runSliced(loadCompiler(fresh)).then(() => texts.forEach((text) => prepared.add(text)));
}

function computed(raw: Measure, scope: Scope): unknown {
  if (!isFormula(raw)) return raw;
  if (formulas.size > MOST_FORMULAS) formulas.clear();
  const formula = formulas.get(raw) ?? formulaPart.loaded?.compile(raw);
  if (!formula) throw new HeatMapError('formula', 'The code for its formulas has not arrived.');
  formulas.set(raw, formula);
  return formula(scope);
}

function checked(name: string, raw: Measure, value: number, expected: string): number {
  if (!Number.isFinite(value))
    throw new HeatMapError('data', isUnset(raw) ? `It has no ${name}.` : badSetting(name, raw, expected));
  return value;
}

export function readPlain(name: string, raw: Measure, fallback: number, { scope }: MeasureContext): number {
  return isUnset(raw) ? fallback : checked(name, raw, toNumber(computed(raw, scope)), 'a number');
}

export function readLength(name: string, raw: Measure, { scope }: MeasureContext): number {
  const value = computed(raw, scope);
  return checked(
    name,
    raw,
    toNumber(value) === 0 ? 0 : (readStep(name, value, () => {}) ?? NaN),
    'a number, or a time of up to weeks such as 3 days',
  );
}

/**
 * A number counts from `origin`; a date or a name stands where it says. `within` is where in a named category the
 * place lies, from 0 at its start to 1 at its end.
 */
export function readPlace(
  name: string,
  raw: Measure,
  index: 0 | 1,
  origin: number,
  within: number,
  { axes, zone, scope }: MeasureContext,
): number {
  const axis = axes[index];
  const value = computed(raw, scope);
  const number = toNumber(value);
  // Among categories called 2019 and 2020, those numbers are names; 1 and 2 are still places.
  const category = number >= 0 && number <= axis.length ? -1 : (axis.labels?.indexOf(String(value)) ?? -1);
  const place =
    category >= 0 ? category + within : Number.isNaN(number) ? toCoordinate(value, axis, zone) : origin + number;
  return checked(name, raw, axis.scale === 'log' && place <= 0 ? NaN : place, 'a place on the axis');
}
