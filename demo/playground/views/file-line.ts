import type { Description } from '@heat-map/data';
import type { Figure } from '../figure.ts';

const FORMAT_NAMES: Record<NonNullable<Description['format']>, string> = {
  csv: 'delimited text',
  json: 'JSON',
  npy: 'a NumPy array',
  npz: 'NumPy arrays',
  esri: 'an Esri ASCII grid',
  grass: 'a GRASS ASCII grid',
  surfer: 'a Surfer ASCII grid',
  xlsx: 'an Excel workbook',
  parquet: 'Parquet',
  arrow: 'Arrow',
  geotiff: 'GeoTIFF',
  netcdf: 'NetCDF',
  hdf5: 'HDF5',
  zarr: 'a Zarr store',
};

const SIZE_UNITS = ['bytes', 'kB', 'MB', 'GB'];

function sizeText(bytes: number): string {
  const power = Math.min(Math.floor(Math.log10(Math.max(bytes, 1)) / 3), SIZE_UNITS.length - 1);
  return `${+(bytes / 1000 ** power).toPrecision(3)} ${SIZE_UNITS[power]}`;
}

/** Says which file is open. */
export function fileLine({ source: { file, pasted, credit }, preview }: Figure): string {
  const format = preview?.description.format;
  const parts = [pasted === undefined ? file.name : 'Pasted text', sizeText(file.size)];
  if (format) parts.push(`read as ${FORMAT_NAMES[format]}`);
  return `${parts.join(', ')}.${credit ? ` An example: ${credit}.` : ''}`;
}
