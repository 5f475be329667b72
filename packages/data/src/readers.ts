// What the readers in other packages use.
export { checkByteCount, headOf } from './formats/bytes.ts';
export type { Dataset } from './formats/dataset.ts';
export { wholeOf, type IndexBox, type Variable } from './formats/dimensions/variable.ts';
export type { Reading } from './options/reading.ts';
