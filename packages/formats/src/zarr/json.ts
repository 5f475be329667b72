// The JSON documents of a store.
import { HeatMapError, messageOf, quote } from '@heat-map/core';
import { fetchKey, type ZarrStore } from './store.ts';

export type Json = Record<string, unknown>;

export const objectOf = (value: unknown): Json => (typeof value === 'object' && value !== null ? (value as Json) : {});
export const listOf = (value: unknown): unknown[] => (Array.isArray(value) ? (value as unknown[]) : []);

/** Python writes NaN and Infinity bare, which JSON does not allow. They travel through the parser as marked strings. */
const STRING_OR_SPECIAL = /"[^"\\]*(?:\\.[^"\\]*)*"|(NaN|-?Infinity)/g;

export async function fetchJson(store: ZarrStore, key: string): Promise<Json | undefined> {
  const bytes = await fetchKey(store, key);
  if (!bytes) return undefined;
  try {
    const text = new TextDecoder()
      .decode(bytes)
      .replace(STRING_OR_SPECIAL, (match, special?: string) => (special ? `"\\u0000${special}"` : match));
    return objectOf(
      JSON.parse(text, (_, value: unknown) =>
        typeof value === 'string' && value[0] === '\0' ? Number(value.slice(1)) : value,
      ),
    );
  } catch (cause) {
    throw new HeatMapError('parse', `${quote(key)} of the Zarr store is not JSON: ${messageOf(cause)}.`, { cause });
  }
}
