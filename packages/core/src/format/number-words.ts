// Numerals and number words, in English. Each gives undefined for a number that it cannot write.

const UNITS =
  'zero one two three four five six seven eight nine ten eleven twelve thirteen fourteen fifteen sixteen seventeen eighteen nineteen'.split(
    ' ',
  );
const TENS = 'twenty thirty forty fifty sixty seventy eighty ninety'.split(' ');
const MAGNITUDES: [number, string][] = [
  [1e12, 'trillion'],
  [1e9, 'billion'],
  [1e6, 'million'],
  [1e3, 'thousand'],
  [100, 'hundred'],
];
const IRREGULAR_ORDINALS: Record<string, string> = {
  one: 'first',
  two: 'second',
  three: 'third',
  five: 'fifth',
  eight: 'eighth',
  nine: 'ninth',
  twelve: 'twelfth',
};
const ROMAN = Object.entries({
  m: 1000,
  cm: 900,
  d: 500,
  cd: 400,
  c: 100,
  xc: 90,
  l: 50,
  xl: 40,
  x: 10,
  ix: 9,
  v: 5,
  iv: 4,
  i: 1,
});

export function cardinalText(whole: number): string | undefined {
  if (Math.abs(whole) >= 1e15) return undefined;
  if (whole < 0) return `minus ${cardinalText(-whole)}`;
  if (whole < 20) return UNITS[whole];
  if (whole < 100) return TENS[Math.floor(whole / 10) - 2] + (whole % 10 ? `-${UNITS[whole % 10]}` : '');
  const [size, name] = MAGNITUDES.find(([magnitude]) => whole >= magnitude) as [number, string];
  return `${cardinalText(Math.floor(whole / size))} ${name}${whole % size ? ` ${cardinalText(whole % size)}` : ''}`;
}

export function ordinalText(whole: number): string | undefined {
  return cardinalText(whole)?.replace(/[a-z]+$/, (word) => IRREGULAR_ORDINALS[word] ?? `${word.replace(/y$/, 'ie')}th`);
}

export function ordinalSuffix(whole: number): string {
  const lastTwo = Math.abs(whole) % 100;
  return (lastTwo < 11 || lastTwo > 13 ? ['th', 'st', 'nd', 'rd'][lastTwo % 10] : undefined) ?? 'th';
}

/** As on a cheque: "twelve and 50/100". */
export function dollarText(amount: number): string | undefined {
  const cents = Math.round(+(Math.abs(amount) * 100).toPrecision(15));
  const dollars = cardinalText(Math.floor(cents / 100));
  return (
    dollars && `${amount < 0 && cents > 0 ? 'minus ' : ''}${dollars} and ${String(cents % 100).padStart(2, '0')}/100`
  );
}

/** As spreadsheet columns go: a to z, then aa. */
export function alphabetic(whole: number): string | undefined {
  if (whole < 1 || whole >= 1e15) return undefined;
  return (alphabetic(Math.floor((whole - 1) / 26)) ?? '') + String.fromCharCode(97 + ((whole - 1) % 26));
}

export function roman(whole: number): string | undefined {
  if (whole < 1 || whole > 3999) return undefined;
  const [symbol, size] = ROMAN.find(([, value]) => whole >= value) as [string, number];
  return symbol + (roman(whole - size) ?? '');
}
