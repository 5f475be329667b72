// Securities that pay coupons. Prices are per 100 of face value, without the interest that has accrued.
import type { Definition, Definitions } from '../definition.ts';
import { Day } from '../values.ts';
import { wholeDay } from './calendar.ts';
import { CouponSchedule, type CouponPeriod } from './coupon-schedule.ts';
import { findRate } from './find-rate.ts';
import { ofNumbers } from './of-numbers.ts';

const MAX_COUPONS = 4000;

/** What a buyer is owed. */
interface Bond {
  frequency: number;
  /** The coupon periods until the first payment. The others follow one period apart. */
  wait: number;
  payments: number[];
  /** The interest that the buyer pays to the seller. */
  accrued: number;
  /** Whether the one payment that is left is discounted at simple interest. */
  simple: boolean;
}

function isAscending(...dates: number[]): boolean {
  return dates.every((date, index) => index === 0 || wholeDay(dates[index - 1]) < wholeDay(date));
}

function paymentsOf(count: number, coupon: number, redemption: number): number[] {
  return Array.from({ length: count }, (_, index) => (index === count - 1 ? coupon + redemption : coupon));
}

function settlementPeriod(
  settlement: number,
  maturity: number,
  frequency: number,
  basis?: number,
): CouponPeriod | undefined {
  if (!isAscending(settlement, maturity)) return undefined;
  return CouponSchedule.through(maturity, frequency, basis)?.periodAt(wholeDay(settlement));
}

type Terms = [rate: number, redemption: number, frequency: number, basis?: number];
type BondReader = (dates: number[], ...terms: Terms) => Bond | undefined;

const regularBond: BondReader = ([settlement, maturity], rate, redemption, givenFrequency, basis) => {
  const period = settlementPeriod(settlement, maturity, givenFrequency, basis);
  if (!period || !(period.remaining <= MAX_COUPONS)) return undefined;
  const frequency = Math.trunc(givenFrequency);
  const coupon = (100 * rate) / frequency;
  return {
    frequency,
    wait: period.daysAfter / period.length,
    payments: paymentsOf(period.remaining, coupon, redemption),
    accrued: (coupon * period.daysBefore) / period.length,
    simple: period.remaining === 1,
  };
};

const oddFirstBond: BondReader = (dates, rate, redemption, frequency, basis) => {
  const [settlement, maturity, issue, firstCoupon] = dates.map(wholeDay);
  const schedule = CouponSchedule.through(firstCoupon, frequency, basis);
  const later = settlementPeriod(firstCoupon, maturity, frequency, basis)?.remaining ?? NaN;
  if (!schedule || !isAscending(issue, settlement, firstCoupon) || !(later <= MAX_COUPONS)) return undefined;
  const coupon = (100 * rate) / schedule.frequency;
  const period = schedule.periodAt(settlement);
  return {
    frequency: schedule.frequency,
    wait: period.remaining - 1 + period.daysAfter / period.length,
    payments: [coupon * schedule.couponsBetween(issue, firstCoupon), ...paymentsOf(later, coupon, redemption)],
    accrued: coupon * schedule.couponsBetween(issue, settlement),
    simple: false,
  };
};

const oddLastBond: BondReader = (dates, rate, redemption, frequency, basis) => {
  const [settlement, maturity, lastCoupon] = dates.map(wholeDay);
  const schedule = CouponSchedule.through(lastCoupon, frequency, basis);
  if (!schedule || !isAscending(lastCoupon, settlement, maturity)) return undefined;
  const coupon = (100 * rate) / schedule.frequency;
  return {
    frequency: schedule.frequency,
    wait: schedule.couponsBetween(settlement, maturity),
    payments: [redemption + coupon * schedule.couponsBetween(lastCoupon, maturity)],
    accrued: coupon * schedule.couponsBetween(lastCoupon, settlement),
    simple: true,
  };
};

/** `rate` is the yield of one period. */
function cleanPrice({ wait, payments, accrued, simple }: Bond, rate: number): number {
  if (simple) return payments[0] / (1 + rate * wait) - accrued;
  return payments.reduce((sum, payment, index) => sum + payment / (1 + rate) ** (wait + index), -accrued);
}

