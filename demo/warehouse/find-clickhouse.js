import { spawnSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { installWithApt, onPath } from '../../e2e/support/browser.js';

// Debian puts it in /usr/sbin, which only root has on PATH.
const installed = () => onPath(['clickhouse-server']) ?? ['/usr/sbin/clickhouse-server'].find(existsSync);

function install() {
  if (!installWithApt('clickhouse-server')) return undefined;
  // Installing also starts the package's own server, which nothing here uses.
  const sudo = process.getuid?.() === 0 ? '' : 'sudo -n ';
  spawnSync(`${sudo}invoke-rc.d clickhouse-server stop`, { stdio: 'ignore', shell: true });
  return installed();
}

/** The server that is installed, else one that this installs. */
export function findClickHouse() {
  const found = installed() ?? install();
  if (!found) throw new Error('No ClickHouse was found, and none could be installed. Put clickhouse-server on PATH.');
  return found;
}
