// Evidence that a row or a column of numbers holds coordinates, and not data like the lines beside it.
import { extent, pairs } from 'd3-array';

type Line = readonly number[];

const REMOTE_CHANCE = 1 / 1000;

const stepsOf = (line: Line): number[] => pairs(line, (a, b) => b - a);

/** Whether the numbers only rise or only fall. */
export function isMonotone(line: Line): boolean {
  return line.length > 1 && stepsOf(line).every((step) => step * (line[1] - line[0]) > 0);
}

export function isEvenlySpaced(line: Line): boolean {
  return line.length > 2 && stepsOf(line).every((step) => Math.abs(step / (line[1] - line[0]) - 1) < 1e-6);
}

/** 0, 1, 2… or 1, 2, 3…. */
export function countsUp(line: Line): boolean {
  return isEvenlySpaced(line) && (line[0] === 0 || line[0] === 1) && line[1] === line[0] + 1;
}

export function areYears(line: Line): boolean {
  return line.length > 0 && line.every((value) => Number.isInteger(value) && value >= 1600 && value < 2200);
}

/** Whether a line lies far outside the range of the others. */
export function liesFarFrom(line: Line, others: readonly Line[]): boolean {
  const [min, max] = extent(others.flat().filter(Number.isFinite));
  const [low, high] = extent(line.filter(Number.isFinite));
  if (min === undefined || low === undefined) return false;
  return Math.max(low - max, min - high) > max - min || (low >= 0 && high * 10 < min);
}

/** Whether a line is whole numbers where the others are fractions, or the other way round. */
export function isWrittenDifferently(line: Line, others: readonly Line[]): boolean {
  const shareOfFractions = (values: Line): number => {
    const finite = values.filter(Number.isFinite);
    return finite.filter((value) => !Number.isInteger(value)).length / finite.length;
  };
  const [own, theirs] = [line, others.flat()].map(shareOfFractions);
  return (own === 0 && theirs >= 0.7) || (own >= 0.5 && theirs === 0);
}

/** Whether a line that only rises or only falls is unlike the others, in its range, its spelling or its order. */
export function standsApart(line: Line, others: readonly Line[]): boolean {
  if (!isMonotone(line)) return false;
  if (liesFarFrom(line, others) || isWrittenDifferently(line, others)) return true;
  if (isEvenlySpaced(line) && !others.some(isEvenlySpaced)) return true;
  // Three numbers in no order rise or fall one time in three, five only one time in sixty.
  const [min = 0, max = 0] = extent(others.flat());
  const outside = line.filter((value) => value < min || value > max).length;
  return !others.some(isMonotone) && (line.length >= 5 || (line.length >= 3 && outside * 2 > line.length));
}

/** Whether a line is to the next as that is to the one after, as in a ramp or a table of products. */
function continuesPattern(line: Line, [next, afterNext]: readonly Line[]): boolean {
  if (!afterNext) return isEvenlySpaced(next);
  const isNear = (a: number, b: number): boolean => Math.abs(a - b) <= 1e-9 * Math.abs(a);
  return (
    line.every((value, at) => isNear(next[at] - value, afterNext[at] - next[at])) ||
    line.every((value, at) => isNear(next[at] * next[at], value * afterNext[at]))
  );
}

const greatestDivisor = (a: number, b: number): number => (b === 0 ? a : greatestDivisor(b, a % b));

/** The largest step that all the numbers are multiples of, down to a millionth. */
export function grainOf(values: Line): number {
  const millionths = values.filter(Number.isFinite).map((value) => Math.abs(Math.round(value * 1e6)));
  return millionths.reduce(greatestDivisor, 0) / 1e6;
}

/** How often a line of data like the others would run one way, in numbers as round as these. */
function chanceOf(line: Line, others: readonly Line[]): number {
  const orders = line.reduce((product, _, at) => product * (at + 1), 1);
  const ofOrder = others.filter(isMonotone).length * 2 >= others.length ? 1 : 2 / orders;
  const coarseness = grainOf(line) / grainOf(others.flat());
  return coarseness > 1 ? ofOrder / coarseness ** (line.length - 1) : ofOrder;
}

/** The stricter test for a matrix of nothing but numbers, where no word hints at headings or labels. */
export function clearlyHoldsCoordinates(line: Line, others: readonly Line[]): boolean {
  if (line.length < 3 || others.length === 0 || !isMonotone(line) || continuesPattern(line, others)) return false;
  if (countsUp(line) && line[0] === 0) return true;
  if (areYears(line) && !others.some(areYears)) return true;
  if (isEvenlySpaced(line) && line.length >= 5 && !isEvenlySpaced(others[0])) return true;
  // Coordinates that follow no rule were typed by someone, in a few digits.
  const isTyped = line.every(
    (value) => Number(value.toPrecision(7)) === value && (value === 0 || Math.abs(value) > 1e-20),
  );
  const isRegular = isEvenlySpaced(line) || isEvenlySpaced(line.map(Math.log));
  if (others.filter((other) => other.some(Number.isFinite)).length < 2 || !(isTyped || isRegular)) return false;
  const isOnlyFractions = isWrittenDifferently(line, others) && !line.every(Number.isInteger);
  return liesFarFrom(line, others) || isOnlyFractions || chanceOf(line, others) < REMOTE_CHANCE;
}
