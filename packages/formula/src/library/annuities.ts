// Loans and savings with equal payments. A `type` other than 0 means that they fall at the start of each period.
import type { Definition, Definitions } from '../definition.ts';
import { DIV_ZERO } from '../values.ts';
import { findRate } from './find-rate.ts';
import { ofNumbers } from './of-numbers.ts';

/** (1 + rate) ^ periods - 1, with no loss of digits at small rates. */
function gain(rate: number, periods: number): number {
  return rate > -1 ? Math.expm1(periods * Math.log1p(rate)) : (1 + rate) ** periods - 1;
}

function growth(rate: number, periods: number): number {
  return rate > -1 ? Math.exp(periods * Math.log1p(rate)) : (1 + rate) ** periods;
}

/** What payments of 1 come to after some periods. Over negative periods, it is minus their present value. */
function accumulated(rate: number, periods: number, type = 0): number {
  return rate === 0 ? periods : (gain(rate, periods) / rate) * (type ? 1 + rate : 1);
}

function futureValue(rate: number, periods: number, payment: number, present = 0, type = 0): number {
  return -present * growth(rate, periods) - payment * accumulated(rate, periods, type);
}

function presentValue(rate: number, periods: number, payment: number, future = 0, type = 0): number {
  return -future * growth(rate, -periods) + payment * accumulated(rate, -periods, type);
}

function paymentOf(rate: number, periods: number, present: number, future = 0, type = 0): number {
  return present / accumulated(rate, -periods, type) - future / accumulated(rate, periods, type);
}

function periodCount(rate: number, payment: number, present: number, future = 0, type = 0): number {
  if (rate === 0) return -(present + future) / payment;
  const paid = payment * (type ? 1 + rate : 1);
  return rate > -1 ? Math.log1p((-rate * (present + future)) / (paid + present * rate)) / Math.log1p(rate) : NaN;
}

function interestPart(rate: number, period: number, periods: number, present: number, future = 0, type = 0): number {
  if (period < 1 || period > periods) return NaN;
  if (type && period === 1) return 0;
  // Taken as shares of the two ends, as the difference of two large sums would lose the last periods' digits.
  const owed =
    (present * accumulated(rate, period - 1 - periods)) / accumulated(rate, -periods) -
    (future * accumulated(rate, period - 1)) / accumulated(rate, periods);
  return (-owed * rate) / (type ? 1 + rate : 1);
}

function principalPart(rate: number, period: number, periods: number, present: number, future = 0, type = 0): number {
  if (period < 1 || period > periods) return NaN;
  if (type && period === 1) return paymentOf(rate, periods, present, future, type);
  return ((present + future) * growth(rate, period - periods - (type ? 2 : 1))) / accumulated(rate, -periods);
}

/** A sum over a run of a loan's periods, worked out from what they pay in all and how much of that is principal. */
function cumulative(pick: (paid: number, principal: number) => number): Definition {
  return ofNumbers(6, 6, (rate, periods, present, start, end, type) => {
    const [first, last] = [start, end].map(Math.trunc);
    if (rate <= 0 || present <= 0 || first < 1 || last < first || last > periods || (type !== 0 && type !== 1))
      return NaN;
    const payment = paymentOf(rate, periods, present, 0, type);
    // A payment made on the day of the loan is all principal. After it, each part is the last one plus interest.
    const upfront = type === 1 && first === 1 ? 1 : 0;
    const later =
      -principalPart(rate, last, periods, present, 0, type) *
      (1 + rate) *
      accumulated(rate, -(last - first + 1 - upfront));
    return pick(payment * (last - first + 1), payment * upfront + later);
  });
}

function rateOf(periods: number, payment: number, present: number, future = 0, type = 0, guess = 0.1): number {
  return periods > 0 ? findRate((rate) => future - futureValue(rate, periods, payment, present, type), guess) : NaN;
}

/** Prices quoted in fractions: 1.02 in sixteenths is 1 and 2/16. */
function fractionalPrice(convert: (part: number, denominator: number, scale: number) => number): Definition {
  return ofNumbers(2, 2, (price, fraction) => {
    const denominator = Math.trunc(fraction);
    if (fraction < 1) return fraction < 0 ? NaN : DIV_ZERO;
    return Math.trunc(price) + convert(price % 1, denominator, 10 ** Math.ceil(Math.log10(denominator)));
  });
}

export const ANNUITIES: Definitions = {
  FV: ofNumbers(3, 5, futureValue),
  PV: ofNumbers(3, 5, presentValue),
  PMT: ofNumbers(3, 5, paymentOf),
  NPER: ofNumbers(3, 5, periodCount),
  RATE: ofNumbers(3, 6, rateOf),
  IPMT: ofNumbers(4, 6, interestPart),
  PPMT: ofNumbers(4, 6, principalPart),
  CUMIPMT: cumulative((paid, principal) => paid - principal),
  CUMPRINC: cumulative((_, principal) => principal),
  ISPMT: ofNumbers(4, 4, (rate, period, periods, present) => present * rate * (period / periods - 1)),
  EFFECT: ofNumbers(2, 2, (rate, times) =>
    rate >= 0 && times >= 1 ? gain(rate / Math.trunc(times), Math.trunc(times)) : NaN,
  ),
  NOMINAL: ofNumbers(2, 2, (rate, times) =>
    rate > 0 && times >= 1 ? gain(rate, 1 / Math.trunc(times)) * Math.trunc(times) : NaN,
  ),
  PDURATION: ofNumbers(3, 3, (rate, present, future) =>
    rate > 0 && present > 0 && future > 0 ? Math.log(future / present) / Math.log1p(rate) : NaN,
  ),
  RRI: ofNumbers(3, 3, (periods, present, future) =>
    periods > 0 ? gain((future - present) / present, 1 / periods) : NaN,
  ),
  DOLLARDE: fractionalPrice((part, denominator, scale) => (part * scale) / denominator),
  DOLLARFR: fractionalPrice((part, denominator, scale) => (part * denominator) / scale),
};
