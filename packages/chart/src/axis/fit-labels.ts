import type { Font } from '../text/font.ts';
import type { Remedy } from './tick-settings.ts';
import type { Tick } from './tick.ts';

export interface PlacedTick extends Tick {
  /** Pixels from the axis's left or top end. */
  position: number;
  /** The whole text of a label that was shortened. */
  fullLabel?: string;
  /** 1 for the outer row of staggered labels. */
  row?: number;
}

/** How an axis's labels stand. */
export interface Arrangement {
  angle: 0 | 45 | 90;
  staggered: boolean;
  fontScale: number;
}

export interface LabelSpace {
  horizontal: boolean;
  font: Font;
  /** The most that labels may take away from the plot, across the axis. */
  depth: number;
  /** The widest that a label lying along the axis may be. */
  breadth: number;
}

export interface Fitted {
  ticks: PlacedTick[];
  arrangement: Arrangement;
}

const SMALLEST_FONT = 8;
const SCALES = [0.9, 0.8, 0.7, 0.6];

export function labelWidth({ label, context }: Tick, font: Font): number {
  return Math.max(font.width(label), context ? font.width(context) : 0);
}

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
  let lastContext: string | undefined;
  const arranged = ticks.map((tick): PlacedTick => {
    if (tick.label === '' || tick.index % stride !== 0) return { ...tick, label: '', context: undefined };
    const context = tick.context === lastContext ? undefined : tick.context;
    lastContext = tick.context;
    const full = context && !twoLines ? `${tick.label}, ${context}` : tick.label;
    const label = font.shorten(full, limit);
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
  return horizontal && remedy !== 'skip'
    ? [{ angle: remedy === 'rotate45' ? 45 : 90, staggered: false, fontScale: 1 }]
    : [];
}

/** Tries the remedies in order until no labels overlap. If none is enough, labels are skipped on top of the last. */
export function fitLabels(
  ticks: readonly PlacedTick[],
  remedies: readonly Remedy[],
  staggered: boolean,
  stride: number,
  space: LabelSpace,
): Fitted {
  const plain: Arrangement = { angle: 0, staggered, fontScale: 1 };
  const beforeSkip = remedies.includes('skip') ? remedies.slice(0, remedies.indexOf('skip')) : remedies;
  const arrangements = [plain, ...beforeSkip.flatMap((remedy) => arrangementsFor(remedy, plain, space))];
  for (const arrangement of arrangements) {
    const fitted = arrange(ticks, arrangement, stride, space);
    if (!overlaps(fitted, space)) return fitted;
  }
  for (let skip = 2; ; skip += Math.ceil(skip / 12)) {
    const fitted = arrange(ticks, arrangements[arrangements.length - 1], stride * skip, space);
    if (!overlaps(fitted, space)) return fitted;
  }
}
