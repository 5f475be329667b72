import type { Definition, Definitions } from '../definition.ts';
import { DIV_ZERO } from '../values.ts';
import { wholeDay } from './calendar.ts';
import { yearFraction } from './day-count.ts';
import { ofNumbers } from './of-numbers.ts';

const MAX_PERIODS = 100_000;

/** Declining balance at a rate rounded to three places. `months` are those of the first year. */
function fixedDecline(cost: number, salvage: number, life: number, givenPeriod: number, givenMonths = 12): number {
  const months = Math.trunc(givenMonths);
  const period = Math.trunc(givenPeriod);
  if (cost <= 0 || salvage < 0 || salvage > cost || life <= 0 || months < 1 || months > 12) return NaN;
  if (givenPeriod <= 0 || givenPeriod > life + 1) return NaN;
  const rate = Math.round((1 - (salvage / cost) ** (1 / life)) * 1000) / 1000;
  const first = (cost * rate * months) / 12;
  if (period <= 1) return first;
  const amount = (cost - first) * (1 - rate) ** (period - 2) * rate;
  return period > life ? (amount * (12 - months)) / 12 : amount;
}

function doubleDecline(cost: number, salvage: number, life: number, period: number, factor = 2): number {
  if (cost < 0 || salvage < 0 || salvage > cost || factor <= 0 || period < 1 || period > life) return NaN;
  const rate = Math.min(factor / life, 1);
  const value = cost * (1 - rate) ** (period - 1);
  return Math.max(Math.min(value * rate, value - salvage), 0);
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
  if (start < 0 || end < start || end > life || cost < 0 || cost < salvage || factor <= 0 || life > MAX_PERIODS)
    return NaN;
  let value = cost;
  let total = 0;
  for (let period = 0; period < end; period++) {
    // A life that is not whole ends in a short period, in which a straight line still reaches the salvage value.
    const length = Math.min(life - period, 1);
    const straight = noSwitch ? 0 : (value - salvage) / (life - period);
    const amount = Math.max(Math.min((value * factor) / life, value - salvage), straight);
    total += amount * Math.max(Math.min(end, period + 1) - Math.max(start, period), 0);
    value -= amount * length;
  }
  return total;
}

/** `firstShare` is the part of a year that period 0 lasts. */
type FrenchMethod = (cost: number, salvage: number, period: number, rate: number, firstShare: number) => number;

function french(method: FrenchMethod): Definition {
  return ofNumbers(6, 7, (cost, purchased, firstPeriodEnd, salvage, period, rate, basis) => {
    const firstShare = yearFraction(purchased, firstPeriodEnd, basis);
    const isValid = cost > 0 && salvage >= 0 && salvage <= cost && period >= 0 && period <= MAX_PERIODS && rate > 0;
    return isValid && firstShare >= 0 && wholeDay(purchased) <= wholeDay(firstPeriodEnd)
      ? method(cost, salvage, Math.trunc(period), rate, firstShare)
      : NaN;
  });
}

const frenchLinear: FrenchMethod = (cost, salvage, period, rate, firstShare) => {
  const yearly = cost * rate;
  if (period === 0) return Math.min(yearly * firstShare, cost - salvage);
  return Math.max(Math.min(yearly, cost - salvage - yearly * (firstShare + period - 1)), 0);
};

/** In whole units of money. The period that would pass the salvage value takes half of what is left, and is the last. */
const frenchDegressive: FrenchMethod = (cost, salvage, period, linearRate, firstShare) => {
  const life = 1 / linearRate;
  const rate = linearRate * (life < 3 ? 1 : life < 5 ? 1.5 : life <= 6 ? 2 : 2.5);
  const round = (money: number): number => Math.round(+money.toPrecision(15));
  let amount = round(cost * rate * firstShare);
  let value = cost;
  for (let current = 1; current <= period; current++) {
    value -= amount;
    amount = round(value * rate);
    if (value - amount < salvage) return current === period ? round(value / 2) : 0;
  }
  return amount;
};

export const DEPRECIATION: Definitions = {
  SLN: ofNumbers(3, 3, (cost, salvage, life) => (life === 0 ? DIV_ZERO : (cost - salvage) / life)),
  SYD: ofNumbers(4, 4, (cost, salvage, life, period) =>
    period > 0 && period <= life ? ((cost - salvage) * (life - period + 1) * 2) / (life * (life + 1)) : NaN,
  ),
  DB: ofNumbers(4, 5, fixedDecline),
  DDB: ofNumbers(4, 5, doubleDecline),
  VDB: ofNumbers(5, 7, variableDecline),
};

export const FRENCH_DEPRECIATION: Definitions = {
  AMORLINC: french(frenchLinear),
  AMORDEGRC: french(frenchDegressive),
};
