// `arrows`: a vector field, thinned to suit the view.
import { createSvg, type TooltipContent } from '@heat-map/chart';
import { generalNumber, Grid, sampleValues, type Rgba, type Task } from '@heat-map/core';
import { distinctOf, inBatches, type Column, type Distinct, type MarkRecords } from '@heat-map/data';
import { samplesOf, type Picture, type PictureInput } from '@heat-map/heat-map/parts';
import { quantile, tickStep } from 'd3-array';
import { keyColor, repainter, strokedPaths, type Drawn, type LayerContent, type Point } from '../layer-content.ts';
import type { LayerSettings } from '../layer-settings.ts';
import {
  colorsOf,
  describeMark,
  nearestMark,
  numbersOf,
  placeInView,
  recordFacts,
  toPixels,
  type MarkFacts,
} from '../marks.ts';

/** Arrows stand at least this many pixels apart, and all but the longest few are a little shorter. */
const SPACING = 24;
const USUAL_LENGTH = 21;
const USUAL_WIDTH = 1.25;
export const ARROW_SAMPLE = 'arrows';

/** The records' columns and rows, if they lie on a lattice. */
type Lattice = Record<'x' | 'y', Distinct>;

function* latticeOf({ x, y }: MarkRecords): Task<Lattice | undefined> {
  const across = yield* distinctOf(x, x.length);
  const down = yield* distinctOf(y, y.length);
  return across && down && across.values.length * down.values.length <= 4 * x.length
    ? { x: across, y: down }
    : undefined;
}

/** Every so many columns and rows, so that they stay evenly spaced. */
function onLattice(lattice: Lattice, picture: Picture): (mark: number) => boolean {
  const [across, down] = (['x', 'y'] as const).map((name) => {
    const { values } = lattice[name];
    const span = Math.abs(picture[name].fractionOf(values[values.length - 1]) - picture[name].fractionOf(values[0]));
    const step = (span * (name === 'x' ? picture.width : picture.height)) / (values.length - 1);
    return Math.min(Math.ceil(SPACING / step) || 1, values.length);
  });
  return (mark) => lattice.x.codes[mark] % across === across >> 1 && lattice.y.codes[mark] % down === down >> 1;
}

/** The first record in each square. The squares are fixed to the data, so that a pan changes none. */
function inSquares(pixels: Float64Array, { x, y, width, height, home }: Picture): (mark: number) => boolean {
  const left = x.fractionOf(home.x[0]) * width;
  const top = y.fractionOf(home.y[0]) * height;
  const taken = new Set<string>();
  return (mark) => {
    const square = `${Math.floor((pixels[2 * mark] - left) / SPACING)} ${Math.floor((pixels[2 * mark + 1] - top) / SPACING)}`;
    return taken.size < taken.add(square).size;
  };
}

/**
 * The way on screen that a point would move with this velocity. A time or a name has no length to compare with a number's,
 * so on such axes only the signs are turned.
 */
function directionOf(u: number, v: number, place: Point, { grid, x, y, width, height }: Picture): Point {
  const isMeasured = grid.x.type === 'number' && grid.y.type === 'number';
  const [dx, dy] = [x, y].map((projection, axis) => {
    const perUnit = projection.scale === 'log' ? 1 / (place[axis] * Math.LN10) : 1;
    const slope = ((axis ? height : width) / projection.length) * perUnit;
    return (axis ? v : u) * (projection.ascending ? 1 : -1) * (isMeasured ? slope : 1);
  });
  const length = Math.hypot(dx, dy) || 1;
  return [dx / length, dy / length];
}

/** Centred on its place. One of no length is a dot. */
function arrowPath([x, y]: Point, [dx, dy]: Point, length: number): string {
  const head = Math.min(length * 0.4, 5);
  const at = (along: number, aside: number): string =>
    `${(x + dx * along - dy * aside).toFixed(2)},${(y + dy * along + dx * aside).toFixed(2)}`;
  const tip = length / 2;
  return `M${at(-tip, 0)}L${at(tip, 0)}M${at(tip - head, head * 0.55)}L${at(tip, 0)}L${at(tip - head, -head * 0.55)}`;
}

