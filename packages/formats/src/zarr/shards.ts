// A shard holds several chunks under one key, with an index of where each lies.
import { quote, type Task } from '@heat-map/core';
import { countOf } from '@heat-map/data/readers';
import { offsetOf } from './boxes.ts';
import { createCodec } from './codecs.ts';
import { entryTypeOf, type EntryType } from './entry-types.ts';
import { listOf } from './json.ts';
import { extensionOf, readShape, type ArrayMetadata, type Extension } from './metadata.ts';

/** Gives the bytes of the chunk with this index in the array, unless it was never written. */
type ChunkFinder = (index: number[]) => Uint8Array | undefined;

/** An array without shards has shards of one chunk. */
export interface Sharding {
  shardShape: number[];
  chunkShape: number[];
  codecs: Extension[];
  open(shard: Uint8Array): Task<ChunkFinder>;
}

/** All 64 bits set, as a float. */
const ABSENT = 2 ** 64;

export function shardingOf({ path, shape, chunkShape: keyShape, codecs }: ArrayMetadata): Sharding {
  const shardShape = readShape(keyShape, 1, path);
  if (shardShape.length !== shape.length) throw new Error(`its chunks have the shape ${quote(shardShape)}`);
  if (codecs.length !== 1 || codecs[0].name !== 'sharding_indexed') {
    const open = function* (shard: Uint8Array): Task<ChunkFinder> {
      yield;
      return () => shard;
    };
    return { shardShape, chunkShape: shardShape, codecs, open };
  }

  const { configuration } = codecs[0];
  const chunkShape = readShape(configuration.chunk_shape, 1, path);
  const counts = shardShape.map((length, axis) => length / chunkShape[axis]);
  if (chunkShape.length !== shape.length || !counts.every(Number.isInteger))
    throw new Error('its chunks do not divide its shards');
  const indexCodecs = listOf(configuration.index_codecs).map(extensionOf);
  const indexCodec = createCodec(path, indexCodecs, [...counts, 2], entryTypeOf('u8', 0) as EntryType);
  const indexSize = 16 * countOf(counts) + 4 * indexCodecs.filter(({ name }) => name === 'crc32c').length;
  return {
    shardShape,
    chunkShape,
    codecs: listOf(configuration.codecs).map(extensionOf),
    *open(shard) {
      const stored =
        configuration.index_location === 'start' ? shard.subarray(0, indexSize) : shard.subarray(-indexSize);
      const places = (yield* indexCodec.decode(stored)) as Float64Array;
      return (index) => {
        const inShard = index.map((place, axis) => place % counts[axis]);
        const [from, length] = [0, 1].map((field) => places[offsetOf([...inShard, field], indexCodec.strides)]);
        if (from === ABSENT && length === ABSENT) return undefined;
        if (from + length > shard.length) throw new Error('a chunk lies beyond its end');
        return shard.subarray(from, from + length);
      };
    },
  };
}
