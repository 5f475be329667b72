import { quantileSorted } from 'd3-array';
import type { Warn } from '../error.ts';
import { hasValues } from '../grid/extent.ts';
import type { ColorSettings } from './color-settings.ts';
import { transformOf } from './value-scale.ts';
import type { ValueSummary } from './value-summary.ts';

const QUANTILE_KNOTS = 240;

function limitsOf(
  { extent: own, span: extent = own, min, max }: ValueSummary,
  scale: string,
  warn: Warn,
): { min?: number; max?: number; low: number; high: number } {
  if (min !== undefined && max !== undefined && min > max) {
    warn(
      `color-min (${min}) is above color-max (${max}), so both are ignored. palette-reverse turns the colours round.`,
    );
    [min, max] = [undefined, undefined];
  }
  const data = hasValues(extent) ? extent : scale === 'log' ? { min: 1, max: 10 } : { min: 0, max: 1 };
  return {
    min,
    max,
    low: min ?? Math.min(data.min, max ?? Infinity),
    high: max ?? Math.max(data.max, min ?? -Infinity),
  };
}

/** The ascending values at which evenly spaced points of the palette lie, from its first colour to its last. */
export function paletteKnots({ scale, center }: ColorSettings, summary: ValueSummary, warn: Warn): number[] {
  const { min, max, low, high } = limitsOf(summary, scale, warn);
  if (summary.sample) {
    if (center !== undefined) warn('color-center is ignored: a quantile scale has the median at its middle.');
    const sample = Array.from(summary.sample).filter((value) => value >= low && value <= high);
    if (sample.length < 2) return [low, high];
    const inner = (_: unknown, index: number): number => quantileSorted(sample, (index + 1) / QUANTILE_KNOTS) ?? low;
    return [low, ...Array.from({ length: QUANTILE_KNOTS - 1 }, inner), high];
  }
  if (center === undefined) return [low, high];
  const { forward, inverse } = transformOf(scale, summary.threshold);
  if (!(center > (min ?? -Infinity) && center < (max ?? Infinity)) || Number.isNaN(forward(center))) {
    warn(`color-center (${center}) is ignored: it lies outside the colour range.`);
    return [low, high];
  }
  // Limits that are not given lie equally far from the centre, so that equal departures look equally strong.
  const middle = forward(center);
  const reach = Math.max(middle - forward(low), forward(high) - middle);
  return [min ?? Math.min(low, inverse(middle - reach)), center, max ?? Math.max(high, inverse(middle + reach))];
}
