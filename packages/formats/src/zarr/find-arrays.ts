// Which arrays a store holds. Over HTTP nothing can be listed, so that takes consolidated metadata or a name.
import { HeatMapError, quote, waitFor, type Task } from '@heat-map/core';
import { fetchJson, objectOf, type Json } from './json.ts';
import { fromVersion2, fromVersion3, type ArrayMetadata } from './metadata.ts';
import type { ZarrStore } from './store.ts';

type Version = 2 | 3;

export const within = (path: string, key: string): string => (path ? `${path}/${key}` : key);

const folderOf = (key: string): string => key.slice(0, Math.max(0, key.lastIndexOf('/')));

/** Names become parts of addresses, which must stay inside the store. */
const isInside = (path: string): boolean => path.split(/[/\\]/).every((part) => !/^(\.|%2e){0,2}$/i.test(part.trim()));

async function fetchArray(store: ZarrStore, path: string, version: Version): Promise<ArrayMetadata | undefined> {
  if (path && !isInside(path)) return undefined;
  if (version === 3) {
    const node = await fetchJson(store, within(path, 'zarr.json'));
    return node?.node_type === 'array' ? fromVersion3(path, node) : undefined;
  }
  const array = await fetchJson(store, within(path, '.zarray'));
  return array && fromVersion2(path, array, (await fetchJson(store, within(path, '.zattrs'))) ?? {});
}

function* listedArrays(store: ZarrStore, keys: string[], version: Version): Task<ArrayMetadata[]> {
  const document = version === 3 ? 'zarr.json' : '.zarray';
  const arrays: ArrayMetadata[] = [];
  for (const key of keys.filter((key) => key.endsWith(`/${document}`))) {
    const array = yield* waitFor(fetchArray(store, folderOf(key), version));
    if (array) arrays.push(array);
  }
  return arrays;
}

async function namedArrays(store: ZarrStore, value: string | undefined, version: Version): Promise<ArrayMetadata[]> {
  if (!value) {
    throw new HeatMapError(
      'ambiguous',
      'The Zarr group has no consolidated metadata, so its arrays cannot be listed. Name one with value, or run zarr.consolidate_metadata() on the store.',
    );
  }
  const path = value.replace(/^\//, '');
  const array = await fetchArray(store, path, version);
  if (!array) throw new HeatMapError('field', `The Zarr group has no array ${quote(value)}.`);
  const { coordinates } = array.attributes;
  const names = [...array.dimensions, ...(typeof coordinates === 'string' ? coordinates.split(/\s+/) : [])];
  const paths = new Set(names.flatMap((name) => (name ? [within(folderOf(path), name)] : [])));
  paths.delete(path);
  const others = await Promise.all([...paths].map((other) => fetchArray(store, other, version)));
  return [array, ...others.filter((other) => other !== undefined)];
}

function consolidatedVersion2(documents: Json): ArrayMetadata[] {
  return Object.keys(documents)
    .filter((key) => /(^|\/)\.zarray$/.test(key) && isInside(key))
    .map((key) => {
      const path = folderOf(key);
      return fromVersion2(path, objectOf(documents[key]), objectOf(documents[within(path, '.zattrs')]));
    });
}

function consolidatedVersion3(nodes: Json): ArrayMetadata[] {
  return Object.keys(nodes)
    .filter((path) => objectOf(nodes[path]).node_type === 'array' && isInside(path))
    .map((path) => fromVersion3(path, objectOf(nodes[path])));
}

export function* findArrays(store: ZarrStore, value: string | undefined): Task<ArrayMetadata[]> {
  const fetchRoot = (key: string): Task<Json | undefined> => waitFor(fetchJson(store, key));
  const root = yield* fetchRoot('zarr.json');
  if (root) {
    if (root.node_type === 'array') return [fromVersion3('', root)];
    if (root.consolidated_metadata)
      return consolidatedVersion3(objectOf(objectOf(root.consolidated_metadata).metadata));
  } else {
    const consolidated = yield* fetchRoot('.zmetadata');
    if (consolidated) return consolidatedVersion2(objectOf(consolidated.metadata));
    const array = yield* waitFor(fetchArray(store, '', 2));
    if (array) return [array];
    if (!(yield* fetchRoot('.zgroup')))
      throw new HeatMapError('parse', 'This is not a Zarr store: it has no zarr.json, .zarray or .zgroup.');
  }
  const version = root ? 3 : 2;
  return yield* store.keys ? listedArrays(store, store.keys, version) : waitFor(namedArrays(store, value, version));
}
