import { createSvg, createText, Font, type Box, type Strip } from '@heat-map/chart';
import { contrastRatio, type Rgba } from '@heat-map/core';
import { sum } from 'd3-array';
import type { KeyEntry } from './layer-content.ts';

/** A sign that stands out less from the page gets a grey plate. */
const LEAST_CONTRAST = 1.6;
/** More rows would squeeze the plot, so the last of these then counts the entries that are left out. */
const MOST_ROWS = 4;
const GAP = { above: 8, sign: 5, entries: 16 };

/** The layers' entries, in centred rows below the chart. */
export function keyStrip(entries: KeyEntry[], font: Font, backdrop: Rgba, contentKey: string): Strip {
  const rowHeight = Math.ceil(font.height) + 2;
  return {
    name: 'layer-legend',
    side: 'bottom',
    gap: GAP.above,
    layOut(room) {
      const rows: { width: number; entries: (KeyEntry & { x: number })[] }[] = [];
      for (const entry of entries) {
        const label = font.shorten(entry.label, room - entry.width - GAP.sign);
        const width = entry.width + GAP.sign + font.width(label);
        if (rows.length === 0 || rows[rows.length - 1].width + GAP.entries + width > room)
          rows.push({ width: -GAP.entries, entries: [] });
        const row = rows[rows.length - 1];
        row.entries.push({ ...entry, label, x: row.width + GAP.entries });
        row.width += GAP.entries + width;
      }
      if (rows.length > MOST_ROWS) {
        const label = `+${sum(rows.splice(MOST_ROWS - 1), (row) => row.entries.length)}`;
        rows.push({ width: font.width(label), entries: [{ label, width: 0, x: -GAP.sign, draw: () => undefined }] });
      }
      const draw = (parent: SVGGElement, box: Box): void => {
        const group = createSvg('g', { part: 'layer-legend' }, parent);
        rows.forEach((row, index) => {
          for (const { x, width, label, bareColor, draw: drawSign } of row.entries) {
            const place = [box.x + (room - row.width) / 2 + x + width / 2, box.y + (index + 0.5) * rowHeight].map(
              Math.round,
            );
            const entry = createSvg('g', { transform: `translate(${place})` }, group);
            if (bareColor !== undefined && contrastRatio(bareColor, backdrop) < LEAST_CONTRAST)
              createSvg('rect', { x: -width / 2 - 1, y: -6, width: width + 2, height: 12, rx: 2, fill: '#999' }, entry);
            drawSign(entry);
            createText(label, { part: 'tick-label', x: width / 2 + GAP.sign, y: font.middle }, entry);
          }
        });
      };
      return {
        thickness: rows.length * rowHeight,
        before: 0,
        after: 0,
        content: [rows, font, backdrop, contentKey],
        draw,
      };
    },
  };
}
