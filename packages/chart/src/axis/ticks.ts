import { badSetting, logTicks, sharedFormat, toCoordinate } from '@heat-map/core';
import { ticks as roundValues } from 'd3-array';
import { formatsPart, formatterOf } from '../drawing-parts.ts';
import { entryFields } from '../entry-fields.ts';
import type { Tick, TickContext, TickDomain } from './tick.ts';

function givenValues(axis: TickDomain, { settings, locale, warn }: TickContext): number[] | undefined {
  const values = settings.values?.map((raw) => toCoordinate(raw, axis, locale.zone));
  if (values?.some(Number.isNaN)) {
    warn(badSetting(`${settings.name}-ticks`, settings.values, 'a count, or places on the axis'));
    return undefined;
  }
  return (
    values &&
    [...new Set(values)].filter((value) => value >= axis.domain[0] && value <= axis.domain[1]).sort((a, b) => a - b)
  );
}

/** Labels ascending numbers. Without `aligned`, each gets only the digits that it needs. */
function labelNumbers(
  values: readonly number[],
  { settings, locale, warn }: TickContext,
  aligned: boolean,
  firstIndex = 0,
): Tick[] {
  const format = formatterOf(`${settings.name}-format`, settings.format, 'number', locale, warn);
  const fallback = sharedFormat(values, locale, { aligned });
  return values.map((value, index) => {
    const fields = entryFields(value, fallback(value), index);
    return { value, label: format?.(value, fields) ?? fallback(value), index: firstIndex + index };
  });
}

function numberTicks({ domain, scale, whole }: TickDomain, count: number, context: TickContext): Tick[] {
  const [min, max] = domain;
  if (scale === 'log') {
    const { major, minor } = logTicks(min, max, count);
    return [
      ...labelNumbers(major, context, minor.length === 0 && max < min * 8),
      ...minor.map((value) => ({ value, label: '', index: NaN })),
    ];
  }
  const about = (wanted: number): number[] => [...new Set(roundValues(domain[0], domain[1], wanted))];
  let values = about(count);
  for (let more = count + 1; values.length < 2 && more < count + 4; more++) values = about(more);
  if (whole && values.filter(Number.isInteger).length >= 2 && !values.every(Number.isInteger))
    values = values.filter(Number.isInteger);
  return labelNumbers(values, context, true, Math.round(values[0] / (values[1] - values[0])) || 0);
}

/** No more than about `count` of the categories in view, so that the others cost nothing. */
function categoryTicks(
  { domain, labels = [] }: TickDomain,
  count: number,
  given: number[] | undefined,
  { settings, locale, warn }: TickContext,
): Tick[] {
  const format = formatterOf(`${settings.name}-format`, settings.format, 'category', locale, warn);
  const stride = Math.max(Math.ceil((domain[1] - domain[0]) / count), 1);
  const first = Math.max(Math.ceil((domain[0] - 0.5) / stride), 0);
  const last = Math.floor(Math.min(domain[1] - 0.5, labels.length - 1) / stride);
  const categories =
    given?.map(Math.floor) ??
    Array.from({ length: Math.max(last - first + 1, 0) }, (_, step) => (first + step) * stride);
  return categories.map((category, step) => {
    const text = labels[category] ?? '';
    const value = text.trim() === '' ? NaN : Number(text);
    const fields = entryFields(value, text, category);
    return { value: category + 0.5, label: format?.(value, fields) ?? text, index: given ? step : first + step };
  });
}

/** Fewer ticks if a format rounds neighbours to the same label, as a whole-number format does with halves. */
export function withDistinctLabels(count: number, ticksOf: (count: number) => Tick[]): Tick[] {
  const labelsOf = (ticks: Tick[]): string[] => ticks.map(({ label }) => label).filter(Boolean);
  const repeats = (ticks: Tick[]): boolean => labelsOf(ticks).some((label, index, all) => label === all[index - 1]);
  const asked = ticksOf(count);
  let ticks = asked;
  for (let fewer = Math.floor(count * 0.7); fewer >= 1 && repeats(ticks); fewer = Math.floor(fewer * 0.7))
    ticks = ticksOf(fewer);
  return repeats(ticks) || labelsOf(ticks).length < 2 ? asked : ticks;
}

/** About `count` ticks, unless the settings list them. */
export function ticksFor(axis: TickDomain, count: number, context: TickContext): Tick[] {
  const given = givenValues(axis, context);
  if (axis.type === 'category') return categoryTicks(axis, count, given, context);
  if (axis.type === 'time') return formatsPart.loaded?.timeTicks(axis.domain, count, given, context) ?? [];
  return given
    ? labelNumbers(given, context, false)
    : withDistinctLabels(count, (wanted) => numberTicks(axis, wanted, context));
}
