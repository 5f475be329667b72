// What points, lines and arrows share: records in the plot's pixels, in the chart's colours, and in words.
import { formatterOf, type TooltipContent } from '@heat-map/chart';
import {
  BLACK,
  generalNumber,
  HeatMapError,
  ignoreWarning,
  isFormula,
  isUnset,
  quote,
  toNumber,
  wrapped,
  type Rgba,
  type Task,
  type TemplateField,
} from '@heat-map/core';
import { coordinateName, entryIn, entryText, inBatches, type Column, type MarkRecords } from '@heat-map/data';
import type { Picture } from '@heat-map/heat-map/parts';
import { REACH, type Point } from './layer-content.ts';
import type { LayerSettings } from './layer-settings.ts';

export function numbersOf({ columns }: MarkRecords, attribute: string): Float64Array | undefined {
  const column = columns[attribute];
  if (column?.kind === 'text')
    throw new HeatMapError(
      'field',
      `${attribute} must give numbers, but gives text such as ${quote(column.labels[0])}.`,
    );
  return column?.values;
}

/** The x and the y of each record, one after the other. */
export function* toPixels({ x, y }: MarkRecords, picture: Picture): Task<Float64Array> {
  const pixels = new Float64Array(2 * x.length);
  yield* inBatches(x.length, (from, to) => {
    for (let mark = from; mark < to; mark++) {
      pixels[2 * mark] = picture.x.fractionOf(x[mark]) * picture.width;
      pixels[2 * mark + 1] = picture.y.fractionOf(y[mark]) * picture.height;
    }
  });
  return pixels;
}

export function placeInView(
  pixels: Float64Array,
  mark: number,
  { width, height }: Picture,
  margin = 0,
): Point | undefined {
  const x = pixels[2 * mark];
  const y = pixels[2 * mark + 1];
  return x >= -margin && x <= width + margin && y >= -margin && y <= height + margin ? [x, y] : undefined;
}

/** The mark that a point is nearest to, of those within their `radiusOf` and a little more. A later one lies on top. */
export function nearestMark(
  pixels: Float64Array,
  x: number,
  y: number,
  radiusOf: (mark: number) => number,
): number | undefined {
  let nearest: number | undefined;
  let least = Infinity;
  for (let mark = 0; mark < pixels.length / 2; mark++) {
    const squared = (pixels[2 * mark] - x) ** 2 + (pixels[2 * mark + 1] - y) ** 2;
    if (!(squared <= least && squared <= Math.max(radiusOf(mark) + 2, REACH) ** 2)) continue;
    least = squared;
    nearest = mark;
  }
  return nearest;
}

/** The chart's colour for a number or a category. It is clear where the chart has none. */
export function paletteColor({ grid, shading, settings }: Picture, entry: string | number | undefined): Rgba {
  const value = grid.categories ? grid.categories.indexOf(String(entry)) : toNumber(entry);
  const color = Number.isNaN(value) || (grid.categories && value < 0) ? 0 : shading.map.colorOf(value);
  // Marks do not fade with the cells.
  return color && settings.color.opacity < 1 ? (color | BLACK) >>> 0 : color;
}

export function colorsOf(
  { columns: { value } }: MarkRecords,
  { color }: LayerSettings,
  picture: Picture,
): (mark: number) => Rgba {
  return color === 'palette' ? (mark) => paletteColor(picture, value && entryIn(value, mark)) : () => color;
}

function placeText(name: 'x' | 'y', place: number, { grid, text, settings }: Picture): TemplateField {
  const axis = grid[name];
  const line = axis.nearestIndex(place);
  if (axis.labels) return text.placeOf(name, { col: line, row: line });
  const { locale, formats } = settings;
  const value = wrapped(place, axis);
  const own =
    axis.type === 'time' ? undefined : formatterOf('', formats[name], 'number', locale, ignoreWarning)?.(value);
  const plain =
    axis.type === 'time' ? coordinateName(value, true, locale.zone).replace('T', ' ') : generalNumber(locale, 7)(value);
  return { text: own ?? plain, value, time: axis.type === 'time' };
}

/** What is said of one mark. */
export interface MarkFacts {
  index: number;
  place?: Point;
  names?: Record<'x' | 'y', string>;
  label?: string;
  /** The first is `{value}` in a template. */
  entries: [name: string, entry: string | number | undefined][];
}

export function describeMark(
  { index, place, names, label, entries }: MarkFacts,
  layer: LayerSettings,
  picture: Picture,
): TooltipContent {
  const { messages, locale } = picture.settings;
  const write = (entry?: string | number): string =>
    typeof entry === 'number' ? generalNumber(locale, 6)(entry) : (entry ?? messages.missing);
  const placeOf = (name: 'x' | 'y'): TemplateField =>
    place ? placeText(name, place[name === 'x' ? 0 : 1], picture) : { text: '' };
  const value = entries[0]?.[1];
  const amount = typeof value === 'number' ? value : NaN;
  const custom = layer.tooltip?.(amount, {
    value: () => ({ text: write(value), value: amount }),
    label: () => ({ text: label ?? '' }),
    index: () => ({ text: String(index), value: index }),
    x: () => placeOf('x'),
    y: () => placeOf('y'),
  });
  const heading = [layer.name, label].filter(Boolean).join(': ');
  const axes = place ? (['x', 'y'] as const) : [];
  const rows: [string, string][] = [
    ...axes.map((name): [string, string] => [
      names?.[name] || picture.grid.metadata.names?.[name] || messages[name],
      placeOf(name).text,
    ]),
    ...entries.map(([name, entry]): [string, string] => [name || messages.value, write(entry)]),
  ];
  return custom ?? (heading ? [[heading, ''], ...rows] : rows);
}

/** A field's name as a tooltip has it; nothing for a formula. */
export function titleOf(field: unknown): string {
  return isUnset(field) || isFormula(field) ? '' : String(field);
}

export function textIn(
  column: Column | undefined,
  mark: number,
  { settings }: Pick<Picture, 'settings'>,
): string | undefined {
  const entry = column && entryIn(column, mark);
  return column && entry !== undefined ? entryText(entry, column.kind, settings.locale.zone) : undefined;
}

/** `valueName` is what its `value` field is called. */
export function recordFacts(records: MarkRecords, mark: number, valueName: string, picture: Picture): MarkFacts {
  const { value, series, 'label-field': labels } = records.columns;
  return {
    index: mark,
    place: [records.x[mark], records.y[mark]],
    names: records.names,
    label: textIn(labels ?? series, mark, picture),
    entries: value ? [[valueName, value.kind === 'time' ? textIn(value, mark, picture) : entryIn(value, mark)]] : [],
  };
}
