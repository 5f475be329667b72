import { formatsPart } from '../drawing-parts.ts';
import type { Arrangement, Fitted, LabelSpace, PlacedTick } from './placed-tick.ts';
import type { Remedy } from './tick-settings.ts';

const SMALLEST_FONT = 8;
const SCALES = [0.9, 0.8, 0.7, 0.6];

/** Labels every `stride`th tick, shortens what is too long, and keeps a context line only where it changes. */
function arrange(
  ticks: readonly PlacedTick[],
  arrangement: Arrangement,
  stride: number,
  { horizontal, font, depth, breadth }: LabelSpace,
): Fitted {
  const { angle, staggered, fontScale } = arrangement;
  const across = angle === 45 ? depth * Math.SQRT2 - font.height : staggered ? depth / 2 : depth;
  const limit = (horizontal && angle === 0 ? breadth : across) / fontScale;
  const twoLines = horizontal && angle === 0 && !staggered;
  const apart = formatsPart.loaded?.shortenApart(
    font,
    ticks.map(({ label, index }) => (index % stride === 0 ? label : '')),
    limit,
  );
  let lastContext: string | undefined;
  const arranged = ticks.map((tick, at): PlacedTick => {
    if (tick.label === '' || tick.index % stride !== 0) return { ...tick, label: '', context: undefined };
    const context = tick.context === lastContext ? undefined : tick.context;
    lastContext = tick.context;
    const full = context && !twoLines ? `${tick.label}, ${context}` : tick.label;
    const label = apart && full === tick.label ? apart[at] : font.shorten(full, limit);
    const row = staggered ? Math.abs((tick.index / stride) % 2) : 0;
    return {
      ...tick,
      label,
      row,
      context: twoLines ? context : undefined,
      fullLabel: label === full ? undefined : full,
    };
  });
  return { ticks: arranged, arrangement };
}

function overlaps({ ticks, arrangement: { angle, fontScale } }: Fitted, { horizontal, font }: LabelSpace): boolean {
  const lying = horizontal && angle === 0;
  const pitch = font.height * (angle === 45 ? Math.SQRT2 : 1) * fontScale + (fontScale < 1 ? 1 : 0);
  const collide = (line: [position: number, text: string][]): boolean =>
    line.some(([position, text], index) => {
      if (index === 0) return false;
      const [previous, previousText] = line[index - 1];
      const needed = lying ? ((font.width(text) + font.width(previousText)) / 2 + font.size / 2) * fontScale : pitch;
      return Math.abs(position - previous) < needed;
    });
  const labelled = ticks.filter(({ label }) => label !== '');
  const rows = [0, 1].map((row) =>
    labelled.filter((tick) => tick.row === row).map(({ position, label }): [number, string] => [position, label]),
  );
  const contexts = labelled.flatMap(({ position, context }): [number, string][] =>
    context ? [[position, context]] : [],
  );
  return [...rows, contexts].some(collide);
}

function arrangementsFor(remedy: Remedy, plain: Arrangement, { horizontal, font }: LabelSpace): Arrangement[] {
  if (remedy === 'stagger') return [{ ...plain, staggered: true }];
  if (remedy === 'scale')
    return SCALES.filter((scale) => scale * font.size >= SMALLEST_FONT).map((fontScale) => ({ ...plain, fontScale }));
  // Turning the labels of a vertical axis would only crowd them more.
  return horizontal && remedy.startsWith('rotate')
    ? [{ angle: remedy === 'rotate45' ? 45 : 90, staggered: false, fontScale: 1 }]
    : [];
}

/** Tries the remedies in order until no labels overlap. If none is enough, labels are skipped on top of the last. */
export function fitLabels(
  given: readonly PlacedTick[],
  remedies: readonly Remedy[],
  staggered: boolean,
  stride: number,
  space: LabelSpace,
): Fitted {
  const plain: Arrangement = { angle: 0, staggered, fontScale: 1 };
  const beforeSkip = remedies.includes('skip') ? remedies.slice(0, remedies.indexOf('skip')) : remedies;
  const ticks = formatsPart.loaded?.clearWay(given, space) ?? given;
  const mayWrap = !staggered && stride === 1;
  let last = plain;
  const flat = arrange(ticks, plain, stride, space);
  if (!overlaps(flat, space)) {
    const isCut = flat.ticks.some(({ fullLabel }) => fullLabel);
    return (
      (isCut && mayWrap && beforeSkip.includes('wrap') && formatsPart.loaded?.wrapLabels(ticks, plain, space)) || flat
    );
  }
  for (const remedy of beforeSkip) {
    const wrapped = remedy === 'wrap' && mayWrap && formatsPart.loaded?.wrapLabels(ticks, plain, space);
    if (wrapped) return wrapped;
    for (last of arrangementsFor(remedy, plain, space)) {
      const fitted = arrange(ticks, last, stride, space);
      if (!overlaps(fitted, space)) return fitted;
    }
  }
  for (let skip = 2; ; skip += Math.ceil(skip / 12)) {
    const fitted = arrange(ticks, last, stride * skip, space);
    // Two labels that are both needed may never come apart.
    if (!overlaps(fitted, space) || skip > 2 * ticks.length) return fitted;
  }
}
