// Creates the tables, and deals events out among the shards.
import { makeEvents, SERVICES } from './events.js';
import { CLUSTER } from './shard-config.js';

/** @import { RequestEvent } from './events.js' */
/** @import { Shard } from './shard.js' */

const ROW_BYTES = 9;
const BATCH_ROWS = 1_000_000;

const TABLES = [
  `CREATE TABLE shard_events (
    service Enum8(${SERVICES.map((name, index) => `'${name}' = ${index}`).join(', ')}),
    time_ms Int32,
    latency_us Int32
  ) ENGINE = MergeTree ORDER BY (service, time_ms)`,
  `CREATE TABLE events AS shard_events ENGINE = Distributed(${CLUSTER}, default, shard_events)`,
];

/**
 * The next `count` events, in ClickHouse's RowBinary format.
 * @param {Iterator<RequestEvent, void>} events
 * @param {number} count
 */
function takeRows(events, count) {
  const rows = new DataView(new ArrayBuffer(count * ROW_BYTES));
  for (let at = 0; at < rows.byteLength; at += ROW_BYTES) {
    const { service, timeMs, latencyUs } = /** @type {RequestEvent} */ (events.next().value);
    rows.setInt8(at, service);
    rows.setInt32(at + 1, timeMs, true);
    rows.setInt32(at + 5, latencyUs, true);
  }
  return rows;
}

/**
 * @param {Shard[]} shards
 * @param {number} count
 */
export async function loadEvents(shards, count) {
  for (const sql of TABLES) await Promise.all(shards.map(({ database }) => database.query(sql)));
  const events = makeEvents(count);
  // Even a small load reaches every shard.
  const size = Math.min(BATCH_ROWS, Math.ceil(count / shards.length));
  for (let batch = 0; batch * size < count; batch++) {
    const rows = takeRows(events, Math.min(size, count - batch * size));
    await shards[batch % shards.length].database.query('INSERT INTO shard_events FORMAT RowBinary', { rows });
  }
}
