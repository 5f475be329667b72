import { numeric, type Definitions } from '../definition.ts';
import { addMonths, yearFraction } from './dates.ts';

const MAX_PERIODS = 100_000;

/** Macaulay duration, in years. */
function duration(
  settlement: number,
  maturity: number,
  coupon: number,
  yearly: number,
  frequency: number,
  basis = 0,
): number {
  if (
    settlement >= maturity ||
    ![1, 2, 4].includes(frequency) ||
    coupon < 0 ||
    yearly < 0 ||
    maturity - settlement > MAX_PERIODS
  )
    return NaN;
  const couponDate = (before: number): number => addMonths(maturity, (-before * 12) / frequency);
  let count = 1;
  while (couponDate(count) > settlement) count++;
  const previous = couponDate(count);
  const next = couponDate(count - 1);
  const elapsed =
    basis === 1 ? (settlement - previous) / (next - previous) : yearFraction(previous, settlement, basis) * frequency;
  let price = 0;
  let weighted = 0;
  for (let payment = 1; payment <= count; payment++) {
    const present = (coupon / frequency + +(payment === count)) / (1 + yearly / frequency) ** (payment - elapsed);
    price += present;
    weighted += present * (payment - elapsed);
  }
  return weighted / price / frequency;
}

/** Declining-balance depreciation between two times, changing to a straight line once that gives more. */
function variableDecline(
  cost: number,
  salvage: number,
  life: number,
  start: number,
  end: number,
  factor = 2,
  noSwitch = 0,
): number {
  if (start < 0 || end < start || end > life || cost < salvage || factor <= 0 || life > MAX_PERIODS) return NaN;
  let value = cost;
  let total = 0;
  for (let period = 0; period < end; period++) {
    const straight = noSwitch ? 0 : (value - salvage) / (life - period);
    const amount = Math.min(Math.max((value * factor) / life, straight), value - salvage);
    total += amount * Math.max(Math.min(end, period + 1) - Math.max(start, period), 0);
    value -= amount;
  }
  return total;
}

/** A Treasury bill counts actual days, and runs for a year at most. */
function billDays(settlement: number, maturity: number): number {
  return maturity > settlement && maturity <= addMonths(settlement, 12)
    ? Math.floor(maturity) - Math.floor(settlement)
    : NaN;
}

export const FINANCE: Definitions = {
  INTRATE: numeric(4, 5, (settlement, maturity, invested, redeemed, basis) =>
    settlement < maturity && invested > 0 ? (redeemed / invested - 1) / yearFraction(settlement, maturity, basis) : NaN,
  ),
  DURATION: numeric(5, 6, duration),
  VDB: numeric(5, 7, variableDecline),
  TBILLPRICE: numeric(
    3,
    3,
    (settlement, maturity, discount) => 100 * (1 - (discount * billDays(settlement, maturity)) / 360),
  ),
  TBILLYIELD: numeric(
    3,
    3,
    (settlement, maturity, price) => ((100 - price) / price) * (360 / billDays(settlement, maturity)),
  ),
  TBILLEQ: numeric(
    3,
    3,
    (settlement, maturity, discount) => (365 * discount) / (360 - discount * billDays(settlement, maturity)),
  ),
};
