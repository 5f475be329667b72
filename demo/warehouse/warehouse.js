import { startCluster } from './cluster.js';
import { startEndpoint } from './endpoint.js';
import { loadEvents } from './load.js';

/**
 * Starts the shards, loads them, and puts the endpoint in front of the first, which asks the others.
 * @param {number} eventCount
 */
export async function startWarehouse(eventCount) {
  const { shards, stop } = await startCluster();
  try {
    await loadEvents(shards, eventCount);
    const { url, close } = await startEndpoint(shards[0].database);
    return { url, shards, stop: () => Promise.all([close(), stop()]) };
  } catch (error) {
    await stop();
    throw error;
  }
}
