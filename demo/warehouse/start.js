// npm run demo:warehouse [-- number of events]
import { constants } from 'node:os';
import { messageOf } from './error-message.js';
import { startWarehouse } from './warehouse.js';

const [wanted = '20000000', ...others] = process.argv.slice(2);
const count = Number(wanted);
if (!Number.isSafeInteger(count) || count < 1 || others.length > 0) {
  console.error('Give one whole number of events, as in: npm run demo:warehouse -- 5000000');
  process.exit(2);
}

/** @type {Awaited<ReturnType<typeof startWarehouse>> | undefined} */
let warehouse;
// Shards that are still loading clean up on `exit`, which a signal would otherwise skip.
for (const signal of /** @type {const} */ (['SIGINT', 'SIGTERM', 'SIGHUP'])) {
  process.on(signal, async () => {
    await warehouse?.stop();
    process.exit(128 + constants.signals[signal]);
  });
}

console.log(`Starting two ClickHouse shards, and loading ${count.toLocaleString('en-US')} events…`);
try {
  warehouse = await startWarehouse(count);
  console.log(`Open ${warehouse.url}/\nCtrl-C stops the servers and deletes their data.`);
} catch (error) {
  console.error(messageOf(error));
  process.exit(1);
}
