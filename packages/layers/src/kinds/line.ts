// `line`: records joined in order.
import { createSvg } from '@heat-map/chart';
import {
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

/** Records that are joined without a break. */
interface Run {
  marks: number[];
  series: number;
}

/** A line breaks where a record has no place, and where longitudes go round. */
function runsOf(
  { x, y, columns, names: fields }: MarkRecords,
  input: Pick<Picture, 'settings'>,
  known: readonly string[] = [],
): { runs: Run[]; names: string[] } {
  const wraps = LONGITUDE.test(fields.x);
  const names = new Map(known.map((name, series) => [name, series]));
  const open = new Map<number, Run>();
  const runs: Run[] = [];
  for (let mark = 0; mark < x.length; mark++) {
    const name = textIn(columns.series, mark, input) ?? '';
    if (!names.has(name)) names.set(name, names.size);
    const series = names.get(name) as number;
    const last = open.get(series)?.marks.at(-1) ?? mark;
    const isPlaced = !Number.isNaN(x[mark] + y[mark]);
    if (!isPlaced || (wraps && Math.abs(x[mark] - x[last]) > 180)) open.delete(series);
    if (!isPlaced) continue;
    if (!open.has(series)) open.set(series, runs[runs.push({ marks: [], series }) - 1]);
    open.get(series)?.marks.push(mark);
  }
  return { runs, names: [...names.keys()] };
}

/** A run's points, in stretches of one colour. Each record colours the line as far as halfway to its neighbours. */
function stretchesOf(
  { marks }: Run,
  pixels: Float64Array,
  colorOf: (mark: number) => Rgba,
): { color: Rgba; points: number[] }[] {
  const stretches: { color: Rgba; points: number[] }[] = [];
  marks.forEach((mark, at) => {
    const color = colorOf(mark);
    if (stretches.at(-1)?.color !== color) {
      const halfway =
        at === 0 ? [] : [0, 1].map((axis) => (pixels[2 * marks[at - 1] + axis] + pixels[2 * mark + axis]) / 2);
      stretches.at(-1)?.points.push(...halfway);
      stretches.push({ color, points: halfway });
    }
    stretches[stretches.length - 1].points.push(pixels[2 * mark], pixels[2 * mark + 1]);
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
  // The whole table's names, so that a series keeps its colour whatever a filter or a facet leaves.
  const { runs, names } = runsOf(
    records,
    input,
    column?.kind === 'text' && column.labels.length <= MOST_COLORED ? column.labels : [],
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
      for (const { color, points } of stretchesOf(run, pixels, colorOf)) {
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
      return best && best.distance <= REACH ? best.marks[best.vertex] : undefined;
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
