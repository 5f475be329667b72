import { range, ticks } from 'd3-array';

/** About `count` round values for a log scale, and the unlabelled ticks between them. */
export function logTicks(min: number, max: number, count: number): { major: number[]; minor: number[] } {
  const decades = Math.log10(max) - Math.log10(min);
  if (!(decades >= 0.9)) return { major: ticks(min, max, count), minor: [] };
  const exponents = range(Math.floor(Math.log10(min)), Math.ceil(Math.log10(max)) + 1);
  const multiples = (mantissas: number[], every = 1): number[] =>
    exponents
      .filter((exponent) => exponent % every === 0)
      .flatMap((exponent) => mantissas.map((mantissa) => Number(`${mantissa}e${exponent}`)))
      .filter((value) => value >= min * (1 - 1e-12) && value <= max * (1 + 1e-12));
  const perDecade = count / decades;
  const every = [1, 2, 3, 5, 10, 20, 50, 100].find((step) => step * perDecade >= 0.75) ?? 200;
  let major = multiples(perDecade >= 6 ? [1, 2, 3, 5, 7] : perDecade >= 2.5 ? [1, 2, 5] : [1], every);
  if (major.length < 2 && every === 1) major = multiples([1, 3]);
  const minor = multiples(perDecade >= 1 ? range(1, 10) : [1]).filter((value) => !major.includes(value));
  return { major, minor: every > 10 ? [] : minor };
}
