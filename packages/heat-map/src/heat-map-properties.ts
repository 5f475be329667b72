import { ChartElement, flag, keyword, numeric, scripted, text, type Region, type Remedy } from '@heat-map/chart';
import type { Cell, Flag, Format, Setting, TimeUnit } from '@heat-map/core';
import type { CellStyle } from './cell-style.ts';

/** The attributes that only `<heat-map>` has. */
export abstract class HeatMapProperties extends ChartElement {
  // Axes

  /** `bottom` (default), `top` or `none`. */
  @keyword xAxis: Setting<'bottom' | 'top' | 'none'> = 'bottom';
  /** `left` (default), `right` or `none`. */
  @keyword yAxis: Setting<'left' | 'right' | 'none'> = 'left';
  /** Labels every nth tick. */
  @numeric xTicksPerLabel?: Setting<number>;
  /** As `x-ticks-per-label`. */
  @numeric yTicksPerLabel?: Setting<number>;
  /** The units that time ticks may use, from `millisecond` to `century`. */
  @text xTimeUnits?: Setting<readonly TimeUnit[]>;
  /** As `x-time-units`. */
  @text yTimeUnits?: Setting<readonly TimeUnit[]>;
  /** A format for each unit of time ticks. */
  @scripted xTimeFormats?: Partial<Record<TimeUnit, Format<Date>>> | null;
  /** As `xTimeFormats`. */
  @scripted yTimeFormats?: Partial<Record<TimeUnit, Format<Date>>> | null;
  /** Remedies for overlapping labels, tried in order: `wrap`, `stagger`, `rotate45`, `rotate90`, `scale`, `skip`. */
  @text xLabelFit?: Setting<readonly Remedy[]>;
  /** As `x-label-fit`, without the rotations. */
  @text yLabelFit?: Setting<readonly Remedy[]>;
  /** Always sets the labels in two rows. */
  @flag xStagger: Flag = false;
  /** Always sets the labels in two columns. */
  @flag yStagger: Flag = false;
  /** `equal`, or the length of a y unit over that of an x unit. On axes of different types, `equal` makes cells square. */
  @numeric aspect?: Setting<number>;

  // Interaction

  /** A click picks a cell and a drag a range; Shift with a drag then pans. */
  @flag selectable: Flag = false;
  /** `rect`, `ellipse`, `line` or `lasso`: a drag adds an editable shape of that kind. Shift with a drag then pans. */
  @text drawShape?: Setting<'rect' | 'ellipse' | 'line' | 'lasso'>;
  /** Charts with the same name share their view and crosshair. */
  @text link?: string | null;
  /** The axes that `link` shares: `x`, `y`, or both (default). */
  @text linkAxes?: Setting<readonly ('x' | 'y')[]>;
  /** The part of the data that is zoomed into, in data units; null for all of it. */
  @scripted view: Region | null = null;
  /** The selected cells, in data units. */
  @scripted selection: Region | null = null;

  // Cells

  /** Writes each cell's value in it, where that fits. */
  @flag cellLabels: Flag = false;
  /** The format of the cell labels. */
  @text cellLabelFormat?: Format;
  /** The width of the lines between cells in CSS pixels; 1 when bare. */
  @numeric cellBorder?: Setting<number | boolean>;
  /** Gives single cells a fill, stroke, label, marker, cursor or tag. */
  @scripted cellStyle?: ((cell: Cell) => CellStyle | null | undefined | void) | null;
}
