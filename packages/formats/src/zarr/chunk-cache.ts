// What the arrays of one store keep. A chunk often spans many steps in time, which are then read one by one.
import { SharedByKey } from '@heat-map/core';
import { Recent } from '@heat-map/data/readers';
import type { Entries } from './entry-types.ts';
import type { ChunkFinder } from './shards.ts';

const MEGABYTE = 2 ** 20;
/** About what an entry of a cache costs beside its content. */
export const ENTRY_BYTES = 256;

/** In the order of their last use. */
class Shelf<Value> {
  size = 0;
  private readonly kept = new Map<string, { value: Value; size: number }>();

  get(name: string): { value: Value } | undefined {
    const entry = this.kept.get(name);
    if (entry && this.kept.delete(name)) this.kept.set(name, entry);
    return entry;
  }

  put(name: string, value: Value, size: number): void {
    this.remove(name);
    this.kept.set(name, { value, size: ENTRY_BYTES + size });
    this.size += ENTRY_BYTES + size;
  }

  remove(name: string): void {
    this.size -= this.kept.get(name)?.size ?? 0;
    this.kept.delete(name);
  }

  /** The newest stays whatever its size, or a very large chunk would be read again for each part of it. */
  shrinkTo(size: number): void {
    for (const name of this.kept.keys()) {
      if (this.size <= size || this.kept.size === 1) return;
      this.remove(name);
    }
  }
}

/** Decoded chunks get the room that stored bytes leave, as they can be made again without a request. */
export class ChunkCache {
  /** A shard that does not exist has no finder. */
  readonly indexes = new Recent<{ find?: ChunkFinder }>(4 * MEGABYTE);
  readonly indexRequests = new SharedByKey<{ find?: ChunkFinder }>();
  private readonly requests = new SharedByKey<Uint8Array | undefined>();
  private readonly stored = new Shelf<Uint8Array | undefined>();
  private readonly decoded = new Shelf<Entries>();
  private readonly capacity: number;

  constructor(capacity = 44 * MEGABYTE) {
    this.capacity = capacity;
  }

  async bytesOf(
    name: string,
    fetchBytes: (signal: AbortSignal) => Promise<Uint8Array | undefined>,
    signal?: AbortSignal,
  ): Promise<Uint8Array | undefined> {
    const known = this.stored.get(name);
    if (known) return known.value;
    const fetchAndKeep = async (shared: AbortSignal): Promise<Uint8Array | undefined> => {
      const given = await fetchBytes(shared);
      // A part of a merged response would keep all of it alive.
      const bytes = given && given.length < given.buffer.byteLength ? new Uint8Array(given) : given;
      this.stored.put(name, bytes, bytes?.length ?? 0);
      this.makeRoom();
      return bytes;
    };
    return this.requests.join(name, fetchAndKeep, signal);
  }

  forgetBytes(name: string): void {
    this.stored.remove(name);
  }

  entriesOf(name: string): Entries | undefined {
    return this.decoded.get(name)?.value;
  }

  keepEntries(name: string, entries: Entries): void {
    this.decoded.put(name, entries, Array.isArray(entries) ? entries.length * ENTRY_BYTES : entries.byteLength);
    this.makeRoom();
  }

  private makeRoom(): void {
    this.stored.shrinkTo(this.capacity);
    this.decoded.shrinkTo(this.capacity - this.stored.size);
  }
}
