import { ContourProperties, flag, keyword, numeric, text } from '@heat-map/chart';
import type { Flag, Format, Setting } from '@heat-map/core';

export class LayerProperties extends ContourProperties {
  /** `points` (default), `line`, `contours`, `arrows` or `geo`. */
  @keyword type: Setting<'points' | 'line' | 'contours' | 'arrows' | 'geo'> = 'points';
  /** A CSS colour, or `palette` for the chart's colours of `value`. By default white with a dark rim. */
  @text color?: string | null;
  /** From 0 to 1. */
  @numeric opacity?: Setting<number>;
  /** Gives it an entry in the legend. */
  @text name?: string | null;
  /** For points, and the records of a line: `circle`, `square`, `diamond`, `triangle`, `cross` or `star`. */
  @text marker?: Setting<'circle' | 'square' | 'diamond' | 'triangle' | 'cross' | 'star'>;
  /** The markers' width in CSS pixels: a number, or a field or formula that gives it. */
  @numeric size?: Setting<number>;
  /** For a line: a field whose every value has a line of its own. */
  @text series?: string | null;
  /** The width of lines, arrows and outlines in CSS pixels. */
  @numeric strokeWidth?: Setting<number>;
  /** The lengths of dashes and gaps in CSS pixels, such as `4 2`. */
  @text dash?: Setting<readonly number[]>;
  /** For arrows: the field or formula of the part along x. */
  @text u?: string | null;
  /** As `u`, along y. */
  @text v?: string | null;
  /** The CSS pixels of an arrow for each unit of its vector. */
  @numeric scale?: Setting<number>;
  /** For `geo`: which of a TopoJSON file's objects to draw. */
  @text object?: string | null;
  /** For `geo`: the CSS colour inside the outlines, or `palette`. */
  @text fill?: string | null;
  /** The text of a mark's tooltip, such as `{label} at {x}`. */
  @text tooltipFormat?: Format;
  /** Leaves the tooltip to what is under it. */
  @flag noTooltip: Flag = false;
}
