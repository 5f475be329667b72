// `line`: records joined in order.
import { createSvg } from '@heat-map/chart';
import {
  boundsOf,
  categoryColorSettings,
  ignoreWarning,
  Pacer,
  pathData,
  type Polyline,
  type Rgba,
  type Task,
} from '@heat-map/core';
import { LONGITUDE, type MarkRecords } from '@heat-map/data';
import type { Picture, PictureInput } from '@heat-map/heat-map/parts';
import { least } from 'd3-array';
import { LONGEST_STEP, turnsInto, unwrapped } from '../geo/seam.ts';
import {
  keyColor,
  lineKey,
  nearestOnLine,
  REACH,
  repainter,
  strokedPaths,
  type Drawn,
  type LayerContent,
} from '../layer-content.ts';
import type { LayerSettings } from '../layer-settings.ts';
import { colorsOf, describeMark, placeInView, recordFacts, textIn, toPixels } from '../marks.ts';
import { linesInView } from '../polylines.ts';
import { labelsOf, Markers } from './points.ts';

const USUAL_WIDTH = 1.75;
/** More series than this cannot be told apart by colour, so all get the same. */
const MOST_COLORED = 10;
/** On a line but further than this from a record, in pixels, a tooltip of that record would mislead. */
const RECORD_REACH = 20;

/** Records that are joined without a break. */
interface Run {
  marks: number[];
  series: number;
}

/** A line breaks where a record has no place. */
function runsOf(
  { x, y, columns }: MarkRecords,
  input: Pick<Picture, 'settings'>,
  known: readonly string[] = [],
): { runs: Run[]; names: string[] } {
  const names = new Map(known.map((name, series) => [name, series]));
  const open = new Map<number, Run>();
  const runs: Run[] = [];
  for (let mark = 0; mark < x.length; mark++) {
    const name = textIn(columns.series, mark, input) ?? '';
    if (!names.has(name)) names.set(name, names.size);
    const series = names.get(name) as number;
    const isPlaced = !Number.isNaN(x[mark] + y[mark]);
    if (!isPlaced) open.delete(series);
    if (!isPlaced) continue;
    if (!open.has(series)) open.set(series, runs[runs.push({ marks: [], series }) - 1]);
    open.get(series)?.marks.push(mark);
  }
  return { runs, names: [...names.keys()] };
}

/** A run's pixels. Longitudes go the short way round, and the run comes once for each turn of the world that it is in view in. */
function copiesOf({ marks }: Run, records: MarkRecords, pixels: Float64Array, picture: Picture): Float64Array[] {
  const points = new Float64Array(2 * marks.length).map((_, at) => pixels[2 * marks[at >> 1] + (at % 2)]);
  if (!LONGITUDE.test(records.names.x) || picture.grid.x.type !== 'number') return [points];
  const track = unwrapped(
    points.map((pixel, at) => (at % 2 ? pixel : records.x[marks[at / 2]])),
    LONGEST_STEP.line,
    true,
  );
  return turnsInto(boundsOf(track), picture.x.domain).map((shift) =>
    track.map((coordinate, at) => (at % 2 ? coordinate : picture.x.fractionOf(coordinate + shift) * picture.width)),
  );
}

/** A run's points, in stretches of one colour. Each record colours the line as far as halfway to its neighbours. */
function stretchesOf(
  { marks }: Run,
  points: Float64Array,
  colorOf: (mark: number) => Rgba,
): { color: Rgba; points: number[] }[] {
  const stretches: { color: Rgba; points: number[] }[] = [];
  marks.forEach((mark, at) => {
    const color = colorOf(mark);
    if (stretches.at(-1)?.color !== color) {
      const halfway = at === 0 ? [] : [0, 1].map((axis) => (points[2 * at - 2 + axis] + points[2 * at + axis]) / 2);
      stretches.at(-1)?.points.push(...halfway);
      stretches.push({ color, points: halfway });
    }
    stretches[stretches.length - 1].points.push(points[2 * at], points[2 * at + 1]);
  });
  // A record with no neighbour is a dot.
  if (marks.length === 1) stretches[0].points.push(...stretches[0].points);
  return stretches;
}

