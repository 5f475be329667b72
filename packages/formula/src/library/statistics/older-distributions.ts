// The older names whose arguments or meaning differ from the dotted ones. Each also takes the dotted one's `cumulative`.
import { general, type Definitions } from '../../definition.ts';
import { ofNumbers, withNumbers } from '../of-numbers.ts';
import {
  beta,
  chiSquare,
  chiSquareRight,
  fDistribution,
  fRight,
  gammaDistribution,
  logNormal,
  normal,
  studentRight,
} from './continuous.ts';

/** Unlike BETA.DIST, it has a value outside its bounds. */
function olderBeta(x: number, a: number, b: number, low = 0, high = 1, cumulative = 1): number {
  if (a > 0 && b > 0 && low < high && (x < low || x > high)) return cumulative && x > high ? 1 : 0;
  return beta(x, a, b, cumulative, low, high);
}

export const OLDER_DISTRIBUTIONS: Definitions = {
  NORMDIST: ofNumbers(3, 4, (x, mean, deviation, cumulative = 1) => normal(x, mean, deviation, cumulative), 4),
  NORMSDIST: ofNumbers(1, 2, (z, cumulative = 1) => normal(z, 0, 1, cumulative)),
  LOGNORMDIST: ofNumbers(1, 4, (x, mean = 0, sigma = 1, cumulative = 1) => logNormal(x, mean, sigma, cumulative)),
  GAMMADIST: ofNumbers(
    3,
    4,
    (x, shape, scale, cumulative = 1) =>
      x < 0 && shape > 0 && scale > 0 ? 0 : gammaDistribution(x, shape, scale, cumulative),
    4,
  ),
  CHIDIST: ofNumbers(2, 3, (x, degrees, cumulative?: number) =>
    cumulative === undefined ? chiSquareRight(Math.max(x, 0), degrees) : chiSquare(x, degrees, cumulative),
  ),
  FDIST: ofNumbers(3, 4, (x, first, second, cumulative?: number) =>
    cumulative === undefined ? fRight(x, first, second) : fDistribution(x, first, second, cumulative),
  ),
  TDIST: ofNumbers(3, 3, (t, degrees, tails) =>
    t >= 0 && tails >= 1 && tails < 3 ? Math.trunc(tails) * studentRight(t, degrees) : NaN,
  ),
  // A truth value is no lower bound, so it marks the order of BETA.DIST.
  BETADIST: general(3, 6, (args) => withNumbers(args, 3, typeof args[3] === 'boolean' ? beta : olderBeta)),
};
