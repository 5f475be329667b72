// Starts shards that know of each other.
import { randomUUID } from 'node:crypto';
import { once } from 'node:events';
import { createServer } from 'node:net';
import { findClickHouse } from './find-clickhouse.js';
import { Shard } from './shard.js';

/** @import { AddressInfo } from 'node:net' */

const SHARD_COUNT = 2;

/**
 * All are held at once, so that none is given twice.
 * @param {number} count
 */
async function freePorts(count) {
  const servers = Array.from({ length: count }, () => createServer().listen(0, '127.0.0.1'));
  await Promise.all(servers.map((server) => once(server, 'listening')));
  const ports = servers.map((server) => /** @type {AddressInfo} */ (server.address()).port);
  await Promise.all(servers.map((server) => once(server.close(), 'close')));
  return ports;
}

export async function startCluster() {
  const program = findClickHouse();
  const ports = await freePorts(2 * SHARD_COUNT);
  const tcpPorts = ports.slice(SHARD_COUNT);
  // Any page in a browser can post to a loopback port.
  const password = randomUUID();
  const shards = tcpPorts.map(
    (tcpPort, index) => new Shard(program, { httpPort: ports[index], tcpPort, tcpPorts, password }),
  );
  const stop = () => Promise.all(shards.map((shard) => shard.stop()));
  try {
    await Promise.all(shards.map((shard) => shard.ready()));
  } catch (error) {
    await stop();
    throw error;
  }
  return { shards, stop };
}
