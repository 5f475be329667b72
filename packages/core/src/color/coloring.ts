import type { Warn } from '../error.ts';
import type { Extent } from '../grid/extent.ts';
import { SmoothMap, SteppedMap, withOverflow, type ColorMap } from './color-map.ts';
import { paletteKnots } from './color-range.ts';
import type { ColorSettings } from './color-settings.ts';
import { colorAlong } from './palette.ts';
import type { Rgba } from './rgba.ts';
import { floorOf, transformOf, type ColorScale, type ValueTransform } from './value-scale.ts';
import { ROUNDING, type ValueSummary } from './value-summary.ts';

/** A palette laid over a range of values. */
export interface Coloring {
  map: ColorMap;
  /** The flat bands within the range, if the palette is stepped. */
  bands?: SteppedMap;
  scale: ColorScale;
  transform: ValueTransform;
  threshold: number;
  isWhole: boolean;
  /** The colours of the legend's pointed ends: set if there are values beyond an end, or a colour for them. */
  tips: [under?: Rgba, over?: Rgba];
  /** The values at the palette's two ends. */
  min: number;
  max: number;
  /** The extent of the data, which may reach beyond the ends. */
  extent: Extent;
  /** The values between which the colours change evenly, ends included. */
  knots: readonly number[];
  /** The palette's value stops, if it has them. */
  stops?: readonly number[];
}

const NAMED_PALETTE_STEPS = 10;

/** The value a fraction of the way along evenly spaced knots. */
export function valueAlong(knots: readonly number[], { forward, inverse }: ValueTransform, fraction: number): number {
  const position = fraction * (knots.length - 1);
  const index = Math.floor(position);
  if (index === position) return knots[index];
  const from = forward(knots[index]);
  const to = forward(knots[index + 1]);
  const value = inverse(from + (to - from) * (position - index));
  // Dust would put a value that is meant to lie on a threshold below it.
  return Math.abs(value) < (knots[index + 1] - knots[index]) * 1e-15 && from < 0 && to > 0 && inverse(0) === 0
    ? 0
    : +value.toPrecision(15);
}

function steppedMap(
  count: number,
  thresholdAt: (fraction: number) => number,
  colorAt: (fraction: number) => Rgba,
  floor: number,
): SteppedMap {
  const thresholds = Array.from({ length: count - 1 }, (_, index) => thresholdAt((index + 1) / count));
  const colors = Array.from({ length: count }, (_, index) => colorAt(count === 1 ? 0.5 : index / (count - 1)));
  return new SteppedMap(thresholds, colors, floor);
}

function mapOverStops(
  stops: readonly number[],
  { palette: { colors }, steps, scale }: ColorSettings,
  transform: ValueTransform,
): ColorMap {
  const floor = floorOf(scale);
  const ends = [stops[0], stops[stops.length - 1]];
  if (steps === 'stops' || ends[0] === ends[1]) return new SteppedMap(stops.slice(1), colors, floor);
  const smooth = new SmoothMap(stops, transform, colors);
  const valueAt = (fraction: number): number => valueAlong(scale === 'levels' ? stops : ends, transform, fraction);
  return steps ? steppedMap(steps, valueAt, (fraction) => smooth.colorOf(valueAt(fraction)), floor) : smooth;
}

function stepCount({ palette: { colors, name, isScheme }, steps }: ColorSettings): number {
  return typeof steps === 'number' ? steps : name && !isScheme ? NAMED_PALETTE_STEPS : colors.length;
}

function mapOverKnots(knots: readonly number[], settings: ColorSettings, transform: ValueTransform): ColorMap {
  const {
    palette: { colors },
    steps,
    scale,
  } = settings;
  const colorAt = (fraction: number): Rgba => colorAlong(colors, fraction);
  const floor = floorOf(scale);
  const min = knots[0];
  if (min === knots[knots.length - 1]) {
    const noise = Math.max(Math.abs(min) * 2 * ROUNDING, Number.MIN_VALUE);
    return new SteppedMap([min - noise, min + noise], [0, 0.5, 1].map(colorAt), floor);
  }
  if (!steps) return new SmoothMap(knots, transform, colors);
  const count = scale === 'levels' && steps === 'stops' ? knots.length - 1 : stepCount(settings);
  const valueAt = (fraction: number): number => valueAlong(knots, transform, fraction);
  if (scale !== 'quantile') return steppedMap(count, valueAt, colorAt, floor);
  // Tied values would make bands that nothing can lie in.
  const thresholds = [...new Set(Array.from({ length: count - 1 }, (_, index) => valueAt((index + 1) / count)))];
  const bands = thresholds.length + 1;
  return steppedMap(bands, (fraction) => thresholds[Math.round(fraction * bands) - 1], colorAt, floor);
}

