// Which import and which script file give each published entry.
import { MAIN_SCRIPT, SCRIPTS, SINGLE_FILES } from '../entries.js';
import { code } from './markdown.js';

/** The entries that export nothing. */
export const READERS = {
  formats: 'Readers of Excel, Parquet, Arrow, GeoTIFF, classic NetCDF, Zarr and `.npz` files',
  hdf5: 'The reader of HDF5 and NetCDF-4 files',
};

/** An entry that has no script of its own comes with the main one. */
export function scriptOf({ source }) {
  const { name } = [...SCRIPTS, ...SINGLE_FILES].find((script) => script.source === source) ?? MAIN_SCRIPT;
  return code(`dist/${name}.min.js`);
}

export const originOf = (entry) => `${code(entry.specifier)} or ${scriptOf(entry)}`;
