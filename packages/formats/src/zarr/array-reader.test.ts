import { HeatMapError, runSliced } from '@heat-map/core';
import type { IndexBox, Variable } from '@heat-map/data/readers';
import { expect, test, vi } from 'vitest';
import { entriesOf } from '../../test/stored-values.ts';
import expected from '../../test/zarr/pyramid.json';
import { encode, remote, unzip, variablesIn } from '../../test/zarr/stores.ts';
import { ChunkCache } from './chunk-cache.ts';
import type { ZarrStore } from './zarr.ts';

const [sharded, groups] = ['pyramid-sharded', 'pyramid-groups'].map(unzip);
const SHARD = '0/c/0/0/0';
const INDEX_BYTES = 4 * 16 + 4;

/** One chunk of the sharded array, in its first step in time. */
const tile = (row: number, col: number, time = 0): IndexBox => [
  [time, time + 1],
  [2 * row, 2 * row + 2],
  [4 * col, 4 * col + 4],
];
const valuesOf = ([[time], [top, bottom], [left, right]]: IndexBox) =>
  [top, bottom - 1].flatMap((row) => expected[0].height.slice(96 * time + 12 * row).slice(left, right));
const finestIn = async (store: ZarrStore) =>
  (await variablesIn(store)).find(({ shape }) => shape.length > 1) as Variable;

/** Its ranges are answered when the test says so. */
async function heldBack() {
  const store = remote(sharded);
  const requests: { signal?: AbortSignal; answer: () => void }[] = [];
  const getRange: ZarrStore['getRange'] = (key, from, length, signal) =>
    new Promise((resolve, reject) => {
      signal?.addEventListener('abort', () => reject(signal.reason as Error));
      requests.push({ signal, answer: () => resolve(store.getRange(key, from, length)) });
    });
  const variable = await finestIn({ ...store, getRange });
  const arrived = (count: number) => vi.waitFor(() => expect(requests).toHaveLength(count), { interval: 1 });
  return { variable, requests, arrived };
}

/** Only the read knows of the signal, so that what it throws comes through. */
function startReading(variable: Variable, box: IndexBox) {
  const controller = new AbortController();
  const task = variable.read(box, controller.signal);
  // The first step makes the request. Left to the scheduler, it could wait for a slice while the test goes on.
  task.next();
  const outcome = runSliced(task).then(
    (entries) => [...entries],
    (reason: unknown) => reason,
  );
  return { outcome, abort: (reason?: unknown) => controller.abort(reason) };
}

test('tiles of a shard read its index once, and then only their own bytes', async () => {
  const log: string[] = [];
  const variable = await finestIn(remote(sharded, log));
  expect(variable.chunkShape).toEqual([1, 2, 4]);
  log.length = 0;
  const tiles = [tile(0, 1), tile(1, 1)];
  expect(await Promise.all(tiles.map((box) => entriesOf(variable, box)))).toEqual(tiles.map(valuesOf));
  await entriesOf(variable, tile(1, 0));
  const index = new BigUint64Array((sharded[SHARD] as Uint8Array).slice(-INDEX_BYTES, -4).buffer);
  const ranges = [1, 3, 2].map((at) => `${SHARD} ${index[2 * at]} ${index[2 * at + 1]}`);
  expect(log).toEqual([`${SHARD} -${INDEX_BYTES} ${INDEX_BYTES}`, ...ranges]);
});

test('asks for all the chunks of a box before any has come', async () => {
  const { variable, requests, arrived } = await heldBack();
  startReading(variable, [
    [0, 1],
    [0, 4],
    [0, 8],
  ]);
  await arrived(1);
  requests[0].answer();
  await arrived(5);
});

test('a shared index or chunk still comes for one reader when others leave', async () => {
  const { variable, requests, arrived } = await heldBack();
  const readers = [0, 1, 2].map(() => startReading(variable, tile(0, 0)));
  for (const at of [0, 1]) {
    await arrived(at + 1);
    const reason = new Error('The view was left.');
    readers[at].abort(reason);
    expect(await readers[at].outcome).toBe(reason);
    requests[at].answer();
  }
  expect(await readers[2].outcome).toEqual(valuesOf(tile(0, 0)));
});

