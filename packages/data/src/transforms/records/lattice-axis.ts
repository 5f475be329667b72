// Recognises the rows and columns of a lattice in the different values of one coordinate.
import { DAY, IDENTITY, LOG, type TimeZone, type ValueTransform } from '@heat-map/core';
import { mean, median, min as lowest, pairs } from 'd3-array';

/** The cells along an axis, and the one that each different value belongs to. */
export interface Slots {
  centers: Float64Array;
  ofValue: Int32Array;
}

/** How far a coordinate may be from its place on a regular axis, in steps. */
const TOLERANCE = 0.06;
const MAX_SLOTS = 5_000_000;

function mergeWithin(values: Float64Array, isNoise: (gap: number, value: number) => boolean): Slots {
  const groups: number[][] = [];
  const ofValue = new Int32Array(values.length);
  values.forEach((value, index) => {
    if (index === 0 || !isNoise(value - values[index - 1], value)) groups.push([]);
    ofValue[index] = groups.length - 1;
    groups[groups.length - 1].push(value);
  });
  return { ofValue, centers: Float64Array.from(groups, (group) => (group.length === 1 ? group[0] : roundest(group))) };
}

/** The shortest number among those that a group spans. */
function roundest(group: number[]): number {
  const middle = mean(group) as number;
  const low = group[0];
  const high = group[group.length - 1];
  if (low <= 0 && high >= 0) return 0;
  for (let digits = 1; digits < 17; digits++) {
    const rounded = +middle.toPrecision(digits);
    if (rounded >= low && rounded <= high) return rounded;
  }
  return middle;
}

/** One slot for each value, but for floating-point dust. In times, what would pass for that is microseconds. */
export function exactSlots(values: Float64Array, areTimes: boolean): Slots {
  return mergeWithin(values, (gap, value) => !areTimes && gap <= Math.abs(value) * 4e-15);
}

/** Slots for values that come in tight clusters, as rounding noise makes them; undefined if they do not. */
export function clusteredSlots(values: Float64Array): Slots | undefined {
  const gaps = values
    .slice(1)
    .map((value, index) => value - values[index])
    .sort();
  const jump = gaps.findLastIndex(
    (gap, index) => index > 0 && gap >= gaps[index - 1] * 10 && gaps.length - index >= Math.min(2, gaps.length / 8),
  );
  if (jump < 0) return undefined;
  const slots = mergeWithin(values, (gap) => gap < gaps[jump]);
  const tight = values.every(
    (value, index) => Math.abs(value - slots.centers[slots.ofValue[index]]) <= gaps[jump] * TOLERANCE,
  );
  return tight ? slots : undefined;
}

/** How many steps from the first each key lies, if the keys are on a regular axis, perhaps with gaps. */
function stepsOf(keys: Float64Array): number[] | undefined {
  const gaps = pairs(keys, (a, b) => b - a);
  const smallest = lowest(gaps) ?? 0;
  const single = gaps.filter((gap) => gap < smallest * 1.5);
  if (!(smallest > 0)) return undefined;
  const rough = mean(single) as number;
  const steps = [0];
  for (const gap of gaps) steps.push(steps[steps.length - 1] + Math.round(gap / rough));
  const last = steps[steps.length - 1];
  // 1, 10, 100 is no row of nines with most of them missing.
  const geometric =
    keys.length > 2 &&
    keys.slice(2).every((key, index) => Math.abs((key * keys[index]) / keys[index + 1] ** 2 - 1) < 1e-9) &&
    last >= keys.length + 2;
  const plausible =
    last < 2 * keys.length || (single.length * 2 >= gaps.length && last < Math.min(200 * keys.length, MAX_SLOTS));
  const step = (keys[keys.length - 1] - keys[0]) / last;
  return plausible &&
    !geometric &&
    keys.every((key, index) => Math.abs((key - keys[0]) / step - steps[index]) <= TOLERANCE)
    ? steps
    : undefined;
}

/** Ways of counting time in which calendar days, or months, are equally long. */
function calendarSpaces(times: Float64Array, zone: TimeZone): ValueTransform[] {
  const typicalGap = median(pairs(times, (a, b) => b - a)) ?? 0;
  const wall: ValueTransform = { forward: (time) => zone.toWall(time), inverse: (key) => zone.fromWall(key) };
  if (typicalGap < DAY * 0.9) return [IDENTITY];
  const first = new Date(zone.toWall(times[0]));
  // A series may name its months by their last days.
  const shift = new Date(+first + DAY).getUTCDate() === 1 ? DAY : 0;
  const start = new Date(+first + shift);
  const monthly: ValueTransform = {
    forward: (time) => {
      const date = new Date(zone.toWall(time) + shift);
      return date.getUTCDate() === start.getUTCDate() ? date.getUTCFullYear() * 12 + date.getUTCMonth() : NaN;
    },
    inverse: (key) => zone.fromWall(new Date(start).setUTCFullYear(0, Math.round(key)) - shift),
  };
  return typicalGap >= 28 * DAY ? [monthly, wall] : [wall];
}

/** The slots with their gaps filled in, if they lie on a regular axis. */
export function regularSlots(
  { centers, ofValue }: Slots,
  kind: 'linear' | 'log' | 'time',
  zone: TimeZone,
): Slots | undefined {
  if (centers.length < 3) return { centers, ofValue };
  for (const space of kind === 'time' ? calendarSpaces(centers, zone) : [kind === 'log' ? LOG : IDENTITY]) {
    const keys = centers.map(space.forward);
    const steps = stepsOf(keys);
    if (!steps) continue;
    const last = steps[steps.length - 1];
    const filled = new Float64Array(last + 1).fill(NaN);
    steps.forEach((slot, index) => (filled[slot] = centers[index]));
    const between = (slot: number): number =>
      +space
        .inverse(keys[0] + ((keys[keys.length - 1] - keys[0]) * slot) / last)
        .toPrecision(kind === 'time' ? 16 : 15);
    return {
      centers: filled.map((center, slot) => (Number.isNaN(center) ? between(slot) : center)),
      ofValue: ofValue.map((index) => steps[index]),
    };
  }
  return undefined;
}
