// The published entry `heat-map-element/formats`. Each reader is fetched when a file calls for it.
import { LazyPart } from '@heat-map/core';
import { provideReaders } from '@heat-map/data/registry';

provideReaders({
  zip: new LazyPart('ZIP archives', () => import('./archives.ts')),
  parquet: new LazyPart('Parquet', async () => ({ open: (await import('./parquet/parquet.ts')).openParquet })),
  arrow: new LazyPart('Arrow', async () => {
    const { openArrow, openArrowTable } = await import('./arrow/arrow.ts');
    return {
      open: (source, reading) =>
        ArrayBuffer.isView(source) ? openArrow(source as Uint8Array, reading) : openArrowTable(source, reading),
    };
  }),
  geotiff: new LazyPart('GeoTIFF', async () => ({ open: (await import('./geotiff/geotiff.ts')).openGeotiff })),
  netcdf: new LazyPart('NetCDF', async () => ({ open: (await import('./netcdf/netcdf.ts')).openNetcdf })),
  zarr: new LazyPart('Zarr', () => import('./zarr-folder.ts')),
});
