// One ClickHouse server, as a child process with a temporary folder.
import { execFileSync, spawn } from 'node:child_process';
import { chownSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { setTimeout as delay } from 'node:timers/promises';
import { Database } from './database.js';
import { shardConfig } from './shard-config.js';

/** @import { ShardSettings } from './shard-config.js' */

const START_LIMIT_MS = 60_000;

/** A database has no need of root's rights. */
function serverUser() {
  if (!process.getuid || !process.getgid) throw new Error('ClickHouse needs Linux or macOS. On Windows, use WSL.');
  if (process.getuid() !== 0) return { uid: process.getuid(), gid: process.getgid() };
  const [uid, gid] = ['-u', '-g'].map((flag) => Number(execFileSync('id', [flag, 'clickhouse'], { encoding: 'utf8' })));
  return { uid, gid };
}

export class Shard {
  #closed;
  #running = true;
  #log = '';

  /**
   * @param {string} program
   * @param {ShardSettings} settings
   */
  constructor(program, settings) {
    const { uid, gid } = serverUser();
    this.database = new Database(`http://127.0.0.1:${settings.httpPort}`, settings.password);
    this.folder = mkdtempSync(join(tmpdir(), 'heat-map-shard-'));
    process.on('exit', this.#discard);
    const config = join(this.folder, 'config.xml');
    writeFileSync(config, shardConfig({ ...settings, folder: this.folder }));
    for (const path of [config, this.folder]) chownSync(path, uid, gid);

    this.process = spawn(program, [`--config-file=${config}`], { cwd: this.folder, uid, gid });
    /** @param {Error | Buffer} text */
    const note = (text) => (this.#log = `${this.#log}${text}`.slice(-4000));
    this.process.on('error', note);
    for (const output of [this.process.stdout, this.process.stderr]) output.on('data', note);
    this.#closed = new Promise((resolve) => this.process.on('close', resolve)).then(() => (this.#running = false));
  }

  async ready() {
    const deadline = Date.now() + START_LIMIT_MS;
    for (;;) {
      try {
        return await this.database.query('SELECT 1');
      } catch (error) {
        if (!this.#running || Date.now() > deadline)
          throw new Error(`ClickHouse did not start.\n${this.#log}`, { cause: error });
      }
      await delay(50);
    }
  }

  async stop() {
    this.process.kill('SIGKILL');
    await this.#closed;
    this.#discard();
  }

  /** The data is thrown away, so there is no reason to wait for an orderly shutdown. */
  #discard = () => {
    process.off('exit', this.#discard);
    this.process?.kill('SIGKILL');
    rmSync(this.folder, { recursive: true, force: true, maxRetries: 5 });
  };
}
