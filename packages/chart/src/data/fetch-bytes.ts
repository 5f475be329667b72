import { HeatMapError, messageOf } from '@heat-map/core';
import { checkByteCount, collect } from '@heat-map/data';

export interface FetchOptions {
  signal: AbortSignal;
  /** Ask the server even if a cached copy is still fresh. */
  revalidate: boolean;
  onProgress(fraction: number | null): void;
}

/** An address as messages show it: without its query, which may hold a secret. */
export function shortAddress(url: string): string {
  return url.startsWith('data:') ? 'the data URL' : url.replace(/[?#].*/s, '').replace(/\/\/[^/]*@/, '//');
}

function readBody({ body, headers }: Response, onProgress: FetchOptions['onProgress']): Promise<Uint8Array> {
  // A compressed transfer's length says nothing about the bytes that arrive here.
  const total = headers.has('content-encoding') ? 0 : Number(headers.get('content-length'));
  checkByteCount(total);
  return collect(body ?? new Blob().stream(), (received) => onProgress(received <= total ? received / total : null));
}

export async function fetchBytes(url: string, { signal, revalidate, onProgress }: FetchOptions): Promise<Uint8Array> {
  const failure = (reason: string, cause?: unknown): HeatMapError =>
    new HeatMapError('fetch', `Could not load ${shortAddress(url)}: ${reason}`, { cause });
  try {
    const response = await fetch(url, { signal, cache: revalidate ? 'no-cache' : 'default' });
    if (!response.ok) throw failure(`the server answered ${`${response.status} ${response.statusText}`.trim()}.`);
    return await readBody(response, onProgress);
  } catch (thrown) {
    if (thrown instanceof HeatMapError) throw thrown;
    const hint =
      location.protocol === 'file:'
        ? 'A page opened from disk cannot fetch files; serve it over HTTP.'
        : 'Check the address, the network, and that the server allows this origin (CORS).';
    throw failure(`${messageOf(thrown).replace(/\.$/, '')}. ${hint}`, thrown);
  }
}