/** `givenScale` is the `scale` attribute. With no `value`, `palette` colours the arrows by their length. */
export function* arrowsContent(
  records: MarkRecords,
  settings: LayerSettings,
  names: Record<'u' | 'v', string>,
  givenScale?: number,
): Task<LayerContent> {
  const [u, v] = ['u', 'v'].map((attribute) => numbersOf(records, attribute) as Float64Array);
  const lengths = u.map((part, mark) => Math.hypot(part, v[mark]));
  const lattice = yield* latticeOf(records);
  const sample =
    quantile(
      sampleValues(new Grid(lengths.length || 1, 1, { values: lengths.length ? lengths : [NaN] }), 20_000),
      0.95,
    ) || 1;
  const scaleFor = (input: PictureInput): number =>
    givenScale ?? USUAL_LENGTH / Math.max(...samplesOf(input, ARROW_SAMPLE, sample));
  const width = settings.strokeWidth ?? USUAL_WIDTH;
  const look = { rim: settings.rim };
  const colored = {
    ...records,
    columns: { ...records.columns, value: records.columns.value ?? { kind: 'number' as const, values: lengths } },
  };

  function* draw(picture: Picture): Task<Drawn> {
    const pixels = yield* toPixels(records, picture);
    const scale = scaleFor(picture);
    const isChosen = lattice ? onLattice(lattice, picture) : inSquares(pixels, picture);
    const colorOf = colorsOf(colored, settings, picture);
    const shown: number[] = [];
    const byColor = new Map<Rgba, string>();
    yield* inBatches(lengths.length, (from, to) => {
      for (let mark = from; mark < to; mark++) {
        const place = Number.isFinite(lengths[mark]) && placeInView(pixels, mark, picture, SPACING);
        if (!place || !isChosen(mark)) continue;
        const direction = directionOf(u[mark], v[mark], [records.x[mark], records.y[mark]], picture);
        byColor.set(
          colorOf(mark),
          (byColor.get(colorOf(mark)) ?? '') + arrowPath(place, direction, Math.min(lengths[mark] * scale, 1e4)),
        );
        shown.push(mark);
      }
    });
    const group = createSvg('g', { opacity: settings.opacity < 1 ? settings.opacity : undefined });
    for (const [color, d] of byColor) group.append(...strokedPaths(d, color, width, look));
    const places = Float64Array.from(shown.flatMap((mark) => [pixels[2 * mark], pixels[2 * mark + 1]]));
    const describe = (mark: number): TooltipContent => {
      const entries: MarkFacts['entries'] = [
        [`|(${names.u}, ${names.v})|`, lengths[mark]],
        [names.u, u[mark]],
        [names.v, v[mark]],
      ];
      return describeMark({ ...recordFacts(records, mark, '', picture), entries }, settings, picture);
    };
    return {
      nodes: [group],
      targets: {
        count: shown.length,
        placeOf: (target) => placeInView(places, target, picture),
        nearest: (x, y) => nearestMark(places, x, y, () => 0),
        describe: (target) => describe(shown[target]),
      },
    };
  }
  return {
    sample,
    keys(input) {
      const scale = scaleFor(input);
      const round = tickStep(0, USUAL_LENGTH / scale, 1);
      const label = `${generalNumber(input.settings.locale)(round)} ${settings.name}`.trim();
      const d = arrowPath([0, 0], [1, 0], round * scale);
      return [
        {
          label,
          width: round * scale + 2,
          bareColor: settings.rim ? undefined : keyColor(settings, input),
          draw: (parent) => parent.append(...strokedPaths(d, keyColor(settings, input), width, look)),
        },
      ];
    },
    painterOn: (_, group) => repainter(group, draw, scaleFor),
  };
}

/** The cells of two grids on the same axes, as records of `u` and `v`. */
export function vectorsOf(u: Grid, v: Grid): MarkRecords {
  const list = (valueOf: (col: number, row: number) => number): Float64Array =>
    new Float64Array(u.width * u.height).map((_, cell) => valueOf(cell % u.width, Math.floor(cell / u.width)));
  const [across, down] = [u, v].map((grid): Column => ({
    kind: 'number',
    values: list((col, row) => grid.get(col, row)),
  }));
  return {
    x: list((col) => u.x.center(col)),
    y: list((_, row) => u.y.center(row)),
    columns: { u: across, v: down },
    names: { x: '', y: '' },
  };
}
