// Securities that pay once, at maturity.
import type { Definition, Definitions } from '../definition.ts';
import { addMonths, wholeDay } from './calendar.ts';
import { yearFraction } from './day-count.ts';
import { ofNumbers } from './of-numbers.ts';

const positive = (value: number): number => (value > 0 ? value : NaN);

/** The years from one date to a later one. */
function term(start: number, end: number, basis?: number): number {
  return wholeDay(start) < wholeDay(end) ? yearFraction(start, end, basis) : NaN;
}

/** These take two dates, two positive amounts and a basis. */
function discounted(apply: (years: number, first: number, second: number) => number): Definition {
  return ofNumbers(4, 5, (settlement, maturity, first, second, basis) =>
    apply(term(settlement, maturity, basis), positive(first), positive(second)),
  );
}

/** `repaid` and `accrued` are per 100 of face value, and `years` are those left. */
function interestAtMaturity(
  apply: (repaid: number, accrued: number, years: number, quote: number) => number,
): Definition {
  return ofNumbers(5, 6, (settlement, maturity, issue, rate, quote, basis) => {
    if (rate < 0 || wholeDay(issue) > wholeDay(settlement)) return NaN;
    const interestTo = (date: number): number => 100 * rate * yearFraction(issue, date, basis);
    return apply(100 + interestTo(maturity), interestTo(settlement), term(settlement, maturity, basis), quote);
  });
}

/** A Treasury bill counts actual days, and runs for a year at most. */
function bill(apply: (days: number, quote: number) => number): Definition {
  return ofNumbers(3, 3, (settlement, maturity, quote) => {
    const days = wholeDay(maturity) - wholeDay(settlement);
    return wholeDay(maturity) <= addMonths(settlement, 12) ? apply(positive(days), positive(quote)) : NaN;
  });
}

const simpleYield = discounted((years, paid, redeemed) => (redeemed - paid) / paid / years);

export const MONEY_MARKET: Definitions = {
  DISC: discounted((years, price, redemption) => (redemption - price) / redemption / years),
  PRICEDISC: discounted((years, discount, redemption) => redemption * (1 - discount * years)),
  RECEIVED: discounted((years, invested, discount) => invested / positive(1 - discount * years)),
  INTRATE: simpleYield,
  YIELDDISC: simpleYield,
  ACCRINTM: ofNumbers(
    3,
    5,
    (issue, settlement, rate, par = 1000, basis = 0) => positive(par) * positive(rate) * term(issue, settlement, basis),
  ),
  PRICEMAT: interestAtMaturity((repaid, accrued, years, yearly) =>
    yearly >= 0 ? repaid / (1 + yearly * years) - accrued : NaN,
  ),
  YIELDMAT: interestAtMaturity((repaid, accrued, years, price) => (repaid / (positive(price) + accrued) - 1) / years),
  TBILLPRICE: bill((days, discount) => positive(100 * (1 - (discount * days) / 360))),
  TBILLYIELD: bill((days, price) => ((100 - price) / price) * (360 / days)),
  TBILLEQ: bill((days, discount) => (365 * discount) / positive(360 - discount * days)),
};
