import { join } from 'node:path';
import { ROOT } from './server.js';

export const SAMPLES = join(ROOT, 'packages/formats/test');
const SALES = { x: 'shop', y: 'week', value: 'sales' };

/** A file of each binary format, and the options that make a grid of it. */
export const SAMPLE_FILES = [
  ['arrow/zstd.arrows', SALES],
  ['parquet/zstd.parquet', SALES],
  ['parquet/gzip.parquet', SALES],
  ['xlsx/libreoffice.xlsx', { sheet: 'Shares' }],
  ['geotiff/lzw.tif', {}],
  ['zarr/xarray.zip', {}],
  ['slices/arrays.npz', { value: 'cube' }],
  ['air/air3.nc', {}],
  ['air/air4.nc', {}],
];