export function lineContent(
  records: MarkRecords,
  settings: LayerSettings,
  valueName: string,
  size: number | undefined,
  input: PictureInput,
): LayerContent {
  const { series: column } = records.columns;
  // The whole table's names in order, so that a series has one colour whatever a filter leaves, and in every layer.
  const { runs, names } = runsOf(
    records,
    input,
    column?.kind === 'text' && column.labels.length <= MOST_COLORED ? column.labels.toSorted() : [],
  );
  const width = settings.strokeWidth ?? USUAL_WIDTH;
  const markers = settings.marker && new Markers(records, settings, size ?? 5);
  const isColored = !settings.hasColor && records.columns.series && names.length <= MOST_COLORED;
  const seriesColors = isColored
    ? categoryColorSettings(names, {}, 1, input.theme, ignoreWarning).palette.colors
    : undefined;
  const seriesOf = new Int32Array(records.x.length);
  for (const { marks, series } of runs) for (const mark of marks) seriesOf[mark] = series;

  function* draw(picture: Picture): Task<Drawn> {
    const pixels = yield* toPixels(records, picture);
    const colorOf = seriesColors
      ? (mark: number) => seriesColors[seriesOf[mark]]
      : colorsOf(records, settings, picture);
    const byColor = new Map<Rgba, Polyline[]>();
    const pacer = new Pacer(20_000);
    for (const run of runs) {
      for (const { color, points } of copiesOf(run, records, pixels, picture).flatMap((copy) =>
        stretchesOf(run, copy, colorOf),
      )) {
        if (!byColor.has(color)) byColor.set(color, []);
        for (const piece of linesInView(points, picture)) byColor.get(color)?.push(piece);
      }
      if (pacer.due(run.marks.length + 5)) yield;
    }
    const paths: SVGElement[][] = [];
    for (const [color, lines] of byColor) paths.push(strokedPaths(yield* pathData(lines), color, width, settings));
    const group = createSvg('g', { opacity: settings.opacity < 1 ? settings.opacity : undefined });
    // All rims lie under all colours, or each stretch would cut into the one before.
    group.append(...paths.flatMap((pair) => pair.slice(0, -1)), ...paths.flatMap((pair) => pair.slice(-1)));
    if (markers) group.append(...(yield* markers.draw(pixels, colorOf, 1, picture)));
    const nearest = (x: number, y: number): number | undefined => {
      const found = runs.map(({ marks }) => ({
        marks,
        ...nearestOnLine(
          marks.flatMap((mark) => [pixels[2 * mark], pixels[2 * mark + 1]]),
          x,
          y,
        ),
      }));
      const best = least(found, ({ distance }) => distance);
      if (!best || best.distance > REACH) return undefined;
      const mark = best.marks[best.vertex];
      return Math.hypot(pixels[2 * mark] - x, pixels[2 * mark + 1] - y) <= RECORD_REACH ? mark : undefined;
    };
    return {
      nodes: [group, ...labelsOf(records, pixels, (mark) => markers?.radiusOf(mark) ?? width, picture)],
      targets: {
        count: records.x.length,
        placeOf: (mark) => placeInView(pixels, mark, picture),
        nearest,
        describe: (mark) => describeMark(recordFacts(records, mark, valueName, picture), settings, picture),
      },
    };
  }
  return {
    keys(sized) {
      if (seriesColors)
        return [...new Set(runs.map(({ series }) => series))].map((series) =>
          lineKey([settings.name, names[series]].filter(Boolean).join(': '), seriesColors[series], width, settings),
        );
      return settings.name ? [lineKey(settings.name, keyColor(settings, sized), width, settings)] : [];
    },
    painterOn: (_, group) => repainter(group, draw),
  };
}
