// A client for ClickHouse's HTTP interface.
import { randomUUID } from 'node:crypto';
import { setTimeout as delay } from 'node:timers/promises';
import { messageOf } from './error-message.js';

/** @typedef {Record<string, string | number>} Settings */

const PATIENCE_SECONDS = 60;

// Otherwise the status is sent with the first rows, and a later failure would arrive as part of a good answer.
const WHOLE_ANSWERS = { wait_end_of_query: 1, buffer_size: 8_000_000 };

export class DatabaseError extends Error {}

export class Database {
  #url;
  #password;

  /**
   * @param {string} url
   * @param {string} password
   */
  constructor(url, password) {
    this.#url = url;
    this.#password = password;
  }

  /**
   * Gives the answer's bytes. `rows` is the data of an INSERT. `signal` stops the query in the database.
   * @param {string} sql
   * @param {{ rows?: DataView<ArrayBuffer>, settings?: Settings, signal?: AbortSignal }} [options]
   */
  async query(sql, { rows, settings, signal } = {}) {
    signal?.throwIfAborted();
    const id = randomUUID();
    const params = { ...WHOLE_ANSWERS, max_execution_time: PATIENCE_SECONDS, ...settings, query_id: id };
    const answer = rows ? this.#post({ ...params, query: sql }, rows) : this.#post(params, sql);
    const stop = () => this.#stop(id, answer);
    signal?.addEventListener('abort', stop);
    try {
      return await answer;
    } finally {
      signal?.removeEventListener('abort', stop);
    }
  }

  /**
   * ClickHouse carries on when its client hangs up. A KILL can also overtake its query, so it is repeated.
   * @param {string} id
   * @param {Promise<unknown>} answer
   */
  async #stop(id, answer) {
    const ended = Promise.allSettled([answer]);
    do {
      // If the KILL fails there is nobody to tell, and the time limit ends the query.
      await this.#post({}, `KILL QUERY WHERE query_id = '${id}' ASYNC`).catch(() => {});
    } while (!(await Promise.race([ended, delay(100, false)])));
  }

  /**
   * @param {Settings} params
   * @param {string | DataView<ArrayBuffer>} body
   */
  async #post(params, body) {
    const query = new URLSearchParams(Object.entries(params).map(([name, value]) => [name, String(value)]));
    let response;
    let bytes;
    try {
      response = await fetch(`${this.#url}/?${query}`, {
        method: 'POST',
        headers: { authorization: `Basic ${btoa(`default:${this.#password}`)}` },
        body,
        signal: AbortSignal.timeout(PATIENCE_SECONDS * 1000),
      });
      bytes = Buffer.from(await response.arrayBuffer());
    } catch (error) {
      // `fetch` says only that it failed. Its cause says why.
      const reason = error instanceof Error && error.cause ? error.cause : error;
      throw new DatabaseError(`ClickHouse did not answer: ${messageOf(reason)}`, { cause: error });
    }
    if (!response.ok) throw new DatabaseError(`ClickHouse failed: ${bytes.toString().replace(/\s+/g, ' ').trim()}`);
    return bytes;
  }
}
