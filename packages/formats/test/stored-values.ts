// What the tests of the Zarr and GeoTIFF readers share.
import { createHash } from 'node:crypto';
import { runSliced } from '@heat-map/core';
import { wholeOf, type IndexBox, type Variable } from '@heat-map/data/readers';

export async function entriesOf(variable: Variable, box: IndexBox = wholeOf(variable)): Promise<(number | string)[]> {
  return [...(await runSliced(variable.read(box)))];
}

/** As the scripts that write the files work it out. */
export async function digestOf(variable: Variable, box?: IndexBox): Promise<string> {
  const values = Float64Array.from(await entriesOf(variable, box), (value) => (Number.isNaN(value) ? -1 : +value));
  return createHash('sha256').update(values).digest('hex').slice(0, 16);
}
