// Zarr 2 and 3. It is all JavaScript, since the usual codecs need WebAssembly and eval, which a strict page forbids.
import { HeatMapError, quote, type Task } from '@heat-map/core';
import type { Dataset, IndexBox, Reading, Variable } from '@heat-map/data/readers';
import { blaming } from '../blocks/damage.ts';
import { viewOf } from '../blocks/number-types.ts';
import { ArrayReader, ChunkCache } from './array-reader.ts';
import { entryTypeOf, type Entries, type EntryType } from './entry-types.ts';
import { findArrays } from './find-arrays.ts';
import type { Json } from './json.ts';
import { unsupported, type ArrayMetadata } from './metadata.ts';
import type { ZarrStore } from './store.ts';

export type { ZarrStore };

/** Zipping a store's folder puts the folder's name before every key. */
function withoutFolder(store: ZarrStore): ZarrStore {
  const folders = store.keys?.flatMap((key) => /^(.*\/|)(?:zarr\.json|\.zarray|\.zgroup)$/.exec(key)?.[1] ?? []);
  const folder = folders?.sort((a, b) => a.length - b.length).at(0);
  if (!folder) return store;
  return {
    get: (key) => store.get(folder + key),
    keys: store.keys?.filter((key) => key.startsWith(folder)).map((key) => key.slice(folder.length)),
    isRemote: store.isRemote,
  };
}

/** In version 3, xarray writes a float's `_FillValue` as the base64 of its eight bytes. */
function unpackFloat(value: unknown): unknown {
  if (typeof value !== 'string' || !/^[A-Za-z\d+/]{11}=$/.test(value)) return value;
  return viewOf(Uint8Array.from(atob(value), (character) => character.charCodeAt(0))).getFloat64(0, true);
}

function attributesOf(array: ArrayMetadata, type: EntryType | undefined): Json {
  const attributes = { ...array.attributes };
  if (!type || type.isText) return attributes;
  if (type.units) attributes.units = type.units;
  else if (array.masksFill && (array.fill ?? null) !== null) attributes._FillValue = type.fill;
  else if ('_FillValue' in attributes) attributes._FillValue = unpackFloat(attributes._FillValue);
  return attributes;
}

function toVariable(store: ZarrStore, cache: ChunkCache, array: ArrayMetadata): Variable {
  const name = array.path || 'value';
  const type = entryTypeOf(array.type, array.fill);
  function* read(box: IndexBox): Task<Entries> {
    if (!type) throw unsupported(array.path, `the data type ${quote(array.type)}`);
    if (array.lacking) throw unsupported(array.path, array.lacking);
    return yield* new ArrayReader(store, cache, array, type).read(box);
  }
  return {
    name,
    dimensions: array.dimensions,
    shape: array.shape,
    attributes: attributesOf(array, type),
    isRemote: store.isRemote,
    isText: type?.isText,
    read: (box) => blaming(`The Zarr array ${quote(name)}`, read(box)),
  };
}

export function* openZarr(given: ZarrStore, reading: Reading): Task<Dataset> {
  const store = withoutFolder(given);
  const arrays = yield* findArrays(store, reading.options.value ?? undefined);
  if (!arrays.length) throw new HeatMapError('data', 'The Zarr group holds no arrays.');
  const cache = new ChunkCache();
  return { variables: arrays.map((array) => toVariable(store, cache, array)) };
}
