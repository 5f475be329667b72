import { readGrid } from '../src/public.ts';

export { readGrid };
export { toTimes } from '../src/formats/dimensions/time-units.ts';
export { buildField, OpenedSource, startReading } from '../src/index.ts';
export { describe as describeSource } from '../src/public.ts';
export { Columns } from '../src/table/columns.ts';
export { compile } from '../../formula/src/public.ts';

/** A grid as plain data: each axis as its labels or centres, the rows with null for missing, and the warnings. */
export async function read(source, options = {}) {
  const warnings = [];
  const grid = await readGrid(source, { ...options, onWarning: (message) => warnings.push(message) });
  const axis = ({ labels, centers, type }) =>
    labels ??
    Array.from(centers, (center) =>
      type === 'time' ? new Date(center).toJSON().replace(/(T00:00)?:00\.000Z/, '') : center,
    );
  const rows = Array.from({ length: grid.height }, (_, row) =>
    Array.from({ length: grid.width }, (_, col) => (Number.isNaN(grid.get(col, row)) ? null : grid.get(col, row))),
  );
  return Object.defineProperty({ x: axis(grid.x), y: axis(grid.y), rows, warnings }, 'grid', { value: grid });
}

/** A version 1 .npy file. */
export function npy(descr, shape, data, fortran = false) {
  const header =
    `{'descr': '${descr}', 'fortran_order': ${fortran ? 'True' : 'False'}, 'shape': (${shape.join(', ')},), }`.padEnd(
      117,
    ) + '\n';
  return Buffer.concat([Buffer.from('\x93NUMPY\x01\x00\x76\x00', 'latin1'), Buffer.from(header), Buffer.from(data)]);
}

/** The greatest difference between two lists of rows; infinite if they differ in shape, or in what is missing. */
export function greatestDifference(rows, expected) {
  const [actual, wanted] = [rows.flat(), expected.flat()];
  if (rows.length !== expected.length || actual.length !== wanted.length) return Infinity;
  const apart = (value, at) =>
    value === null || wanted[at] === null ? (value === wanted[at] ? 0 : Infinity) : Math.abs(value - wanted[at]);
  return Math.max(...actual.map(apart));
}
