/**
 * How many of the indices `0 … length - 1` pass a test that is true at first and then false. `atLeast` is an earlier
 * answer that this one cannot be below, and is tried first.
 */
export function countWhile(length: number, passes: (index: number) => boolean, atLeast = 0): number {
  if (atLeast > 0 && (atLeast === length || !passes(atLeast))) return atLeast;
  let low = atLeast;
  let high = length;
  while (low < high) {
    const middle = (low + high) >>> 1;
    if (passes(middle)) low = middle + 1;
    else high = middle;
  }
  return low;
}

/** How many ascending thresholds a value reaches. A value equal to a threshold counts as above it. */
export function bandOf(thresholds: Float64Array, value: number): number {
  let low = 0;
  let high = thresholds.length;
  while (low < high) {
    const middle = (low + high) >>> 1;
    if (thresholds[middle] <= value) low = middle + 1;
    else high = middle;
  }
  return low;
}
