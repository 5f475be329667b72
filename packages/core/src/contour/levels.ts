import { range, tickStep, ticks } from 'd3-array';
import { valueAlong, type Coloring } from '../color/coloring.ts';
import { IDENTITY } from '../color/value-scale.ts';
import { quote, withCommas, type Warn } from '../error.ts';
import { logTicks } from '../format/log-ticks.ts';
import { hasValues } from '../grid/extent.ts';
import { parseList } from '../settings/list.ts';
import { badSetting, countUpTo, POSITIVE, readNumber, toNumber } from '../settings/setting.ts';

/** A contour level with a style of its own. */
export interface ContourLevel {
  /** The value that the contour follows. */
  value: number;
  /**
   * A CSS colour, or `palette`.
   * @default that of `contour-color`
   */
  color?: string;
  /**
   * The width of the line in CSS pixels.
   * @default that of `contour-width`
   */
  width?: number;
  /** Lengths of dashes and gaps, as in `"4 2"` or `[4, 2]`. */
  dash?: string | readonly number[];
  /**
   * Text in place of the value; `false` for no label.
   * @default the value
   */
  label?: string | boolean;
}

/** @internal */
export interface LevelSettings {
  levels?: ContourLevel[];
  step?: number;
  count?: number;
}

const MAX_LEVELS = 1000;
const DEFAULT_COUNT = 10;

function tooMany(name: string, count: number): string {
  return `${name} gives ${withCommas(count)} levels, over the limit of 1,000. The default levels are used.`;
}

function readLevels(raw: unknown, warn: Warn): ContourLevel[] | undefined {
  const entries = parseList(raw);
  if (entries.length > MAX_LEVELS) warn(tooMany('contour-levels', entries.length));
  if (entries.length > MAX_LEVELS || (entries.length === 0 && !Array.isArray(raw))) return undefined;
  const byValue = new Map<number, ContourLevel>();
  for (const entry of entries) {
    const level = (typeof entry === 'object' && entry !== null ? entry : { value: entry }) as ContourLevel;
    const value = toNumber(level.value);
    if (Number.isNaN(value)) {
      warn(badSetting('contour-levels', raw, `numbers, and ${quote(level.value)} is none`));
      return undefined;
    }
    byValue.set(value, { ...level, value });
  }
  return [...byValue.values()].sort((a, b) => a.value - b.value);
}

/** @internal */
export function readLevelSettings(
  options: Partial<Record<'contourLevels' | 'contourStep' | 'contourCount', unknown>>,
  warn: Warn,
): LevelSettings {
  return {
    levels: readLevels(options.contourLevels, warn),
    step: readNumber('contour-step', options.contourStep, POSITIVE, warn),
    count: readNumber('contour-count', options.contourCount, countUpTo(MAX_LEVELS), warn),
  };
}

function multiplesOf(step: number, min: number, max: number, warn: Warn): number[] | undefined {
  const first = Math.floor(min / step);
  const last = Math.ceil(max / step);
  if (last - first - 1 <= MAX_LEVELS) return range(first, last + 1).map((index) => +(index * step).toPrecision(15));
  warn(tooMany(`contour-step="${step}"`, last - first - 1));
  return undefined;
}

function roundValues({ scale, knots }: Coloring, min: number, max: number, count: number): number[] {
  if (scale === 'log') return logTicks(min, max, count).major;
  if (scale !== 'quantile') return ticks(min, max, count);
  const quantiles = range(1, count + 1).map((index) => valueAlong(knots, IDENTITY, index / (count + 1)));
  return quantiles.map((value, index) => {
    const gap = Math.min(value - (quantiles[index - 1] ?? min), (quantiles[index + 1] ?? max) - value);
    const unit = gap > 0 ? 10 ** Math.floor(Math.log10(tickStep(0, gap, 2))) : 0;
    return unit ? +(Math.round(value / unit) * unit).toPrecision(15) : value;
  });
}

/** @internal The ascending levels to draw. */
export function chooseLevels({ levels, step, count }: LevelSettings, coloring: Coloring, warn: Warn): ContourLevel[] {
  if (levels) return levels;
  const { extent, stops } = coloring;
  const toLevels = (values: readonly number[]): ContourLevel[] => [...new Set(values)].map((value) => ({ value }));
  // A level on the lowest value has nothing below it, and one on the highest encloses nothing.
  const within = (values: number[]): ContourLevel[] =>
    toLevels(values.filter((value) => value > extent.min && value < extent.max));
  if (!hasValues(extent)) return [];
  const multiples = step && multiplesOf(step, extent.min, extent.max, warn);
  if (multiples) return within(multiples);
  if (stops && !count) return toLevels(stops);
  const min = Math.max(extent.min, coloring.min);
  const max = Math.min(extent.max, coloring.max);
  return within(
    min < max
      ? roundValues(coloring, min, max, count ?? DEFAULT_COUNT)
      : roundValues(coloring, extent.min, extent.max, count ?? DEFAULT_COUNT),
  );
}