/** Where the lowest value is much of the data, as no rain is, it gets the first colour and the rest share the others. */
function withoutLowTie(knots: number[], settings: ColorSettings): number[] {
  const tied = knots.lastIndexOf(knots[0]);
  const last = knots.length - 1;
  const share = 1 / (settings.steps ? stepCount(settings) : NAMED_PALETTE_STEPS);
  return settings.scale === 'quantile' && tied < last && tied >= last * share ? knots.slice(tied) : knots;
}

/** A limit, moved outwards by what 32-bit rounding may add to a value that is meant to lie on it. */
function withSlack(limit: number, other: number): number {
  return limit + Math.sign(limit - other) * Math.min(Math.abs(limit) * 1.2e-7, Math.abs(limit - other) * 1e-4);
}

/** `levels` are the ascending values that the `levels` scale spaces evenly, where the palette has no stops. */
export function createColoring(
  settings: ColorSettings,
  summary: ValueSummary,
  warn: Warn,
  levels: readonly number[] = [],
): Coloring {
  const { palette, under, over } = settings;
  const { extent, threshold, isWhole } = summary;
  if (summary.dropsValues) warn('color-scale="log" cannot show values of zero or less; they are drawn as missing.');
  const given = palette.values ?? (levels.length > 1 ? levels : undefined);
  const scale = settings.scale === 'levels' && !given ? 'linear' : settings.scale;
  if (scale !== settings.scale)
    warn('color-scale="levels" is ignored: it needs value stops, or two contour levels or more.');
  const knots = given ?? withoutLowTie(paletteKnots(settings, summary, warn), settings);
  const transform = transformOf(scale, threshold);
  const inner = (palette.values ? mapOverStops : mapOverKnots)(knots, { ...settings, scale }, transform);
  const min = knots[0];
  const max = knots[knots.length - 1];
  const low = withSlack(min, max);
  const high = withSlack(max, min);
  const map = under === undefined && over === undefined ? inner : withOverflow(inner, low, high, under, over);
  const tips: Coloring['tips'] = [
    under ?? (extent.min < low ? map.colorOf(extent.min) : undefined),
    over ?? (extent.max > high ? map.colorOf(extent.max) : undefined),
  ];
  const bands = inner instanceof SteppedMap ? inner : undefined;
  return { map, bands, scale, transform, threshold, isWhole, tips, knots, min, max, extent, stops: palette.values };
}

/**
 * Where the lowest and highest bands end. The range may reach far beyond the data, as it does on the shorter side of
 * `color-center`, and a band that ran all that way would be coloured for values that it does not hold.
 */
function outerBounds(levels: readonly number[], { min, max, extent, transform }: Coloring): [number, number] {
  const { forward, inverse } = transform;
  const stepBeyond = (level: number, inner: number): number => inverse(2 * forward(level) - forward(inner));
  const last = levels.length - 1;
  // With one level there is no step, and these are NaN.
  const low = Math.min(extent.min, stepBeyond(levels[0], levels[1]));
  const high = Math.max(extent.max, stepBeyond(levels[last], levels[last - 1]));
  return [low > min ? low : min, high < max ? high : max];
}

/** The `n + 1` bands that `n` levels make, each in the palette's colour for its middle, or evenly spaced on the `levels` scale. */
export function bandsBetween(
  levels: readonly number[],
  coloring: Coloring,
  color: ColorSettings,
  areListed: boolean,
): SteppedMap {
  const { under, over } = color;
  const { map, scale, transform, knots, min, max } = coloring;
  const { forward, inverse } = transform;
  const middle = (from: number, to: number): number =>
    Number.isNaN(forward(from)) ? Math.max(to, min) : inverse(forward(from) / 2 + forward(to) / 2);
  // Listed levels in a stated range keep their colours, whatever the data.
  const isFixed = areListed && Boolean(color.palette.values ?? (color.min && color.max));
  const [low, high] = isFixed ? [min, max] : outerBounds(levels, coloring);
  const bounds = [Math.min(low, levels[0] ?? low), ...levels, Math.max(high, levels.at(-1) ?? high)];
  const colors = bounds.slice(1).map((to, band) => {
    const beyond = band < levels.length && to <= min ? under : band > 0 && bounds[band] >= max ? over : undefined;
    const isEven = scale === 'levels' && levels.length > 0;
    return (
      beyond ?? map.colorOf(isEven ? valueAlong(knots, transform, band / levels.length) : middle(bounds[band], to))
    );
  });
  return new SteppedMap(levels, colors, floorOf(scale));
}