test('cancels a request when its last reader leaves, and asks afresh for the next', async () => {
  const { variable, requests, arrived } = await heldBack();
  const first = startReading(variable, tile(0, 0));
  await arrived(1);
  first.abort();
  const second = startReading(variable, tile(0, 0));
  expect(requests[0].signal?.aborted).toBe(true);
  expect(await first.outcome).toMatchObject({ name: 'AbortError' });
  for (const at of [1, 2]) {
    await arrived(at + 1);
    requests[at].answer();
  }
  expect(await second.outcome).toEqual(valuesOf(tile(0, 0)));
});

test.each([
  ['the index', 0, new HeatMapError('fetch', 'The server said 503.')],
  ['a chunk', 1, new HeatMapError('fetch', 'The server said 503.')],
  ['a chunk', 1, new DOMException('Stopped.', 'AbortError')],
])('a failure to get %s passes through, and is not kept', async (_, failing, failure) => {
  const store = remote(sharded);
  let count = 0;
  const variable = await finestIn({
    ...store,
    getRange: (...range) => (count++ === failing ? Promise.reject(failure) : store.getRange(...range)),
  });
  await expect(entriesOf(variable, tile(0, 0))).rejects.toBe(failure);
  expect(await entriesOf(variable, tile(0, 0))).toEqual(valuesOf(tile(0, 0)));
});

test.each([
  ['a short index', 0, (bytes: Uint8Array) => bytes.subarray(1), 'shorter than its index'],
  ['a damaged index', 0, (bytes: Uint8Array) => bytes.with(0, 9), 'checksum'],
  ['a short chunk', 1, (bytes: Uint8Array) => bytes.subarray(1), 'beyond its end'],
  ['a damaged chunk', 1, (bytes: Uint8Array) => bytes.with(0, 9), 'damaged'],
  ['a shard that has gone', 1, () => undefined, 'has left the Zarr store'],
])('%s is an error, and is asked for again', async (_, failing, spoil, message) => {
  const store = remote(sharded);
  let count = 0;
  const variable = await finestIn({
    ...store,
    async getRange(...range) {
      const bytes = (await store.getRange(...range)) as Uint8Array;
      return count++ === failing ? spoil(bytes) : bytes;
    },
  });
  await expect(entriesOf(variable, tile(0, 0))).rejects.toThrow(message);
  expect(await entriesOf(variable, tile(0, 0))).toEqual(valuesOf(tile(0, 0)));
});

test('a shard that was never written holds fill values', async () => {
  const variable = await finestIn(remote({ ...sharded, [SHARD]: undefined }));
  expect(await entriesOf(variable, tile(0, 0))).toEqual(Array(8).fill(0));
});

test('keeps a decoded chunk only if the box left part of it, and fetches it once for all its steps', async () => {
  const log: string[] = [];
  const variable = await finestIn(remote(groups, log));
  const keep = vi.spyOn(ChunkCache.prototype, 'keepEntries');
  log.length = 0;
  for (const time of [0, 1]) expect(await entriesOf(variable, tile(0, 0, time))).toEqual(valuesOf(tile(0, 0, time)));
  expect(log).toEqual(['2/height/0.0.0']);
  await entriesOf(variable);
  expect(keep).toHaveBeenCalledOnce();
  keep.mockRestore();
});

test('the cache gives up decoded chunks before stored bytes, and then the oldest of those', async () => {
  const cache = new ChunkCache(50_000);
  const fetchBytes = vi.fn(async () => new Uint8Array(10_000));
  for (const name of 'abcabc') {
    await cache.bytesOf(name, fetchBytes);
    cache.keepEntries(name, new Uint8Array(15_000));
  }
  expect(fetchBytes).toHaveBeenCalledTimes(3);
  expect([...'abc'].filter((name) => cache.entriesOf(name))).toEqual(['c']);
  for (const name of 'dea') await cache.bytesOf(name, fetchBytes);
  expect(fetchBytes).toHaveBeenCalledTimes(6);
});

test('reads a corner of an array of a million million cells', async () => {
  const array = encode({ shape: [1e6, 1e6], chunks: [2, 2], dtype: '|u1' });
  const variable = await finestIn(remote({ '.zarray': array, '499999.499999': Uint8Array.of(1, 2, 3, 4) }));
  expect(
    await entriesOf(variable, [
      [999_999, 1e6],
      [999_997, 1e6],
    ]),
  ).toEqual([0, 3, 4]);
});
