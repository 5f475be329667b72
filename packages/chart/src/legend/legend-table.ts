import { sharedFormat, toCss, type Rgba } from '@heat-map/core';
import type { Tick } from '../axis/tick.ts';
import { withDistinctLabels } from '../axis/ticks.ts';
import { formatterOf } from '../drawing-parts.ts';
import { entryFields } from '../entry-fields.ts';
import { isHorizontal } from '../frame/side.ts';
import type { StripLayout } from '../frame/strip.ts';
import { createSvg, createText, type Box } from '../svg.ts';
import { legendScale } from './legend-scale.ts';
import { bandFields, type LegendSpec } from './legend.ts';

interface Entry {
  color: Rgba;
  label: string;
}

const SMOOTH_ENTRIES = 6;

/** A row for each band; for smooth colours, one for each of a few round values. */
function entriesOf(spec: LegendSpec): Entry[] {
  const { coloring, settings, locale, warn } = spec;
  const scale = legendScale(spec);
  const bands = scale.valueAt(0) < scale.valueAt(1) && spec.bands?.thresholds.length ? spec.bands : undefined;
  const format = formatterOf(settings.formatName, settings.format, 'number', locale, warn);
  // A template or a function writes the whole label; a plain format writes the numbers in it.
  const writesLabel = typeof settings.format === 'function' || /\{.*\}/.test(String(settings.format));
  const roundValues = (count: number): Tick[] =>
    scale.ticks(count).values.map((value, index) => ({
      value,
      index,
      label: (writesLabel ? undefined : format?.(value)) ?? String(value),
    }));
  const values = bands
    ? [...bands.thresholds]
    : withDistinctLabels(SMOOTH_ENTRIES, roundValues).map(({ value }) => value);
  const fallback = sharedFormat(values, locale, { aligned: false });
  const number = (value: number): string => (writesLabel ? undefined : format?.(value)) ?? fallback(value);
  const rangeOf = (band: number): string => {
    if (band === 0) return `< ${number(values[0])}`;
    return band === values.length
      ? `≥ ${number(values[band - 1])}`
      : `${number(values[band - 1])} – ${number(values[band])}`;
  };
  const colors = bands?.colors ?? values.map((value) => (spec.bands ?? coloring.map).colorOf(value));
  return colors.map((color, index) => {
    const value = bands ? (values[index - 1] ?? Math.min(coloring.min, values[0])) : values[index];
    const label = bands ? rangeOf(index) : number(value);
    const fields = {
      ...bandFields(() => spec.countCells(values), bands ? index : index + 1, locale),
      ...entryFields(value, fallback(value), index),
      label: () => ({ text: label }),
    };
    return { color, label: (writesLabel ? format?.(value, fields) : undefined) ?? label };
  });
}

/** Swatches with their labels, in as many rows or columns as it takes. */
export function layoutLegendTable(spec: LegendSpec, room: number): StripLayout {
  const { font, chart, settings } = spec;
  const horizontal = isHorizontal(settings.side);
  const swatch = Math.round(font.size);
  const gap = Math.round(font.size / 2);
  const all = entriesOf(spec);
  const labelLimit = Math.max((horizontal ? room : chart.width * 0.35) - swatch - 3 * gap, font.size * 2);
  const labelWidth = Math.min(Math.max(0, ...all.map(({ label }) => font.width(label))), labelLimit);
  const columnWidth = Math.ceil(swatch + gap + labelWidth + 2 * gap);
  const rowHeight = Math.ceil(font.height + 3);
  const [along, across] = horizontal ? [columnWidth, rowHeight] : [rowHeight, columnWidth];
  const perLine = Math.max(Math.floor((room + (horizontal ? 2 * gap : 0)) / along), 1);
  const mostLines = Math.max(Math.floor(((horizontal ? chart.height : chart.width) * 0.45) / across), 1);
  const stride = Math.ceil(all.length / (perLine * mostLines));
  const entries = all.filter((_, index) => index % stride === 0);
  if (!horizontal) entries.reverse();

  const indent = horizontal ? Math.max(room - Math.min(perLine, entries.length) * columnWidth + 2 * gap, 0) / 2 : 0;

  const draw = (group: SVGGElement, box: Box): void =>
    entries.forEach(({ color, label }, index) => {
      const step = index % perLine;
      const line = Math.floor(index / perLine);
      const x = box.x + indent + (horizontal ? step : line) * columnWidth;
      const y = box.y + (horizontal ? line : step) * rowHeight;
      const entry = createSvg(
        'g',
        { class: 'entry', transform: `translate(${Math.round(x)},${Math.round(y + rowHeight / 2)})` },
        group,
      );
      createSvg(
        'rect',
        { class: 'swatch', y: -Math.round(swatch / 2), width: swatch, height: swatch, fill: toCss(color) },
        entry,
      );
      const shown = font.shorten(label, labelWidth);
      createText(shown, { part: 'tick-label', x: swatch + gap, y: font.middle }, entry);
      if (shown !== label) createSvg('title', {}, entry).textContent = label;
    });
  return {
    thickness: Math.ceil(entries.length / perLine) * across - (horizontal ? 0 : 2 * gap),
    before: 0,
    after: 0,
    content: [entries, font, columnWidth, perLine],
    draw,
  };
}
