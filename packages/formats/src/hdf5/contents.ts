// What an HDF5 file holds, short of the data.
import type { Filter, Metadata } from 'h5wasm';
import { readAttributes } from './entries.ts';
import type { OpenFile } from './file.ts';

/** What HDF5 calls a dataset. */
export interface StoredArray {
  /** With no slash before it. */
  path: string;
  shape: number[];
  metadata: Metadata;
  filters: Filter[];
  attributes: Record<string, unknown>;
  /** For each dimension, the path of the array that holds its coordinates. */
  scales: (string | undefined)[];
  labels: (string | null)[];
}

/** Undefined for a group, a link that leads nowhere, or an array with no shape. */
export function describeArray(file: OpenFile, path: string): StoredArray | undefined {
  const { library, id } = file;
  if (library.get_type(id, path) !== library.H5G_DATASET) return undefined;
  const metadata = library.get_dataset_metadata(id, path);
  const { shape } = metadata;
  if (!shape) return undefined;
  return {
    path,
    shape,
    metadata,
    filters: library.get_dataset_filters(id, path),
    attributes: readAttributes(file, path),
    scales: shape.map((_, axis) => library.get_attached_scales(id, path, axis).at(0)?.replace(/^\//, '')),
    labels: library.get_dimension_labels(id, path),
  };
}
