// How two lists go together, and the straight line through them.
import { general, type Definition, type Definitions } from '../../definition.ts';
import { DIV_ZERO, Fault, type Value } from '../../values.ts';
import { checked, withNumbers } from '../of-numbers.ts';
import { pairsOf, type Result } from './arguments.ts';
import { deviationsOf, dot, meanOf } from './moments.ts';

/** The pairs, and their deviations from the means. */
interface Scatter {
  xs: number[];
  ys: number[];
  dx: number[];
  dy: number[];
}

function withScatter(knownY: Value, knownX: Value, apply: (scatter: Scatter) => Value): Value {
  const pairs = pairsOf(knownY, knownX);
  if (pairs instanceof Fault) return pairs;
  const [ys, xs] = pairs;
  return xs.length === 0 ? DIV_ZERO : checked(apply({ xs, ys, dx: deviationsOf(xs), dy: deviationsOf(ys) }));
}

const ofScatter = (apply: (scatter: Scatter) => Result): Definition =>
  general(2, 2, ([ys, xs]) => withScatter(ys, xs, apply));

function correlation({ dx, dy }: Scatter, power = 1): Result {
  const spread = Math.sqrt(dot(dx, dx)) * Math.sqrt(dot(dy, dy));
  return spread === 0 ? DIV_ZERO : Math.max(-1, Math.min(dot(dx, dy) / spread, 1)) ** power;
}

function withSlope<Answer>({ dx, dy }: Scatter, apply: (slope: number) => Answer): Answer | Fault {
  const spread = dot(dx, dx);
  return spread === 0 ? DIV_ZERO : apply(dot(dx, dy) / spread);
}

function forecast(scatter: Scatter, at: Value): Value {
  const meanX = meanOf(scatter.xs);
  const meanY = meanOf(scatter.ys);
  return withSlope(scatter, (slope) => withNumbers([at], 1, (x) => meanY + slope * (x - meanX)));
}

function standardError(scatter: Scatter): Result {
  const { dx, dy } = scatter;
  return withSlope(scatter, (slope) => {
    const residuals = dy.map((y, index) => y - slope * dx[index]);
    return dx.length < 3 ? DIV_ZERO : Math.sqrt(dot(residuals, residuals) / (dx.length - 2));
  });
}

export const CORRELATION: Definitions = {
  CORREL: ofScatter(correlation),
  RSQ: ofScatter((scatter) => correlation(scatter, 2)),
  'COVARIANCE.P': ofScatter(({ dx, dy }) => dot(dx, dy) / dx.length),
  'COVARIANCE.S': ofScatter(({ dx, dy }) => (dx.length > 1 ? dot(dx, dy) / (dx.length - 1) : DIV_ZERO)),
  SLOPE: ofScatter((scatter) => withSlope(scatter, (slope) => slope)),
  INTERCEPT: general(2, 2, ([ys, xs]) => withScatter(ys, xs, (scatter) => forecast(scatter, 0))),
  FORECAST: general(3, 3, ([at, ys, xs]) => withScatter(ys, xs, (scatter) => forecast(scatter, at))),
  STEYX: ofScatter(standardError),
};
