// Made-up requests over one day. The same seed gives the same events, so a test can count them for itself.

/** @typedef {{ service: number, timeMs: number, latencyUs: number }} RequestEvent */
/** @typedef {(hour: number, traffic: number, random: () => number) => number} Latency In milliseconds. */

export const SERVICES = ['search', 'checkout', 'images'];

const SECOND = 1 / 3600;
const MINUTE = 1 / 60;

/**
 * Marsaglia's xorshift128, as numbers strictly between 0 and 1. A shorter period would repeat in a large load.
 * @param {number} seed
 */
function seededRandom(seed) {
  let [a, b, c, d] = [seed, 0x2f6b1c35, 0x71d3a9e7, 0x4c08f259];
  return () => {
    const mixed = a ^ (a << 11);
    a = b;
    b = c;
    c = d;
    d = d ^ (d >>> 19) ^ mixed ^ (mixed >>> 8);
    // Unscrambled, a number is related to the fourth before it, which draws stripes in a zoomed view.
    const product = Math.imul(d ^ (d >>> 16), 0x9e3779b1);
    return ((Math.imul(product ^ (product >>> 15), 0x9e3779b1) >>> 0) + 0.5) / 2 ** 32;
  };
}

/**
 * A factor near 1, with a long tail upwards.
 * @param {() => number} random
 * @param {number} spread
 */
const scatter = (random, spread) =>
  Math.exp(spread * Math.sqrt(-2 * Math.log(random())) * Math.cos(2 * Math.PI * random()));

/** @type {(hour: number, peak: number, width: number) => number} */
const bump = (hour, peak, width) => Math.exp(-(((hour - peak) / width) ** 2));

/**
 * From 0 to 1: quiet at night, with peaks before noon and in the evening.
 * @param {number} hour
 */
const trafficAt = (hour) => 0.2 + 0.65 * bump(hour, 11, 3.5) + 0.75 * bump(hour, 19, 2.8);

/** @type {Latency} */
function search(hour, traffic, random) {
  // The cache is emptied every quarter of an hour, and takes a minute or so to fill.
  const hitRate = 0.45 * (1 - Math.exp(-(hour % 0.25) / MINUTE));
  if (random() < hitRate) return 14 * scatter(random, 0.2);
  // A pause to collect garbage holds every request until it ends.
  const pause = Math.max(0, 0.25 - ((hour / SECOND) % 20)) * 1000;
  return (45 + 50 * traffic ** 2) * scatter(random, 0.3) + pause;
}

/** @type {Latency} */
function checkout(hour, traffic, random) {
  const sinceOutage = hour - (14 + 12 * MINUTE);
  if (sinceOutage >= 0 && sinceOutage < 3 * MINUTE) return random() < 0.7 ? 450 : 300;
  // The queue that the outage left drains in waves, as clients retry together.
  const draining = sinceOutage > 0 ? Math.exp(-(sinceOutage - 3 * MINUTE) / (7 * MINUTE)) : 0;
  const queue = draining * (190 + 60 * Math.cos((2 * Math.PI * sinceOutage) / (1.5 * MINUTE)));
  const latency = (130 + 60 * traffic) * scatter(random, 0.2 - 0.13 * draining) + queue;
  // A slow call times out at 300 ms, and its one retry at 450.
  if (latency > 300 && random() < 0.3 * (1 - draining)) return 300;
  return Math.min(latency, 450);
}

/** @type {Latency} */
function images(hour, traffic, random) {
  // One host leaks memory, and is restarted every three hours.
  if (random() < 0.08) return (210 + 190 * ((hour / 3) % 1) ** 2) * scatter(random, 0.025);
  const backup = hour >= 2 && hour < 2 + 40 * MINUTE ? 70 : 0;
  return (28 + 12 * traffic + backup) * scatter(random, 0.35);
}

const LATENCIES = [search, checkout, images];

/**
 * Each event has an index into `SERVICES`, whole milliseconds since midnight, and a latency in whole microseconds.
 * @param {number} count
 * @returns {Generator<RequestEvent, void>}
 */
export function* makeEvents(count, seed = 1) {
  const random = seededRandom(seed);
  for (let made = 0; made < count;) {
    const hour = 24 * random();
    const traffic = trafficAt(hour);
    if (random() > traffic) continue;
    const service = Math.floor(random() * SERVICES.length);
    const latency = LATENCIES[service](hour, traffic, random);
    yield { service, timeMs: Math.floor(hour * 3_600_000), latencyUs: Math.round(latency * 1000) };
    made++;
  }
}
