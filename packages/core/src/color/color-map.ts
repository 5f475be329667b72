import { bandOf } from '../search.ts';
import { colorAlong } from './palette.ts';
import type { Rgba } from './rgba.ts';
import { IDENTITY, type ValueTransform } from './value-scale.ts';

/** Turns values into pixels. */
export interface ColorMap {
  /** The colour of a value; `missing` for NaN. */
  colorOf(value: number, missing?: Rgba): Rgba;
  /** Colours `count` values from `from` on into `pixels` from `at` on. */
  paint(values: Float64Array, from: number, count: number, pixels: Uint32Array, at: number, missing: Rgba): void;
}

function paintEach(
  this: ColorMap,
  values: Float64Array,
  from: number,
  count: number,
  pixels: Uint32Array,
  at: number,
  missing: Rgba,
): void {
  for (let index = 0; index < count; index++) pixels[at + index] = this.colorOf(values[from + index], missing);
}

/** Flat bands: `n` ascending thresholds and `n + 1` colours. Values at or below `floor` are missing. */
export class SteppedMap implements ColorMap {
  readonly thresholds: Float64Array;
  readonly colors: readonly Rgba[];
  private readonly floor: number;
  readonly paint = paintEach;

  constructor(thresholds: readonly number[], colors: readonly Rgba[], floor = -Infinity) {
    this.thresholds = Float64Array.from(thresholds);
    this.colors = colors;
    this.floor = floor;
  }

  colorOf(value: number, missing: Rgba = 0): Rgba {
    return value > this.floor ? this.colors[bandOf(this.thresholds, value)] : missing;
  }
}

/** Four entries to a byte step, and a multiple of 2 to 6 so that evenly spaced stops land on an entry. */
const TABLE_STEPS = 1020;

const tables = new WeakMap<readonly Rgba[], Uint32Array>();

function lookupTable(colors: readonly Rgba[], stretches: number, steps: number): Uint32Array {
  const known = tables.get(colors);
  if (known?.length === stretches * (steps + 1)) return known;
  const table = new Uint32Array(stretches * (steps + 1)).map((_, entry) =>
    colorAlong(colors, (Math.floor(entry / (steps + 1)) + (entry % (steps + 1)) / steps) / stretches),
  );
  tables.set(colors, table);
  return table;
}

/** Smooth colours, from a lookup table for each stretch between two knots. */
export class SmoothMap implements ColorMap {
  private readonly knots: Float64Array;
  private readonly transform: ValueTransform;
  private readonly steps: number;
  private readonly table: Uint32Array;

  /** The knots are spread evenly over the colours. */
  constructor(knots: readonly number[], transform: ValueTransform, colors: readonly Rgba[]) {
    const stretches = knots.length - 1;
    const steps = stretches <= 4 ? TABLE_STEPS : stretches <= 64 ? 256 : 16;
    this.knots = Float64Array.from(knots, transform.forward);
    this.transform = transform;
    this.steps = steps;
    this.table = lookupTable(colors, stretches, steps);
  }

  colorOf(value: number, missing: Rgba = 0): Rgba {
    const { knots, steps, table } = this;
    const position = this.transform.forward(value);
    if (Number.isNaN(position)) return missing;
    const stretch = bandOf(knots, position) - 1;
    if (stretch < 0) return table[0];
    if (stretch >= knots.length - 1) return table[table.length - 1];
    const fraction = (position - knots[stretch]) / (knots[stretch + 1] - knots[stretch]);
    return table[stretch * (steps + 1) + ((fraction * steps + 0.5) | 0)];
  }

  paint(values: Float64Array, from: number, count: number, pixels: Uint32Array, at: number, missing: Rgba): void {
    const { knots, table } = this;
    if (knots.length > 2 || this.transform !== IDENTITY) paintEach.call(this, values, from, count, pixels, at, missing);
    else paintLinear(values, from, count, pixels, at, missing, table, knots[0], TABLE_STEPS / (knots[1] - knots[0]));
  }
}

function paintLinear(
  values: Float64Array,
  from: number,
  count: number,
  pixels: Uint32Array,
  at: number,
  missing: Rgba,
  table: Uint32Array,
  min: number,
  stepsPerUnit: number,
): void {
  for (let index = 0; index < count; index++) {
    const entry = (values[from + index] - min) * stepsPerUnit + 0.5;
    if (entry >= 0) pixels[at + index] = table[entry < TABLE_STEPS ? entry | 0 : TABLE_STEPS];
    else pixels[at + index] = entry < 0 ? table[0] : missing;
  }
}

/** A map with colours of their own for the values beyond two limits. */
export function withOverflow(map: ColorMap, low: number, high: number, under?: Rgba, over?: Rgba): ColorMap {
  return {
    paint: paintEach,
    colorOf(value, missing) {
      // The map knows which values are missing; no colour is -1.
      const color = map.colorOf(value, -1);
      return color === -1 ? (missing ?? 0) : ((value < low ? under : value > high ? over : color) ?? color);
    },
  };
}
