// Turns a query string into checked numbers. No text of the request gets past this file.
import { SERVICES } from './events.js';

/** @typedef {{ from: number, to: number, bins: number }} BinnedRange Its ends are in steps. */
/** @typedef {{ x: BinnedRange, y: BinnedRange, service: number | null }} View `service` is an index, or null for all. */

/** A bin's edge may fall between two stored values, so a view's ends are whole numbers of much finer steps. */
export const STEPS_PER_TICK = 1_000_000;

// A tick is what the table stores. `limit` keeps an end exact in a double, and the query's products within 64 bits.
// `mostBins` bounds the work on any screen; finer bins would hold too few events to show more.
const X = { names: ['x0', 'x1', 'w'], ticksPerUnit: 3_600_000, limit: 500, mostBins: 720 };
const Y = { names: ['y0', 'y1', 'h'], ticksPerUnit: 1000, limit: 1_000_000, mostBins: 360 };

const LARGEST_SIZE = 16_384;
// `Number` alone would also take an empty string, or hexadecimal.
const DECIMAL = /^-?(\d+(\.\d*)?|\.\d+)(e[+-]?\d+)?$/i;

export class BadView extends Error {}

/**
 * @param {URLSearchParams} params
 * @param {string} name
 */
function readText(params, name) {
  const texts = params.getAll(name);
  if (texts.length !== 1) throw new BadView(`${name} ${texts.length ? 'is given more than once' : 'is missing'}.`);
  return texts[0];
}

/**
 * @param {URLSearchParams} params
 * @param {string} name
 * @param {number} lowest
 * @param {number} highest
 */
function readNumber(params, name, lowest, highest) {
  const text = readText(params, name);
  if (!DECIMAL.test(text)) throw new BadView(`${name} must be a decimal number.`);
  const number = Number(text);
  if (number < lowest || number > highest) throw new BadView(`${name} must be from ${lowest} to ${highest}.`);
  return number;
}

/**
 * @param {URLSearchParams} params
 * @param {typeof X} axis
 * @returns {BinnedRange}
 */
function readAxis(params, { names: [low, high, size], ticksPerUnit, limit, mostBins }) {
  const ends = [low, high].map((name) => readNumber(params, name, -limit, limit));
  if (ends[0] >= ends[1]) throw new BadView(`${low} must be less than ${high}.`);
  const [from, to] = ends.map((end) => Math.round(end * (ticksPerUnit * STEPS_PER_TICK)));
  if (from === to) throw new BadView(`${low} and ${high} are too close to tell apart.`);
  const wanted = readNumber(params, size, 1, LARGEST_SIZE);
  if (!Number.isInteger(wanted)) throw new BadView(`${size} must be a whole number.`);
  return { from, to, bins: Math.min(wanted, mostBins) };
}

/** @param {URLSearchParams} params */
function readService(params) {
  const name = readText(params, 'service');
  if (name === 'all') return null;
  if (!SERVICES.includes(name)) throw new BadView(`service must be one of: all, ${SERVICES.join(', ')}.`);
  return SERVICES.indexOf(name);
}

/**
 * @param {URLSearchParams} params
 * @returns {View}
 */
export function readView(params) {
  return { x: readAxis(params, X), y: readAxis(params, Y), service: readService(params) };
}
