// A colour of its own for each category.
import { quote, type Warn } from '../error.ts';
import { parseList } from '../settings/list.ts';
import { readFlag } from '../settings/setting.ts';
import type { ColorSettings, PaletteOptions } from './color-settings.ts';
import { parseColor } from './css-color.ts';
import { colorAlong, readPalette, reversed, type ColorLookups } from './palette.ts';
import { channelsOf, faded, type Rgba } from './rgba.ts';

/** Tableau 10 (Maureen Stone and Cristy Miller), as d3 has it, and then lighter and darker relatives of ours. */
const USUAL =
  '4e79a7 f28e2c e15759 76b7b2 59a14f edc949 af7aa1 ff9da7 9c755f bab0ab 1f3f66 a34a00 8c1c2b 1d6b6b a5d98f 7a6a00 5b2d82 d4359b a9cdf0 4a4a4a'
    .split(' ')
    .map((digits) => parseColor(`#${digits}`) as Rgba);
const GOLDEN_ANGLE = 137.508;
/** Colours whose channels are all nearer than this pass for each other. */
const ALIKE = 50;

function* spareColors(): Generator<Rgba> {
  yield* USUAL;
  for (let index = 0; ; index++)
    yield parseColor(
      `hsl(${((index * GOLDEN_ANGLE) % 360).toFixed(1)}, ${[85, 45][index % 2]}%, ${[50, 72, 30][index % 3]}%)`,
    ) as Rgba;
}

/** Fills the gaps in a list with colours that it does not have yet. */
function completed(colors: (Rgba | undefined)[]): Rgba[] {
  const given = colors.filter((color) => color !== undefined).map(channelsOf);
  const isTaken = (color: Rgba): boolean =>
    given.length <= 12 &&
    given.some((other) => channelsOf(color).every((channel, at) => Math.abs(channel - other[at]) < ALIKE));
  const spare = spareColors();
  return colors.map((color) => {
    if (color !== undefined) return color;
    for (;;) {
      const next = spare.next().value as Rgba;
      if (!isTaken(next)) return next;
    }
  });
}

/** `ok green`, `in progress rgb(0 0 255)`, `['ok', 'green']` or `{ value: 'ok', color: 'green' }`. */
function pairIn(entry: unknown): [name: string, css: string] | undefined {
  if (Array.isArray(entry)) return [String(entry[0]), String(entry[1])];
  if (typeof entry === 'object' && entry !== null && 'value' in entry && 'color' in entry)
    return [String(entry.value), String(entry.color)];
  const [, name, css] = /^(.+?)\s+([\w-]+\(.*\)|[^\s()]+)$/s.exec(String(entry).trim()) ?? [];
  return name && !/^[\w-]+\([^)]*$/.test(name) ? [name, css] : undefined;
}

function pairedColors(
  categories: readonly string[],
  pairs: [string, string][],
  { parseColor }: ColorLookups,
  warn: Warn,
): Rgba[] {
  const colors = categories.map((category) => {
    const [, css] =
      pairs.find(([name]) => name === category) ??
      pairs.find(([name]) => name.toLowerCase() === category.toLowerCase()) ??
      [];
    return css === undefined ? undefined : parseColor(css);
  });
  const invalid = pairs.find(([, css]) => parseColor(css) === undefined);
  const left = categories.filter((_, index) => colors[index] === undefined);
  if (invalid) warn(`In palette, ${quote(invalid[1])} is not a CSS colour.`);
  else if (left.length > 0)
    warn(`palette has no colour for ${quote(left[0])}${left.length > 1 ? ` and ${left.length - 1} more` : ''}.`);
  return completed(colors);
}

function colorsFor(categories: readonly string[], options: PaletteOptions, lookups: ColorLookups, warn: Warn): Rgba[] {
  const entries = parseList(options.palette, { spaces: false });
  if (entries.length === 0) return completed(categories.map(() => undefined));
  const pairs = entries.map(pairIn);
  if (pairs.every((pair) => pair !== undefined)) return pairedColors(categories, pairs, lookups, warn);
  const given = readPalette(options.palette, lookups, warn);
  const { colors, name, isScheme } = readFlag(options.paletteReverse) ? reversed(given) : given;
  const isRamp = name ? !isScheme : colors.length > 1 && colors.length < categories.length;
  if (!isRamp) return completed(categories.map((_, index) => colors[index]));
  return categories.map((_, index, { length }) => colorAlong(colors, length > 1 ? index / (length - 1) : 0.5));
}

/** Settings under which each index into `categories` is a flat band. */
export function categoryColorSettings(
  categories: readonly string[],
  options: PaletteOptions,
  opacity: number,
  lookups: ColorLookups,
  warn: Warn,
): ColorSettings {
  const colors = colorsFor(categories, options, lookups, warn).map((color) => faded(color, opacity));
  return { palette: { colors, values: categories.map((_, index) => index) }, steps: 'stops', scale: 'linear', opacity };
}