function priceAt(bond: Bond, yearly: number): number {
  return yearly >= 0 ? cleanPrice(bond, yearly / bond.frequency) : NaN;
}

function yieldAt(bond: Bond, price: number): number {
  if (price <= 0) return NaN;
  const rate = bond.simple
    ? (bond.payments[0] / (price + bond.accrued) - 1) / bond.wait
    : findRate((each) => cleanPrice(bond, each) - price, 0.02);
  return rate * bond.frequency;
}

/** These take some dates, the coupon rate, a yield or a price, the redemption value, the frequency and the basis. */
function quoted(dateCount: number, read: BondReader, answer: (bond: Bond, quote: number) => number): Definition {
  return ofNumbers(dateCount + 4, dateCount + 5, (...args) => {
    const [rate, quote, redemption, frequency, basis] = args.slice(dateCount);
    const bond = rate >= 0 && redemption > 0 && read(args.slice(0, dateCount), rate, redemption, frequency, basis);
    return bond ? answer(bond, quote) : NaN;
  });
}

/** Macaulay duration, in years. */
function duration(
  settlement: number,
  maturity: number,
  rate: number,
  yearly: number,
  frequency: number,
  basis?: number,
): number {
  const bond = regularBond([settlement, maturity], rate, 100, frequency, basis);
  const period = settlementPeriod(settlement, maturity, frequency, basis);
  if (!bond || !period || rate < 0 || yearly < 0) return NaN;
  const wait = 1 - period.daysBefore / period.length;
  let price = 0;
  let weighted = 0;
  bond.payments.forEach((payment, index) => {
    const present = payment / (1 + yearly / bond.frequency) ** index;
    price += present;
    weighted += present * (wait + index);
  });
  return weighted / price / bond.frequency;
}

function accruedInterest(...args: number[]): number {
  const [issue, firstCoupon, settlement] = args.slice(0, 3).map(wholeDay);
  const [rate, par = 1000, frequency, basis, fromIssue = 1] = args.slice(3);
  const schedule = CouponSchedule.through(firstCoupon, frequency, basis);
  if (!schedule || issue >= settlement || rate <= 0 || par <= 0) return NaN;
  const start = !fromIssue && settlement > firstCoupon ? Math.max(issue, firstCoupon) : issue;
  return ((par * rate) / schedule.frequency) * schedule.couponsBetween(start, settlement);
}

function ofPeriod(read: (period: CouponPeriod) => number | Day): Definition {
  return ofNumbers(3, 4, (settlement, maturity, frequency, basis) => {
    const period = settlementPeriod(settlement, maturity, frequency, basis);
    return period && period.start < period.end ? read(period) : NaN;
  });
}

export const BONDS: Definitions = {
  COUPDAYBS: ofPeriod(({ daysBefore }) => daysBefore),
  COUPDAYS: ofPeriod(({ length }) => length),
  COUPDAYSNC: ofPeriod(({ daysAfter }) => daysAfter),
  COUPNCD: ofPeriod(({ end }) => new Day(end)),
  COUPNUM: ofPeriod(({ remaining }) => remaining),
  COUPPCD: ofPeriod(({ start }) => new Day(start)),
  ACCRINT: { ...ofNumbers(4, 8, accruedInterest), arity: [6, 8] },
  PRICE: quoted(2, regularBond, priceAt),
  YIELD: quoted(2, regularBond, yieldAt),
  ODDFPRICE: quoted(4, oddFirstBond, priceAt),
  ODDFYIELD: quoted(4, oddFirstBond, yieldAt),
  ODDLPRICE: quoted(3, oddLastBond, priceAt),
  ODDLYIELD: quoted(3, oddLastBond, yieldAt),
  DURATION: ofNumbers(5, 6, duration),
  MDURATION: ofNumbers(
    5,
    6,
    (settlement, maturity, rate, yearly, frequency, basis) =>
      duration(settlement, maturity, rate, yearly, frequency, basis) / (1 + yearly / Math.trunc(frequency)),
  ),
};
