import { layoutColorBar } from './color-bar.ts';
import { layoutLegendTable } from './legend-table.ts';
import type { LegendLayout, LegendSpec } from './legend.ts';

/** The legend for a side of the plot that is `length` long. */
export function layoutLegend(spec: LegendSpec, length: number): LegendLayout {
  return (spec.settings.kind === 'table' ? layoutLegendTable : layoutColorBar)(spec, length);
}
