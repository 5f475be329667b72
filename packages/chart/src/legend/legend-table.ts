import { isUnset, toCss } from '@heat-map/core';
import { fillMessage } from '../element/messages.ts';
import { isHorizontal } from '../frame/side.ts';
import type { StripLayout } from '../frame/strip.ts';
import { createSvg, createText, type Box } from '../svg.ts';
import { shortenApart } from '../text/long-text.ts';
import type { LegendSpec } from './legend.ts';
import { entriesOf } from './table-entries.ts';

/** Arabic digits would draw the signs between them into their own right-to-left order. */
function inFixedOrder(label: string): string {
  return /[\u0660-\u0669]/.test(label) ? label.replace(/ – /g, '\u200e$&\u200e') : label;
}

/** Swatches with their labels, in as many rows or columns as it takes. Undefined if ranges do not fit, which a bar can show. */
export function layoutLegendTable(spec: LegendSpec, room: number): StripLayout | undefined {
  const { font, chart, settings } = spec;
  const horizontal = isHorizontal(settings.side);
  const swatch = Math.round(font.size);
  const gap = Math.round(font.size / 2);
  const all = entriesOf(spec);
  const labelLimit = Math.max((horizontal ? room : chart.width * 0.35) - swatch - 3 * gap, font.size * 2);
  const mayNeedMore = spec.categories && all.length > 8 ? [fillMessage(spec.more, { count: String(all.length) })] : [];
  const widths = [...all.map(({ label }) => label), ...mayNeedMore].map((label) => font.width(label));
  const labelWidth = Math.min(Math.max(0, ...widths), labelLimit);
  const columnWidth = Math.ceil(swatch + gap + labelWidth + 2 * gap);
  const rowHeight = Math.ceil(font.height + 3);
  const [along, across] = horizontal ? [columnWidth, rowHeight] : [rowHeight, columnWidth];
  const perLine = Math.max(Math.floor((room + (horizontal ? 2 * gap : 0)) / along), 1);
  const mostLines = Math.max(Math.floor(((horizontal ? chart.height : chart.width) * 0.45) / across), 1);
  const places = perLine * mostLines;
  const isCut = all.some(({ label }) => font.width(label) > labelLimit) && isUnset(settings.format);
  if ((all.length > places || isCut) && !spec.categories && settings.labels.length === 0) return undefined;
  const more = { label: fillMessage(spec.more, { count: String(all.length - places + 1) }), color: undefined };
  const entries = all.length > places ? [...all.slice(0, places - 1), more] : all;
  // Numbers grow upwards, and names are read downwards.
  if (!horizontal && !spec.categories) entries.reverse();
  const shown = shortenApart(
    font,
    entries.map(({ label }) => label),
    labelWidth,
  );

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
      if (color !== undefined)
        createSvg(
          'rect',
          { class: 'swatch', y: -Math.round(swatch / 2), width: swatch, height: swatch, fill: toCss(color) },
          entry,
        );
      createText(inFixedOrder(shown[index]), { part: 'tick-label', x: swatch + gap, y: font.middle }, entry);
      if (shown[index] !== label) createSvg('title', {}, entry).textContent = label;
    });
  return {
    thickness: Math.ceil(entries.length / perLine) * across - (horizontal ? 0 : 2 * gap),
    before: 0,
    after: 0,
    content: [entries, font, columnWidth, perLine],
    draw,
  };
}
