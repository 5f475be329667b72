// What the CF conventions say about a variable's values and dimensions.
import { allocateCells, HeatMapError, quote, type NumberArray, type Task, type Warn } from '@heat-map/core';
import type { Entries } from '../../options/slice.ts';
import { inBatches } from '../../table/distinct.ts';
import { countsTime, toTimes } from './time-units.ts';
import { wholeOf, type IndexBox, type Variable } from './variable.ts';

export interface Dimension extends Entries {
  title?: string;
  /** False if its entries are only its indices. */
  hasCoordinates: boolean;
}

const numbersIn = (attribute: unknown): number[] => [attribute ?? []].flat().map(Number);
const lastName = (path: string): string => path.slice(path.lastIndexOf('/') + 1);

export const dimensionNames = ({ dimensions }: Variable): string[] => dimensions.map((name, at) => name ?? `dim_${at}`);

/** Its long name or its name, with its units. */
export function titleOf({ name, attributes }: Variable, showsUnits = true): string {
  const { long_name: long, units } = attributes;
  const title = typeof long === 'string' && long.trim() ? long : name;
  return showsUnits && typeof units === 'string' && !/^\s*1?\s*$/.test(units) ? `${title} (${units})` : title;
}

/** A box of its values, unpacked, with NaN for those that are missing. */
export function* readValues(variable: Variable, box: IndexBox): Task<NumberArray> {
  const stored = yield* variable.read(box);
  if (Array.isArray(stored)) throw new HeatMapError('field', `${quote(variable.name)} holds text, not numbers.`);
  const { attributes } = variable;
  const [scale = 1] = numbersIn(attributes.scale_factor);
  const [offset = 0] = numbersIn(attributes.add_offset);
  const wrap =
    /^true$/i.test(String(attributes._Unsigned)) && stored[Symbol.toStringTag].startsWith('Int')
      ? 256 ** stored.BYTES_PER_ELEMENT
      : 0;
  // A marker is often written with more digits than the values have.
  const markers = [attributes._FillValue, attributes.missing_value]
    .flatMap(numbersIn)
    .filter((marker) => !Number.isNaN(marker))
    .map((marker) =>
      stored instanceof Float32Array ? Math.fround(marker) : wrap && marker < 0 ? marker + wrap : marker,
    );
  const isPacked = scale !== 1 || offset !== 0;
  if (!isPacked && !wrap && markers.length === 0) return stored;
  const fitsSingle = !isPacked && (stored.BYTES_PER_ELEMENT < 4 || stored instanceof Float32Array);
  const values = allocateCells<NumberArray>(fitsSingle ? Float32Array : Float64Array, stored.length, 1);
  const [first = NaN, ...others] = markers;
  yield* inBatches(
    stored.length,
    (from, to) => {
      for (let at = from; at < to; at++) {
        const value = stored[at] < 0 ? stored[at] + wrap : stored[at];
        values[at] = value === first || (others.length > 0 && others.includes(value)) ? NaN : value * scale + offset;
      }
    },
    200_000,
  );
  return values;
}

/** The variable of that name in the nearest group round `owner`. */
export function relativeOf(owner: Variable, name: string, all: readonly Variable[]): Variable | undefined {
  const groups = owner.name.split('/');
  const paths = groups.map((_, depth) => [...groups.slice(0, groups.length - 1 - depth), name].join('/'));
  return paths.map((path) => all.find((each) => each.name === path)).find(Boolean);
}

/** Those that can be drawn: not text, and not another's bounds or coordinates. */
export function drawableAmong(all: readonly Variable[]): Variable[] {
  const helpers = all.flatMap(({ attributes }) =>
    [attributes.bounds, attributes.climatology, attributes.coordinates].join(' ').split(/\s+/),
  );
  return all.filter(({ name, shape, isText }) => shape.length >= 2 && !isText && !helpers.includes(lastName(name)));
}

const knownEntries = new WeakMap<Variable, readonly (string | number)[]>();

export function* dimensionOf(variable: Variable, axis: number, all: readonly Variable[], warn: Warn): Task<Dimension> {
  const name = dimensionNames(variable)[axis];
  const length = variable.shape[axis];
  const own = variable.dimensions[axis] === undefined ? undefined : relativeOf(variable, name, all);
  if (own?.shape.length !== 1 || own.shape[0] !== length)
    return {
      name,
      title: variable.dimensions[axis],
      type: 'number',
      entries: Array.from({ length }, (_, index) => index),
      hasCoordinates: false,
    };
  const entries =
    knownEntries.get(own) ??
    Array.from<string | number>(own.isText ? yield* own.read(wholeOf(own)) : yield* readValues(own, wholeOf(own)));
  knownEntries.set(own, entries);
  const { units, calendar } = own.attributes;
  const times = countsTime(units) && !own.isText ? toTimes(entries as number[], units, calendar) : undefined;
  if (countsTime(units) && !times)
    warn(
      `${quote(name)} is shown as numbers: its ${quote(units)}${calendar ? ` in the calendar ${quote(calendar)}` : ''} cannot be placed among real dates.`,
    );
  const type = own.isText ? 'text' : times ? 'time' : 'number';
  return { name, title: titleOf(own, !times), type, entries: times ?? entries, hasCoordinates: true };
}
