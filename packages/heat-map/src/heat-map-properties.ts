import { ChartElement, flag, keyword, numeric, scripted, text, type Region, type Remedy } from '@heat-map/chart';
import type { Cell, Flag, Format, Setting, TimeUnit } from '@heat-map/core';
import type { CellStyle } from './cell-style.ts';

/** The attributes that only `<heat-map>` has. */
export abstract class HeatMapProperties extends ChartElement {
  // Axes

  /** The side that the x axis stands on. `none` hides it. */
  @keyword xAxis: Setting<'bottom' | 'top' | 'none'> = 'bottom';
  /** The side that the y axis stands on. `none` hides it. */
  @keyword yAxis: Setting<'left' | 'right' | 'none'> = 'left';
  /**
   * Labels only one in this many ticks of the x axis.
   * @default `1`
   */
  @numeric xTicksPerLabel?: Setting<number>;
  /**
   * Labels only one in this many ticks of the y axis.
   * @default `1`
   */
  @numeric yTicksPerLabel?: Setting<number>;
  /**
   * When x is time, the units that its ticks may step by, such as `month year`.
   * @default any no finer than the cells
   */
  @text xTimeUnits?: Setting<readonly TimeUnit[]>;
  /**
   * When y is time, the units that its ticks may step by, such as `month year`.
   * @default any no finer than the cells
   */
  @text yTimeUnits?: Setting<readonly TimeUnit[]>;
  /** When x is time, a format for its tick labels at each unit, such as `{ month: '%b' }`. */
  @scripted xTimeFormats?: Partial<Record<TimeUnit, Format<Date>>> | null;
  /** When y is time, a format for its tick labels at each unit, such as `{ month: '%b' }`. */
  @scripted yTimeFormats?: Partial<Record<TimeUnit, Format<Date>>> | null;
  /**
   * What to try, in order, when labels on the x axis overlap. `stagger` uses two rows, `scale` shrinks the text, and
   * `skip` leaves some labels out.
   * @default `wrap rotate45 rotate90 skip` for names; otherwise `skip`
   */
  @text xLabelFit?: Setting<readonly Remedy[]>;
  /**
   * What to try, in order, when labels on the y axis overlap. It takes the keywords of `x-label-fit`, but the rotations
   * have no effect.
   * @default `wrap skip` for names; otherwise `skip`
   */
  @text yLabelFit?: Setting<readonly Remedy[]>;
  /** Always sets the x axis's labels in two rows, alternately. */
  @flag xStagger: Flag = false;
  /** Always sets the y axis's labels in two columns, alternately. */
  @flag yStagger: Flag = false;
  /**
   * Fixes the plot's proportions. `equal` makes a unit equally long on both axes, or makes the cells square if the axes
   * are of different types. A number is the length of a y unit divided by that of an x unit.
   * @default fills the element
   */
  @numeric aspect?: Setting<number | 'equal'>;

  // Interaction

  /** Lets the user select a cell by clicking, or a range by dragging. Panning then needs Shift. */
  @flag selectable: Flag = false;
  /**
   * Lets the user draw an editable shape of this kind by dragging. Panning then needs Shift. With a bundler, import
   * `heat-map-element/shapes`.
   */
  @text drawShape?: Setting<'rect' | 'ellipse' | 'line' | 'lasso'>;
  /** Any name. Charts that have the same one zoom and pan together, and show each other's pointer as a crosshair. */
  @text link?: string | null;
  /**
   * Which axes are shared with the linked charts.
   * @default `both`
   */
  @text linkAxes?: Setting<'both' | readonly ('x' | 'y')[]>;
  /** The part of the data that is zoomed into, in data units; null for all of it. You can read it and set it. */
  @scripted view: Region | null = null;
  /** The range of the selected cells, in data units; null for none. You can read it and set it. */
  @scripted selection: Region | null = null;

  // Cells

  /** Writes each cell's value, or its label if it has one, in the cell wherever that fits. */
  @flag cellLabels: Flag = false;
  /**
   * The format of the cell labels.
   * @default that of `value-format`
   */
  @text cellLabelFormat?: Format;
  /**
   * Draws lines between the cells, this many CSS pixels wide. The attribute alone means 1.
   * @default `0`
   */
  @numeric cellBorder?: Setting<number | boolean>;
  /** A function that is called for each visible cell, and may give it a fill, outline, label, marker, cursor or tag. */
  @scripted cellStyle?: ((cell: Cell) => CellStyle | null | undefined | void) | null;
}
