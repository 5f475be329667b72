/** In place, makes values their departures from the mean, scaled to a length of 1. All are NaN if the values do not vary. */
export function standardize(values: Float64Array): Float64Array {
  // Measured from the first value, equal values are exactly zero, and a large mean costs no digits.
  const [first] = values;
  let mean = 0;
  for (let at = 0; at < values.length; at++) mean += values[at] -= first;
  mean /= values.length;
  let squares = 0;
  for (let at = 0; at < values.length; at++) squares += (values[at] -= mean) ** 2;
  const length = Math.sqrt(squares);
  for (let at = 0; at < values.length; at++) values[at] /= length;
  return values;
}
