// `points`: a marker for each record.
import { createSvg, markerPath, MARKERS } from '@heat-map/chart';
import { Memo, toCss, type Rgba, type Task } from '@heat-map/core';
import type { MarkRecords } from '@heat-map/data';
import type { Picture } from '@heat-map/heat-map/parts';
import { keyColor, repainter, type Drawn, type LayerContent, type Point } from '../layer-content.ts';
import type { LayerSettings } from '../layer-settings.ts';
import { drawLabels, MOST_TRIED, type MarkLabel } from '../mark-labels.ts';
import {
  colorsOf,
  describeMark,
  nearestMark,
  numbersOf,
  placeInView,
  recordFacts,
  textIn,
  toPixels,
} from '../marks.ts';
import { drawPointCanvas, type MarkerStyle, type Stamp } from './point-canvas.ts';

/** More markers than this are drawn on a canvas, and are smaller by default. */
const MOST_AS_SVG = 1000;
const USUAL_SIZE = { few: 7, many: 3 };
const LARGEST_SIZE = 200;

function markerElement(
  { outline, rim, opacity }: Pick<MarkerStyle, 'outline' | 'rim' | 'opacity'>,
  [x, y]: Point,
  radius: number,
  color: Rgba,
): SVGElement {
  const rimmed = rim && {
    stroke: toCss(rim),
    'stroke-width': 1.5,
    'stroke-linejoin': 'round',
    'paint-order': 'stroke',
  };
  const d = markerPath(outline, x, y, radius);
  return createSvg('path', {
    part: 'layer-mark',
    d,
    fill: toCss(color),
    opacity: opacity < 1 ? opacity : undefined,
    ...(rimmed || {}),
  });
}

/** The markers of a layer's records, which a line has too. */
export class Markers {
  private readonly settings: LayerSettings;
  private readonly outline: [number, number][];
  private readonly isDense: boolean;
  private readonly size: number;
  private readonly sizes?: Float64Array;
  private readonly stamps = new Memo<Map<number, Stamp>>();

  /** `size` is the attribute, unless it names a field. */
  constructor(records: MarkRecords, settings: LayerSettings, size?: number) {
    this.settings = settings;
    this.outline = settings.marker ?? MARKERS.circle;
    this.isDense = records.x.length > MOST_AS_SVG;
    this.size = size ?? (this.isDense ? USUAL_SIZE.many : USUAL_SIZE.few);
    this.sizes = numbersOf(records, 'size');
  }

  readonly radiusOf = (mark: number): number => Math.min(this.sizes?.[mark] ?? this.size, LARGEST_SIZE) / 2;

  *draw(pixels: Float64Array, colorOf: (mark: number) => Rgba, opacity: number, picture: Picture): Task<SVGElement[]> {
    const { outline } = this;
    // A bare rim would pass for a mark in the colour of the cell behind it.
    const radiusOf = (mark: number): number => (colorOf(mark) === 0 ? 0 : this.radiusOf(mark));
    const style = { outline, rim: this.settings.rim, opacity, colorOf, radiusOf };
    if (this.isDense) {
      const stamps = this.stamps.get([picture.viewport.ratio], () => new Map());
      return [yield* drawPointCanvas(pixels, style, stamps, picture)];
    }
    const elements: SVGElement[] = [];
    for (let mark = 0; mark < pixels.length / 2; mark++) {
      const place = radiusOf(mark) > 0 && placeInView(pixels, mark, picture, 1.2 * radiusOf(mark));
      if (place) elements.push(markerElement(style, place, radiusOf(mark), colorOf(mark)));
      if (mark % 200 === 199) yield;
    }
    return elements;
  }

  drawKey(parent: SVGElement, color: Rgba): void {
    parent.append(
      markerElement(
        { outline: this.outline, rim: this.settings.rim, opacity: 1 },
        [0, 0],
        Math.min(Math.max(this.size, 6), 12) / 2,
        color,
      ),
    );
  }
}

/** The labels of the records in view. */
export function labelsOf(
  { columns }: MarkRecords,
  pixels: Float64Array,
  radiusOf: (mark: number) => number,
  picture: Picture,
): SVGElement[] {
  const column = columns['label-field'];
  const labels: MarkLabel[] = [];
  for (let mark = 0; column && mark < pixels.length / 2 && labels.length < MOST_TRIED; mark++) {
    const place = placeInView(pixels, mark, picture);
    const text = place && textIn(column, mark, picture);
    if (text) labels.push({ text, place, radius: radiusOf(mark) || 0 });
  }
  return drawLabels(labels, picture);
}

export function pointsContent(
  records: MarkRecords,
  settings: LayerSettings,
  valueName: string,
  size?: number,
): LayerContent {
  const markers = new Markers(records, settings, size);
  function* draw(picture: Picture): Task<Drawn> {
    const pixels = yield* toPixels(records, picture);
    const marks = yield* markers.draw(pixels, colorsOf(records, settings, picture), settings.opacity, picture);
    return {
      nodes: [...marks, ...labelsOf(records, pixels, markers.radiusOf, picture)],
      targets: {
        count: records.x.length,
        placeOf: (mark) => placeInView(pixels, mark, picture),
        nearest: (x, y) => nearestMark(pixels, x, y, markers.radiusOf),
        describe: (mark) => describeMark(recordFacts(records, mark, valueName, picture), settings, picture),
      },
    };
  }
  return {
    keys: (input) =>
      settings.name
        ? [
            {
              label: settings.name,
              width: 12,
              bareColor: settings.rim ? undefined : keyColor(settings, input),
              draw: (parent) => markers.drawKey(parent, keyColor(settings, input)),
            },
          ]
        : [],
    painterOn: (_, group) => repainter(group, draw),
  };
}
