import { HeatMapError, messageOf, quote } from '@heat-map/core';

export interface ZarrStore {
  /** Keys have no slash before them. Undefined means that there is no such key; a failure rejects. */
  get(key: string): Promise<Uint8Array | undefined>;
  /** All the keys, where they can be listed. */
  keys?: string[];
  isRemote: boolean;
}

export async function fetchKey(store: ZarrStore, key: string): Promise<Uint8Array | undefined> {
  try {
    return await store.get(key);
  } catch (cause) {
    if (cause instanceof HeatMapError) throw cause;
    throw new HeatMapError('fetch', `Could not read ${quote(key)} of the Zarr store: ${messageOf(cause)}.`, { cause });
  }
}
