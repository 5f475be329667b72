// The published entry `heat-map-element/hdf5`.
import { LazyPart } from '@heat-map/core';
import { provideReaders } from '@heat-map/data/registry';

provideReaders({ hdf5: new LazyPart('HDF5', async () => ({ open: (await import('./hdf5/hdf5.ts')).openHdf5 })) });
