// The least that a ClickHouse server needs. It opens only the ports that are named here.

/** @typedef {{ httpPort: number, tcpPort: number, tcpPorts: number[], password: string }} ShardSettings */

export const CLUSTER = 'warehouse';

/**
 * One file holds the server's settings and its users. `tcpPorts` are those of all shards, this one included.
 * @param {ShardSettings & { folder: string }} settings
 */
export function shardConfig({ folder, httpPort, tcpPort, tcpPorts, password }) {
  const shards = tcpPorts.map(
    (port) =>
      `<shard><replica><host>127.0.0.1</host><port>${port}</port><password>${password}</password></replica></shard>`,
  );
  return `<?xml version="1.0"?>
<yandex>
  <logger><level>error</level><console>1</console></logger>
  <listen_host>127.0.0.1</listen_host>
  <http_port>${httpPort}</http_port>
  <tcp_port>${tcpPort}</tcp_port>
  <path>${folder}/</path>
  <timezone>UTC</timezone>
  <mark_cache_size>268435456</mark_cache_size>
  <remote_servers><${CLUSTER}>${shards.join('')}</${CLUSTER}></remote_servers>
  <profiles>
    <default>
      <!-- The usual 50 ms is too short on a busy machine. -->
      <connect_timeout_with_failover_ms>2000</connect_timeout_with_failover_ms>
    </default>
  </profiles>
  <quotas><default/></quotas>
  <users>
    <default>
      <password>${password}</password>
      <networks><ip>127.0.0.1</ip></networks>
      <profile>default</profile>
      <quota>default</quota>
    </default>
  </users>
</yandex>
`;
}
