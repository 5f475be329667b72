// Numbers that stand for "no data".
import { kernelsFor, parseList, type NumberArray, type Task, type Warn } from '@heat-map/core';

/** Above this, a marker is a limit of its number type, which headers often print with only six digits. */
const HUGE = 1e15;
const BATCH = 1 << 18;
/** Runs of nines, the limits of 16-bit and 32-bit types, and the fill values of NetCDF, CMIP, Ferret and Surfer. */
const USUAL_MARKER =
  /^(-99|-?9{3,}|-?9{2,5}\.9+|-3276[78]|32767|65535|-?214748364[78]|-?(3\.40282e\+38|1\.79769e\+308|9\.96921e\+36|1\.70141e\+38|1e\+3\d|10{20}))$/;

const digitsOf = (value: number): number =>
  Math.abs(value)
    .toExponential()
    .replace(/\.|e.*/g, '').length;
const rounded = (value: number, digits: number): number => Number(value.toPrecision(digits));

/** Whether `short` is how one would write the 32-bit float that `long` spells out. */
function abbreviates(short: number, long: number): boolean {
  const single = Math.fround(long);
  if (digitsOf(short) >= digitsOf(long)) return false;
  if (Math.abs(short) > HUGE && digitsOf(short) >= 6) return rounded(long, digitsOf(short)) === short;
  return rounded(single, digitsOf(long)) === long && Math.fround(short) === single;
}

/** A test for no-data markers, which holds whether the file or the marker has the more digits. */
export function noDataTest(markers: readonly number[]): (value: number) => boolean {
  let lastMatch = NaN;
  return (value) => {
    if (value === lastMatch) return true;
    for (const marker of markers) {
      if (!(Math.abs(value - marker) <= Math.abs(marker) * 1e-5)) continue;
      if (value !== marker && !abbreviates(marker, value) && !abbreviates(value, marker)) continue;
      lastMatch = value;
      return true;
    }
    return false;
  };
}

/** The lowest and highest of the values that lie strictly between two bounds. */
function* extentBetween(values: NumberArray, low: number, high: number): Task<Float64Array> {
  const extent = Float64Array.of(Infinity, -Infinity);
  for (let from = 0; from < values.length; from += BATCH) {
    const batch = values.subarray(from, from + BATCH);
    const kept = high === Infinity ? batch : batch.filter((value) => value < high);
    kernelsFor(values).widenExtent(kept, 0, kept.length, low, extent);
    yield;
  }
  return extent;
}

/** The marker as one would write it, if the value is a usual one. */
function asMarker(value: number): number | undefined {
  if (!Number.isFinite(value)) return undefined;
  const spellings = [rounded(value, 6), rounded(value, 7), value];
  return spellings.find((marker) => USUAL_MARKER.test(String(marker)) && noDataTest([marker])(value));
}

/** Warns about usual no-data markers that lie well apart from all other values. `missing` is the attribute. */
export function* warnAboutMarkers(values: NumberArray, missing: unknown, warn: Warn): Task<void> {
  const suspects: number[] = [];
  let [min, max] = yield* extentBetween(values, -Infinity, Infinity);
  let low = -Infinity;
  let high = Infinity;
  while (min < max && (asMarker(min) !== undefined || asMarker(max) !== undefined)) {
    if (asMarker(min) !== undefined) suspects.push((low = min));
    if (asMarker(max) !== undefined) suspects.push((high = max));
    [min, max] = yield* extentBetween(values, low, high);
  }
  // Heights of up to 4,000 m leave no doubt about -9999, and heights of 0 and more none about -999.
  const liesApart = (value: number): boolean =>
    Math.max(min - value, value - max) > Math.min((max - min) / 2, Math.abs(value) * 0.9);
  const markers = suspects.filter((value) => min <= max && liesApart(value)).map(asMarker);
  if (markers.length === 0) return;
  const verb = markers.length === 1 ? 'looks like a no-data marker, but is' : 'look like no-data markers, but are';
  const all = [...parseList(missing), ...markers].join(', ');
  warn(`${markers.join(' and ')} ${verb} drawn as data. To leave such cells empty, set missing="${all}".`);
}
