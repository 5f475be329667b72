// Asks the database for the counts of one view.
import { SERVICES } from './events.js';
import { STEPS_PER_TICK } from './view.js';

/** @import { Database } from './database.js' */
/** @import { BinnedRange, View } from './view.js' */

const ROW_BYTES = 12;

/**
 * In integers, because a division in floating point can put an event that is on an edge into the bin below.
 * @param {string} column
 * @param {BinnedRange} range
 */
const binOf = (column, { from, to, bins }) =>
  `intDiv((toInt64(${column}) * ${STEPS_PER_TICK} - (${from})) * ${bins}, ${to - from})`;

/**
 * Compares the bare column, so that the table's index can skip what is out of view.
 * @param {string} column
 * @param {BinnedRange} range
 */
const within = (column, { from, to }) =>
  `${column} >= ${Math.ceil(from / STEPS_PER_TICK)} AND ${column} < ${Math.ceil(to / STEPS_PER_TICK)}`;

/** @param {View} view */
function queryFor({ x, y, service }) {
  return `
    SELECT toUInt32(${binOf('latency_us', y)} * ${x.bins} + ${binOf('time_ms', x)}) AS cell, count()
    FROM events
    WHERE ${within('time_ms', x)} AND ${within('latency_us', y)}
      ${service === null ? '' : `AND service = '${SERVICES[service]}'`}
    GROUP BY cell
    FORMAT RowBinary`;
}

/**
 * The counts row by row, from the low end of y. Each bin holds its low edges, and not its high ones.
 * @param {Database} database
 * @param {View} view
 * @param {AbortSignal} [signal]
 */
export async function countBins(database, view, signal) {
  // Counts that lacked a shard would look like a quiet day, so the query must fail instead.
  const rows = await database.query(queryFor(view), { signal, settings: { skip_unavailable_shards: 0 } });
  const counts = new Float64Array(view.x.bins * view.y.bins);
  for (let at = 0; at < rows.length; at += ROW_BYTES) {
    counts[rows.readUInt32LE(at)] = Number(rows.readBigUInt64LE(at + 4));
  }
  return counts;
}
